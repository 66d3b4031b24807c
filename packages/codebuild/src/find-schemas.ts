import { basename, dirname, join, relative, resolve } from "node:path";
import { type Diagnostic, DiagnosticError } from "@jtdkit/core";
import {
  disk,
  findUpwards,
  isGlob,
  loadGlob,
  noMatchError,
  type SourceTree,
  walkFiles,
} from "@jtdkit/files";
import type { TreeOptions } from "./inputs.js";
import { inspectProject } from "./inspect.js";
import { configName, folderOf, projectsAt } from "./workspace.js";

/** Projects and single schemas, each once. */
export interface SchemaGroups {
  /** Their folders. */
  readonly projects: readonly string[];
  /** The schemas that belong to no project. */
  readonly files: readonly string[];
}

export interface SchemaSearch {
  /** Schema files and project configs. A named file is listed even if it is missing. */
  readonly paths: string[];
  /** An error for each folder that could not be read. */
  readonly errors: readonly Diagnostic[];
}

/**
 * The schema files and project configs that a file, a glob or a folder stands for. Throws a
 * `DiagnosticError` if there are none, or if a folder cannot be read.
 */
export async function findSchemas(argument: string): Promise<string[]> {
  const { paths, errors } = await searchSchemas(argument, disk);
  if (errors.length > 0) throw new DiagnosticError(errors);
  if (paths.length === 0) throw new DiagnosticError([noSchemaError(argument)]);
  return paths;
}

/** As `findSchemas`, in any tree, and without throwing. */
export async function searchSchemas(argument: string, tree: SourceTree): Promise<SchemaSearch> {
  const errors: Diagnostic[] = [];
  const kind = argument === "-" ? "other" : tree.kindOf(argument);
  if (kind === undefined && isGlob(argument)) {
    const expandGlob = await loadGlob();
    return { paths: expandGlob({ tree, errors, withPackages: true }, argument), errors };
  }
  const isFolder = kind === "folder";
  const projects =
    isFolder || folderOf(argument) !== argument ? projectsAt(argument, tree, errors) : [];
  if (projects.length > 0) return { paths: projects.map((each) => join(each, configName)), errors };
  if (!isFolder) return { paths: [argument], errors };
  const paths = walkFiles({ tree, errors }, argument).filter(
    (path) => /\.jtd\.(json|ya?ml)$/.test(path) || basename(path) === configName,
  );
  const outer = paths.length === 0 && projectAround(argument, tree);
  return { paths: outer ? [join(outer, configName)] : paths, errors };
}

/** The error for a folder or a glob in which `searchSchemas` found nothing. */
export function noSchemaError(argument: string): Diagnostic {
  if (disk.kindOf(argument) !== "folder") return noMatchError(argument);
  const message = `Expected a ${configName} or files named *.jtd.{json,yaml,yml} in this folder, found none. Name other schemas with a file or a glob.`;
  return { severity: "error", code: "schema-missing", message, location: { file: argument } };
}

/**
 * Sorts paths into projects and single schemas. A config, a source or a bundle stands for its
 * project, since a source is no schema by itself.
 */
export async function groupSchemas(
  paths: readonly string[],
  options: TreeOptions = {},
): Promise<SchemaGroups> {
  const { tree = disk } = options;
  const projects = new Map<string, string>();
  const others = new Map<string, string>();
  for (const path of paths) {
    const named = folderOf(path) === path ? [] : projectsAt(path, tree, []);
    for (const folder of named) projects.set(tree.realPath(folder), folder);
    if (named.length === 0) others.set(resolve(path), path);
  }
  const unclaimed = new Set(Array.from(others.values(), (path) => tree.realPath(path)));
  const above = [...others.values()].flatMap((path) =>
    path === "-" ? [] : (projectAround(dirname(path), tree) ?? []),
  );
  for (const folder of new Set([...projects.values(), ...above])) {
    if (unclaimed.size === 0) break;
    const { files, bundlePath = [] } = await inspectProject(folder, options);
    const claimed = [files, bundlePath]
      .flat()
      .filter((file) => unclaimed.delete(tree.realPath(file)));
    const real = tree.realPath(folder);
    if (claimed.length > 0 && !projects.has(real)) projects.set(real, folder);
  }
  const files = [...others.values()].filter((path) => unclaimed.has(tree.realPath(path)));
  return { projects: [...projects.values()], files };
}

function projectAround(start: string, tree: SourceTree): string | undefined {
  const folder = findUpwards(start, configName, tree.kindOf);
  return folder && (relative("", folder) || ".");
}
