import { basename, dirname } from "node:path";
import { compareCodePoints, type Diagnostic, quote } from "@jtdkit/core";
import { portablePath } from "@jtdkit/files";
import { globSync, isDynamicPattern } from "tinyglobby";
import { recordedFiles } from "../build/record.js";
import type { Project } from "../config/read-project.js";
import type { Inputs } from "../inputs.js";
import { warningAt } from "../part.js";
import { pathFrom, realPath, statOf } from "../paths.js";
import { configName, workspaceName } from "../workspace.js";

/** A project's own definition files, each once: by entry, and sorted within an entry. */
export function findDefinitionFiles(
  project: Project,
  inputs: Inputs,
  findings: Diagnostic[],
): string[] {
  const files = new Map<string, string>();
  for (const { path, entry } of project.include) {
    const found = inputs.observe(() => definitionFilesAt(path, project));
    if (found.length === 0 && !statOf(path)?.isDirectory()) {
      const message = `Expected a folder or .yaml, .yml or .json files at ${quote(path)}, found none.`;
      findings.push(warningAt(entry, "include-empty", message));
    }
    for (const [real, file] of found) if (!files.has(real)) files.set(real, file);
  }
  return [...files.values()];
}

function definitionFilesAt(path: string, project: Project): [real: string, file: string][] {
  const files = filesAt(path, project.folder).filter(
    (file) => /\.(ya?ml|json)$/.test(file) && ![configName, workspaceName].includes(basename(file)),
  );
  const others = new Set([
    ...[project.bundlePath, project.rootSchemaPath ?? []].flat().map(realPath),
    ...[...new Set(files.map(dirname))].flatMap((folder) => recordedFiles(folder)),
  ]);
  return files
    .map((file): [string, string] => [realPath(file), file])
    .filter(([real]) => !others.has(real));
}

function filesAt(path: string, projectFolder: string): string[] {
  const stats = statOf(path);
  if (stats) return stats.isDirectory() ? search("**", path) : [path];
  // Made relative, so that a bracket in the name of a folder above is not read as a pattern.
  const pattern = portablePath(projectFolder, path);
  return isDynamicPattern(pattern) ? search(pattern, projectFolder) : [];
}

function search(pattern: string, cwd: string): string[] {
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  return globSync(pattern, { cwd, ignore, expandDirectories: false })
    .sort(compareCodePoints)
    .map((file) => pathFrom(cwd, file));
}
