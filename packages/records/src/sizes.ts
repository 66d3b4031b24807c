import { megabyte } from "@jtdkit/files";

/** The thresholds of the record reader, in bytes. Tests shrink them to reach every boundary. */
export interface Sizes {
  /** What is read at a time. */
  readonly buffer: number;
  /** What is decoded and parsed at a time. Larger arrays under a streamed object are streamed. */
  readonly run: number;
  /** A record or an item up to this size is parsed whole, and a larger one is streamed. */
  readonly whole: number;
  /** What cannot be streamed of one record. */
  readonly held: number;
  /** What is set aside from a pipe before a temporary file takes it. */
  readonly spool: number;
  /** What a thread surveys at a time. */
  readonly chunk: number;
}

export const defaultSizes: Sizes = {
  buffer: 256 * 1024,
  run: 64 * 1024,
  whole: 4 * megabyte,
  held: 256 * megabyte,
  spool: 16 * megabyte,
  chunk: 4 * megabyte,
};
