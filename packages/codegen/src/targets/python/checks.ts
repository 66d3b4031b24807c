/** `x:checks` as Python conditions on a JSON value, and as JSON Schema keywords. */

import type { Int64Type, IntegerType } from "@jtdkit/core";
import { int64Ranges, integerRanges, isInt64Type } from "@jtdkit/core";
import type { TypeUse, ValueCheck } from "../../model/types.js";
import { literal } from "./syntax.js";

/** One check, ready to print. */
export interface Condition {
  /** A string literal, for the error's message. */
  readonly expected: string;
  /** A lambda that is given the value as it stands in the JSON. */
  readonly holds: string;
  /** Keyword arguments that say the same in JSON Schema. */
  readonly keywords: readonly string[];
}

/** Records that a piece of support code is used, and gives its name. */
type UseSupport = (name: string) => string;

/** A 64-bit integer in a string that stays a string. */
export type IntegerText = TypeUse & {
  readonly kind: "string";
  readonly integer: Int64Type | IntegerType;
};

export function rangeOf(type: IntegerType | Int64Type): [least: bigint, most: bigint] {
  const [least, most] = isInt64Type(type) ? int64Ranges[type] : integerRanges[type];
  return [BigInt(least), BigInt(most)];
}

/** All that a value must pass once it has the right type. */
export function conditionsOf(
  type: TypeUse | IntegerText,
  use: UseSupport,
  checks: readonly ValueCheck[] = type.checks ?? [],
): Condition[] {
  const conditions = checks.map((check) => conditionOf(check, type, use));
  if (!("integer" in type)) return conditions;
  const holds = `lambda value: ${use("_is_integer_text")}(value, ${rangeOf(type.integer).join(", ")})`;
  return [{ expected: literal("an integer in a string"), holds, keywords: [] }, ...conditions];
}

/** The bounds on an object's number of keys. */
export function keyCountConditions(checks: readonly ValueCheck[] = []): Condition[] {
  return checks.flatMap((check) =>
    check.kind === "size"
      ? {
          expected: literal(check.expected),
          holds: `lambda value: len(value) ${check.operator} ${check.bound}`,
          keywords: [`${check.name}=${check.bound}`],
        }
      : [],
  );
}

/** A dict from each message to its lambda. */
export function printConditions(conditions: readonly Condition[]): string {
  return `{${conditions.map(({ expected, holds }) => `${expected}: ${holds}`).join(", ")}}`;
}

function conditionOf(check: ValueCheck, type: TypeUse, use: UseSupport): Condition {
  const isQuoted = type.kind === "integer" && type.quoted;
  // Pydantic's constructors take an int where the JSON has digits.
  const text = isQuoted ? "str(value)" : "value";
  const number = isQuoted || type.kind === "string" ? "int(value)" : "value";
  const condition = (test: string, ...keywords: string[]): Condition => ({
    expected: literal(check.expected),
    holds: `lambda value: ${test}`,
    keywords,
  });
  switch (check.kind) {
    case "number":
      return condition(`${number} ${check.operator} ${check.bound}`);
    case "multiple":
      return condition(`${number} % ${check.step} == 0`);
    case "instant":
      return condition(`${use("_epoch_ms")}(value) ${check.operator} ${check.bound}`);
    case "size":
      return condition(`len(value) ${check.operator} ${check.bound}`);
    case "length":
      return condition(
        `${use("_length")}(${text}) ${check.operator} ${check.bound}`,
        `${check.name}=${check.bound}`,
      );
    case "unique":
      return condition(`${use("_unique")}(value)`, "uniqueItems=True");
    case "pattern":
      return condition(
        `${use("_search")}(${literal(check.source)}, ${text})`,
        `pattern=${literal(type.source.checks?.pattern ?? "")}`,
      );
  }
}
