/**
 * Expands a glob one path segment at a time, as a shell does. Unlike a glob library, this reports
 * the folders that it cannot read, and works on a git revision too.
 */
import { join, parse, sep } from "node:path";
import { compareCodePoints } from "@jtdkit/core";
import picomatch from "picomatch";
import { type FileSearch, isFileEntry, listFolder, walkFolders } from "./walk.js";

/** The files that match, sorted. A relative pattern starts from `folder`. */
export function expandGlob(search: FileSearch, pattern: string, folder = "."): string[] {
  const files = splitAlternatives(pattern.replaceAll(sep, "/")).flatMap((alternative) => {
    const { root } = parse(alternative);
    const segments = alternative.slice(root.length).split("/").filter(Boolean);
    if (segments.at(-1) === "**") segments.push("*");
    let paths = [root || folder];
    for (const [index, segment] of segments.entries()) {
      const step = stepFor(search, segment, index === segments.length - 1 ? "file" : "folder");
      paths = [...new Set(paths.flatMap(step))];
    }
    return paths;
  });
  return [...new Set(files)].sort(compareCodePoints);
}

/** Expands the braces that span segments, as in `{src/a,lib}/*.json`. */
function splitAlternatives(pattern: string): string[] {
  const innermost = /\{([^{}]*,[^{}]*)\}/.exec(pattern);
  if (!innermost || !/\{.*\/.*\}/.test(pattern.replace(/\{[^{}/]*\}/g, ""))) return [pattern];
  const [group, choices = ""] = innermost;
  return choices
    .split(",")
    .flatMap((choice) => splitAlternatives(pattern.replace(group, () => choice)));
}

/** Returns a function from a folder to the paths in it that a segment matches. */
function stepFor(
  search: FileSearch,
  segment: string,
  wanted: "file" | "folder",
): (folder: string) => string[] {
  const { tree } = search;
  if (segment === "**")
    return (folder) => Array.from(walkFolders(search, folder), ([path]) => path);
  const matches = nameMatcher(segment);
  return (folder) => {
    // A name that exists, such as `[id]`, is no pattern.
    const literal = join(folder, segment);
    if (!/[*?]/.test(segment) && tree.kindOf(literal) === wanted) return [literal];
    return listFolder(search, folder)
      .filter((entry) => matches(entry.name))
      .filter((entry) =>
        wanted === "file"
          ? isFileEntry(tree, folder, entry)
          : tree.kindOf(join(folder, entry.name)) === "folder" &&
            (search.withPackages || entry.name !== "node_modules"),
      )
      .map(({ name }) => join(folder, name));
  };
}

/**
 * Brackets are common in names, so a name also matches if only `*` and `?` are taken as special.
 * Parentheses are a group only with a `|` inside, or after one of `@+!*?`.
 */
function nameMatcher(segment: string): (name: string) => boolean {
  const plainParentheses = /(?<![@+!*?\\])\(([^()|]*)\)/g;
  const options = { nonegate: true, posix: true, keepQuotes: true, windows: false };
  const asGlob = picomatch(segment.replace(plainParentheses, "\\($1\\)"), options);
  const asText = picomatch(segment.replace(/[()[\]{}|+@!^$"\\]/g, "\\$&"), options);
  return (name) => asGlob(name) || asText(name);
}
