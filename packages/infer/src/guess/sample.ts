import { isJsonArray, isJsonObject } from "@jtdkit/core";

/** How much of the input guesses wait for, in values. A long string counts as several. */
export const sampleSize = 200_000;
/** Of a longer input, guesses look at only this much, so that they add little to its time. */
const thinSampleSize = 50_000;

/** A value that was cut down by `sampleOf`. */
export interface Sample {
  readonly value: unknown;
  /** Below the allowance only if nothing was cut. */
  readonly size: number;
}

/** The value if it holds fewer than `allowance` values, or else a copy with its arrays cut short. */
export function sampleOf(value: unknown, allowance: number): Sample {
  const size = sizeOf(value, allowance);
  if (size < allowance || typeof value !== "object") return { value, size };
  return cutDown(value, allowance);
}

/** Stops counting at the allowance. A streamed array counts as that much, as it must be copied. */
function sizeOf(value: unknown, allowance: number): number {
  if (typeof value === "string") return 1 + (value.length >> 6);
  if (typeof value !== "object" || value === null) return 1;
  if (!Array.isArray(value) && isJsonArray(value)) return allowance;
  let size = 1;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    size += sizeOf(inner, allowance - size);
    if (size >= allowance) break;
  }
  return size;
}

function cutDown(value: unknown, allowance: number): Sample {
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

/** A part of a full sample, from all along it. */
export function thinSample(records: readonly unknown[]): unknown[] {
  const share = thinSampleSize / sampleSize;
  if (records.length < 40) {
    return records.map((record) => sampleOf(record, thinSampleSize / records.length).value);
  }
  // Multiples of the golden ratio spread evenly, and fall in step with no period in the data.
  return records.filter((_, index) => (index * 0.618_033_988_75) % 1 < share);
}
