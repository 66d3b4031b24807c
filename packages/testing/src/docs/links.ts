import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { globSync } from "tinyglobby";

/** A link or an image in the manual. Its paths are relative to the package's folder. */
export interface DocLink {
  readonly page: string;
  readonly target: string;
  readonly anchor: string;
}

/** The README and the pages of the manual, in a checkout or an installed package. */
export function manualPages(root: string): string[] {
  return globSync(["README.md", "docs/**/*.md"], { cwd: root });
}

/** Every link that does not lead to a website. */
export function localLinks(root: string): DocLink[] {
  return manualPages(root).flatMap((page) =>
    Array.from(
      proseOf(root, page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
      ([, path, anchor = ""]) => ({
        page,
        target: path ? posix.join(posix.dirname(page), path) : page,
        anchor,
      }),
    ),
  );
}

/** The links whose file or heading does not exist. */
export function deadLinks(root: string): DocLink[] {
  return localLinks(root).filter(
    ({ target, anchor }) =>
      !existsSync(join(root, target)) || (anchor && !anchorsOf(root, target).includes(anchor)),
  );
}

function proseOf(root: string, page: string): string {
  return readFileSync(join(root, page), "utf8").replace(/^```.*?^```$/gms, "");
}

function anchorsOf(root: string, page: string): string[] {
  return Array.from(proseOf(root, page).matchAll(/^#+ (.*)/gm), ([, heading = ""]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
