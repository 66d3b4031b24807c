import { failure, quote } from "@jtdkit/core";

/** Fills the start of `target` and says with how many bytes. 0 is the end of the input. */
export type Read = (target: Buffer) => number | Promise<number>;

const chunkBytes = 256 * 1024;

/** What the first bytes of a file give away, as hexadecimal. JSON and YAML hold no zero byte. */
const encodingMarks: readonly (readonly [RegExp, string])[] = [
  [/^efbbbf/, "utf-8"],
  [/^(fffe0000|0000feff|..000000|000000)/, "utf-32"],
  [/^(fffe|..00)/, "utf-16le"],
  [/^(feff|00)/, "utf-16be"],
];

const foreignMarks: readonly (readonly [RegExp, string])[] = [
  [/^504b0304/, "a zip archive"],
  [/^28b52ffd/, "Zstandard data"],
  [/^fd377a58/, "xz data"],
  [/^425a683[1-9]/, "bzip2 data"],
];

/** Turns gzip and other encodings into UTF-8. Plain UTF-8 keeps its byte-order mark and offsets. */
export async function decode(
  raw: Read,
  file: string,
  fallbackEncoding = "utf-8",
): Promise<{ read: Read; converted: boolean }> {
  let { head, read } = await peek(raw);
  const gzipped = head.startsWith("1f8b");
  if (gzipped) ({ head, read } = await peek(fromChunks(gunzip(read, file))));
  const foreign = foreignMarks.find(([mark]) => mark.test(head))?.[1];
  if (foreign) {
    const message = `Expected text or gzip, found ${foreign}. Unpack it first, or into a pipe.`;
    throw failure("input-compressed", message, { location: { file } });
  }
  const marked = encodingMarks.find(([mark]) => mark.test(head))?.[1];
  const decoder = createDecoder(marked ?? fallbackEncoding);
  if (!decoder) return { read, converted: gzipped };
  return { read: fromChunks(transcode(read, decoder, file)), converted: true };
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
    const message = `Expected UTF-8, UTF-16 or a code page such as windows-1252 or shift_jis, found the encoding ${quote(encoding)}.`;
    throw failure("encoding-unknown", message);
  }
}

async function peek(read: Read): Promise<{ head: string; read: Read }> {
  const start = Buffer.alloc(4);
  let length = 0;
  let ended = false;
  while (length < start.length && !ended) {
    const count = await read(start.subarray(length));
    length += count;
    ended = count === 0;
  }
  let unread = start.subarray(0, length);
  return {
    head: unread.toString("hex"),
    read: (target) => {
      if (unread.length === 0) return ended ? 0 : read(target);
      const count = unread.copy(target);
      unread = unread.subarray(count);
      return count;
    },
  };
}

async function* gunzip(read: Read, file: string): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import("node:zlib");
  const { pipeline } = await import("node:stream");
  try {
    // The pipeline hands its errors to the stream that is read here.
    yield* pipeline(toChunks(read), createGunzip({ chunkSize: chunkBytes }), () => {});
  } catch (error) {
    if (!(error instanceof Error && "code" in error && /^Z_/.test(String(error.code)))) throw error;
    const message = `The gzip data is damaged or cut short: ${error.message}.`;
    throw failure("gzip-damaged", message, { location: { file } });
  }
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

export async function* toChunks(read: Read): AsyncGenerator<Buffer> {
  for (;;) {
    const chunk = Buffer.allocUnsafe(chunkBytes);
    const count = await read(chunk);
    if (count === 0) return;
    yield chunk.subarray(0, count);
  }
}

export function fromChunks(chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>): Read {
  let unread: Uint8Array = new Uint8Array();
  return async (target) => {
    while (unread.length === 0) {
      const next = await chunks.next();
      if (next.done) return 0;
      unread = next.value;
    }
    const count = Math.min(unread.length, target.length);
    target.set(unread.subarray(0, count));
    unread = unread.subarray(count);
    return count;
  };
}
