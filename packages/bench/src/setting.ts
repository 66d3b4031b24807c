import type { RecordShape } from "./record-shapes.js";

/** What every part of the benchmark is given. */
export interface Setting {
  /** The one data file, which each part overwrites, so that the disk never holds two. */
  readonly path: string;
  /** In bytes. */
  readonly size: number;
  readonly shapes: readonly RecordShape[];
  /** Varied records. There are none without the corpus. */
  readonly streams: readonly RecordShape[];
  /** The folder of the original Rust commands. */
  readonly originals?: string;
}
