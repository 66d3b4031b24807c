import { basename } from "node:path";
import {
  type Diagnostic,
  DiagnosticError,
  inSourceOrder,
  type ParsedSchema,
  type ParseOptions,
  parseSchema,
  type SourceLocation,
} from "@jtdkit/core";
import type { SourceDocument } from "../syntax/document.js";
import { unpackedName } from "../unpacked-name.js";
import { type DocumentOptions, readDocument } from "./read-document.js";
import { adviseOnSchema, adviseOnSyntax } from "./wrong-file.js";

/** Where a part of a schema was written. */
export interface SourcePointer {
  /** A JSON Pointer into the file that `location` names. */
  readonly pointer: string;
  readonly location: SourceLocation;
}

/** A correct schema, and the document that it was parsed from. */
export interface SchemaFile {
  readonly schema: ParsedSchema;
  readonly document: SourceDocument;
}

/** Reads a correct schema from a file or `-`, or throws every mistake in it, in source order. */
export async function readSchemaFile(
  path: string,
  options?: DocumentOptions & ParseOptions,
): Promise<SchemaFile> {
  const document = await readDocument(path, options).catch((error: unknown) => {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError(adviseOnSyntax(path, error.diagnostics));
  });
  return requireSchemaFile(document, options);
}

/** As `readSchemaFile`, for a document that has been read. */
export function requireSchemaFile(document: SourceDocument, options?: ParseOptions): SchemaFile {
  const result = parseSchema(document.value, options);
  if (result.ok) return { schema: result.schema, document };
  const errors = locateDiagnostics(document, result.diagnostics);
  throw new DiagnosticError(adviseOnSchema(document.value, errors));
}

/** A schema file's name without its endings, after which its root type is named. */
export function stemOf(path: string): string {
  return unpackedName(basename(path)).replace(/(\.jtd)?(\.\w+)?$/, "");
}

/** Gives each diagnostic the place of its pointer, and puts them in source order. */
export function locateDiagnostics(
  document: SourceDocument,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  return diagnostics
    .map((diagnostic) => ({ ...diagnostic, location: document.locate(diagnostic.pointer ?? "") }))
    .sort(inSourceOrder);
}

/** Runs work on a document's value, and gives any mistakes that it throws their places. */
export function locateFailure<T>(document: SourceDocument, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    throw new DiagnosticError(locateDiagnostics(document, error.diagnostics));
  }
}
