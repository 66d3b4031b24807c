import { readFileSync, statSync } from "node:fs";
import { failure } from "@jtdkit/core";
import { realPath } from "../paths.js";
import { systemFailure } from "../system-failure.js";
import type { OutputFile } from "./write-files.js";

/** A file whose content on disk is not the wanted one. */
export interface FileChange extends OutputFile {
  /** What the file holds now, as `readExisting` gives it. */
  readonly previous: string | undefined;
}

/** Each file once, by whatever links it is reached. Throws where one would be given two contents. */
export function distinctFiles(files: readonly OutputFile[]): OutputFile[] {
  const byPath = new Map<string, OutputFile>();
  for (const file of files) {
    const destination = realPath(file.path);
    const other = byPath.get(destination);
    if (other && other.content !== file.content) {
      const message =
        "Two schemas or targets would both write this file. Give them different names or folders.";
      throw failure("output-conflict", message, { location: { file: file.path } });
    }
    byPath.set(destination, file);
  }
  return [...byPath.values()];
}

/**
 * The files that need writing. Leaving out the others keeps their modification times. A file whose
 * lines end in CRLF, as Git checks them out on Windows, counts as unchanged.
 */
export function findChanges(files: readonly OutputFile[]): FileChange[] {
  return files
    .map((file) => ({ ...file, previous: readExisting(file.path) }))
    .filter(({ content, previous }) => withLineFeeds(content) !== previous);
}

/** The text of a file with every CRLF as a line feed, or `undefined` where there is none. */
export function readExisting(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile()
      ? withLineFeeds(readFileSync(path, "utf8"))
      : undefined;
  } catch (error) {
    throw systemFailure("write", path, error);
  }
}

/** Git's `autocrlf` rewrites the line endings of a checkout, which is no change to its files. */
function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}
