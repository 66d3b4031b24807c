import { realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Resolves a path of a config. It is relative to the working folder if `folder` is. */
export function pathFrom(folder: string, path: string): string {
  const absolute = resolve(folder, path);
  return isAbsolute(folder) ? absolute : relative("", absolute) || ".";
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

/** One name for all the routes to a file, which need not exist yet. */
export function realPath(path: string): string {
  const real = orNothing(() => realpathSync.native(path));
  if (real) return real;
  const parent = dirname(resolve(path));
  return parent === path ? path : join(realPath(parent), basename(path));
}

export function statOf(path: string): Stats | undefined {
  return orNothing(() => statSync(path));
}

/** For a look at the disk, where anything may be missing or may vanish meanwhile. */
export function orNothing<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
