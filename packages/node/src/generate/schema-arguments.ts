import { existsSync } from "node:fs";
import { basename, dirname, join, normalize, resolve } from "node:path";
import { configName, findInputs, statOf, stemOf, workspaceName } from "@jtdkit/files";
import type { ReadSchemaOptions } from "../read-schema.js";

/** The schemas that a command's arguments name. */
export interface SchemaArguments {
  /** Schema files and project configs, each once. */
  readonly paths: readonly string[];
  /** Whether each gets a subfolder. For a glob or a folder, that holds even with one match. */
  readonly inSubfolders: boolean;
}

/** Expands globs, folders and workspaces. */
export async function expandSchemaArguments(
  args: readonly string[],
  options: ReadSchemaOptions,
): Promise<SchemaArguments> {
  const found = (await Promise.all(args.map((argument) => expand(argument, options)))).flat();
  const paths = [...new Set(found.map((path) => normalize(path)))];
  return { paths, inSubfolders: args.length > 1 || !namesOneSchema(args[0] ?? "", found) };
}

async function expand(argument: string, options: ReadSchemaOptions): Promise<string[]> {
  const folder = basename(argument) === workspaceName ? dirname(argument) : argument;
  if (statOf(folder)?.isDirectory()) return expandFolder(folder, options);
  if (existsSync(argument)) return [argument];
  return (await findInputs([argument])).map(({ path }) => path);
}

/** A project's sources and its bundle are left out, because the project stands for them. */
async function expandFolder(folder: string, options: ReadSchemaOptions): Promise<string[]> {
  const { findSchemas, groupSchemas } = await import("@jtdkit/codebuild");
  const { projects, files } = await groupSchemas(await findSchemas(folder), options);
  return [...projects.map((project) => join(project, configName)), ...files];
}

function namesOneSchema(argument: string, [first, ...others]: readonly string[]): boolean {
  if (first === undefined || others.length > 0) return false;
  return first === argument || resolve(first) === resolve(argument, configName);
}

/** What a schema's subfolder is named after: its file, or its project's folder. */
export function subfolderStemOf(path: string): string {
  return basename(path) === configName ? basename(dirname(resolve(path))) : stemOf(path);
}
