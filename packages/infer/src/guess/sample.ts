import { isJsonArray, isJsonObject } from "@jtdkit/core";

/** How much evidence `guessHints` needs at most, in values. A long string counts as several. */
export const sampleSize = 200_000;

/** A value that was cut down by `sampleOf`. */
export interface Sample {
  readonly value: unknown;
  /** Below the allowance only if nothing was cut. */
  readonly size: number;
}

/** A copy of a value whose arrays are cut short once it holds about `allowance` values. */
export function sampleOf(value: unknown, allowance: number): Sample {
  if (typeof value === "string") return { value, size: 1 + (value.length >> 6) };
  let size = 1;
  if (isJsonArray(value)) {
    const items: unknown[] = [];
    for (const item of value) {
      if (size >= allowance) return { value: items, size: Infinity };
      const sample = sampleOf(item, allowance - size);
      items.push(sample.value);
      size += sample.size;
    }
    return { value: items, size };
  }
  if (!isJsonObject(value)) return { value, size };
  const members = Object.entries(value).map(([key, member], _, all) => {
    // A member that follows a huge one still gets its share.
    const sample = sampleOf(member, Math.max(allowance - size, allowance / all.length));
    size += sample.size;
    return [key, sample.value];
  });
  return { value: Object.fromEntries(members), size };
}
