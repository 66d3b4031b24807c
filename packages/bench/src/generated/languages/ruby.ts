import { fileURLToPath } from "node:url";
import { ruby } from "@jtdkit/codegen";
import { isOnPath, writeTree } from "@jtdkit/testing";
import type { LanguageBenchmark } from "../language.js";

export const benchmarks: readonly LanguageBenchmark[] = [
  {
    name: "Ruby",
    baseline: "`JSON` alone",
    goals: { decode: 2.5, encode: 2.5 },
    target: ruby,
    available: isOnPath("ruby"),
    options: (name) => ({ module: "Generated", fileName: `${name}.rb` }),
    async build(folder, workloads) {
      const files = workloads.flatMap(({ generated }) => generated.files);
      writeTree(folder, Object.fromEntries(files.map(({ path, content }) => [path, content])));
      const timer = fileURLToPath(new URL("ruby/time.rb", import.meta.url));
      return { program: "ruby", args: ["-Eutf-8", timer], cwd: folder };
    },
  },
];
