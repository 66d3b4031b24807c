/** A search for an exported name should lead to one declaration. */
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { projectPath } from "../index.js";

const allowed = [
  // The entry point of every app, by which `jtd` mounts it.
  "declareCommand",
  // Released both by `jtdkit`, for the `Infer` type, and by `jtdkit/infer`.
  "InferOptions",
];

const declaration =
  /^export (?:async |abstract |declare )?(?:function\*?|const|let|class|enum|interface|type) (\w+)/gm;

/** Each language has its own `literal`, `comment` and so on, which mean the same thing in each. */
function areCounterparts(files) {
  const languages = files.map((file) => /\/targets\/([^/]+)\//.exec(file)?.[1]);
  return !languages.includes(undefined) && new Set(languages).size === files.length;
}

function clashesIn(sources) {
  const filesByName = new Map();
  for (const [file, text] of sources) {
    for (const [, name] of text.matchAll(declaration)) {
      filesByName.set(name, new Set(filesByName.get(name)).add(file));
    }
  }
  return [...filesByName]
    .filter(
      ([name, files]) => files.size > 1 && !allowed.includes(name) && !areCounterparts([...files]),
    )
    .map(([name, files]) => `${name}: ${[...files].sort().join(", ")}`);
}

it("tells a clash from an overload and from another language's counterpart", () => {
  const sources = Object.entries({
    "a.ts": "export type Place = 1;\nexport function f(): 1;\nexport function f() {}",
    "b.ts": "export interface Place {}",
    "src/targets/go/syntax.ts": "export function literal() {}",
    "src/targets/elm/syntax.ts": "export function literal() {}",
  });
  expect(clashesIn(sources)).toEqual(["Place: a.ts, b.ts"]);
});

it("finds no name that two files of the product export", () => {
  const files = globSync("{apps,packages}/*/src/**/*.ts", {
    cwd: projectPath(),
    ignore: [
      "**/*.test.ts",
      "**/test-*.ts",
      "packages/{testing,bench,conformance}/**",
      // These are copied into generated code, and nothing imports their names.
      "**/targets/*/support{.ts,/**}",
    ],
  });
  expect(files).toContain("packages/core/src/index.ts");
  expect(clashesIn(files.map((file) => [file, readFileSync(projectPath(file), "utf8")]))).toEqual(
    [],
  );
});
