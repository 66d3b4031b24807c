import { isJsonArray, isJsonObject } from "@jtdkit/core";

/** An input of up to this many values is guessed from whole. A long string counts as several. */
export const sampleSize = 200_000;
/** A longer one is guessed from in parts of about this size, which adds little to its time. */
export const partSize = 20_000;
/** Evidence counts in records, so the first part has from this many to that many, if it can. */
const [fewestRecords, mostRecords] = [50, 1500];

/** What `guessHints` may count on. */
export interface GuessOptions {
  /** The schema will have definitions, so the evidence of objects that are alike adds up. */
  readonly definitions?: boolean;
  /**
   * More records will follow. The guesses then include tags and enums that only those can prove,
   * so pass them as `guessed`, to be dropped if they are not.
   */
  readonly isPartial?: boolean;
}

/** What the guesser knows about its sample, beyond what `guessHints` is told. */
export interface GuessSettings extends GuessOptions {
  /** The sample is the start of a much longer input. */
  readonly isCut?: boolean;
  /** The summary may be merged with others, whose records may prove more. */
  readonly isShard?: boolean;
}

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
  const values = Array.isArray(value) ? value : Object.values(value);
  let size = 1;
  for (let index = 0; index < values.length; index++) {
    size += sizeOf(values[index], allowance - size);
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

/** Whether the first part of a long input ends once it has this many records and values. */
export function endsFirstPart(records: number, size: number): boolean {
  return (
    records >= mostRecords || size >= sampleSize || (size >= partSize && records >= fewestRecords)
  );
}

/** The first records of a full sample. Large ones are cut down. */
export function firstPartOf(records: readonly unknown[]): unknown[] {
  let [count, size] = [0, 0];
  while (count < records.length && !endsFirstPart(count, size)) {
    size += sizeOf(records[count++], sampleSize);
  }
  const part = records.slice(0, count);
  const most = sampleSize / 4;
  return size <= most ? part : part.map((record) => sampleOf(record, most / count).value);
}
