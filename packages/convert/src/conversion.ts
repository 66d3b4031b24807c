import {
  type Diagnostic,
  type DiagnosticCode,
  type DiagnosticError,
  describeValue,
  failure,
  maxSchemaDepth,
  quote,
  quoteChoices,
  type Schema,
  type SourceLocation,
} from "@jtdkit/core";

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

export function loss(code: DiagnosticCode, message: string, place: LossLocation): Diagnostic {
  return { severity: "warning", code, message, ...place };
}

/** Checks an option for callers that have no compiler to do it. */
export function requireChoice<Choice extends string>(
  option: string,
  value: Choice,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value)) return value;
  throw failure(
    "option-invalid",
    `Expected ${quoteChoices(choices)} for ${quote(option)}, found ${describeValue(value)}.`,
  );
}

export type LossLocation = Pick<Diagnostic, "pointer" | "location">;

export function locationIn(document: Document, pointer: string): LossLocation {
  return { pointer, location: document.locate?.(pointer) };
}

/** The error for a source that would give a schema too deep for the other commands to read. */
export function schemaTooDeep(place: LossLocation): DiagnosticError {
  const message = `The schema contains itself, or nests deeper than the limit of ${maxSchemaDepth} levels.`;
  return failure("schema-too-deep", message, place);
}
