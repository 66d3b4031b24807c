import { readSync } from "node:fs";
import type { Run, Search } from "@jtdkit/scan";
import type { Scan } from "../fast-path/scan-window.js";
import { Cursor } from "../input/cursor.js";
import { comma, isSeparator, lineFeed } from "../json/framing.js";
import type { Sizes } from "../sizes.js";

/** A part of an open file, which may begin and end anywhere. */
export interface Chunk {
  readonly descriptor: number;
  readonly start: number;
  readonly end: number;
}

/** What the kernel passes from that position of a file. */
export interface PlacedRun {
  readonly start: number;
  readonly run: Run;
}

/**
 * Finds the runs that start in a chunk, without knowing what precedes it. So it guesses where values
 * start. A wrong guess does no harm: a run counts only if the reader arrives at its very start.
 */
export type Survey = (chunk: Chunk, search: Search) => Promise<PlacedRun[]>;

/** Past this many guesses that led nowhere, the rest of a chunk is left to the reader. */
const mostMisses = 1000;

export function surveyWith(scan: Scan, sizes: Sizes): Survey {
  let current: Chunk;
  const read = (target: Buffer): number => {
    const position = cursor.position + cursor.available;
    // Past the chunk, only the rest of its last value is wanted.
    const length = Math.min(target.length, Math.max(current.end - position, 0) + sizes.run);
    try {
      return readSync(current.descriptor, target, 0, length, position);
    } catch {
      // The reader reports a damaged file when it gets here, unless it has closed it already.
      return 0;
    }
  };
  const cursor: Cursor = new Cursor({ file: "", read }, sizes.buffer);

  return async (chunk, search) => {
    current = chunk;
    const runs: PlacedRun[] = [];
    cursor.restartAt(chunk.start - 1);
    for (let misses = 0; misses < mostMisses && (await passToGuess(cursor, search, chunk)); ) {
      const start = cursor.position;
      const run = await scan(cursor, search, chunk.end);
      // The reader passes a short run sooner than it could jump over it.
      if (run.bytes >= sizes.run / 4) runs.push({ start, run });
      else misses++;
      // No value starts inside what was walked in vain, and to try would not be linear.
      cursor.offset += run.reach - run.bytes;
    }
    return runs;
  };
}

/** Moves to after the next comma or line break, and says whether that is within the chunk. */
async function passToGuess(cursor: Cursor, { sequence }: Search, { end }: Chunk): Promise<boolean> {
  while (cursor.position < end) {
    const found = cursor.find(sequence === "items" ? comma : lineFeed);
    cursor.offset = found < 0 ? cursor.end : found + 1;
    // An indented line is most likely inside a pretty-printed record.
    if (found >= 0 && sequence !== "items" && isIndent(cursor.next)) continue;
    if (found >= 0) {
      if (sequence !== "items") await cursor.passAll(isSeparator);
      return cursor.position < end;
    }
    if (cursor.ended) break;
    await cursor.fill();
  }
  return false;
}

function isIndent(byte: number | undefined): boolean {
  return byte === 0x20 || byte === 0x09;
}
