import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

/** A relative path that reads the same on every system. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}

/** The nearest folder that holds `name`, from `start` upwards. */
export function findUpwards(start: string, name: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
