import type { Transform } from "node:stream";
import { failure } from "@jtdkit/core";
import { chunkBytes, type Read } from "./chunks.js";
import { loadZlib } from "./load-zlib.js";
import { splitZstdFrames, type ZstdFrame, zstdDamaged } from "./zstd-frames.js";

type FrameDecoder = (frame: ZstdFrame, file: string) => AsyncGenerator<Uint8Array>;

/** What `node:zlib` has from Node 22.15 on. */
type CreateStream = (options: { chunkSize: number }) => Transform;

const corrupt = "a block or its checksum is wrong";

/** Decompresses every frame of Zstandard data. Call `return` on it to free the decoder early. */
export async function* unzstd(read: Read, file: string): AsyncGenerator<Uint8Array> {
  const zlib: object & { createZstdDecompress?: CreateStream } = await loadZlib();
  const create = zlib.createZstdDecompress;
  const decode = create ? nativeDecoder(create) : await loadWasmDecoder(file);
  for await (const frame of splitZstdFrames(read, file)) yield* decode(frame, file);
}

function nativeDecoder(create: CreateStream): FrameDecoder {
  return async function* (frame, file) {
    const stream = create({ chunkSize: chunkBytes });
    const output: Buffer[] = [];
    stream.on("data", (chunk) => output.push(chunk));
    let onDone: (error?: unknown) => void = () => {};
    stream.on("error", (error) => onDone(error));
    try {
      for await (const { bytes } of frame) {
        // A block decodes to at most 128 kB, so `output` stays small.
        const decoded = new Promise((resolve) => {
          onDone = resolve;
          stream.write(bytes, resolve);
        });
        if (await decoded) throw zstdDamaged(file, corrupt);
        yield* output.splice(0);
      }
      yield* output;
    } finally {
      stream.destroy();
    }
  };
}

/** The reference decoder, compiled to WebAssembly. */
async function loadWasmDecoder(file: string): Promise<FrameDecoder> {
  if (!("WebAssembly" in globalThis)) {
    const message =
      "Reading Zstandard data needs WebAssembly or Node 22.15. Unpack it into a pipe: zstd -dc.";
    throw failure("input-compressed", message, { location: { file } });
  }
  const decoder = new (await import("zstddec/stream")).ZSTDDecoder();
  await decoder.init();
  return async function* (frame) {
    // The library pulls its input synchronously, and each block gives one piece of output.
    const queue: Buffer[] = [];
    const output = decoder.decodeStreaming(drain(queue));
    try {
      for await (const { bytes, isEmpty } of frame) {
        queue.push(bytes);
        const piece: Uint8Array = output.next().value;
        // It reports no errors: it gives empty pieces, without end.
        if (piece.length === 0 && !isEmpty) throw zstdDamaged(file, corrupt);
        yield piece;
      }
      if (!finish(output)) throw zstdDamaged(file, corrupt);
    } finally {
      finish(output);
    }
  };
}

function* drain<Item>(queue: Item[]): Generator<Item> {
  while (queue.length > 0) yield queue.shift() as Item;
}

/** Lets the library free its memory, and returns true if the frame was complete and right. */
function finish(output: Generator<Uint8Array>): boolean {
  try {
    return output.next().done === true;
  } catch {
    return false;
  }
}
