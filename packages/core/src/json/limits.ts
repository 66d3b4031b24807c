import { type DiagnosticError, failure } from "../diagnostics/diagnostic.js";

/** How many arrays and objects may enclose one another in data. */
export const maxDataDepth = 1000;

/** How many schemas may enclose one another. */
export const maxSchemaDepth = 200;

export function tooDeep(): DiagnosticError {
  return failure(
    "data-too-deep",
    `The data nests deeper than the limit of ${maxDataDepth} levels, or contains itself.`,
  );
}
