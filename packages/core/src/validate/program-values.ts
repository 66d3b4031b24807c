import { isJsonScalar } from "../json/json.js";
import type { Int64Type } from "../schema/schema.js";

// `compile` judges a program's own values. Unlike parsed JSON they may hold Dates and bigints, and
// also things that JSON has no place for, such as `undefined` or `NaN`.

/** The options of `compile` that change which values are valid. */
export interface ProgramValueRules {
  /** Whether a timestamp is a `Date` rather than text. */
  readonly dates: boolean;
  readonly keepUnknown?: boolean;
}

export interface ScalarType {
  readonly type?: string;
  readonly int64?: Int64Type;
}

/** What JSON has in place of a Date, or of a bigint that travels in quotes. */
export function toJson(value: unknown, { type, int64 }: ScalarType): unknown {
  if (type === "timestamp" && value instanceof Date) return new Date(value).toJSON();
  return int64 && type === "string" && typeof value === "bigint" ? String(value) : value;
}

/** For a scalar whose JSON is valid: the type that it should have in a program, if it has another. */
export function expectedProgramType(
  value: unknown,
  { type, int64 }: ScalarType,
  { dates }: ProgramValueRules,
): string | false {
  if (int64) return typeof value !== "bigint" && "a bigint";
  if (type === "timestamp")
    return value instanceof Date !== dates && (dates ? "a Date" : "a string");
  return !isJsonScalar(value) && "a finite number";
}
