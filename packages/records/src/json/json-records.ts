import { DiagnosticError } from "@jtdkit/core";
import { documentsFastPath } from "@jtdkit/scan";
import type { FastPass } from "../fast-path/fast-pass.js";
import type { Cursor } from "../input/cursor.js";
import { streamValue } from "../large-values/stream-value.js";
import { deliver, itemFilterFor, type Reader } from "../reader.js";
import type { Located } from "../record-sink.js";
import { findValueEnd, incomplete, isSeparator, lineFeed } from "./framing.js";
import { readLines } from "./json-lines.js";
import { decodeUtf8, locateInJson, tryParse, unreadable } from "./parse-bytes.js";
import { blockIndent, isRestOfLineReadable, skipLines } from "./skip-lines.js";

/**
 * Reads a sequence of JSON values. Each is offered to ever slower and more general readers: the
 * sink's fast path, a line as a record, a value framed by its brackets, a value streamed.
 */
export async function readJsonRecords(reader: Reader): Promise<void> {
  const { cursor, sizes } = reader;
  const fastPass = fastPassOf(reader);
  let linesFailedUntil = 0;
  let checkedLine = 0;
  while (!reader.stopped) {
    if (!cursor.passWhile(isSeparator) || endsInsideLine(cursor, sizes.run)) {
      if (cursor.ended) return;
      await cursor.fill();
      continue;
    }
    if (passByteOrderMark(cursor)) continue;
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
      // Doubling keeps the rescans linear; a short record from a live pipe must not wait for it.
      await cursor.fill(cursor.available < sizes.run ? undefined : 2 * cursor.available);
    } else {
      await readStreamed(reader);
    }
  }
}

function fastPassOf({
  sink: { fastPath },
  recordsPath,
  skipInvalid,
  fastPassFor,
}: Reader): FastPass | undefined {
  const topLevel = fastPath && recordsPath ? documentsFastPath(fastPath, recordsPath) : fastPath;
  // A fault later in a line undoes the records before it, where lines are skipped.
  return fastPassFor(topLevel, skipInvalid ? "lines" : "values", 0);
}

function endsInsideLine(cursor: Cursor, longestLine: number): boolean {
  return !cursor.ended && cursor.available < Math.max(longestLine, 3) && cursor.find(lineFeed) < 0;
}

/** Files that were joined with `cat` have one before any record. */
export function passByteOrderMark(cursor: Cursor): boolean {
  const { bytes, offset, available } = cursor;
  const found = available >= 3 && bytes.readUIntBE(offset, 3) === 0xefbbbf;
  if (found) cursor.offset += 3;
  return found;
}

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
  deliver(reader, value, () => locateInJson(cursor.fragment(text)));
  cursor.pass(end, text);
  return true;
}

async function readStreamed(reader: Reader): Promise<void> {
  const { cursor, sizes, spool, parse, fastPassFor } = reader;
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
    // Only a fault of the text has a line: a damaged file or a failing filter is never skipped.
    const faultLine = error instanceof DiagnosticError && error.diagnostics[0]?.location?.line;
    if (!faultLine) throw error;
    // Skipping starts at the fault, because how near to it the cursor has come is chance.
    await cursor.passAll(() => cursor.line < faultLine);
    reader.skipped += cursor.line - firstLine;
    await skipLines(reader, () => error, indent);
  }
  if (record) deliver(reader, record.value, () => record.locate);
  spool.clear();
}
