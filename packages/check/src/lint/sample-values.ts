import {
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
  mismatches: readonly Mismatch[],
): RuleViolation[] {
  const first = mismatches.find((mismatch) => !hasLostDigits(mismatch));
  if (!first) return [];
  const pointer = node.pointer + formatPointer(["metadata", ...path, ...first.instancePath]);
  return [
    { pointer, message: `The value does not fit its own schema. ${describeMismatch(first)}` },
  ];
}

/** Reading the schema has rounded a large 64-bit integer, which cannot be held against it. */
function hasLostDigits({ schema: { type }, found }: Mismatch): boolean {
  if (type !== "int64" && type !== "uint64") return false;
  const [lowest, highest] = int64Ranges[type];
  const isRounded = Number.isInteger(found) && !Number.isSafeInteger(found);
  return isRounded && Number(found) >= Number(lowest) && Number(found) <= Number(highest);
}
