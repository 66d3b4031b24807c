/** Windows and macOS ignore letter case in paths, so names that differ only in it are one file there. */
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Diagnostic, DiagnosticError, quote } from "@jtdkit/core";
import { existingFolderOf, isSameFile, orNothing } from "../paths.js";
import type { OutputFile } from "./write-files.js";

/** macOS also ignores how an accent is encoded. */
function foldCase(path: string): string {
  return path.normalize().toLowerCase();
}

/**
 * Warns of each file whose path differs only in case from another output's, or from one on disk
 * that is not `obsolete`. Throws where this disk would make one file of two outputs.
 */
export function findCaseClashes(
  files: readonly OutputFile[],
  obsolete: readonly string[] = [],
): Diagnostic[] {
  const removed = new Set(obsolete.map((path) => resolve(path)));
  const listings = new Map<string, Map<string, string>>();
  const earlier = new Map<string, string>();
  const clashes = files.flatMap(({ path }): Diagnostic[] => {
    const key = foldCase(resolve(path));
    const output = earlier.get(key);
    earlier.set(key, path);
    const twin = output ?? twinOnDisk(path, listings);
    if (twin === undefined || removed.has(resolve(twin))) return [];
    const severity = output && ignoresCase(existingFolderOf(resolve(path))) ? "error" : "warning";
    const message = `This path and ${quote(twin)} differ only in letter case, so Windows and macOS keep only one of them. Rename a schema, a type or a folder.`;
    return [{ severity, code: "output-case-clash", message, location: { file: path } }];
  });
  if (clashes.some(({ severity }) => severity === "error")) throw new DiagnosticError(clashes);
  return clashes;
}

/** What is on disk in another case, for the first part of the path that does not exist. */
function twinOnDisk(path: string, listings: Map<string, Map<string, string>>): string | undefined {
  const folder = dirname(path);
  if (existsSync(path) || folder === path) return undefined;
  if (!existsSync(folder)) {
    const twinFolder = twinOnDisk(folder, listings);
    return twinFolder && nameIn(twinFolder, basename(path), listings);
  }
  return nameIn(folder, basename(path), listings);
}

function nameIn(
  folder: string,
  name: string,
  listings: Map<string, Map<string, string>>,
): string | undefined {
  const listing =
    listings.get(folder) ??
    new Map(orNothing(() => readdirSync(folder))?.map((each) => [foldCase(each), each]));
  listings.set(folder, listing);
  const found = listing.get(foldCase(name));
  return found && join(folder, found);
}

function ignoresCase(folder: string): boolean {
  const hasCase = folder.toUpperCase() !== folder.toLowerCase();
  return hasCase && isSameFile(folder.toUpperCase(), folder.toLowerCase());
}
