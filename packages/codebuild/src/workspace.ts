import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compareCodePoints } from "@jtdkit/core";
import { configName, workspaceName } from "@jtdkit/files";
import { globSync } from "tinyglobby";
import { pathFrom } from "./paths.js";

export { configName, workspaceName };

export function isProject(folder: string): boolean {
  return existsSync(join(folder, configName));
}

/** The folder that a user means, who may have named its config instead. */
export function folderOf(path: string): string {
  return [configName, workspaceName].includes(basename(path)) ? dirname(path) : path;
}

/** Every project in the workspace whose root is `path`; or else the project at `path`, if any. */
export function findProjects(path: string): string[] {
  const folder = folderOf(path);
  if (!existsSync(join(folder, workspaceName))) return [pathFrom(folder, ".")].filter(isProject);
  const options = { cwd: folder, ignore: ["**/node_modules/**"], followSymbolicLinks: false };
  return globSync(`**/${configName}`, options)
    .map(dirname)
    .sort(compareCodePoints)
    .map((project) => pathFrom(folder, project));
}
