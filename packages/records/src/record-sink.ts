import type { DiagnosticError } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import type { FastPath } from "@jtdkit/scan";

/** What takes the records of an input. Only `onRecord` is needed; most of the rest saves time. */
export interface RecordSink {
  /**
   * Takes a record, and may return `"stop"` to leave the rest of the input unread. In a large
   * record, arrays are `StreamedArray`s, which last only as long as this call.
   */
  readonly onRecord: (value: unknown, place: RecordPlace) => "stop" | undefined;
  /** Take numbers as `parseExactJson` gives them, so that none passes for another integer. */
  readonly exactIntegers?: boolean;
  /** Passes records that `onRecord` need not see. */
  readonly fastPath?: FastPath;
  /** A sieve for the streamed array at this path of a record. */
  readonly sieveAt?: (path: readonly string[]) => Sieve | undefined;
  /** A sieve for a streamed array whose items are the records. */
  readonly sieveRecords?: () => Sieve | undefined;
}

/** Where the current record stands. One object serves all records, so copy what must last. */
export interface RecordPlace {
  readonly file: string;
  /** Counts from 1 in each input. */
  readonly number: number;
  /** Prepares to find the values of this record in its file. */
  readonly locator: () => Locate;
}

/**
 * Sees the items of a streamed array as they are read, before the end of the record shows whether
 * they count: a key may repeat, a tag may follow, the record may be cut short. Items that it does
 * not settle are set aside, for `onRecord` to read again. Without a sieve, all are.
 */
export interface Sieve {
  /** Whether `onRecord` can do without all of these items. */
  readonly settles: (items: readonly unknown[]) => boolean;
  /** Passes items that count as settled without being shown to `settles`. */
  readonly fastPath?: FastPath;
  /** Asked after each `settles`: the sieve that takes over for the rest of the array, if any. */
  readonly successor?: () => Sieve | undefined;
  /** For a sieve of records: called once its array proves to hold the records. */
  readonly confirm?: () => void;
}

/**
 * An array too large for memory. It has its true `length` but cannot be indexed: `entries()` and
 * `for…of` give the items that its sieve did not settle.
 */
export interface StreamedArray extends ReadonlyArray<unknown> {
  readonly sieve: Sieve | undefined;
}

/** A value that has been read, and where its parts stand. */
export interface Located {
  readonly value: unknown;
  readonly locate: Locate;
}

export interface ReadTotals {
  readonly records: number;
  /** Whether the sink stopped the reading. */
  readonly stopped: boolean;
  /** Unreadable lines or YAML documents, and what was wrong with the first. */
  readonly skipped: number;
  readonly firstSkipped?: DiagnosticError;
}
