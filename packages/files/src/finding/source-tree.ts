import { readdirSync, type Stats, statSync } from "node:fs";
import { type DocumentOptions, readDocument } from "../documents/read-document.js";
import { orNothing, realPath } from "../paths.js";
import type { SourceDocument } from "../syntax/document.js";

/** `other` is a pipe, a socket or a device. */
export type FileKind = "file" | "folder" | "other";

export interface FolderEntry {
  readonly name: string;
  readonly kind: FileKind | "link";
}

/** Files to search and read: those on disk, or those of a git revision under the same paths. */
export interface SourceTree {
  /** Follows links. `undefined` if nothing is there. */
  kindOf(path: string): FileKind | undefined;
  /** Throws if the folder cannot be read. */
  list(folder: string): FolderEntry[];
  /** One name for all the routes to a file, which need not exist. */
  realPath(path: string): string;
  readDocument(path: string, options?: DocumentOptions): Promise<SourceDocument>;
}

export const disk: SourceTree = {
  kindOf: (path) => orNothing(() => kindFrom(statSync(path))),
  list: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? "link" : kindFrom(entry),
    })),
  realPath,
  readDocument,
};

function kindFrom(stats: Pick<Stats, "isFile" | "isDirectory">): FileKind {
  if (stats.isDirectory()) return "folder";
  return stats.isFile() ? "file" : "other";
}
