import {
  type FloatType,
  type Int64Type,
  type IntegerType,
  int64Ranges,
  integerRanges,
} from "@jtdkit/core";
import type { ObservedIntegers } from "./summary/summary.js";

/** The name of a JTD type for numbers. */
export type NumberType = IntegerType | FloatType | Int64Type;

// A double cannot tell 2^63 - 1 from 2^63, so the 64-bit bounds are the last doubles that are
// certainly inside int64 and uint64. The largest safe integer is where digits start to get lost.
const lastInt64 = 2 ** 63 - 1024;
const lastUint64 = 2 ** 64 - 2048;
const wideBounds = [Number.MAX_SAFE_INTEGER, lastInt64];
const lowerBounds = [0, -(2 ** 7), -(2 ** 15), -(2 ** 31), ...wideBounds.map((bound) => -bound)];
const upperBounds = [
  ...[7, 8, 15, 16, 31, 32].map((bits) => 2 ** bits - 1),
  ...wideBounds,
  lastUint64,
];

/**
 * The double that stands for an integer in a range. Only a bigint can vouch for 64 bits: a double
 * beyond 2^53 may have been a fraction, and `int64` takes none.
 */
export function standInFor(integer: number | bigint): number {
  const sign = integer < 0 ? -1 : 1;
  if (typeof integer === "number")
    return Number.isSafeInteger(integer) ? integer : sign * Number.MAX_VALUE;
  if (integer < int64Ranges.int64[0] || integer > int64Ranges.uint64[1])
    return sign * Number.MAX_VALUE;
  if (integer > int64Ranges.int64[1]) return lastUint64;
  return sign * (Number.isSafeInteger(Number(integer)) ? Number.MAX_SAFE_INTEGER : lastInt64);
}

/** The narrowest range between bounds that holds every integer from `min` to `max`. */
export function integersBetween(min: number, max: number): ObservedIntegers {
  return {
    kind: "integer",
    min: lowerBounds.find((bound) => bound <= min) ?? -Number.MAX_VALUE,
    max: upperBounds.find((bound) => bound >= max) ?? Number.MAX_VALUE,
  };
}

const ranges = { ...integerRanges, ...int64Ranges };

/** `preferred` if it holds the range, else the narrowest integer type that does, if any. */
export function typeForIntegers(
  { min, max }: ObservedIntegers,
  preferred: NumberType,
): NumberType | undefined {
  if (isFloatType(preferred)) return preferred;
  return [preferred, ...(Object.keys(ranges) as (keyof typeof ranges)[])].find((type) => {
    const [lowest, highest] = ranges[type];
    return lowest <= min && max <= highest;
  });
}

export function typeForFloats(preferred: NumberType): FloatType {
  return isFloatType(preferred) ? preferred : "float64";
}

function isFloatType(type: NumberType): type is FloatType {
  return type === "float32" || type === "float64";
}
