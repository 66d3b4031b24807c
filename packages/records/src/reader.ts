import type { DiagnosticError } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import type { FastPassFor } from "./fast-path/fast-pass.js";
import { findRecords } from "./find-records.js";
import type { Cursor } from "./input/cursor.js";
import type { Parse } from "./json/parse-bytes.js";
import type { Spool } from "./large-values/spool.js";
import { FilteredArray } from "./large-values/streamed-values.js";
import type { ItemFilter, RecordSink } from "./record-sink.js";
import type { Sizes } from "./sizes.js";

/** The state of reading one input. It is also the `RecordPosition` that the sink sees. */
export interface Reader {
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
export function deliver(reader: Reader, value: unknown, locator: () => Locate): void {
  if (reader.recordsPath) deliverItems(reader, value, reader.recordsPath, locator);
  else deliverRecord(reader, value, locator);
}

function deliverRecord(reader: Reader, value: unknown, locator: () => Locate): void {
  reader.number++;
  reader.locator = locator;
  reader.stopped = reader.sink.onRecord(value, reader) === "stop";
}

function deliverItems(
  reader: Reader,
  document: unknown,
  path: readonly string[],
  locator: () => Locate,
): void {
  const records = findRecords(document, path, locator);
  if (records instanceof FilteredArray) records.filter?.commit?.();
  const before = reader.number;
  let locate: Locate | undefined;
  const locateInRecord: Locate = (within, part) => {
    locate ??= locator();
    return locate([...path, String(reader.number - before - 1), ...within], part);
  };
  const recordLocator = (): Locate => locateInRecord;
  for (const [index, record] of records.entries()) {
    reader.number = before + index;
    deliverRecord(reader, record, recordLocator);
    if (reader.stopped) return;
  }
  reader.number = before + records.length;
}

const discard: ItemFilter = { canDiscard: () => true };

/** The filter for the streamed array at that path from the top level. */
export function itemFilterFor(
  { sink, recordsPath }: Reader,
  path: readonly string[],
): ItemFilter | undefined {
  if (!recordsPath) return sink.itemFilterAt?.(path);
  const shared = path.slice(0, recordsPath.length);
  if (shared.some((token, index) => token !== recordsPath[index])) return discard;
  if (path.length < recordsPath.length) return undefined;
  if (path.length === recordsPath.length) return sink.recordFilter?.();
  return sink.itemFilterAt?.(path.slice(recordsPath.length + 1));
}

/** Counts unreadable input where that is allowed, and throws otherwise. */
export function skipOrThrow(reader: Reader, cause: () => DiagnosticError): void {
  if (!reader.skipInvalid) throw cause();
  reader.skipped++;
  reader.firstSkipped ??= cause();
}
