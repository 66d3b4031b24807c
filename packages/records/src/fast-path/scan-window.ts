import { isUtf8 } from "node:buffer";
import type { Run, Scanner, Search } from "@jtdkit/scan";
import type { Cursor } from "../input/cursor.js";
import { lineFeed } from "../json/framing.js";
import type { Sizes } from "../sizes.js";

/** Passes the values at the cursor that fit, reading on as needed, up to about the position `stop`. */
export type Scan = (cursor: Cursor, search: Search, stop: number) => Promise<Run>;

/** A walk that the end of its input stopped gives up within this many bytes of it. */
const longestToken = 64;

export function scanWith(scanner: Scanner, sizes: Sizes): Scan {
  /** The part of a cursor's window of which the scanner has a copy. */
  let loaded = { window: {}, start: 0, end: 0 };

  const load = (cursor: Cursor, search: Search): void => {
    const { bytes, offset: start, window } = cursor;
    if (loaded.window === window && start < loaded.end) return;
    const end = start + usableLength(cursor, search);
    scanner.load(bytes.subarray(start, end));
    blockBadUtf8(scanner, bytes.subarray(start, end), 0);
    loaded = { window, start, end };
  };

  return async (cursor, search, stop) => {
    const start = cursor.position;
    const { line } = cursor;
    let records = 0;
    let units = 0;
    for (;;) {
      load(cursor, search);
      const from = cursor.offset - loaded.start;
      const run = scanner.run(search, from, from + stop - cursor.position);
      const unseen = cursor.bytes.subarray(cursor.offset + run.reach, loaded.end);
      const reach = cursor.position + run.reach - start;
      cursor.passRun(run);
      records += run.records;
      units = run.lines > 0 ? run.units : units + run.units;
      const isCut = unseen.length < longestToken && !unseen.includes(lineFeed);
      if (!isCut || cursor.ended || cursor.position >= stop || cursor.available >= sizes.whole) {
        return { bytes: cursor.position - start, records, lines: cursor.line - line, units, reach };
      }
      await readRestOfValue(cursor, search, sizes);
    }
  };
}

/** Leaves out what is surely incomplete: the last line of records, or the last character. */
function usableLength({ bytes, offset, end, ended }: Cursor, { sequence }: Search): number {
  const window = bytes.subarray(offset, end);
  if (ended) return window.length;
  const wholeLines = sequence === "items" ? 0 : window.lastIndexOf(lineFeed) + 1;
  if (wholeLines > 0) return wholeLines;
  return (window.at(-1) ?? 0) < 0x80 ? window.length : characterStart(window, window.length - 1);
}

/** The kernel trusts its input to be UTF-8. Halving finds the places where it is not. */
function blockBadUtf8(scanner: Scanner, bytes: Buffer, offset: number): void {
  if (isUtf8(bytes)) return;
  if (bytes.length <= 256) {
    scanner.block(offset, offset + bytes.length);
  } else {
    const middle = characterStart(bytes, bytes.length >> 1);
    blockBadUtf8(scanner, bytes.subarray(0, middle), offset);
    blockBadUtf8(scanner, bytes.subarray(middle), offset + middle);
  }
}

function characterStart(bytes: Buffer, index: number): number {
  let start = index;
  while (start > 0 && start > index - 3 && ((bytes[start] ?? 0) & 0xc0) === 0x80) start--;
  return start;
}

/**
 * The walk starts again from the value's first byte, so a long value is worth reading far ahead for.
 * A short one, or a line that has ended, must not wait for more from a live pipe.
 */
async function readRestOfValue(cursor: Cursor, { sequence }: Search, sizes: Sizes): Promise<void> {
  if (cursor.available < sizes.run) return cursor.fill();
  const wanted = Math.min(8 * cursor.available, sizes.whole);
  if (sequence === "items" || cursor.find(lineFeed) >= 0) return cursor.fill(wanted);
  for (let searched = cursor.available; searched < wanted; searched = cursor.available) {
    await cursor.fill();
    if (cursor.ended || cursor.find(lineFeed, cursor.offset + searched) >= 0) return;
  }
}
