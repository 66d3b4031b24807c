import { basename } from "node:path";
import { type ExtensionFlags, printDiagnostics, statOf } from "@jtdkit/cli";
import {
  type Diagnostic,
  DiagnosticError,
  type ParsedSchema,
  type SourceLocation,
} from "@jtdkit/core";
import { readSchema } from "@jtdkit/files";

export interface ReadFlags extends ExtensionFlags {
  readonly encoding?: string;
}

export interface Place {
  /** Into the file that `location` names. */
  readonly pointer: string;
  readonly location: SourceLocation;
}

/** A schema file or a project's bundle, at one time. */
export interface Version {
  readonly schema: ParsedSchema;
  readonly sourceOf: (pointer: string) => Place;
  readonly warnings?: readonly Diagnostic[];
}

export interface Comparison {
  /** Where it is now, or would be. */
  readonly path: string;
  /** Absent if the base revision does not have it. */
  readonly before: Version | undefined;
  /** Absent if it was deleted since. */
  readonly after: Version | undefined;
}

// The names are stated here so that comparing two files does not load the project builder.
function namesProject(path: string): boolean {
  return /^jtd-codebuild(-workspace)?\.json$/.test(basename(path)) || !!statOf(path)?.isDirectory();
}

export async function readVersion(path: string, flags: ReadFlags): Promise<Version> {
  if (namesProject(path)) return (await import("@jtdkit/codebuild")).bundleProject(path, flags);
  const { schema, document } = await readSchema(path, flags);
  return { schema, sourceOf: (pointer) => ({ pointer, location: document.locate(pointer) }) };
}

/** Reads both before it fails, so that one run tells the mistakes of both. */
export async function readPair(old: string, now: string, flags: ReadFlags): Promise<Comparison> {
  const results = await Promise.allSettled([readVersion(old, flags), readVersion(now, flags)]);
  const [before, after] = results;
  if (before.status === "fulfilled" && after.status === "fulfilled") {
    printDiagnostics(after.value.warnings ?? []);
    return { path: now, before: before.value, after: after.value };
  }
  throw new DiagnosticError(
    results.flatMap((result) => (result.status === "rejected" ? diagnosticsOf(result.reason) : [])),
  );
}

export function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof DiagnosticError) return error.diagnostics;
  throw error;
}
