import { toInt64 } from "../extensions/int64.js";
import { isExactNumber } from "../json/json.js";
import { instantOf, isLeapSecond, isTimestamp } from "../json/timestamp.js";
import type { TypeNode } from "../schema/model.js";
import { toJson } from "../validate/program-values.js";
import type { CompilePlan } from "./plan.js";

/** Changes the type of a scalar. One that does not fit is left to be reported. */
export type ScalarConversion = (value: unknown, node: TypeNode, plan: CompilePlan) => unknown;

export const unchanged: ScalarConversion = (value) => value;

/** From parsed JSON to bigints and Dates. */
export const fromJson: ScalarConversion = (
  value,
  { type, int64 },
  { dates, schema: { extensions } },
) => {
  const integer = int64 && toInt64(int64, type === "string", value);
  if (integer !== undefined) return integer;
  // The exact reader keeps the digits of a long number, even where the schema wants a double.
  if (extensions.includes("int64") && isExactNumber(value) && (!int64 || type === "string"))
    return Number(value);
  const becomesDate =
    dates &&
    type === "timestamp" &&
    isTimestamp(value) &&
    !(extensions.includes("no-leap-seconds") && isLeapSecond(value));
  return becomesDate ? new Date(instantOf(value as string)) : value;
};

/** The same for a value that may have been converted before. */
export const fromEither: ScalarConversion = (value, node, plan) =>
  fromJson(node.int64 ? toJson(value, node) : value, node, plan);

/** Where timestamps are held as text, lets a Date stand for its text. */
export const datesAsText: ScalarConversion = (value, { type }, { dates }) =>
  dates ? value : toJson(value, { type });
