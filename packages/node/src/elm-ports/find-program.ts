import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";

const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat", ""] : [""];

/** Looks on PATH, then in `node_modules/.bin` from the working folder upwards. A path is taken as it is. */
export function findProgram(name: string): string | undefined {
  const onPath = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const folders = name === basename(name) ? [...onPath, ...packageFolders(process.cwd())] : ["."];
  return folders
    .flatMap((folder) => endings.map((ending) => resolve(folder, name + ending)))
    .find(isExecutable);
}

function packageFolders(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : packageFolders(dirname(folder));
  return [join(folder, "node_modules", ".bin"), ...above];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
