import { formatPointer, type SourceLocation } from "@jtdkit/core";

/** The first value that called for a change. */
export interface FirstExample {
  /** A JSON Pointer into its record. */
  readonly pointer: string;
  readonly location?: SourceLocation;
}

/** How many records called for a change. */
export interface Tally {
  records: number;
  readonly first: FirstExample;
  lastRecord: number;
}

/** Where in the data a walk is. */
export interface Position {
  /** Any number that tells this record from the one before. */
  readonly record: number;
  readonly path: string[];
  readonly locate?: (path: readonly string[]) => SourceLocation;
}

/** Counts the current record, once however many of its values come here. */
export function countRecord(tally: Tally | undefined, { record, path, locate }: Position): Tally {
  if (!tally) {
    const first = { pointer: formatPointer(path), ...(locate && { location: locate(path) }) };
    return { records: 1, first, lastRecord: record };
  }
  if (tally.lastRecord !== record) tally.records++;
  tally.lastRecord = record;
  return tally;
}
