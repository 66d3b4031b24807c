/** Holds the library to the snapshot of the last release: see docs/internals/contributing.md. */
import { readdirSync } from "node:fs";
import type { Program } from "typescript";
import { beforeAll, expect, it } from "vitest";
import { breakingChanges } from "./breaking-changes.js";
import {
  createProgram,
  exportsOf,
  publicSourceOf,
  publishedPackages,
  releasedPath,
} from "./entry-points.js";

// The files with a hash in their names hold declarations that several entry points share.
const modules = readdirSync(releasedPath("types"))
  .filter((file) => !file.includes("-"))
  .map((file) => file.replace(".d.ts", ""))
  .map((name) => ({
    name,
    released: releasedPath("types", `${name}.d.ts`),
    current: publicSourceOf(name),
  }));

let program: Program;
beforeAll(() => {
  program = createProgram([
    ...modules.map(({ released }) => released),
    ...publishedPackages.map(publicSourceOf),
  ]);
});

it("keeps every released export, with a compatible type", () => {
  expect([...exportsOf(program, releasedPath("types", "core.d.ts")).keys()]).toContain("validate");
  expect(breakingChanges(program, modules)).toEqual([]);
});

it.each(publishedPackages)("has a doc comment on every public export of %s", (name) => {
  const checker = program.getTypeChecker();
  const exported = [...exportsOf(program, publicSourceOf(name))];
  const bare = exported.filter(
    ([, symbol]) =>
      symbol.getDocumentationComment(checker).length + symbol.getJsDocTags().length === 0,
  );
  expect(exported).not.toEqual([]);
  expect(bare.map(([key]) => key)).toEqual([]);
});
