import type { Diagnostic, DiagnosticError } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import type { FastPath } from "@jtdkit/scan";

/** Consumes the records of an input. Only `onRecord` is required; most of the rest saves time. */
export interface RecordSink {
  /**
   * Takes a record, and may return `"stop"` to leave the rest of the input unread. In a large
   * record, arrays are `StreamedArray`s, which are readable only during this call.
   */
  readonly onRecord: (value: unknown, position: RecordPosition) => "stop" | undefined;
  /** Parse with `parseExactJson`, so that integers beyond 2^53 keep all their digits. */
  readonly exactIntegers?: boolean;
  /** Describes the records that `onRecord` need not see, so that the kernel can skip them. */
  readonly fastPath?: FastPath;
  /** A filter for the streamed array at this path of a record. */
  readonly itemFilterAt?: (path: readonly string[]) => ItemFilter | undefined;
  /** A filter for a streamed array whose items are the records. */
  readonly recordFilter?: () => ItemFilter | undefined;
}

/** Where the current record is. The object is reused for the next record, so copy what you keep. */
export interface RecordPosition {
  readonly file: string;
  /** Counts from 1 in each input. */
  readonly number: number;
  /** Returns a function that finds the line and column of any value in this record. */
  readonly locator: () => Locate;
}

/**
 * Decides which items of a streamed array can be forgotten. The others are kept for `onRecord` to
 * read again; without a filter, all are.
 *
 * A filter sees items before it is known whether they count: the array's key may repeat, a union's
 * tag may follow, or the record may turn out to be cut short. So it must not report anything.
 */
export interface ItemFilter {
  /** Returns true if `onRecord` needs none of these items. */
  readonly canDiscard: (items: readonly unknown[]) => boolean;
  /** Describes the items that can be discarded without being parsed. */
  readonly fastPath?: FastPath;
  /** Called after each `canDiscard`. It may return a filter that takes over for the remaining items. */
  readonly nextFilter?: () => ItemFilter | undefined;
  /** For a `recordFilter`: called once the document is complete and this array holds its records. */
  readonly commit?: () => void;
}

/** A parsed value, with the means to find its parts in the file. */
export interface Located {
  readonly value: unknown;
  readonly locate: Locate;
}

/** The outcome of reading one input. */
export interface ReadTotals {
  readonly records: number;
  /** Whether the sink stopped the reading. */
  readonly stopped: boolean;
  /** How many unreadable lines or YAML documents were skipped. */
  readonly skipped: number;
  readonly firstSkipped?: DiagnosticError;
  /** A doubt about how the input was read. */
  readonly warning?: Diagnostic;
}

/** The text of a value at the top level of an input, and what precedes it. */
export interface TopLevelText {
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly recordsBefore: number;
  readonly skippedBefore: number;
}

/** Gets undefined for a value that is too large to have a text. `position` counts decoded bytes. */
export type TopLevelTextListener = (value: TopLevelText | undefined, position: number) => void;
