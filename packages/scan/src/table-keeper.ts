import type { Shape } from "./shape.js";
import { compileTable, type Table } from "./table.js";

/** Tells a reader which values its caller need not see. */
export interface FastPath {
  readonly shape: () => Shape;
  /** Counts the changes of a shape that widens. What has fitted once must always fit. */
  readonly version?: () => number;
  /** How many arrays and objects may enclose one another in what passes, counted from the top. */
  readonly maxDepth?: number;
}

/** Takes how many bytes have gone the plain way since it was last called, and gives the table. */
export type TableKeeper = (plainBytes: number) => Table;

const mostPatience = 32;

/**
 * Keeps a table for a shape that may widen. An outdated table is still right, only less useful, so it
 * is rebuilt once the plain path has read a multiple of its size. That keeps the total linear.
 */
export function keepTable({ shape, version }: FastPath): TableKeeper {
  let table = compileTable(shape());
  let built = version?.();
  let missedBytes = 0;
  let patience = 1 / 4;
  return (plainBytes) => {
    missedBytes += plainBytes;
    if (missedBytes >= patience * table.bytes.length && version?.() !== built) {
      table = compileTable(shape());
      built = version?.();
      missedBytes = 0;
      patience = Math.min(2 * patience, mostPatience);
    }
    return table;
  };
}
