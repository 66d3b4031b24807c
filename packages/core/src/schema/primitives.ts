import { int64Ranges, isInt64Type } from "../extensions/int64.js";
import { isTimestamp } from "../json/timestamp.js";
import { memoize } from "../memoize.js";
import type { Int64Type, IntegerType, Type } from "./schema.js";

/** The inclusive range of each integer type, narrowest first. */
export const integerRanges: Readonly<Record<IntegerType, readonly [min: number, max: number]>> = {
  uint8: [0, 255],
  int8: [-128, 127],
  uint16: [0, 65_535],
  int16: [-32_768, 32_767],
  uint32: [0, 4_294_967_295],
  int32: [-2_147_483_648, 2_147_483_647],
};

export const numberTypes: readonly Type[] = [
  "int8",
  "uint8",
  "int16",
  "uint16",
  "int32",
  "uint32",
  "float32",
  "float64",
];

export const typeNames: readonly Type[] = ["boolean", "string", "timestamp", ...numberTypes];

export function isIntegerType(type: string): type is IntegerType {
  return Object.hasOwn(integerRanges, type);
}

export function fitsType(type: Type, value: unknown): boolean {
  if (type === "string" || type === "boolean") return typeof value === type;
  if (type === "timestamp") return isTimestamp(value);
  if (!isIntegerType(type)) return typeof value === "number";
  const range = integerRanges[type];
  return Number.isInteger(value) && (value as number) >= range[0] && (value as number) <= range[1];
}

export function describeType(type: Type | Int64Type): string {
  const range = isInt64Type(type) ? int64Ranges[type] : isIntegerType(type) && integerRanges[type];
  if (range) return `${type} (an integer from ${range.join(" to ")})`;
  if (type === "timestamp") return "an RFC 3339 timestamp (such as 2024-05-31T09:30:00Z)";
  return type === "boolean" || type === "string" ? `a ${type}` : `${type} (a number)`;
}

const indexesIn = memoize(
  (values: readonly unknown[]) => new Map(values.map((value, index) => [value, index])),
);

export function inEnum(values: readonly unknown[], value: unknown): boolean {
  // The cached index is only where the search starts, since the caller may have changed the list.
  const hint = values.length > 16 ? indexesIn(values).get(value) : 0;
  return values.includes(value, hint) || values.includes(value);
}
