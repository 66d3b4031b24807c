// Runs the benchmark from its TypeScript source.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

await runnerImport(fileURLToPath(new URL("src/main.ts", import.meta.url)));
