import type { DiagnosticError } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import type { FastPath } from "@jtdkit/scan";

/** What takes the records of an input. Only `onRecord` is needed; most of the rest saves time. */
export interface RecordSink {
  /**
   * Takes a record, and may return `"stop"` to leave the rest of the input unread. In a large
   * record, arrays are `StreamedArray`s, which last only as long as this call.
   */
  readonly onRecord: (value: unknown, place: RecordPosition) => "stop" | undefined;
  /** Take numbers as `parseExactJson` gives them, so that none passes for another integer. */
  readonly exactIntegers?: boolean;
  /** Passes records that `onRecord` need not see. */
  readonly fastPath?: FastPath;
  /** A filter for the streamed array at this path of a record. */
  readonly itemFilterAt?: (path: readonly string[]) => ItemFilter | undefined;
  /** A filter for a streamed array whose items are the records. */
  readonly recordFilter?: () => ItemFilter | undefined;
}

/** Where the current record stands. One object serves all records, so copy what must last. */
export interface RecordPosition {
  readonly file: string;
  /** Counts from 1 in each input. */
  readonly number: number;
  /** Prepares to find the values of this record in its file. */
  readonly locator: () => Locate;
}

/**
 * Sees the items of a streamed array as they are read, before the end of the record shows whether
 * they count: a key may repeat, a tag may follow, the record may be cut short. Items that it does
 * not settle are set aside, for `onRecord` to read again. Without a filter, all are.
 */
export interface ItemFilter {
  /** Whether `onRecord` can do without all of these items. */
  readonly canDiscard: (items: readonly unknown[]) => boolean;
  /** Passes items that count as settled without being shown to `canDiscard`. */
  readonly fastPath?: FastPath;
  /** Asked after each `canDiscard`: the filter that takes over for the rest of the array, if any. */
  readonly nextFilter?: () => ItemFilter | undefined;
  /** For a filter of records: called once its array proves to hold the records. */
  readonly commit?: () => void;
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
