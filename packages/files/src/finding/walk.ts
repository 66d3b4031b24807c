import { join, sep } from "node:path";
import { compareCodePoints, type Diagnostic, DiagnosticError } from "@jtdkit/core";
import { systemFailure } from "../system-failure.js";
import type { FolderEntry, SourceTree } from "./source-tree.js";

/** The state that the steps of one search share. */
export interface FileSearch {
  readonly tree: SourceTree;
  /** Gets an error for each folder that could not be read. */
  readonly errors: Diagnostic[];
  /** Whether to search inside `node_modules` too. */
  readonly withPackages?: boolean;
}

/**
 * The files in a folder at any depth, sorted, apart from hidden ones. A broken link counts as a
 * file, so that its reader reports it.
 */
export function walkFiles(search: FileSearch, start: string): string[] {
  const files: string[] = [];
  for (const [folder, entries] of walkFolders(search, start)) {
    for (const entry of entries) {
      if (!entry.name.startsWith(".") && isFileEntry(search.tree, folder, entry)) {
        files.push(join(folder, entry.name));
      }
    }
  }
  return files.sort(compareCodePoints);
}

/**
 * A folder and all below it, with their entries. It follows links, but enters each real folder
 * once, under its own name if it has one here, and ignores a link to a folder above.
 */
export function* walkFolders(
  search: FileSearch,
  start: string,
): Generator<[string, FolderEntry[]]> {
  const { tree } = search;
  const entered = new Set<string>();
  const roots = [{ path: start, real: tree.realPath(start) }];
  // Both lists grow while they are read. Linked folders wait until the others are done.
  for (const root of roots) {
    const folders = [root];
    for (const { path, real } of folders) {
      if (entered.has(real)) continue;
      entered.add(real);
      const entries = listFolder(search, path);
      yield [path, entries];
      for (const { name, kind } of entries) {
        if (kind === "file" || isSkipped(search, name)) continue;
        const child = join(path, name);
        if (kind === "folder") folders.push({ path: child, real: join(real, name) });
        else if (tree.kindOf(child) === "folder") {
          const target = tree.realPath(child);
          if (!real.startsWith(join(target, sep))) roots.push({ path: child, real: target });
        }
      }
    }
  }
}

/** Sorted by name. A folder that cannot be read has no entries, and adds to `search.errors`. */
export function listFolder({ tree, errors }: FileSearch, folder: string): FolderEntry[] {
  try {
    return tree.list(folder).sort((left, right) => compareCodePoints(left.name, right.name));
  } catch (thrown) {
    const error = systemFailure("read", folder, thrown);
    if (!(error instanceof DiagnosticError)) throw error;
    const isKnown = errors.some(({ location }) => location?.file === folder);
    if (!isKnown) errors.push(...error.diagnostics);
    return [];
  }
}

export function isFileEntry(
  tree: SourceTree,
  folder: string,
  { name, kind }: FolderEntry,
): boolean {
  return (kind === "link" ? (tree.kindOf(join(folder, name)) ?? "file") : kind) === "file";
}

/** `lost+found` stands at the top of a mounted volume, and only root can read it. */
function isSkipped({ withPackages }: FileSearch, name: string): boolean {
  return (
    name.startsWith(".") || name === "lost+found" || (name === "node_modules" && !withPackages)
  );
}
