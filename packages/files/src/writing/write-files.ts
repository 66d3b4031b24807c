import {
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { systemFailure } from "../system-failure.js";

export interface OutputFile {
  readonly path: string;
  readonly content: string;
}

/**
 * Writes every file beside its destination, then removes the `obsolete` ones and renames the others
 * into place. Until then, a failure leaves the disk as it was.
 */
export function writeFiles(files: readonly OutputFile[], obsolete: readonly string[] = []): void {
  const staged: { path: string; temporary: string; destination: string }[] = [];
  const createdFolders: string[] = [];
  holdInterrupts();
  let current = "";
  try {
    for (const { path, content } of files) {
      current = path;
      const existing = statSync(path, { throwIfNoEntry: false });
      // A device or a pipe cannot be replaced; on a folder, this gives the right error.
      if (existing && !existing.isFile()) {
        writeFileSync(path, content);
        continue;
      }
      // Renaming onto a symbolic link would replace the link rather than its file.
      const destination = existing ? realpathSync(path) : resolve(path);
      createFolder(dirname(destination), createdFolders);
      const temporary = join(dirname(destination), `.jtdkit-${process.pid}-${staged.length}.tmp`);
      staged.push({ path, temporary, destination });
      writeFileSync(temporary, content);
      if (existing) chmodSync(temporary, existing.mode);
    }
    // First, because where case is ignored a new file may have the name of an obsolete one.
    for (const path of obsolete) {
      current = path;
      rmSync(path, { force: true });
    }
    for (const { path, temporary, destination } of staged) {
      current = path;
      renameSync(temporary, destination);
    }
  } catch (error) {
    // Not `force`: on Node 24 it throws for a path that leads through a file.
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
    removeEmptyFolders(createdFolders.reverse());
    throw systemFailure("write", current, error);
  }
}

/** Keeps Ctrl-C from ending the process until the synchronous work that follows is over. */
export function holdInterrupts(): void {
  if (!process.listeners("SIGINT").includes(interrupt)) process.once("SIGINT", interrupt);
  setImmediate(() => process.off("SIGINT", interrupt));
}

function interrupt(signal: NodeJS.Signals): void {
  process.kill(process.pid, signal);
}

function createFolder(folder: string, created: string[]): void {
  if (existsSync(folder) || basename(folder) === "") return;
  createFolder(dirname(folder), created);
  mkdirSync(folder, { recursive: true });
  created.push(folder);
}

function removeEmptyFolders(folders: readonly string[]): void {
  for (const folder of folders) {
    try {
      rmdirSync(folder);
    } catch {
      // It holds a file that was already renamed into place.
    }
  }
}
