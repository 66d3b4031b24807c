import type { SchemaNode } from "../../schema/model.js";
import type { CompilePlan } from "../plan.js";

/**
 * The state that the code generator's parts share. Every generated expression and function returns
 * `false` for an invalid value. For a valid one, a type guard returns `true`, and a serializer
 * (`writes` is set) returns the JSON written so far.
 */
export interface CodeContext extends CompilePlan {
  readonly writes: boolean;
  /** Returns the identifier by which generated code can refer to a value or a function. */
  readonly constant: (value: unknown) => string;
  /** Returns an expression that validates the variable `x` against a node. */
  readonly expression: (node: SchemaNode, written?: WrittenPrefix) => string;
}

/** Gives code for the JSON written so far plus `start`, the value's first characters, such as a quote. */
export type WrittenPrefix = (start: string) => string;

/** Quotes a string for generated code. All text from a schema must go through it. */
export const stringLiteral: (text: string) => string = JSON.stringify;

/**
 * A `switch` on a string. Engines compare string cases one by one, so a long list is looked up in a
 * `Map` and switched on by index.
 */
export function switchOnString(
  { constant }: CodeContext,
  subject: string,
  cases: readonly (readonly [text: string, statements: string])[],
  otherwise: string,
): string {
  const numbers = cases.length > 64 && new Map(cases.map(([text], index) => [text, index]));
  const branches = cases.map(
    ([text, statements], index) => `case ${numbers ? index : stringLiteral(text)}:${statements}`,
  );
  const selector = numbers ? `${constant(numbers)}.get(${subject})` : subject;
  return `switch(${selector}){${branches.join("")}default:${otherwise}}`;
}
