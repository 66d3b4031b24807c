import { readSync } from "node:fs";
import type { Run, ScanRequest } from "@jtdkit/scan";
import type { CursorScanner } from "../fast-path/scan-window.js";
import { Cursor } from "../input/cursor.js";
import { comma, isSeparator, lineFeed } from "../json/framing.js";
import type { Sizes } from "../sizes.js";

/** A part of an open file, which may begin and end anywhere. */
export interface Chunk {
  readonly descriptor: number;
  readonly start: number;
  readonly end: number;
}

/** A run of accepted values, and the position in the file at which it starts. */
export interface PlacedRun {
  readonly start: number;
  readonly run: Run;
}

/**
 * Finds the runs that start in a chunk, without knowing what precedes it. So it guesses where values
 * start. A wrong guess does no harm: a run counts only if the reader arrives at its very start.
 */
export type ChunkScanner = (chunk: Chunk, request: ScanRequest) => Promise<PlacedRun[]>;

/** After this many wrong guesses, the rest of a chunk is left to the reader. */
const maxMisses = 1000;

export function createChunkScanner(scan: CursorScanner, sizes: Sizes): ChunkScanner {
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

  return async (chunk, request) => {
    current = chunk;
    const runs: PlacedRun[] = [];
    cursor.restartAt(chunk.start - 1);
    for (let misses = 0; misses < maxMisses && (await skipToGuess(cursor, request, chunk)); ) {
      const start = cursor.position;
      const run = await scan(cursor, request, chunk.end);
      // For a short run, scanning it again costs the reader less than jumping over it.
      if (run.bytes >= sizes.run / 4) runs.push({ start, run });
      else misses++;
      // Go on from where the kernel gave up. Guessing inside that stretch could take quadratic time.
      cursor.offset += run.reach - run.bytes;
    }
    return runs;
  };
}

/** Moves past the next comma or line break. Returns false if that leaves the chunk. */
async function skipToGuess(
  cursor: Cursor,
  { sequence }: ScanRequest,
  { end }: Chunk,
): Promise<boolean> {
  while (cursor.position < end) {
    const found = cursor.find(sequence === "items" ? comma : lineFeed);
    cursor.offset = found < 0 ? cursor.end : found + 1;
    // An indented line is most likely inside a pretty-printed record.
    if (found >= 0 && sequence !== "items" && isIndent(cursor.next)) continue;
    if (found >= 0) {
      if (sequence !== "items") await cursor.skipAll(isSeparator);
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
