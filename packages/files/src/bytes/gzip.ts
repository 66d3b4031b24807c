import { failure } from "@jtdkit/core";
import { chunkBytes, dropLeadingZeros, type Read, toChunks } from "./chunks.js";

/**
 * Decompresses every member of a gzip stream. Node's gunzip ends silently at a zero byte after a
 * member, so this skips such padding and starts another gunzip on what follows.
 */
export async function* gunzip(read: Read, file: string): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import("node:zlib");
  const input = toChunks(read);
  let unread = await dropLeadingZeros(Buffer.alloc(0), input);
  while (unread) {
    const stream = createGunzip({ chunkSize: chunkBytes });
    let lastChunk: Buffer = unread;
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
      throw isZlibError(error) ? damaged(file, error) : error;
    }
    const leftOver = bytesFed - stream.bytesWritten;
    unread = await dropLeadingZeros(lastChunk.subarray(lastChunk.length - leftOver), input);
  }
}

function isZlibError(error: unknown): error is Error {
  return error instanceof Error && "code" in error && String(error.code).startsWith("Z_");
}

function damaged(file: string, cause: Error): Error {
  const message = `The gzip data is damaged or cut short: ${cause.message}.`;
  return failure("gzip-damaged", message, { location: { file } });
}
