import type { TypeNode } from "@jtdkit/core";

/** How to search a type that has too many values to list. Both may offer values that it rejects. */
export interface Scale<Value = unknown> {
  /**
   * The values on both sides of every edge of the type and of `other`. Patterns apart, if the type
   * has a value that `other` lacks, one of these is such a value.
   */
  probes(other: TypeNode | undefined): Value[];
  /** Steps that lead from the probes to ever more values, and to all where there are few. */
  neighbours(value: Value): Value[];
}

export function checkedBounds(node: TypeNode | undefined): (number | bigint | string)[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = node?.checks ?? {};
  return [minimum, maximum, exclusiveMinimum, exclusiveMaximum].filter(
    (bound) => bound !== undefined,
  );
}
