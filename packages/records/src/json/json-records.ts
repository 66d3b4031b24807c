import { DiagnosticError, isJsonObject, maxDataDepth, memoize } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import { documentsFastPath, type FastPath } from "@jtdkit/scan";
import type { FastPass } from "../fast-path/fast-pass.js";
import type { Cursor } from "../input/cursor.js";
import { streamValue } from "../large-values/stream-value.js";
import { deliver, deliverLarge, itemFilterFor, type Reader, skipOrThrow } from "../reader.js";
import type { Located, RecordSink } from "../record-sink.js";
import { findValueEnd, incomplete, isSeparator, lineFeed, recordSeparator } from "./framing.js";
import { decodeUtf8, locateInJson, tryParse } from "./parse-bytes.js";
import { blockIndent, isRestOfLineReadable, skipLines } from "./skip-lines.js";
import { checkFirstLine, unreadable } from "./unreadable.js";

/**
 * Reads a sequence of JSON values. Each goes to the fastest of four readers that can take it:
 *
 * 1. The kernel skips records that the sink need not see (`fastPass`).
 * 2. A line that is one whole record is parsed as it is (`readLines`).
 * 3. Any other record is first delimited by its brackets (`readFramed`).
 * 4. A record too large to parse whole is streamed (`readStreamed`).
 */
export async function readJsonRecords(reader: Reader): Promise<void> {
  const { cursor, sizes } = reader;
  const fastPass = fastPassOf(reader);
  let linesFailedUntil = 0;
  let checkedLine = 0;
  let isFirstLine = true;
  while (!reader.stopped) {
    if (!cursor.skipWhile(isSeparator) || endsInsideLine(cursor, sizes.run)) {
      if (cursor.ended) return fastPass?.end();
      await cursor.fill();
      continue;
    }
    if (skipByteOrderMark(cursor)) continue;
    if (isFirstLine) reader.warning = checkFirstLine(cursor, reader.skipInvalid);
    isFirstLine = false;
    if (cursor.next === 0) {
      // Skip only the NUL bytes, because a whole record follows them on the same line.
      skipOrThrow(reader, () => unreadable(cursor, cursor.offset + 1));
      await cursor.skipAll((byte) => byte === 0);
      continue;
    }
    const wait = fastPass?.wait() ?? Infinity;
    if (fastPass && wait <= 0) {
      reader.number += await fastPass.pass();
      continue;
    }
    if (cursor.position >= linesFailedUntil) {
      const allRead = readLines(reader, Math.ceil(Math.min(wait - 1, sizes.run)));
      if (!allRead) linesFailedUntil = cursor.position + sizes.run;
      continue;
    }
    const end = frameRecord(cursor, sizes.whole);
    const checksLine = end !== incomplete && reader.skipInvalid && checkedLine < cursor.line;
    const isLineReadable = !checksLine || isRestOfLineReadable(cursor, end, sizes.whole);
    if (end !== incomplete && isLineReadable !== undefined) {
      checkedLine = cursor.line;
      if (isLineReadable && readFramed(reader, end)) continue;
      await skipLines(reader, () => unreadable(cursor, end), blockIndent(cursor));
    } else if (checksLine || cursor.available < sizes.whole) {
      // Double the window, so that rescanning stays linear. A short record gets just one more read,
      // so that a live pipe is not kept waiting.
      await cursor.fill(cursor.available < sizes.run ? undefined : 2 * cursor.available);
    } else {
      await readStreamed(reader);
    }
  }
}

function fastPassOf({ sink, recordsPath, skipInvalid, fastPassFor }: Reader): FastPass | undefined {
  // With `skipInvalid` a line is skipped whole, so the kernel may pass only whole lines.
  return fastPassFor(topLevelFastPath(sink, recordsPath), skipInvalid ? "lines" : "values", 0);
}

const documentsFastPathsOf = memoize((records: FastPath) =>
  memoize((path: readonly string[]) => documentsFastPath(records, path)),
);

/** The fast path for the values of an input. All inputs of a job get the same, and share its table. */
export function topLevelFastPath(
  { fastPath }: RecordSink,
  recordsPath: readonly string[] | undefined,
): FastPath | undefined {
  return fastPath && recordsPath ? documentsFastPathsOf(fastPath)(recordsPath) : fastPath;
}

function announceText(reader: Reader, text: string): void {
  const { cursor, number: recordsBefore, skipped: skippedBefore } = reader;
  const { line, column, position } = cursor;
  reader.onTopLevelText?.({ text, line, column, recordsBefore, skippedBefore }, position);
}

function endsInsideLine(cursor: Cursor, longestLine: number): boolean {
  return !cursor.ended && cursor.available < Math.max(longestLine, 3) && cursor.find(lineFeed) < 0;
}

