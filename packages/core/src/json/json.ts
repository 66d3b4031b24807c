import { isJsonArray } from "./streamed-array.js";

export type JsonObject = Record<string, unknown>;

export function isJsonObject(value: unknown): value is JsonObject {
  return (
    typeof value === "object" && value !== null && !isJsonArray(value) && !isExactNumber(value)
  );
}

/** What `parseExactJson` gives where a plain number would lose digits. */
export function isExactNumber(value: unknown): boolean {
  return typeof value === "bigint" || value instanceof Number;
}

/** Whether a value is a plain object or class instance, and not an array, a Map or a Date. */
export function isRecord(value: unknown): value is JsonObject {
  return value?.constructor === Object || {}.toString.call(value) === "[object Object]";
}

export function isJsonScalar(value: unknown, exactNumbers = false): boolean {
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value) ||
    (exactNumbers && isExactNumber(value))
  );
}

/** The members that JSON would hold: own, enumerable and not `undefined`. */
export function presentEntries(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, member]) => member !== undefined);
}

/** The member of that name, never one that the object inherits, such as `constructor`. */
export function ownMember<T>(
  object: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Orders text as its UTF-8 bytes do. JavaScript's `<` puts emoji before U+E000 to U+FFFF. */
export function compareCodePoints(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = rank(left.charCodeAt(index)) - rank(right.charCodeAt(index));
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

function rank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}
