// Runs the benchmark from its TypeScript source: the commands', or with `library` the library's.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const entry = process.argv[2] === "library" ? "src/library/main.ts" : "src/main.ts";
await runnerImport(fileURLToPath(new URL(entry, import.meta.url)));
