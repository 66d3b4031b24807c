import { isExactNumber, presentEntries } from "./json.js";
import { maxDataDepth, tooDeep } from "./limits.js";
import { isJsonArray } from "./streamed-array.js";

/** Finds what JSON may escape: a control character, a quote, a backslash or a surrogate. */
export const needsEscape: RegExp = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

/**
 * `JSON.stringify` that writes bigints and calls no `toJSON` but a Date's. With `sorted`, equal
 * values have the same text whatever the order of their keys.
 */
export function writeJson(value: unknown, sorted?: boolean, depth = 0): string {
  if (typeof value === "string" && !needsEscape.test(value)) return `"${value}"`;
  if (typeof value === "string" || value instanceof Date) return JSON.stringify(value);
  if (typeof value !== "object" || !value || isExactNumber(value)) return String(value);
  if (depth >= maxDataDepth) throw tooDeep();
  const parts: string[] = [];
  if (isJsonArray(value)) {
    for (const item of value) parts.push(writeJson(item, sorted, depth + 1));
    return `[${parts.join()}]`;
  }
  for (const [key, member] of presentEntries(value))
    parts.push(`${writeJson(key)}:${writeJson(member, sorted, depth + 1)}`);
  return `{${(sorted ? parts.sort() : parts).join()}}`;
}
