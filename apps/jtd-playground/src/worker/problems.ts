import {
  type Diagnostic,
  DiagnosticError,
  escapeControls,
  inSourceOrder,
  type SourceLocation,
} from "@jtdkit/core";
import { mostProblems, type PaneProblem } from "../protocol.js";

const scalar = /(?:"(?:[^"\\\n]|\\.){0,200}"?|[^\s,:[\]{}"]{1,200})/.source;

/** What an underline covers: a scalar, a key with its scalar, or else one character. */
const token = new RegExp(`${scalar}(?:: *${scalar})*|.`, "y");

/** Returns a function that turns a line and a column of the text into an offset. */
export function offsetFinder(text: string): (location?: SourceLocation) => number {
  const lineStarts = [0];
  return ({ line = 1, column = 1 } = { file: "" }) => {
    while (lineStarts.length < line) lineStarts.push(text.indexOf("\n", lineStarts.at(-1)) + 1);
    return Math.min((lineStarts[line - 1] ?? 0) + column - 1, text.length);
  };
}

/** Gives each diagnostic that has a line in `text` the range to underline. Errors come first. */
export function paneProblems(diagnostics: readonly Diagnostic[], text = ""): PaneProblem[] {
  const offsetOf = offsetFinder(text);
  return diagnostics
    .toSorted(
      (left, right) => left.severity.localeCompare(right.severity) || inSourceOrder(left, right),
    )
    .slice(0, mostProblems)
    .map(({ severity, message, location }) => {
      const problem = { severity, message: escapeControls(message) };
      if (location?.line === undefined || text === "") return problem;
      const from = offsetOf(location);
      token.lastIndex = from;
      const to = token.test(text) ? token.lastIndex : from;
      return { ...problem, range: { from, to, line: location.line } };
    });
}

/** The user's mistakes that an exception holds. Any other exception is ours, and is thrown on. */
export function mistakesIn(error: unknown): readonly Diagnostic[] {
  if (error instanceof DiagnosticError) return error.diagnostics;
  throw error;
}
