import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { systemFailure } from "../system-failure.js";
import { decode, type Read } from "./decode.js";
import { whenReady } from "./when-ready.js";

export interface SourceOptions {
  /** The encoding of text that has no byte-order mark. */
  readonly encoding?: string;
}

/** A file or stdin as UTF-8, whatever its encoding and compression. */
export interface ByteSource {
  /** The name to show in messages. */
  readonly file: string;
  readonly read: Read;
  readonly plainFile?: PlainFile;
  /** Makes the next read start there. Only for a `plainFile`. */
  readonly seek: (position: number) => void;
  /** How many bytes have been taken from the file or the pipe, before any decoding. */
  readonly bytesRead: () => number;
  readonly close: () => void;
}

/** A file on disk that needs no decoding, so that any part of it can be read at any time. */
export interface PlainFile {
  readonly descriptor: number;
  readonly size: number;
  readonly reread: (offset: number, length: number) => Buffer;
}

export function displayName(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

export async function openSource(path: string, options: SourceOptions = {}): Promise<ByteSource> {
  const file = displayName(path);
  const attempt = <T>(action: () => T): T => {
    try {
      return whenReady(action);
    } catch (error) {
      throw systemFailure("read", file, error);
    }
  };
  const descriptor = path === "-" ? 0 : attempt(() => openSync(path, "r"));
  // A redirected stdin may stand anywhere in its file, so it is read like a pipe.
  const stats = path === "-" ? undefined : fstatSync(descriptor);
  const size = stats?.isFile() ? stats.size : undefined;
  let position = 0;
  let closed = false;
  const close = (): void => {
    // Gzip reads ahead, and must not reach the next file to get this descriptor.
    closed = true;
    if (path !== "-") closeSync(descriptor);
  };
  const readRaw: Read = (target) => {
    if (closed) return 0;
    const count = attempt(() =>
      readSync(descriptor, target, 0, target.length, size === undefined ? null : position),
    );
    position += count;
    return count;
  };
  const reread = (offset: number, length: number): Buffer =>
    attempt(() => readAt(descriptor, offset, length));
  const seek = (next: number): void => {
    position = next;
  };
  try {
    const { read, converted } = await decode(readRaw, file, options.encoding);
    const plainFile = size === undefined || converted ? undefined : { descriptor, size, reread };
    return { file, read, plainFile, seek, bytesRead: () => position, close };
  } catch (error) {
    close();
    throw error;
  }
}

export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}
