import { basename, dirname, join } from "node:path";
import { compareCodePoints, type Diagnostic, DiagnosticError } from "@jtdkit/core";
import { configName, disk, type SourceTree, walkFiles, workspaceName } from "@jtdkit/files";
import { pathFrom } from "./paths.js";

export { configName, workspaceName };

export function isProject(folder: string, tree: SourceTree = disk): boolean {
  return tree.kindOf(join(folder, configName)) !== undefined;
}

export function isWorkspace(folder: string, tree: SourceTree): boolean {
  return tree.kindOf(join(folder, workspaceName)) !== undefined;
}

/** The folder that a user means, who may have named its config instead. */
export function folderOf(path: string): string {
  return [configName, workspaceName].includes(basename(path)) ? dirname(path) : path;
}

/**
 * The folder of every project in the workspace whose root is `path`; or else that of the project at
 * `path`, if any. Throws a `DiagnosticError` if a folder of the workspace cannot be read.
 */
export function findProjects(path: string): string[] {
  const errors: Diagnostic[] = [];
  const projects = projectsAt(path, disk, errors);
  if (errors.length > 0) throw new DiagnosticError(errors);
  return projects;
}

/** As `findProjects`, in any tree. It adds the folders that it cannot read to `errors`. */
export function projectsAt(path: string, tree: SourceTree, errors: Diagnostic[]): string[] {
  const folder = pathFrom(folderOf(path), ".");
  if (!isWorkspace(folder, tree)) return isProject(folder, tree) ? [folder] : [];
  return walkFiles({ tree, errors }, folder)
    .filter((file) => basename(file) === configName)
    .map(dirname)
    .sort(compareCodePoints);
}
