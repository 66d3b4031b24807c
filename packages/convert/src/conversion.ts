import type { Diagnostic, Schema, SourceLocation } from "@jtdkit/core";

/** A converted schema, and a warning for each thing in its source that it does not carry. */
export interface Conversion<Result = Schema> {
  readonly schema: Result;
  readonly losses: readonly Diagnostic[];
}

/** A JSON or YAML file that has been read. */
export interface Document {
  readonly value: unknown;
  /** Gives diagnostics their file, line and column. */
  readonly locate?: (pointer: string) => SourceLocation;
}

export function loss(
  code: string,
  message: string,
  place: Pick<Diagnostic, "pointer" | "location">,
): Diagnostic {
  return { severity: "warning", code, message, ...place };
}
