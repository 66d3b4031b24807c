import type { DiagnosticError } from "@jtdkit/core";
import type { Cursor } from "../input/cursor.js";
import { type Reader, skipOrThrow } from "../reader.js";
import {
  findValueEnd,
  incomplete,
  isOpener,
  isSpace,
  lineFeed,
  recordSeparator,
} from "./framing.js";
import { decodeUtf8, tryParse } from "./parse-bytes.js";

// What `skipInvalid` skips, so that no piece of an unreadable record passes for a record.

/**
 * A log line such as `[404] Not found` starts with valid JSON, but holds no record. This checks
 * up to `most` bytes from the cursor, and returns undefined if the window is too short to tell.
 */
export function isRestOfLineReadable(
  cursor: Cursor,
  from: number,
  most: number,
): boolean | undefined {
  const { bytes, offset, available } = cursor;
  const limit = offset + Math.min(available, most);
  const isAll = cursor.ended && available <= most;
  for (let start = from; start < limit; start++) {
    if (!isInLine(bytes[start])) return true;
    if (isSpace(bytes[start])) continue;
    const end = findValueEnd(bytes, start, limit);
    if (end === incomplete && !isAll) break;
    const text = decodeUtf8(bytes, start, end === incomplete ? limit : end);
    if (tryParse(text) === undefined) return false;
    start = (end === incomplete ? limit : end) - 1;
  }
  return isAll || available > most ? true : undefined;
}

/** The column of a pretty-printed record's opening bracket. Lines indented further belong to it. */
export function blockIndent({ bytes, offset, column }: Cursor): number {
  const opensBlock =
    isOpener(bytes[offset]) && /^.\r?\n/.test(bytes.toString("latin1", offset, offset + 3));
  return opensBlock ? column : Infinity;
}

/** Passes the rest of this line, and the lines after it that start right of column `indent`. */
export async function skipLines(
  reader: Reader,
  cause: () => DiagnosticError,
  indent: number,
): Promise<void> {
  const { cursor } = reader;
  do {
    skipOrThrow(reader, cause);
    await cursor.skipAll(isInLine);
    if (indent !== Infinity) await cursor.skipAll(isSpace);
  } while (cursor.column > indent && cursor.available > 0 && cursor.next !== recordSeparator);
}

function isInLine(byte: number | undefined): boolean {
  return byte !== lineFeed && byte !== recordSeparator;
}
