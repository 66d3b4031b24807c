/** A published name cannot be taken back, so none is published without a word in the docs. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import manifest from "../../../../package.json";
import { projectPath } from "../index.js";

const pages = globSync("docs/**/*.md", { cwd: projectPath(), absolute: true });
const code = pages.flatMap((page) => readFileSync(page, "utf8").match(/```.*?```|`.*?`/gs) ?? []);
const documented = new Set(code.flatMap((text) => text.match(/\w+/g) ?? []));

it.each(Object.entries(manifest.exports).filter(([, entry]) => entry.require))(
  "the docs name all that %s exports",
  (_, entry) => {
    const names = Object.keys(createRequire(import.meta.url)(projectPath(entry.require.default)));
    expect(names).not.toEqual([]);
    expect(names.filter((name) => !documented.has(name))).toEqual([]);
  },
);
