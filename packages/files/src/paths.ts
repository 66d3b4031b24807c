import {
  type BigIntStats,
  existsSync,
  fstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** A relative path that reads the same on every system. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}

/** The nearest folder that holds `name`, from `start` upwards. */
export function findUpwards(
  start: string,
  name: string,
  exists: (path: string) => unknown = existsSync,
): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (exists(join(folder, name))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** The path if it is a folder; otherwise the nearest above, as for a glob or a deleted file. */
export function existingFolderOf(path: string): string {
  const isEnd = statOf(path)?.isDirectory() || dirname(path) === path;
  return isEnd ? path : existingFolderOf(dirname(path));
}

/** Linux gives up on a chain of symbolic links at this length, which also ends a loop of them. */
const maxLinks = 40;

/** One name for all the routes to a file. The file need not exist, even at the end of a link. */
export function realPath(path: string): string {
  let linksLeft = maxLinks;
  const follow = (step: string): string => {
    const real = orNothing(() => realpathSync.native(step));
    if (real) return real;
    const absolute = resolve(step);
    if (dirname(absolute) === absolute) return absolute;
    const folder = follow(dirname(absolute));
    const target = orNothing(() => readlinkSync(absolute));
    if (target === undefined || linksLeft-- <= 0) return join(folder, basename(absolute));
    return follow(resolve(folder, target));
  };
  return follow(path);
}

/** Follows links, and takes `-` for stdin. Reading or writing a path with no result names the cause. */
export function statOf(path: string | number): BigIntStats | undefined {
  const file = path === "-" ? 0 : path;
  const options = { bigint: true } as const;
  return orNothing(() =>
    typeof file === "number" ? fstatSync(file, options) : statSync(file, options),
  );
}

/** An id that is the same for all paths and file descriptors that lead to one existing file. */
export function fileIdOf(file: string | number): string | undefined {
  const stats = statOf(file);
  // Windows gives the number 0 to everything that is not on a disk.
  return stats?.ino ? `${stats.dev}:${stats.ino}` : undefined;
}

/** Whether two paths or file descriptors lead to one file. */
export function isSameFile(first: string | number, second: string | number): boolean {
  const id = fileIdOf(first);
  return id !== undefined && id === fileIdOf(second);
}

/** The result of a file system call, or `undefined` if it throws, as for a missing file. */
export function orNothing<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** Whether a path is the folder or lies below it. Links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}
