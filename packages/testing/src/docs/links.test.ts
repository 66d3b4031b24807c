import { expect, it } from "vitest";
import { projectPath, scratchFolder } from "../index.js";
import { deadLinks, localLinks, manualPages } from "./links.js";
import { packedPaths } from "./packed-paths.js";

const root = projectPath();
const links = localLinks(root);

it("finds a missing file and a missing heading", () => {
  const folder = scratchFolder({ "README.md": "# Top\n[a](#top) [b](#end) ![c](docs/c.svg)" });
  expect(deadLinks(folder)).toMatchObject([{ anchor: "end" }, { target: "docs/c.svg" }]);
});

it("links only to files and headings that exist", () => {
  expect(deadLinks(root)).toEqual([]);
});

// install.test.ts checks the same in a real tarball, which takes much longer.
it("links only to files that the package ships", () => {
  expect(links.filter(({ target }) => !packedPaths.includes(target.split("/")[0]))).toEqual([]);
});

it("leads from the README to every page", () => {
  const reached = new Set(["README.md"]);
  for (const from of reached) {
    for (const { page, target } of links) if (page === from) reached.add(target);
  }
  expect(manualPages(root).filter((page) => !reached.has(page))).toEqual([]);
});
