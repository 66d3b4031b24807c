import {
  DiagnosticError,
  describeMismatch,
  formatPointer,
  int64Ranges,
  type Mismatch,
  type SchemaNode,
} from "@jtdkit/core";
import type { RuleViolation } from "./rule.js";

/** The first thing wrong with a value that a node's metadata gives at `path`. */
export function firstViolation(
  node: SchemaNode,
  path: readonly (string | number)[],
  findMismatches: () => readonly Mismatch[],
): RuleViolation[] {
  const pointer = node.pointer + formatPointer(["metadata", ...path]);
  try {
    const first = findMismatches().find((mismatch) => !hasLostDigits(mismatch));
    if (!first) return [];
    const message = `The value does not fit its own schema. ${describeMismatch(first)}`;
    return [{ pointer: pointer + formatPointer(first.instancePath), message }];
  } catch (error) {
    // A pattern may give up on it, and a default may grow past a limit as its members' are filled in.
    if (!(error instanceof DiagnosticError)) throw error;
    return [{ pointer, message: error.diagnostics.map(({ message }) => message).join(" ") }];
  }
}

/** Reading the schema has rounded a large 64-bit integer, which cannot be held against it. */
function hasLostDigits({ schema: { type }, found }: Mismatch): boolean {
  if (type !== "int64" && type !== "uint64") return false;
  const [lowest, highest] = int64Ranges[type];
  const isRounded = Number.isInteger(found) && !Number.isSafeInteger(found);
  return isRounded && Number(found) >= Number(lowest) && Number(found) <= Number(highest);
}
