import { existsSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Resolves a path of a config. It is relative to the working folder if `folder` is. */
export function pathFrom(folder: string, path: string): string {
  const absolute = resolve(folder, path);
  return isAbsolute(folder) ? absolute : relative("", absolute) || ".";
}

/** A relative path that reads the same on every system. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

/** One name for all the routes to a file, which need not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(resolve(path));
  return parent === path ? path : join(realPath(parent), basename(path));
}

export function statOf(path: string): Stats | undefined {
  return existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined;
}

/** The nearest folder that holds `name`, from `start` upwards. */
export function findUpwards(start: string, name: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
