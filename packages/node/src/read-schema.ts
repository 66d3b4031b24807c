import { basename } from "node:path";
import type { Diagnostic, ParseOptions } from "@jtdkit/core";
import {
  configName,
  disk,
  readSchemaFile,
  type SchemaFile,
  type SourcePointer,
  workspaceName,
} from "@jtdkit/files";

/** How schema files are read. */
export interface ReadSchemaOptions extends ParseOptions {
  /** The code page of a file that is not Unicode, such as `latin1`. */
  readonly encoding?: string;
}

/** A correct schema, with the way back to the files that it was read from. */
export interface LoadedSchema extends SchemaFile {
  /** Where the part of the schema at a JSON Pointer was written. */
  readonly sourceOf: (pointer: string) => SourcePointer;
  /** Every file that was read: the schema file, or a project's configs and sources. */
  readonly files: readonly string[];
  /** A project's warnings, such as an unknown key in its config. */
  readonly warnings: readonly Diagnostic[];
}

/**
 * Reads a JSON or YAML schema file, stdin for `-`, or a project, given as its folder or its
 * `jtd-codebuild.json`. A project is bundled in memory. Throws a `DiagnosticError` with every
 * mistake, each at its file, line and column.
 *
 * @example
 * const { schema } = await readSchema("event.jtd.yaml");
 * const errors = validate(schema, value);
 */
export async function readSchema(
  path: string,
  options: ReadSchemaOptions = {},
): Promise<LoadedSchema> {
  const reading = { encoding: options.encoding, extensions: options.extensions };
  if (namesProject(path)) return (await import("./read-project.js")).bundleProject(path, reading);
  return loadedFile(path, await readSchemaFile(path, reading));
}

/** Gives a single file what a project's bundle has. */
export function loadedFile(path: string, { schema, document }: SchemaFile): LoadedSchema {
  const sourceOf = (pointer: string): SourcePointer => ({
    pointer,
    location: document.locate(pointer),
  });
  return { schema, document, sourceOf, files: [path], warnings: [] };
}

/** Whether a path is a folder or a project's config. */
export function namesProject(path: string): boolean {
  const isConfig = [configName, workspaceName].includes(basename(path));
  return isConfig || (path !== "-" && disk.kindOf(path) === "folder");
}
