import { dirname, join, relative } from "node:path";
import { compareCodePoints, failure } from "@jtdkit/core";
import { findUpwards } from "@jtdkit/files";
import { findInputs } from "@jtdkit/records";
import { glob } from "tinyglobby";
import type { SourceOptions } from "./inputs.js";
import { inspectProject } from "./inspect.js";
import { realPath, statOf } from "./paths.js";
import { configName, findProjects, folderOf } from "./workspace.js";

/** Each once. */
export interface Subjects {
  /** Their folders. */
  readonly projects: readonly string[];
  /** The schemas that stand alone. */
  readonly files: readonly string[];
}

const schemaPattern = "*.jtd.{json,yaml,yml}";

/** The schema files and project configs that a file, a glob or a folder stands for. */
export async function findSchemas(argument: string): Promise<string[]> {
  if (!statOf(argument)?.isDirectory()) {
    return (await findInputs([argument])).map(({ path }) => path);
  }
  const projects = findProjects(argument);
  if (projects.length > 0) return projects.map((folder) => join(folder, configName));
  const options = { cwd: argument, ignore: ["**/node_modules/**"], followSymbolicLinks: false };
  const found = await glob([`**/${schemaPattern}`, `**/${configName}`], options);
  if (found.length > 0) return found.sort(compareCodePoints).map((file) => join(argument, file));
  const outer = projectAround(argument);
  if (outer) return [join(outer, configName)];
  const message = `Expected a ${configName} or files named ${schemaPattern} in this folder, found none. Name other schemas with a file or a glob.`;
  throw failure("schema-missing", message, { location: { file: argument } });
}

/** A config, a source or a bundle stands for its project, since a source is no schema by itself. */
export async function subjectsOf(
  paths: readonly string[],
  options?: SourceOptions,
): Promise<Subjects> {
  const projects = new Map<string, string>();
  const loose = new Map<string, string>();
  for (const path of paths) {
    const named = folderOf(path) === path ? [] : findProjects(path);
    for (const folder of named) projects.set(realPath(folder), folder);
    if (named.length === 0) loose.set(realPath(path), path);
  }
  const above = [...loose.values()].flatMap((path) =>
    path === "-" ? [] : (projectAround(dirname(path)) ?? []),
  );
  for (const folder of new Set([...projects.values(), ...above])) {
    if (loose.size === 0) break;
    const { files, bundlePath = [] } = await inspectProject(folder, options);
    for (const file of [files, bundlePath].flat()) {
      if (loose.delete(realPath(file)) && !projects.has(realPath(folder)))
        projects.set(realPath(folder), folder);
    }
  }
  return { projects: [...projects.values()], files: [...loose.values()] };
}

function projectAround(start: string): string | undefined {
  const folder = findUpwards(start, configName);
  return folder && (relative("", folder) || ".");
}
