import type { SchemaNode } from "../../schema/model.js";
import type { CompilePlan } from "../plan.js";

/**
 * What the parts of the generator share. Each expression and function of a program gives `false`
 * for a wrong value. Otherwise it gives `true` or, if the program `writes`, all the JSON so far.
 */
export interface CodeContext extends CompilePlan {
  readonly writes: boolean;
  /** The name under which the code can use a value or a function of ours. */
  readonly constant: (value: unknown) => string;
  /** Judges the variable `x`. */
  readonly expression: (node: SchemaNode, written?: WrittenPrefix) => string;
}

/** Gives code for the JSON written so far plus `start`, the value's first characters, such as a quote. */
export type WrittenPrefix = (start: string) => string;

/** The only way for text from a schema into code. */
export const stringLiteral: (text: string) => string = JSON.stringify;

/** A `switch` on text. Many cases go by number, since text is compared with one after another. */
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
