import { isUtf8 } from "node:buffer";
import type { Run, Scanner, ScanRequest } from "@jtdkit/scan";
import type { Cursor } from "../input/cursor.js";
import { lineFeed } from "../json/framing.js";
import type { Sizes } from "../sizes.js";

/** Moves the cursor over the values that the kernel accepts, reading as needed, up to about `stop`. */
export type CursorScanner = (cursor: Cursor, request: ScanRequest, stop: number) => Promise<Run>;

/** If the kernel gives up within this many bytes of the window's end, the value may just be cut off. */
const longestToken = 64;

export function createCursorScanner(scanner: Scanner, sizes: Sizes): CursorScanner {
  /** The part of a cursor's window of which the scanner has a copy. */
  let loaded = { window: {}, start: 0, end: 0 };

  const load = (cursor: Cursor, request: ScanRequest): void => {
    const { bytes, offset: start, window } = cursor;
    if (loaded.window === window && start < loaded.end) return;
    const end = start + usableLength(cursor, request);
    scanner.load(bytes.subarray(start, end));
    blockBadUtf8(scanner, bytes.subarray(start, end), 0);
    loaded = { window, start, end };
  };

  return async (cursor, request, stop) => {
    const start = cursor.position;
    const { line } = cursor;
    let records = 0;
    let units = 0;
    for (;;) {
      load(cursor, request);
      const from = cursor.offset - loaded.start;
      const run = scanner.run(request, from, from + stop - cursor.position);
      const unseen = cursor.bytes.subarray(cursor.offset + run.reach, loaded.end);
      const reach = cursor.position + run.reach - start;
      cursor.skipRun(run);
      records += run.records;
      units = run.lines > 0 ? run.units : units + run.units;
      const isCut = unseen.length < longestToken && !unseen.includes(lineFeed);
      if (!isCut || cursor.ended || cursor.position >= stop || cursor.available >= sizes.whole) {
        return { bytes: cursor.position - start, records, lines: cursor.line - line, units, reach };
      }
      await readRestOfValue(cursor, request, sizes);
    }
  };
}

/** How much of the window to scan: without an unfinished last line, or an unfinished character. */
function usableLength({ bytes, offset, end, ended }: Cursor, { sequence }: ScanRequest): number {
  const window = bytes.subarray(offset, end);
  if (ended) return window.length;
  const wholeLines = sequence === "items" ? 0 : window.lastIndexOf(lineFeed) + 1;
  if (wholeLines > 0) return wholeLines;
  return (window.at(-1) ?? 0) < 0x80 ? window.length : characterStart(window, window.length - 1);
}

/** The kernel assumes UTF-8, so find the invalid stretches by bisection and keep it out of them. */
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
 * The kernel restarts at the value's first byte, so read far ahead for a long value. For a short one,
 * or once its line has ended, read no more than needed: a live pipe may not have more yet.
 */
async function readRestOfValue(
  cursor: Cursor,
  { sequence }: ScanRequest,
  sizes: Sizes,
): Promise<void> {
  if (cursor.available < sizes.run) return cursor.fill();
  const wanted = Math.min(8 * cursor.available, sizes.whole);
  if (sequence === "items" || cursor.find(lineFeed) >= 0) return cursor.fill(wanted);
  for (let searched = cursor.available; searched < wanted; searched = cursor.available) {
    await cursor.fill();
    if (cursor.ended || cursor.find(lineFeed, cursor.offset + searched) >= 0) return;
  }
}
