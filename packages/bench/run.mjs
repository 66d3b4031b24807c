// Runs a benchmark from its TypeScript source: the commands', or the one that an argument names.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const [, , name] = process.argv;
const entry = ["library", "generated"].includes(name) ? `src/${name}/main.ts` : "src/main.ts";
await runnerImport(fileURLToPath(new URL(entry, import.meta.url)));
