import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { failure } from "@jtdkit/core";
import { systemFailure } from "../system-failure.js";
import { fromChunks, type Read } from "./chunks.js";
import { decode } from "./decode.js";
import { whenReady } from "./when-ready.js";

/** Bytes that come from elsewhere than a file, with the name that messages give them. */
export interface NamedStream {
  /** A name that ends in `.yaml` or `.yml` also selects YAML. */
  readonly name: string;
  readonly stream: AsyncIterable<Uint8Array | string>;
}

/** A path, `-` for stdin, or a stream. */
export type ByteInput = string | NamedStream;

export interface ByteSourceOptions {
  /** The encoding of text that has no byte-order mark. */
  readonly encoding?: string;
  /** With `false`, stdin and named pipes are read without blocking the event loop. */
  readonly blockingReads?: boolean;
  /** Ends the wait for a stream's next chunk. */
  readonly signal?: AbortSignal;
}

/** An input as UTF-8, whatever its encoding and compression. */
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

/** The name of an input in messages. */
export function displayName(input: ByteInput): string {
  if (typeof input !== "string") return input.name;
  return input === "-" ? "<stdin>" : input;
}

/** Opens an input, and detects its compression and encoding. The caller must close it. */
export async function openSource(
  input: ByteInput,
  options: ByteSourceOptions = {},
): Promise<ByteSource> {
  const raw = openRaw(input, options);
  const closers = [raw.close];
  const close = (): void => {
    for (const closer of closers) closer();
  };
  try {
    const { read, converted } = await decode(raw.read, raw.file, {
      encoding: options.encoding,
      onClose: (free) => closers.push(free),
    });
    if (converted || !raw.plainFile) return { ...raw, read, close, plainFile: undefined };
    raw.seek(0);
    return raw;
  } catch (error) {
    close();
    throw error;
  }
}

function openRaw(
  input: ByteInput,
  { blockingReads = true, signal }: ByteSourceOptions,
): ByteSource {
  if (typeof input !== "string") return openStream(input, signal);
  if (blockingReads || (input !== "-" && !isPipe(input))) return openFile(input);
  const stream = input === "-" ? process.stdin : createReadStream(input);
  return openStream({ name: displayName(input), stream }, signal);
}

function isPipe(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFIFO() || stats.isCharacterDevice();
  } catch {
    // Opening it will name the cause.
    return false;
  }
}

function openStream({ name: file, stream }: NamedStream, signal?: AbortSignal): ByteSource {
  const chunks = iterate(stream);
  let bytesRead = 0;
  let closed = false;
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    if (closed) return { done: true, value: undefined };
    const { done, value } = await untilAborted(chunks.next(), signal).catch((error) => {
      throw signal?.aborted ? error : streamFailure(file, error);
    });
    if (done) return { done, value };
    const bytes = typeof value === "string" ? Buffer.from(value) : value;
    if (!ArrayBuffer.isView(bytes)) {
      throw streamFailure(file, "it must give bytes or strings, not objects");
    }
    bytesRead += bytes.length;
    return { value: bytes };
  };
  return {
    file,
    read: fromChunks({ next }),
    seek() {},
    bytesRead: () => bytesRead,
    close() {
      closed = true;
      // Not awaited: `return` queues behind a pending `next`, which a stalled stream never answers.
      Promise.resolve(chunks.return?.()).catch(() => {});
      (stream as { destroy?: () => void }).destroy?.();
    },
  };
}

/** A web stream's own iterator cannot end it while a read is pending, but its reader can. */
function iterate(stream: NamedStream["stream"]): AsyncIterator<Uint8Array | string> {
  if (!("getReader" in stream)) return stream[Symbol.asyncIterator]();
  const reader = (stream as ReadableStream).getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Uint8Array | string>>,
    async return() {
      await reader.cancel();
      return { done: true, value: undefined };
    },
  };
}

function streamFailure(file: string, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message = `Could not read it: ${reason.replace(/\.$/, "")}.`;
  return Object.assign(failure("input-unreadable", message, { location: { file } }), { cause });
}

function untilAborted<T>(pending: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    else signal?.addEventListener("abort", abort);
    Promise.resolve(pending)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

function openFile(path: string): ByteSource {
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
  const read: Read = (target) => {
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
  const plainFile = size === undefined ? undefined : { descriptor, size, reread };
  return { file, read, plainFile, seek, bytesRead: () => position, close };
}

export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}
