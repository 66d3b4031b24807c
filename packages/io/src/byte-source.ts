import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { decode, type Read } from "./decode.js";
import { systemFailure } from "./system-failure.js";
import { whenReady } from "./when-ready.js";

export interface SourceOptions {
  /** The encoding of text that has no byte-order mark. */
  readonly encoding?: string;
  /** Read only these bytes of a plain UTF-8 file. */
  readonly range?: { readonly start: number; readonly end: number };
}

/** A file or stdin as UTF-8, whatever its encoding and compression. */
export interface ByteSource {
  /** The name to show in messages. */
  readonly file: string;
  readonly read: Read;
  /** Reads earlier bytes again. Only a plain UTF-8 file can. */
  readonly reread?: (offset: number, length: number) => Buffer;
  /** How many bytes have been taken from the file or the pipe, before any decoding. */
  readonly bytesRead: () => number;
  readonly close: () => void;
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
  const seekable = path !== "-" && fstatSync(descriptor).isFile();
  let { start, end } = options.range ?? { start: 0, end: Infinity };
  let position = start;
  const close = (): void => {
    // Gzip reads ahead, and must not reach the next file to get this descriptor.
    end = position;
    if (path !== "-") closeSync(descriptor);
  };
  const readRaw: Read = (target) => {
    const length = Math.min(target.length, end - position);
    if (length === 0) return 0;
    const count = attempt(() =>
      readSync(descriptor, target, 0, length, seekable ? position : null),
    );
    position += count;
    return count;
  };
  const reread = (offset: number, length: number): Buffer =>
    attempt(() => readAt(descriptor, start + offset, length));
  try {
    const { read, converted } = await decode(readRaw, file, options.encoding);
    const bytesRead = (): number => position - start;
    return { file, read, reread: seekable && !converted ? reread : undefined, bytesRead, close };
  } catch (error) {
    close();
    throw error;
  }
}

export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}
