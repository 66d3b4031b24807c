import { closeSync, openSync, readSync } from "node:fs";
import { failure } from "@jtdkit/core";
import {
  clearTemporaryFiles,
  findChanges,
  formatSchema,
  interruptsReleased,
  isWritable,
  isYamlName,
  type OutputFormat,
  statOf,
  systemFailure,
  writeFiles,
} from "@jtdkit/files";
import { describeForeignContent, isJsonSchema, type ResultKind } from "./recognize-result.js";

/** How `writeSchema` writes. */
export interface WriteSchemaOptions {
  /** By default `yaml` for a file of that name, else `json`, which is one line. */
  readonly outputFormat?: OutputFormat;
  /** Replace a file that is read-only, or that holds something other than such a schema. */
  readonly force?: boolean;
}

/**
 * Writes a JTD, JDDF or JSON Schema value to a file, as `-o` does, with names in the order given.
 * Without `force`, it throws a `DiagnosticError` rather than replace data, prose or comments.
 *
 * @example
 * const { schema } = await convertFile("order.schema.json", { from: "json-schema" });
 * await writeSchema("order.jtd.yaml", schema);
 */
export async function writeSchema(
  path: string,
  schema: object,
  { outputFormat = defaultFormatOf(path), force }: WriteSchemaOptions = {},
): Promise<void> {
  if (!force) await refuseReplacing(path, [resultKindOf(schema)]);
  try {
    writeIfChanged(path, formatSchema(schema, outputFormat, "given"));
  } finally {
    await interruptsReleased();
  }
}

/** The format that a file's name asks for. */
export function defaultFormatOf(path: string): OutputFormat {
  return isYamlName(path) ? "yaml" : "json";
}

/** The kind of file that a schema may replace. */
export function resultKindOf(schema: object): ResultKind {
  return isJsonSchema(schema) ? "json-schema" : "jtd";
}

/** Writes one file, and leaves it untouched if it has this content already. */
export function writeIfChanged(path: string, content: string): void {
  clearTemporaryFiles([path]);
  writeFiles(findChanges([{ path, content }]));
}

const kindNames: Readonly<Record<ResultKind, string>> = {
  inferred: "an inferred schema",
  summary: "a summary",
  jtd: "a schema",
  "json-schema": "a JSON Schema",
  playground: "the playground",
};

/** Throws for a file that is read-only, or that holds none of these kinds of result. */
export async function refuseReplacing(path: string, kinds: readonly ResultKind[]): Promise<void> {
  if (!statOf(path)?.isFile()) return;
  const place = { location: { file: path } };
  const advice = "Nothing was written. Choose another output, or pass --force to replace it.";
  refuseReadOnly(path, advice);
  const found = await describeForeignContent(path, readStart(path), kinds);
  if (found === undefined) return;
  const expected = kinds.map((kind) => kindNames[kind]).join(" or ");
  const message = `Expected the file to hold ${expected} from an earlier run, found ${found}. ${advice}`;
  throw failure("output-not-generated", message, place);
}

/** Throws if a file's mode or owner says that it is not to be changed, even for root. */
export function refuseReadOnly(path: string, advice: string): void {
  if (((statOf(path)?.mode ?? 0n) & 0o222n) !== 0n && isWritable(path)) return;
  throw failure("output-read-only", `The file is read-only. ${advice}`, {
    location: { file: path },
  });
}

function readStart(path: string): string {
  const start = Buffer.alloc(64);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return start.toString("latin1", 0, readSync(descriptor, start));
  } catch (error) {
    throw systemFailure("write", path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
