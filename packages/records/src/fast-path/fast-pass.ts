import { maxDataDepth } from "@jtdkit/core";
import type { ByteSource } from "@jtdkit/files";
import type { FastPath, ScanRequest } from "@jtdkit/scan";
import type { Cursor } from "../input/cursor.js";
import { type ChunkPrefetcher, createChunkPrefetcher } from "../parallel/chunk-prefetcher.js";
import type { Sizes } from "../sizes.js";
import type { ScanSession } from "./scan-session.js";
import type { CursorScanner } from "./scan-window.js";

/** Runs the kernel over one sequence of values: the records of an input, or the items of an array. */
export interface FastPass {
  /** Skips the values at the cursor that the kernel accepts, and returns how many records they were. */
  readonly pass: () => Promise<number>;
  /** How many bytes to parse the plain way before trying `pass` again. */
  readonly wait: () => number;
  /** Call it at the end of an input, so that its last plain bytes count in the next. */
  readonly end: () => void;
}

/** Without this, files of one record each would never start the kernel or renew its table. */
const missedInLastInput = new WeakMap<FastPath, number>();

/** Starts a pass over values that `depth` arrays and objects enclose, if the kernel can be used. */
export type FastPassFor = (
  fastPath: FastPath | undefined,
  sequence: ScanRequest["sequence"],
  depth: number,
) => FastPass | undefined;

/** `afterJump` is awaited whenever the cursor has jumped over bytes that a worker scanned. */
export function fastPasses(
  session: ScanSession | undefined,
  cursor: Cursor,
  { plainFile }: ByteSource,
  sizes: Sizes,
  afterJump: () => Promise<void>,
): FastPassFor {
  const file = plainFile && plainFile.size > 2 * sizes.chunk ? plainFile : undefined;
  return (fastPath, sequence, enclosing) => {
    const depth = (fastPath?.maxDepth ?? maxDataDepth) - enclosing;
    if (!session || !fastPath || depth < 0) return undefined;
    let lastPassEnd = cursor.position;
    let missedEarlier = missedInLastInput.get(fastPath) ?? 0;
    let gaveUpAt = 0;
    let backOffBytes = 0;
    let request: ScanRequest | undefined;
    let prefetcher: ChunkPrefetcher | undefined;

    const passWith = async (
      scan: CursorScanner,
      request: ScanRequest,
      missed: number,
    ): Promise<number> => {
      if (file && !prefetcher) {
        const pool = await session.workerPool(scan);
        prefetcher = pool && createChunkPrefetcher(file, sizes.chunk, pool);
      }
      let records = 0;
      for (let plainBytes = missed; ; plainBytes = 0) {
        const { position } = cursor;
        const { start = Infinity, run } = (await prefetcher?.(position, plainBytes, request)) ?? {};
        if (run && start === position) {
          cursor.skipRun(run);
          records += run.records;
          await afterJump();
        } else {
          const own = await scan(cursor, request, start);
          records += own.records;
          gaveUpAt = position + own.reach;
          if (cursor.position < start) return records;
        }
      }
    };

    return {
      async pass() {
        const { position } = cursor;
        const missed = position - lastPassEnd;
        const plainBytes = missed + missedEarlier;
        missedEarlier = 0;
        const scan = session.scannerAfter(plainBytes, cursor.available);
        let records = 0;
        if (scan) {
          const table = session.tableAfter(plainBytes, fastPath);
          if (request?.table !== table) request = { table, sequence, depth };
          records = await passWith(scan, request, missed);
        }
        lastPassEnd = cursor.position;
        // Back off exponentially while the kernel keeps failing, so that unsuitable data costs few
        // attempts. Each byte that it does pass shortens the back-off.
        const doubled = 2 * backOffBytes + sizes.run / 64 - (lastPassEnd - position);
        backOffBytes = Math.max(Math.min(doubled, sizes.run), 1);
        return records;
      },
      // Never retry before the point where the kernel gave up: rescanning could take quadratic time.
      wait: () => Math.max(lastPassEnd + backOffBytes, gaveUpAt) - cursor.position,
      end: () => missedInLastInput.set(fastPath, cursor.position - lastPassEnd),
    };
  };
}
