import { type Stats, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { orNothing } from "@jtdkit/files";

export { orNothing, realPath } from "@jtdkit/files";

/** Resolves a path of a config. It is relative to the working folder if `folder` is. */
export function pathFrom(folder: string, path: string): string {
  const absolute = resolve(folder, path);
  return isAbsolute(folder) ? absolute : relative("", absolute) || ".";
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

export function statOf(path: string): Stats | undefined {
  return orNothing(() => statSync(path));
}
