/** Holds the workspace to the layers that docs/internals/architecture.md describes. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { expect, it } from "vitest";
import { projectPath } from "./index.js";

/** A package may import only from the layers above its own. */
const layers = [
  ["core"],
  ["builder", "convert", "fuzz", "infer"],
  ["codegen", "scan"],
  ["bytes", "check"],
  ["files"],
  ["records"],
  ["codebuild"],
  ["node"],
  ["cli"],
  ["jtd-*"],
  ["jtd"],
  ["testing"],
  ["bench", "conformance"],
];

const layerOf = (name) => layers.findIndex((layer) => layer.includes(name.replace(/-.*/, "-*")));

/** Everything above files runs in a browser. */
const isPortable = (name) => layerOf(name) < layerOf("files");

/** An app declares flags and prints. Whatever it does with records, a program can do by import. */
const recordEngine = ["records", "scan"];

function faultOf(file, specifier) {
  const [group, owner] = file.split("/");
  if (layerOf(owner) < 0) return "its package has no layer";
  if (specifier.startsWith("node:") && isPortable(owner)) return "it must run in a browser";
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    const staysInside = target.startsWith(`${group}/${owner}/`) || target === "package.json";
    return staysInside ? undefined : "a package is entered by its name";
  }
  const [, imported] = /^@jtdkit\/([^/]*)/.exec(specifier) ?? [];
  if (imported === undefined) return undefined;
  if (group === "apps" && recordEngine.includes(imported)) return "it must use @jtdkit/node";
  return layerOf(imported) >= 0 && layerOf(imported) < layerOf(owner) ? undefined : "wrong way";
}

it.each([
  ["packages/core/src/a.ts", "@jtdkit/files", "wrong way"],
  ["packages/infer/src/a.ts", "@jtdkit/fuzz", "wrong way"],
  ["apps/jtd-diff/src/a.ts", "@jtdkit/jtd-check", "wrong way"],
  ["packages/cli/src/a.ts", "../../core/src/json.js", "a package is entered by its name"],
  ["packages/codegen/src/a.ts", "node:fs", "it must run in a browser"],
  ["apps/jtd-infer/src/a.ts", "@jtdkit/records", "it must use @jtdkit/node"],
  ["apps/jtd-validate/src/a.ts", "@jtdkit/scan", "it must use @jtdkit/node"],
  ["packages/new/src/a.ts", "./b.js", "its package has no layer"],
])("refuses that %s imports %s", (file, specifier, fault) => {
  expect(faultOf(file, specifier)).toBe(fault);
});

const sources = globSync("{apps,packages}/*/src/**/*.ts", {
  cwd: projectPath(),
  ignore: ["**/*.test.ts", "**/test-*.ts"],
});

/** What each source file imports: types and `import()` too. */
const imports = new Map(
  sources.map((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(projectPath(file), "utf8"));
    return [file, importedFiles.map(({ fileName }) => fileName)];
  }),
);

it("finds that all imports run one way", () => {
  const faults = [...imports].flatMap(([file, specifiers]) =>
    specifiers
      .map((specifier) => [file, specifier, faultOf(file, specifier)])
      .filter(([, , fault]) => fault),
  );
  expect(sources).toContain("packages/core/src/index.ts");
  expect(faults).toEqual([]);
});

/** The cycles among relative imports, each as the files on it. */
function cyclesIn(graph) {
  const cycles = [];
  const visited = new Set();
  const visit = (file, importers) => {
    if (importers.includes(file)) cycles.push(importers.slice(importers.indexOf(file)));
    if (visited.has(file)) return;
    visited.add(file);
    for (const specifier of new Set(graph.get(file))) {
      if (!specifier.startsWith(".")) continue;
      const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
      visit(target, [...importers, file]);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

it("tells a cycle from two routes to one file", () => {
  const graph = { "a.ts": ["./x/b.js", "./c.js"], "x/b.ts": ["../c.js"] };
  expect(cyclesIn(new Map(Object.entries(graph)))).toEqual([]);
  expect(cyclesIn(new Map(Object.entries({ ...graph, "c.ts": ["./x/b.js"] })))).toEqual([
    ["x/b.ts", "c.ts"],
  ]);
});

it("finds no import cycle inside a package", () => {
  expect(cyclesIn(imports)).toEqual([]);
});
