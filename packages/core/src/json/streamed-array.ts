/**
 * A JSON array that is too large for memory, and so cannot be indexed. Iterating reads its items
 * again from disk. It leaves out those that the consumer discarded while they streamed past.
 */
export class StreamedArray implements Iterable<unknown> {
  constructor(
    /** Counts all items, the discarded ones too. */
    readonly length: number,
    /** The kept items, each with its index in the whole array. */
    readonly entries: () => Iterable<[number, unknown]>,
  ) {}

  *[Symbol.iterator](): Iterator<unknown> {
    for (const [, item] of this.entries()) yield item;
  }
}

/** An array in data that was read from a file. Use only `length`, `entries()` and `for…of`. */
export type JsonArray = readonly unknown[] | StreamedArray;

/** Like `Array.isArray`, for data that may have been streamed from a file. */
export function isJsonArray(value: unknown): value is JsonArray {
  return Array.isArray(value) || value instanceof StreamedArray;
}
