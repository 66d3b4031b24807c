import { readFileSync, statSync } from "node:fs";
import { systemFailure } from "./system-failure.js";
import type { OutputFile } from "./write-files.js";

/** A file whose content on disk is not the wanted one. */
export interface FileChange extends OutputFile {
  /** What the file holds now; `undefined` where there is none. */
  readonly previous: string | undefined;
}

/** The files that need writing. Leaving out the others keeps their modification times. */
export function findChanges(files: readonly OutputFile[]): FileChange[] {
  return files
    .map((file) => ({ ...file, previous: readExisting(file.path) }))
    .filter(({ content, previous }) => content !== previous);
}

function readExisting(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile()
      ? readFileSync(path, "utf8")
      : undefined;
  } catch (error) {
    throw systemFailure("write", path, error);
  }
}
