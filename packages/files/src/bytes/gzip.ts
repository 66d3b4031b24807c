import type { Gunzip } from "node:zlib";
import { failure } from "@jtdkit/core";
import { chunkBytes, dropLeadingZeros, type Read, toChunks } from "./chunks.js";
import { loadZlib, type Zlib } from "./load-zlib.js";
import { releaseBuffer, takeBuffer } from "./spare-buffers.js";

/** Inflates `first` and then `input`, up to their end or to padding. Returns what it left of a chunk. */
type Inflate = (
  zlib: Zlib,
  first: Buffer,
  input: AsyncIterator<Buffer>,
) => AsyncGenerator<Uint8Array, Buffer>;

const nothing = Buffer.alloc(0);

/**
 * Decompresses every member of a gzip stream. Node's gunzip ends silently at a zero byte after a
 * member, so this skips such padding and starts another gunzip on what follows.
 *
 * A chunk is valid only until the next is asked for.
 */
export async function* gunzip(read: Read, file: string): AsyncGenerator<Uint8Array> {
  const zlib = await loadZlib();
  const inputBuffer = takeBuffer(chunkBytes);
  const input = toChunks(read, inputBuffer);
  let unread = await dropLeadingZeros(nothing, input);
  try {
    while (unread) {
      unread = await dropLeadingZeros(yield* inflateOnThisThread(zlib, unread, input), input);
    }
  } catch (error) {
    throw isZlibError(error) ? damaged(file, error) : error;
  }
  releaseBuffer(inputBuffer);
}

/** The fallback for a runtime whose zlib streams lack what `inflateOnThisThread` needs. */
const inflateOnThreadPool: Inflate = async function* (zlib, first, input) {
  const stream = zlib.createGunzip({ chunkSize: chunkBytes });
  let lastChunk = first;
  let bytesFed = 0;
  const feed = async (): Promise<void> => {
    for (;;) {
      bytesFed += lastChunk.length;
      await new Promise((resolve) => stream.write(lastChunk, resolve));
      // `bytesWritten` counts the input that zlib took, which falls short once it meets padding.
      if (stream.destroyed || stream.bytesWritten < bytesFed) return;
      const next = await input.next();
      if (next.done) return void stream.end();
      lastChunk = next.value;
    }
  };
  feed().catch((error) => stream.destroy(error));
  try {
    yield* stream;
  } catch (error) {
    // What was inflated before the damage still counts.
    yield stream.read() ?? nothing;
    throw error;
  }
  return lastChunk.subarray(lastChunk.length - (bytesFed - stream.bytesWritten));
};

/** The undocumented part of a zlib stream that `gunzipSync` is built on. */
interface SyncGunzip extends Gunzip {
  readonly _handle: {
    writeSync(flush: number, ...inputThenOutput: [...BufferRange, ...BufferRange]): void;
  };
  /** After a write: the room left in the output, and the bytes left in the input. */
  readonly _writeState: readonly [number, number];
}

type BufferRange = [buffer: Buffer, offset: number, length: number];

function canWriteSync(stream: Gunzip): stream is SyncGunzip {
  const { _handle, _writeState } = stream as Partial<SyncGunzip>;
  return typeof _handle?.writeSync === "function" && _writeState?.length === 2;
}

/**
 * Node's public API inflates a stream only on its pool of four threads, into new buffers, which
 * takes a third more CPU time. Handing each chunk over also takes longer than scanning it, so a free
 * core does not make up for that. This cuts its chunks where `inflateOnThreadPool` does, so that
 * both give the same bytes before damage.
 */
const inflateOnThisThread: Inflate = async function* (zlib, first, input) {
  const { Z_FINISH, Z_MIN_CHUNK, Z_NO_FLUSH } = zlib.constants;
  const stream = zlib.createGunzip({ chunkSize: Z_MIN_CHUNK }).on("error", () => {});
  if (!canWriteSync(stream)) return yield* inflateOnThreadPool(zlib, first, input);
  const output = takeBuffer(chunkBytes);
  let unread = first;
  let flush: number = Z_NO_FLUSH;
  try {
    for (let start = 0; ; ) {
      stream._handle.writeSync(flush, unread, 0, unread.length, output, start, chunkBytes - start);
      if (stream.errored) throw stream.errored;
      const [room, left] = stream._writeState;
      unread = unread.subarray(unread.length - left);
      yield output.subarray(start, chunkBytes - room);
      start = (chunkBytes - room) % chunkBytes;
      if (room === 0) continue;
      if (left > 0 || flush === Z_FINISH) return unread;
      const next = await input.next();
      if (next.done) flush = Z_FINISH;
      else unread = next.value;
    }
  } finally {
    stream.destroy();
    releaseBuffer(output);
  }
};

function isZlibError(error: unknown): error is Error {
  return error instanceof Error && "code" in error && String(error.code).startsWith("Z_");
}

function damaged(file: string, cause: Error): Error {
  const message = `The gzip data is damaged or cut short: ${cause.message}.`;
  return failure("gzip-damaged", message, { location: { file } });
}
