// All that passes between the main thread and a worker. Each of these can be cloned.
import type { Diagnostic } from "@jtdkit/core";
import type { MatchTable, ScanRequest } from "@jtdkit/scan";
import type { ReadTotals, TopLevelText } from "../record-sink.js";
import type { Sizes } from "../sizes.js";
import type { Chunk, PlacedRun } from "./scan-chunk.js";

export type WorkerTask =
  /** The request is sent only when it changes. */
  | { readonly chunk: Chunk; readonly request?: ScanRequest }
  | SharedFiles
  /** A wider table for the shared files. */
  | { readonly table: MatchTable };

/** Chunks are answered in the order in which they were sent. */
export type WorkerReply = { readonly runs: PlacedRun[] } | { readonly file: FileReply };

/** The files that a worker scans whole, whenever it has no chunk. */
export interface SharedFiles {
  readonly queue: FileQueue;
  readonly settings: FileSettings;
  readonly table: MatchTable;
}

/** The files of a job, with its state in memory that all threads share. */
export interface FileQueue {
  readonly paths: readonly string[];
  /** See `file-queue.ts`. */
  readonly counters: Int32Array;
  /** How many bytes of each file have been scanned. */
  readonly progress: Float64Array;
}

/** The `ReadOptions` of a job, and the `maxDepth` of its sink's fast path. */
export interface FileSettings {
  readonly records?: readonly string[];
  readonly encoding?: string;
  readonly skipInvalid?: boolean;
  readonly sizes?: Partial<Sizes>;
  readonly maxDepth?: number;
}

/** The outcome for one file of a queue. Without `scanned`, it is left to the reader. */
export interface FileReply {
  readonly index: number;
  readonly scanned?: ScannedFile;
}

/** What is left to do for a file that a thread has read to its end. */
export interface ScannedFile extends Pick<ReadTotals, "records" | "skipped" | "warning"> {
  /** The values that the kernel did not pass. */
  readonly values: readonly TopLevelText[];
  /** About how much memory they take. */
  readonly heldBytes: number;
  readonly firstSkipped?: readonly Diagnostic[];
}
