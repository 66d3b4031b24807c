import type { DiagnosticError } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import type { FastPassFor } from "./fast-path/fast-pass.js";
import { findRecords } from "./find-records.js";
import type { Cursor } from "./input/cursor.js";
import type { Parse } from "./json/parse-bytes.js";
import type { Spool } from "./large-values/spool.js";
import { isStreamed } from "./large-values/streamed-values.js";
import type { RecordSink, Sieve } from "./record-sink.js";
import type { Sizes } from "./sizes.js";

/** The state of reading one input. It is also the `RecordPlace` that the sink sees. */
export interface Reading {
  readonly file: string;
  readonly cursor: Cursor;
  readonly spool: Spool;
  readonly sizes: Sizes;
  readonly sink: RecordSink;
  readonly parse: Parse;
  readonly fastPassFor: FastPassFor;
  readonly recordsPath: readonly string[] | undefined;
  readonly skipInvalid: boolean;
  number: number;
  locator: () => Locate;
  stopped: boolean;
  skipped: number;
  firstSkipped?: DiagnosticError;
}

/** Hands the sink a value from the top level of the input, or the records inside that value. */
export function deliver(reading: Reading, value: unknown, locator: () => Locate): void {
  if (reading.recordsPath) deliverItems(reading, value, reading.recordsPath, locator);
  else deliverRecord(reading, value, locator);
}

function deliverRecord(reading: Reading, value: unknown, locator: () => Locate): void {
  reading.number++;
  reading.locator = locator;
  reading.stopped = reading.sink.onRecord(value, reading) === "stop";
}

function deliverItems(
  reading: Reading,
  document: unknown,
  path: readonly string[],
  locator: () => Locate,
): void {
  const records = findRecords(document, path, locator);
  if (isStreamed(records)) records.sieve?.confirm?.();
  const before = reading.number;
  let locate: Locate | undefined;
  const locateInRecord: Locate = (within, part) => {
    locate ??= locator();
    return locate([...path, String(reading.number - before - 1), ...within], part);
  };
  const recordLocator = (): Locate => locateInRecord;
  for (const [index, record] of records.entries()) {
    reading.number = before + index;
    deliverRecord(reading, record, recordLocator);
    if (reading.stopped) return;
  }
  reading.number = before + records.length;
}

const discard: Sieve = { settles: () => true };

/** The sieve for the streamed array at that path from the top level. */
export function sieveFor(
  { sink, recordsPath }: Reading,
  path: readonly string[],
): Sieve | undefined {
  if (!recordsPath) return sink.sieveAt?.(path);
  const shared = path.slice(0, recordsPath.length);
  if (shared.some((token, index) => token !== recordsPath[index])) return discard;
  if (path.length < recordsPath.length) return undefined;
  if (path.length === recordsPath.length) return sink.sieveRecords?.();
  return sink.sieveAt?.(path.slice(recordsPath.length + 1));
}

/** Counts unreadable input where that is allowed, and throws otherwise. */
export function skipOrThrow(reading: Reading, cause: () => DiagnosticError): void {
  if (!reading.skipInvalid) throw cause();
  reading.skipped++;
  reading.firstSkipped ??= cause();
}
