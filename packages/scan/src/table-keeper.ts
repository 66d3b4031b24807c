import type { Matcher } from "./matcher.js";
import { compileTable, type Table } from "./table.js";

/** Tells a reader which values its caller need not see. */
export interface FastPath {
  readonly matcher: () => Matcher;
  /** Counts the changes of a matcher that widens. What has fitted once must always fit. */
  readonly version?: () => number;
  /** How many arrays and objects may enclose one another in what passes, counted from the top. */
  readonly maxDepth?: number;
}

/** Takes how many bytes have gone the plain way since it was last called, and gives the table. */
export type TableKeeper = (plainBytes: number) => Table;

const mostPatience = 32;
/** To add an entry to a table takes about as long as the plain path needs for this much. */
const bytesPerChange = 1000;

/**
 * Keeps a table for a matcher that may widen. An outdated table is still right, only less useful, so it
 * is rebuilt only once the plain path has spent more than that will. That keeps the total linear.
 */
export function keepTable({ matcher, version = () => 0 }: FastPath): TableKeeper {
  let table = compileTable(matcher());
  let built = version();
  let missedBytes = 0;
  let patience = 1 / 4;
  return (plainBytes) => {
    missedBytes += plainBytes;
    const changes = version() - built;
    if (changes > 0 && missedBytes >= patience * table.bytes.length + bytesPerChange * changes) {
      table = compileTable(matcher());
      built = version();
      missedBytes = 0;
      patience = Math.min(2 * patience, mostPatience);
    }
    return table;
  };
}
