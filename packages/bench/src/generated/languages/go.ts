import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generate, go } from "@jtdkit/codegen";
import { isOnPath, runOrThrow, writeTree } from "@jtdkit/testing";
import type { LanguageBenchmark, Workload } from "../language.js";

const throughLibrary: LanguageBenchmark = {
  name: "Go",
  baseline: "structs, `encoding/json`",
  goals: { decode: 1, encode: 1.5 },
  target: go,
  available: isOnPath("go"),
  options: (name) => ({ package: name }),
  async build(folder, workloads) {
    for (const { name, schema, generated } of workloads) {
      // With no methods, the output is the structs and tags that one would write by hand.
      const plain = generate(schema, go, { package: `plain${name}`, modelsOnly: true });
      for (const { path, content } of [...generated.files, ...plain.files]) {
        writeTree(folder, { [`${path.replace(".go", "")}/${path}`]: content });
      }
    }
    writeTree(folder, {
      "go.mod": "module example\n\ngo 1.19\n",
      "main.go": readFileSync(new URL("go/time.go", import.meta.url), "utf8"),
      "workloads.go": workloadTable(workloads),
    });
    const program = join(folder, "time.exe");
    await runOrThrow("go", ["build", "-trimpath", "-o", program], {
      cwd: folder,
      env: { GOWORK: "off" },
    });
    return { program, args: [] };
  },
};

export const benchmarks: readonly LanguageBenchmark[] = [
  throughLibrary,
  {
    ...throughLibrary,
    // json.Unmarshal scans the text twice before it calls the method.
    name: "Go, calling `UnmarshalJSON` directly",
    goals: { decode: 1 },
    build: async (...args) => ({ ...(await throughLibrary.build(...args)), args: ["-direct"] }),
  },
];

function workloadTable(workloads: readonly Workload[]): string {
  const names = workloads.map(({ name }) => name);
  return [
    "package main",
    ...names.flatMap((name) => [`import "example/${name}"`, `import "example/plain${name}"`]),
    "var workloads = map[string]func([][]byte) (side, side){",
    ...names.map(
      (name) =>
        `"${name}": func(lines [][]byte) (side, side) { return sideOf[${name}.Root](lines), sideOf[plain${name}.Root](lines) },`,
    ),
    "}\n",
  ].join("\n");
}
