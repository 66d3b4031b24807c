import { fileURLToPath } from "node:url";
import { typescript } from "@jtdkit/codegen";
import { writeTree } from "@jtdkit/testing";
import ts from "typescript";
import type { LanguageBenchmark } from "../language.js";

export const benchmarks: readonly LanguageBenchmark[] = [
  {
    name: "TypeScript `isX`",
    baseline: "`compile().is`",
    goals: { decode: 1.5 },
    target: typescript,
    available: true,
    options: () => ({ validators: true }),
    async build(folder, workloads) {
      for (const { name, schema, generated } of workloads) {
        const source = generated.files.map(({ content }) => content).join("");
        writeTree(folder, {
          [`${name}.mjs`]: ts.transpile(source, { target: ts.ScriptTarget.ES2020 }),
          [`${name}.jtd.json`]: JSON.stringify(schema),
        });
      }
      const timer = fileURLToPath(new URL("typescript/time.mjs", import.meta.url));
      return { program: process.execPath, args: [timer], cwd: folder };
    },
  },
];
