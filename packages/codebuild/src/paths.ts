import { isAbsolute, relative, resolve } from "node:path";

/** Resolves a path of a config. It is relative to the working folder if `folder` is. */
export function pathFrom(folder: string, path: string): string {
  const absolute = resolve(folder, path);
  return isAbsolute(folder) ? absolute : relative("", absolute) || ".";
}
