import { readFileSync } from "node:fs";
import { projectPath } from "../paths.js";

export interface DocBlock {
  readonly language: string | undefined;
  readonly title: string | undefined;
  readonly body: string;
}

/** The fenced blocks of a page, which is named from the project's root. */
export function blocksOf(page: string): DocBlock[] {
  const text = readFileSync(projectPath(page), "utf8");
  return [...text.matchAll(/^```(\w*)(?: title="(.*)")?\n([\s\S]*?)^```$/gm)].map(
    ([, language, title, body = ""]) => ({ language, title, body }),
  );
}

/** The code of a page's first block with this title or language. */
export function docExample(page: string, name: string): string {
  const block = blocksOf(page).find(({ language, title }) => title === name || language === name);
  if (!block) throw new Error(`Expected a block "${name}" in ${page}, found none.`);
  return block.body;
}
