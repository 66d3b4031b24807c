import type { Int64Type, ReadonlySchema } from "../schema/schema.js";

/** The inclusive range of each 64-bit type. */
export const int64Ranges: Readonly<Record<Int64Type, readonly [min: bigint, max: bigint]>> = {
  int64: [-0x8000000000000000n, 0x7fffffffffffffffn],
  uint64: [0n, 0xffffffffffffffffn],
};

export function isInt64Type(name: unknown): name is Int64Type {
  return name === "int64" || name === "uint64";
}

/** The 64-bit type that a schema names: as its type, or as the format of a string. */
export function int64TypeOf({ type, metadata }: ReadonlySchema): Int64Type | undefined {
  const name = type === "string" ? metadata?.format : type;
  return isInt64Type(name) ? name : undefined;
}

/**
 * The integer that a value stands for, if it is in range. That takes canonical digits if `quoted`,
 * or else a bigint or a number small enough to have lost no digit.
 */
export function toInt64(type: Int64Type, quoted: boolean, value: unknown): bigint | undefined {
  const exact = quoted
    ? typeof value === "string" && /^(0|-?[1-9]\d{0,19})$/.test(value)
    : typeof value === "bigint" || Number.isSafeInteger(value);
  if (!exact) return undefined;
  const integer = BigInt(value as bigint | number | string);
  const [min, max] = int64Ranges[type];
  return integer >= min && integer <= max ? integer : undefined;
}
