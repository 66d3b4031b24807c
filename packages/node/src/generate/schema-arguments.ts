import { existsSync } from "node:fs";
import { basename, dirname, normalize, resolve } from "node:path";
import { configName, statOf, stemOf, workspaceName } from "@jtdkit/files";
import { findInputs } from "@jtdkit/records";

/** The schemas that a command's arguments name. */
export interface SchemaArguments {
  /** Schema files and project configs, each once. */
  readonly paths: readonly string[];
  /** Whether each gets a subfolder. For a glob or a folder, that holds even with one match. */
  readonly inSubfolders: boolean;
}

/** Expands globs, folders and workspaces. */
export async function expandSchemaArguments(args: readonly string[]): Promise<SchemaArguments> {
  const found = (await Promise.all(args.map(expand))).flat();
  const paths = [...new Set(found.map((path) => normalize(path)))];
  return { paths, inSubfolders: args.length > 1 || !namesOneSchema(args[0] ?? "", found) };
}

async function expand(argument: string): Promise<string[]> {
  const folder = basename(argument) === workspaceName ? dirname(argument) : argument;
  if (statOf(folder)?.isDirectory()) return (await import("@jtdkit/codebuild")).findSchemas(folder);
  if (existsSync(argument)) return [argument];
  return (await findInputs([argument])).map(({ path }) => path);
}

function namesOneSchema(argument: string, [first, ...others]: readonly string[]): boolean {
  if (first === undefined || others.length > 0) return false;
  return first === argument || resolve(first) === resolve(argument, configName);
}

/** What a schema's subfolder is named after: its file, or its project's folder. */
export function subfolderStemOf(path: string): string {
  return basename(path) === configName ? basename(dirname(resolve(path))) : stemOf(path);
}
