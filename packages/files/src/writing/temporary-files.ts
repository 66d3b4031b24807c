import { lstatSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { orNothing, realPath } from "../paths.js";

const temporaryName = /^\.jtdkit-(\d+)-[\da-z]+\.tmp$/;

/** No run keeps a temporary file for this long, whichever process has its id by then. */
const maxAgeMs = 60 * 60 * 1000;

/** A fresh path in a folder. It holds the process id, so that a later run can tell if it is in use. */
export function temporaryPath(folder: string): string {
  return join(folder, `.jtdkit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Removes what killed runs left beside these files. The files of a running process stay. */
export function clearTemporaryFiles(paths: readonly string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(realPath(path))))) {
    for (const name of orNothing(() => readdirSync(folder)) ?? []) {
      const pid = temporaryName.exec(name)?.[1];
      if (pid === undefined) continue;
      const path = join(folder, name);
      orNothing(() => isAbandoned(path, Number(pid)) && rmSync(path, { recursive: true }));
    }
  }
}

function isAbandoned(path: string, pid: number): boolean {
  const ageMs = Date.now() - lstatSync(path).mtimeMs;
  // In a container, every run may have the same id.
  if (pid === process.pid) return ageMs > process.uptime() * 1000;
  return ageMs > maxAgeMs || !isRunning(pid);
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 sends nothing: it only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
