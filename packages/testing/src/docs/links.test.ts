import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { projectPath } from "../index.js";

const pages = globSync(["README.md", "docs/**/*.md"], { cwd: projectPath() });

const proseOf = (page) => readFileSync(projectPath(page), "utf8").replace(/^```.*?^```$/gms, "");

const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const links = pages.flatMap((page) =>
  Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, path, anchor]) => ({
    page,
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  })),
);

it("links only to files and headings that exist", () => {
  const broken = links.filter(
    ({ target, anchor }) =>
      !existsSync(projectPath(target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

it("leads from the README to every page", () => {
  const reached = new Set(["README.md"]);
  for (const from of reached) {
    for (const { page, target } of links) if (page === from) reached.add(target);
  }
  expect(pages.filter((page) => !reached.has(page))).toEqual([]);
});