/** Skips a byte-order mark. Files that were joined with `cat` can have one before any record. */
export function skipByteOrderMark(cursor: Cursor): boolean {
  const { bytes, offset, available } = cursor;
  const found = available >= 3 && bytes.readUIntBE(offset, 3) === 0xefbbbf;
  if (found) cursor.offset += 3;
  return found;
}

/**
 * The quick way through JSON Lines: decodes about `wanted` bytes of whole lines at once, and parses
 * each as a record. Returns false if a line is not one whole record, and leaves the cursor at that line.
 */
function readLines(reader: Reader, wanted: number): boolean {
  const { cursor } = reader;
  // A longer record is streamed, however much of it the window happens to hold.
  const window = cursor.bytes.subarray(0, Math.min(cursor.end, cursor.offset + reader.sizes.whole));
  let last = window.indexOf(lineFeed, cursor.offset + wanted);
  if (last < 0) last = window.lastIndexOf(lineFeed);
  const text = last < cursor.offset ? "" : decodeUtf8(cursor.bytes, cursor.offset, last + 1);
  if (!text) return false;
  let line = "";
  const locator = (): Locate => locateInJson(cursor.fragment(line));
  let start = 0;
  while (start < text.length && !reader.stopped) {
    const end = text.indexOf("\n", start);
    line = text.slice(start, end);
    if (line.charCodeAt(0) === recordSeparator) line = ` ${line.slice(1)}`;
    if (line.charCodeAt(0) > 0x20 || !/^[ \t\r]*$/.test(line)) {
      const value = tryParse(line, reader.parse);
      if (value === undefined || (mayNestTooDeep(line) && nestsDeeper(value, maxDataDepth))) break;
      if (reader.onTopLevelText) announceText(reader, line);
      deliver(reader, value, locator);
    }
    cursor.line++;
    cursor.column = 1;
    start = end + 1;
  }
  const finished = start === text.length;
  cursor.offset = finished ? last + 1 : cursor.offset + Buffer.byteLength(text.slice(0, start));
  return finished;
}

/** Counting brackets is far cheaper than walking the value, and rules out almost every line. */
function mayNestTooDeep(line: string): boolean {
  if (line.length <= 2 * maxDataDepth) return false;
  let openers = 0;
  for (const opener of "[{") {
    for (let index = line.indexOf(opener); index >= 0; index = line.indexOf(opener, index + 1)) {
      if (++openers > maxDataDepth) return true;
    }
  }
  return false;
}

function nestsDeeper(value: unknown, levels: number): boolean {
  if (!Array.isArray(value) && !isJsonObject(value)) return false;
  const members = Array.isArray(value) ? value : Object.values(value);
  return levels === 0 || members.some((member) => nestsDeeper(member, levels - 1));
}

/** The offset at which the record at the cursor ends, looking no further than `most` bytes. */
function frameRecord(cursor: Cursor, most: number): number {
  const { bytes, offset, available, ended } = cursor;
  const end = findValueEnd(bytes, offset, offset + Math.min(available, most));
  return end === incomplete && ended && available <= most ? cursor.end : end;
}

/** Delivers the record that ends at `end`, and says whether it was readable. */
function readFramed(reader: Reader, end: number): boolean {
  const { cursor } = reader;
  const text = decodeUtf8(cursor.bytes, cursor.offset, end);
  const value = tryParse(text, reader.parse);
  if (text === undefined || value === undefined) return false;
  if (reader.onTopLevelText) announceText(reader, text);
  deliver(reader, value, () => locateInJson(cursor.fragment(text)));
  cursor.skipTo(end, text);
  return true;
}

async function readStreamed(reader: Reader): Promise<void> {
  const { cursor, sizes, spool, parse, fastPassFor } = reader;
  reader.onTopLevelText?.(undefined, cursor.position);
  const indent = blockIndent(cursor);
  const firstLine = cursor.line;
  let record: Located | undefined;
  try {
    const itemFilterAt = itemFilterFor.bind(undefined, reader);
    record = await streamValue(
      { cursor, sizes, spool, parse, fastPassFor, itemFilterAt, held: 0 },
      [],
    );
  } catch (error) {
    // Only syntax errors have a line. Others, such as damaged gzip, are never skipped.
    const faultLine = error instanceof DiagnosticError && error.diagnostics[0]?.location?.line;
    if (!faultLine) throw error;
    // Skip from the fault's line, because the cursor's own position depends on buffer sizes.
    await cursor.skipAll(() => cursor.line < faultLine);
    reader.skipped += cursor.line - firstLine;
    await skipLines(reader, () => error, indent);
  }
  if (record) await deliverLarge(reader, record);
  spool.clear();
}
