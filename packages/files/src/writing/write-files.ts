import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname } from "node:path";
import { orNothing, realPath, statOf } from "../paths.js";
import { systemFailure } from "../system-failure.js";
import { holdInterrupts } from "./interrupts.js";
import { temporaryPath } from "./temporary-files.js";

/** A file to write. */
export interface OutputFile {
  readonly path: string;
  readonly content: string;
}

/** A file to write, as text or in an encoding of its own. */
interface WritableFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

interface StagedFile extends WritableFile {
  /** Where its symbolic links lead. */
  readonly destination: string;
  /** The copy to rename into place. Without one, the destination is overwritten in place. */
  readonly temporary?: string;
}

/** What to remove again when the writing ends. */
interface Scratch {
  readonly files: string[];
  readonly folders: string[];
}

/**
 * Writes every file beside its destination, then removes the `obsolete` ones and renames the others
 * into place. Until then, a failure leaves the disk as it was. A replaced file keeps its owner, its
 * mode and its links. A pipe or a device is written through.
 *
 * Signals wait for it. Their handlers stay until `interruptsReleased` settles.
 */
export function writeFiles(files: readonly WritableFile[], obsolete: readonly string[] = []): void {
  const regular: WritableFile[] = [];
  for (const file of files) {
    // Before signals are held, because a pipe blocks until it has a reader. A folder fails here.
    const isRegular = statOf(file.path)?.isFile() ?? !file.path.endsWith("/");
    if (isRegular) regular.push(file);
    else writing(file.path, () => writeFileSync(file.path, file.content));
  }
  const hold = holdInterrupts();
  const scratch: Scratch = { files: [], folders: [] };
  try {
    const staged = regular.map((file) => writing(file.path, () => stage(file, scratch)));
    // First, because where case is ignored a new file may have the name of an obsolete one.
    for (const path of obsolete) writing(path, () => rmSync(path, { force: true }));
    for (const file of staged) writing(file.path, () => commit(file));
  } finally {
    hold.release();
    for (const path of scratch.files) if (existsSync(path)) rmSync(path);
    // This fails for a folder that holds a file, so it undoes only what a failure left empty.
    for (const folder of scratch.folders.reverse()) orNothing(() => rmdirSync(folder));
  }
}

/** Runs a step, and names the file if it fails. */
function writing<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw systemFailure("write", path, error);
  }
}

function stage(file: WritableFile, scratch: Scratch): StagedFile {
  const existing = statSync(file.path, { throwIfNoEntry: false });
  const destination = realPath(file.path);
  const folder = dirname(destination);
  if (existing && !isWritable(folder)) {
    accessSync(destination, constants.W_OK);
    return { ...file, destination };
  }
  createFolder(folder, scratch.folders);
  const temporary = temporaryPath(folder);
  scratch.files.push(temporary);
  // Also for a file that is then overwritten in place: it shows that the disk has room.
  writeFileSync(temporary, file.content, { flag: "wx", mode: existing?.mode });
  // A rename would cut the file's hard links, or give it another owner.
  const needsInPlace = existing && (!copyOwnerAndMode(existing, temporary) || existing.nlink > 1);
  if (!needsInPlace || !isWritable(destination)) return { ...file, destination, temporary };
  rmSync(temporary);
  return { ...file, destination };
}

/** Returns false if this user may not give the file that owner. */
function copyOwnerAndMode({ uid, gid, mode }: Stats, path: string): boolean {
  orNothing(() => chownSync(path, uid, gid));
  chmodSync(path, mode);
  const copy = statSync(path);
  return copy.uid === uid && copy.gid === gid;
}

function commit({ destination, temporary, content }: StagedFile): void {
  try {
    if (temporary) renameSync(temporary, destination);
    else writeFileSync(destination, content);
  } catch (error) {
    // A file that is mounted into a container cannot be replaced, but it can be written.
    if ((error as NodeJS.ErrnoException).code !== "EBUSY") throw error;
    writeFileSync(destination, content);
  }
}

/** Whether the system lets this user write it. For root, that holds for a read-only file too. */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function createFolder(folder: string, created: string[]): void {
  if (existsSync(folder) || basename(folder) === "") return;
  createFolder(dirname(folder), created);
  mkdirSync(folder, { recursive: true });
  created.push(folder);
}
