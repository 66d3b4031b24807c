import {
  type Diagnostic,
  type DiagnosticError,
  describeValue,
  didYouMean,
  failure,
  formatPointer,
  isJsonArray,
  isJsonObject,
  type JsonArray,
  ownMember,
} from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import type { FastPassFor } from "./fast-path/fast-pass.js";
import type { Cursor } from "./input/cursor.js";
import type { Parse } from "./json/parse-bytes.js";
import type { Spool } from "./large-values/spool.js";
import { FilteredArray } from "./large-values/streamed-values.js";
import type { ItemFilter, Located, RecordSink, TopLevelTextListener } from "./record-sink.js";
import type { Sizes } from "./sizes.js";

/** What handing records to a sink needs. It is also the `RecordPosition` that the sink sees. */
export interface Delivery {
  readonly file: string;
  readonly sink: RecordSink;
  readonly recordsPath: readonly string[] | undefined;
  /** Of the current record, from 1. */
  number: number;
  locator: () => Locate;
  stopped: boolean;
}

/** The state of reading one input. */
export interface Reader extends Delivery {
  readonly cursor: Cursor;
  readonly spool: Spool;
  readonly sizes: Sizes;
  readonly parse: Parse;
  readonly fastPassFor: FastPassFor;
  readonly skipInvalid: boolean;
  /** Lets the event loop turn during long work. */
  readonly checkpoint: () => Promise<void>;
  readonly onTopLevelText?: TopLevelTextListener;
  skipped: number;
  firstSkipped?: DiagnosticError;
  warning?: Diagnostic;
}

/** Hands the sink a value from the top level of the input, or the records inside that value. */
export function deliver(reader: Delivery, value: unknown, locator: () => Locate): void {
  if (!reader.recordsPath) deliverRecord(reader, value, locator);
  else for (const _pause of deliverItems(reader, value, reader.recordsPath, locator));
}

/** As `deliver`, for a streamed value, whose records may be too many to deliver in one go. */
export async function deliverLarge(reader: Reader, { value, locate }: Located): Promise<void> {
  if (!reader.recordsPath) return deliverRecord(reader, value, () => locate);
  for (const _pause of deliverItems(reader, value, reader.recordsPath, () => locate)) {
    await reader.checkpoint();
  }
}

function deliverRecord(reader: Delivery, value: unknown, locator: () => Locate): void {
  reader.number++;
  reader.locator = locator;
  reader.stopped = reader.sink.onRecord(value, reader) === "stop";
}

const recordsPerPause = 64;

/** Delivers the records of a document, and yields now and then so that its caller can pause. */
function* deliverItems(
  reader: Delivery,
  document: unknown,
  path: readonly string[],
  locator: () => Locate,
): Generator<void> {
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
    if (reader.number % recordsPerPause === 0) yield;
  }
  reader.number = before + records.length;
}

/** The array at the path that `--records` names, or an error that says what is there instead. */
function findRecords(document: unknown, path: readonly string[], locator: () => Locate): JsonArray {
  let value = document;
  let found: string | undefined;
  let depth = 0;
  for (const token of path) {
    const member = memberOf(value, token);
    if (member === undefined) {
      const advice =
        token === "" && isJsonArray(value) && depth === 0
          ? " For a top-level array, write --records= without the slash."
          : didYouMean(token, isJsonObject(value) ? Object.keys(value) : []);
      found = `nothing.${advice}`;
      break;
    }
    value = member;
    depth++;
  }
  if (!found && isJsonArray(value)) return value;
  const message = `Expected an array of records at ${formatPointer(path) || "the root"}, found ${found ?? `${describeValue(value)}.`}`;
  const { location } = locator()(path.slice(0, depth));
  throw failure("records-not-array", message, { location });
}

function memberOf(container: unknown, token: string): unknown {
  if (isJsonObject(container)) return ownMember(container, token);
  if (!isJsonArray(container)) return undefined;
  for (const [index, item] of container.entries()) if (String(index) === token) return item;
  return undefined;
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
