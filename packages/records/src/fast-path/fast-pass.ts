import { maxDataDepth } from "@jtdkit/core";
import type { ByteSource } from "@jtdkit/files";
import type { FastPath, Search } from "@jtdkit/scan";
import type { Cursor } from "../input/cursor.js";
import { createLookout, type Lookout } from "../parallel/chunk-prefetcher.js";
import type { Sizes } from "../sizes.js";
import type { ScanSession } from "./scan-session.js";
import type { Scan } from "./scan-window.js";

export interface FastPass {
  /** Passes the values at the cursor that the kernel is sure of, and says how many records they were. */
  readonly pass: () => Promise<number>;
  /** How many bytes should go the plain way before the next `pass`. */
  readonly wait: () => number;
}

/** Prepares to pass one sequence of values, which `depth` arrays and objects enclose. */
export type FastPassFor = (
  fastPath: FastPath | undefined,
  sequence: Search["sequence"],
  depth: number,
) => FastPass | undefined;

export function fastPasses(
  scanSession: ScanSession | undefined,
  cursor: Cursor,
  { plainFile }: ByteSource,
  sizes: Sizes,
  checkpoint: () => Promise<void>,
): FastPassFor {
  const file = plainFile && plainFile.size > 2 * sizes.chunk ? plainFile : undefined;
  return (fastPath, sequence, enclosing) => {
    const depth = (fastPath?.maxDepth ?? maxDataDepth) - enclosing;
    if (!scanSession || !fastPath || depth < 0) return undefined;
    let leftAt = cursor.position;
    let gaveUpAt = 0;
    let pause = 0;
    let search: Search | undefined;
    let lookout: Lookout | undefined;

    const passWith = async (scan: Scan, search: Search, missed: number): Promise<number> => {
      if (file && !lookout) {
        const crew = await scanSession.crew(scan);
        lookout = crew && createLookout(file, sizes.chunk, crew);
      }
      let records = 0;
      for (let plainBytes = missed; ; plainBytes = 0) {
        const { position } = cursor;
        const { start = Infinity, run } = (await lookout?.(position, plainBytes, search)) ?? {};
        if (run && start === position) {
          cursor.passRun(run);
          records += run.records;
          await checkpoint();
        } else {
          const own = await scan(cursor, search, start);
          records += own.records;
          gaveUpAt = position + own.reach;
          if (cursor.position < start) return records;
        }
      }
    };

    return {
      async pass() {
        const { position } = cursor;
        const missed = position - leftAt;
        const scan = scanSession.scanAfter(missed, cursor.available);
        let records = 0;
        if (scan) {
          const table = scanSession.tableAfter(missed, fastPath);
          if (search?.table !== table) search = { table, sequence, depth };
          records = await passWith(scan, search, missed);
        }
        leftAt = cursor.position;
        // The pause grows while attempts pass little, so that they cost little.
        pause = Math.max(Math.min(2 * pause + sizes.run / 64 - (leftAt - position), sizes.run), 1);
        return records;
      },
      // To walk the same bytes in vain again and again would not be linear.
      wait: () => Math.max(leftAt + pause, gaveUpAt) - cursor.position,
    };
  };
}
