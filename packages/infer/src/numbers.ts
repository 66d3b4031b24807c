import { type FloatType, type IntegerType, integerRanges, isIntegerType } from "@jtdkit/core";
import type { SeenIntegers } from "./shape.js";

export type NumberType = IntegerType | FloatType;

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

/** The narrowest range between bounds that holds every integer from `min` to `max`. */
export function integersBetween(min: number, max: number): SeenIntegers {
  return {
    kind: "integer",
    min: lowerBounds.find((bound) => bound <= min) ?? -Number.MAX_VALUE,
    max: upperBounds.find((bound) => bound >= max) ?? Number.MAX_VALUE,
  };
}

/** `preferred` if it holds the range, else the narrowest integer type that does, if any. */
export function typeForIntegers(
  { min, max }: SeenIntegers,
  preferred: NumberType,
): NumberType | undefined {
  if (!isIntegerType(preferred)) return preferred;
  return [preferred, ...Object.keys(integerRanges).filter(isIntegerType)].find((type) => {
    const [lowest, highest] = integerRanges[type];
    return lowest <= min && max <= highest;
  });
}

export function typeForFloats(preferred: NumberType): FloatType {
  return isIntegerType(preferred) ? "float64" : preferred;
}
