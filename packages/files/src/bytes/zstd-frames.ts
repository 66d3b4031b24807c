// Splits Zstandard data (RFC 8878) into frames and blocks without decoding them. The decoders differ
// in how they treat a second frame, a skippable one and a sudden end, so they get one frame at a time.
import { type DiagnosticError, failure } from "@jtdkit/core";
import { megabyte } from "../limits.js";
import { dropLeadingZeros, type Read, toChunks } from "./chunks.js";

/** One block, with the frame's header if it is the first, and the checksum if it is the last. */
export interface ZstdBlock {
  readonly bytes: Buffer;
  /** Whether it decodes to nothing. */
  readonly isEmpty: boolean;
}

/** The blocks of one frame. Read them all before asking for the next frame. */
export type ZstdFrame = AsyncIterable<ZstdBlock>;

const frameMagic = 0xfd2fb528;
/** A skippable frame has this magic number, with any last four bits. */
const skippableMagic = 0x184d2a50;
const maxBlockBytes = 128 * 1024;
/** A decoder holds a whole window in memory. The `zstd` command has the same limit by default. */
const maxWindowBytes = 128 * megabyte;
const repeatedByteBlock = 1;

export function zstdDamaged(file: string, cause: string): DiagnosticError {
  const message = `The Zstandard data is damaged or cut short: ${cause}.`;
  return failure("zstd-damaged", message, { location: { file } });
}

/** Leaves out skippable frames, and zero padding between frames. */
export async function* splitZstdFrames(read: Read, file: string): AsyncGenerator<ZstdFrame> {
  const input = createByteQueue(read, file);
  while (await input.skipZeros()) {
    const magic = await input.take(4);
    if (magic.readUInt32LE() === frameMagic) {
      yield blocksOf(input, magic, file);
    } else if (magic.readUInt32LE() >>> 4 === skippableMagic >>> 4) {
      for (let left = (await input.take(4)).readUInt32LE(); left > 0; left -= maxBlockBytes) {
        await input.take(Math.min(left, maxBlockBytes));
      }
    } else {
      throw zstdDamaged(file, "a frame is followed by other data");
    }
  }
}

async function* blocksOf(input: ByteQueue, magic: Buffer, file: string): ZstdFrame {
  const { header, checksumBytes } = await readFrameHeader(input, file);
  let before = [magic, ...header];
  for (let isLast = false; !isLast; before = []) {
    const blockHeader = await input.take(3);
    const fields = blockHeader.readUIntLE(0, 3);
    const size = fields >> 3;
    isLast = (fields & 1) === 1;
    if (size > maxBlockBytes) throw zstdDamaged(file, "a block is larger than the format allows");
    const stored = ((fields >> 1) & 3) === repeatedByteBlock ? 1 : size;
    const content = await input.take(stored + (isLast ? checksumBytes : 0));
    yield { bytes: Buffer.concat([...before, blockHeader, content]), isEmpty: size === 0 };
  }
}

/** Refuses a frame that is sound but cannot be decoded here, with the way to unpack it. */
async function readFrameHeader(
  input: ByteQueue,
  file: string,
): Promise<{ header: Buffer[]; checksumBytes: number }> {
  const descriptor = await input.take(1);
  const flags = descriptor.readUInt8();
  const isOneSegment = (flags & 0x20) !== 0;
  const window = await input.take(isOneSegment ? 0 : 1);
  const dictionary = await input.take((1 << (flags & 3)) >> 1);
  const contentSize = await input.take(flags >> 6 > 0 ? 1 << (flags >> 6) : Number(isOneSegment));
  const refuse = (message: string): never => {
    throw failure("input-compressed", message, { location: { file } });
  };
  if (dictionary.some(Boolean)) {
    refuse("The Zstandard data needs a dictionary. Unpack it into a pipe: zstd -dc -D DICTIONARY.");
  }
  const windowBytes = isOneSegment
    ? contentSize.reduceRight((size, byte) => size * 256 + byte, 0)
    : 2 ** (10 + (window.readUInt8() >> 3)) * (1 + (window.readUInt8() & 7) / 8);
  if (windowBytes > maxWindowBytes) {
    refuse(
      `The Zstandard data needs a window larger than the limit of ${maxWindowBytes / megabyte} MB. Unpack it into a pipe: zstd -dc --long=31.`,
    );
  }
  return { header: [descriptor, window, dictionary, contentSize], checksumBytes: flags & 4 };
}

interface ByteQueue {
  /** Exactly that many bytes. */
  readonly take: (length: number) => Promise<Buffer>;
  /** Returns false if nothing else follows. */
  readonly skipZeros: () => Promise<boolean>;
}

function createByteQueue(read: Read, file: string): ByteQueue {
  const chunks = toChunks(read);
  let unread: Buffer = Buffer.alloc(0);
  return {
    async take(length) {
      while (unread.length < length) {
        const next = await chunks.next();
        if (next.done) throw zstdDamaged(file, "unexpected end of file");
        unread = Buffer.concat([unread, next.value]);
      }
      const taken = unread.subarray(0, length);
      unread = unread.subarray(length);
      return taken;
    },
    async skipZeros() {
      unread = (await dropLeadingZeros(unread, chunks)) ?? Buffer.alloc(0);
      return unread.length > 0;
    },
  };
}
