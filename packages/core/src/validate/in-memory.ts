import { isJsonScalar } from "../json/json.js";
import type { Int64Type } from "../schema/schema.js";

// `compile` judges a program's own values, which may hold more than JSON does, and in other types.

export interface Memory {
  /** Whether a timestamp is a `Date` rather than text. */
  readonly dates: boolean;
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

/** What a scalar that is right as JSON should have been in memory, if it is something else. */
export function properType(
  value: unknown,
  { type, int64 }: ScalarType,
  { dates }: Memory,
): string | false {
  if (int64) return typeof value !== "bigint" && "a bigint";
  if (type === "timestamp")
    return value instanceof Date !== dates && (dates ? "a Date" : "a string");
  return !isJsonScalar(value) && "a finite number";
}
