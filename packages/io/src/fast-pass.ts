import { maxDataDepth } from "@jtdkit/core";
import type { FastPath, Search } from "@jtdkit/scan";
import type { ByteSource } from "./byte-source.js";
import type { Cursor } from "./cursor.js";
import type { Sizes } from "./limits.js";
import { createLookout, type Lookout } from "./lookout.js";
import type { Scanning } from "./scanning.js";

/** Passes the values at the cursor that the kernel is sure of, and says how many records they were. */
export type FastPass = () => Promise<number>;

/** Prepares to pass one sequence of values, which `depth` arrays and objects enclose. */
export type FastPassFor = (
  fastPath: FastPath | undefined,
  sequence: Search["sequence"],
  depth: number,
) => FastPass | undefined;

export function fastPasses(
  scanning: Scanning | undefined,
  cursor: Cursor,
  { plainFile }: ByteSource,
  sizes: Sizes,
): FastPassFor {
  const file = plainFile && plainFile.size > 2 * sizes.chunk ? plainFile : undefined;
  return (fastPath, sequence, enclosing) => {
    const depth = (fastPath?.maxDepth ?? maxDataDepth) - enclosing;
    if (!scanning || !fastPath || depth < 0) return undefined;
    let leftAt = cursor.position;
    let gaveUpAt = 0;
    let search: Search | undefined;
    let lookout: Lookout | undefined;

    return async () => {
      // To walk the same bytes in vain again and again would not be linear.
      if (cursor.position < gaveUpAt) return 0;
      let plainBytes = cursor.position - leftAt;
      leftAt = cursor.position;
      const scan = scanning.scanAfter(plainBytes, cursor.available);
      if (!scan) return 0;
      const table = scanning.tableAfter(plainBytes, fastPath);
      if (search?.table !== table) search = { table, sequence, depth };
      if (file && !lookout) {
        const crew = await scanning.crew(scan);
        lookout = crew && createLookout(file, sizes.chunk, crew);
      }
      let records = 0;
      for (let arrived = true; arrived; plainBytes = 0) {
        const { start = Infinity, run } =
          (await lookout?.(cursor.position, plainBytes, search)) ?? {};
        if (run && start === cursor.position) {
          cursor.passRun(run);
          records += run.records;
        } else {
          const { position } = cursor;
          const own = await scan(cursor, search, start);
          records += own.records;
          gaveUpAt = position + own.reach;
          arrived = cursor.position >= start;
        }
      }
      leftAt = cursor.position;
      return records;
    };
  };
}
