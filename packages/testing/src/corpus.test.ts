import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { corpusPath, hasCorpus, projectPath } from "./index.js";

it.skipIf(!hasCorpus)(
  "docs/internals/corpus.md gives a source for every file of the corpus",
  () => {
    const page = readFileSync(projectPath("docs/internals/corpus.md"), "utf8");
    const listed = (page.match(/^\| `[^|]*/gm) ?? []).flatMap((cell) =>
      Array.from(cell.matchAll(/`(.*?)`/g), ([, pattern]) => pattern),
    );
    const cwd = corpusPath();
    expect(listed.filter((pattern) => globSync(pattern, { cwd }).length === 0)).toEqual([]);
    expect(globSync("*/**", { cwd, ignore: [...listed, "*.md"] })).toEqual([]);
  },
);
