import { failure, quote } from "@jtdkit/core";
import { dropLeadingZeros, fromChunks, type Read, toChunks } from "./chunks.js";
import { findForeignFormat } from "./foreign-formats.js";
import { gunzip } from "./gzip.js";
import { unzstd } from "./zstd.js";

/** The encodings that the first bytes reveal, in hexadecimal. JSON and YAML hold no zero byte. */
const encodingMarks: readonly (readonly [RegExp, string])[] = [
  [/^efbbbf/, "utf-8"],
  [/^(fffe0000|0000feff|..000000|000000)/, "utf-32"],
  [/^(fffe|..00)/, "utf-16le"],
  [/^(feff|00)/, "utf-16be"],
];

/**
 * Zero bytes that are no part of UTF-16 or UTF-32: four or more, or fewer before UTF-8 JSON. A log
 * starts with them after it was truncated while its writer kept its offset (copytruncate).
 */
const leadingZeros = /^(00000000|(00){1,3}(7b|5b)(?!00)..)/;

const maxLayers = 4;
/** Just small enough to come from Node's pool of buffers. */
const peekBytes = 4000;

/** The start of a frame of Zstandard data, or of a skippable frame before one. */
const zstdMark = /^(28b52ffd|5.2a4d18)/;

export interface DecodeOptions {
  /** The encoding of text that has no byte-order mark. */
  readonly encoding?: string;
  /** Gets a function to call when the reading ends, which frees a decompressor. */
  readonly onClose?: (free: () => void) => void;
}

/** Turns compressed data and other encodings into UTF-8. Plain UTF-8 keeps its mark and offsets. */
export async function decode(
  raw: Read,
  file: string,
  { encoding: fallbackEncoding = "utf-8", onClose }: DecodeOptions = {},
): Promise<{ read: Read; converted: boolean }> {
  let input = await peek(raw);
  let converted = false;
  // A download may be compressed twice, and a rotated log may be compressed with its zeros.
  for (let layers = 0; layers < maxLayers; layers++) {
    const isGzip = input.hex.startsWith("1f8b");
    if (isGzip || zstdMark.test(input.hex)) {
      const chunks = isGzip ? gunzip(input.read, file) : unzstd(input.read, file);
      onClose?.(() => chunks.return(undefined).catch(() => {}));
      input = await peek(fromChunks(chunks));
    } else if (leadingZeros.test(input.hex)) {
      input = await peek(await afterZeros(input.read));
    } else break;
    converted = true;
  }
  const foreign = await findForeignFormat(input.head, file);
  if (foreign) throw foreign;
  const marked = markedEncoding(input.hex);
  if (marked === "utf-32") {
    const message =
      "Expected UTF-8 or UTF-16, found UTF-32 or binary data. Save the text as UTF-8.";
    throw failure("encoding-unknown", message, { location: { file } });
  }
  const decoder = createDecoder(marked ?? fallbackEncoding);
  if (!decoder) return { read: input.read, converted };
  return { read: fromChunks(transcode(input.read, decoder, file)), converted: true };
}

/** The encoding that the first bytes of a text give away, in hexadecimal. */
export function markedEncoding(head: string): string | undefined {
  return encodingMarks.find(([mark]) => mark.test(head))?.[1];
}

type Decoder = InstanceType<typeof TextDecoder>;

/** Throws for a name that is no encoding's. */
export function requireEncoding(name: string): string {
  createDecoder(name);
  return name;
}

/** Nothing for UTF-8, which needs no decoder. */
function createDecoder(encoding: string): Decoder | undefined {
  if (/^utf-?8$/i.test(encoding)) return undefined;
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    const message = `Expected UTF-8, UTF-16 or an encoding such as windows-1252 or shift_jis, found the encoding ${quote(encoding)}.`;
    throw failure("encoding-unknown", message);
  }
}

interface Peeked {
  /** The first bytes: as many as came at once, up to a few thousand. */
  readonly head: Buffer;
  /** The first eight of them. */
  readonly hex: string;
  /** Reads from the very start. */
  readonly read: Read;
}

async function peek(read: Read): Promise<Peeked> {
  const start = Buffer.allocUnsafe(peekBytes);
  let length = 0;
  let ended = false;
  // A live pipe must not be kept waiting for more than the marks above need.
  while (length < (length > 0 && start[0] === 0 ? 5 : 4) && !ended) {
    const count = await read(start.subarray(length));
    length += count;
    ended = count === 0;
  }
  const head = start.subarray(0, length);
  return { head, hex: head.toString("hex", 0, 8), read: prepend(head, ended ? () => 0 : read) };
}

async function afterZeros(read: Read): Promise<Read> {
  const rest = await dropLeadingZeros(Buffer.alloc(0), toChunks(read));
  return rest ? prepend(rest, read) : () => 0;
}

function prepend(bytes: Buffer, read: Read): Read {
  let unread = bytes;
  return (target) => {
    if (unread.length === 0) return read(target);
    const count = unread.copy(target);
    unread = unread.subarray(count);
    return count;
  };
}

async function* transcode(read: Read, decoder: Decoder, file: string): AsyncGenerator<Uint8Array> {
  let offset = 0;
  const convert = (chunk?: Uint8Array): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      const message = `Expected ${decoder.encoding} text, found bytes that are not, at or after byte ${offset}.`;
      throw failure("encoding-invalid", message, { location: { file } });
    }
  };
  for await (const chunk of toChunks(read)) {
    yield convert(chunk);
    offset += chunk.length;
  }
  yield convert();
}
