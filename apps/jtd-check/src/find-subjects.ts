import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import {
  configName,
  findProjects,
  type Inspection,
  inspectProject,
  realPath,
  workspaceName,
} from "@jtdkit/codebuild";
import { compareCodePoints, failure, type ParseOptions } from "@jtdkit/core";
import { findInputs, findUpwards } from "@jtdkit/io";
import { glob } from "tinyglobby";

export interface Subjects {
  readonly projects: readonly Inspection[];
  /** The schemas that stand alone, each once. */
  readonly files: readonly string[];
}

const schemaPattern = "*.jtd.{json,yaml,yml}";

/**
 * What files, globs and folders stand for. A project's source or bundle stands for the project,
 * since a source is no schema by itself.
 */
export async function findSubjects(
  args: readonly string[],
  options: ParseOptions,
): Promise<Subjects> {
  const paths = (await Promise.all(args.map(expand))).flat();
  const inspections = new Map<string, Promise<Inspection>>();
  const projects = new Set<Inspection>();
  const loose = new Map<string, string>();
  const inspect = (folder: string): Promise<Inspection> => {
    const inspection = inspections.get(realPath(folder)) ?? inspectProject(folder, options);
    inspections.set(realPath(folder), inspection);
    return inspection;
  };

  for (const path of paths) {
    const named = isConfig(path) ? findProjects(path) : [];
    for (const folder of named) projects.add(await inspect(folder));
    if (named.length === 0) loose.set(realPath(path), path);
  }
  const above = [...loose.values()].flatMap((path) =>
    path === "-" ? [] : (projectAround(dirname(path)) ?? []),
  );
  for (const project of [...projects, ...(await Promise.all([...new Set(above)].map(inspect)))]) {
    for (const file of [project.files, project.bundlePath ?? []].flat()) {
      if (loose.delete(realPath(file))) projects.add(project);
    }
  }
  return { projects: [...projects], files: [...loose.values()] };
}

async function expand(argument: string): Promise<string[]> {
  if (!existsSync(argument) || !statSync(argument).isDirectory()) {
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

function isConfig(path: string): boolean {
  return [configName, workspaceName].includes(basename(path));
}

function projectAround(start: string): string | undefined {
  const folder = findUpwards(start, configName);
  return folder && (relative("", folder) || ".");
}
