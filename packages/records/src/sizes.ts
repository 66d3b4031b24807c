import { megabyte } from "@jtdkit/files";

/** The thresholds of the record reader, in bytes. Tests shrink them to reach every boundary. */
export interface Sizes {
  /** What is read at a time. */
  readonly buffer: number;
  /** What is decoded and parsed at a time. Larger arrays under a streamed object are streamed. */
  readonly run: number;
  /** A record or an item up to this size is parsed whole, and a larger one is streamed. */
  readonly whole: number;
  /** The most of one record to hold in memory: all that is outside its streamed arrays. */
  readonly held: number;
  /** Items of a pipe that must be read again stay in memory up to this, and then go to disk. */
  readonly spool: number;
  /** What a thread scans at a time. */
  readonly chunk: number;
}

export const defaultSizes: Sizes = {
  buffer: 512 * 1024,
  run: 64 * 1024,
  whole: 4 * megabyte,
  held: 256 * megabyte,
  spool: 16 * megabyte,
  chunk: 4 * megabyte,
};
