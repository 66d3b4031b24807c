import {
  type Diagnostic,
  describeValue,
  failure,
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

export function loss(
  code: string,
  message: string,
  place: Pick<Diagnostic, "pointer" | "location">,
): Diagnostic {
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
