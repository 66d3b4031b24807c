// Recognises inputs that are neither text, gzip nor Zstandard, so that the error says what they are.
import { isUtf8 } from "node:buffer";
import { type DiagnosticError, failure } from "@jtdkit/core";
import { unpackedName } from "../unpacked-name.js";
import { loadZlib } from "./load-zlib.js";

/** A pattern for the first bytes, read as Latin-1, and what to call an input that matches it. */
type Signature = readonly [RegExp, string];

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these match binary data
const archives: readonly Signature[] = [
  [/^PK(\x03\x04|\x05\x06)/, "a zip archive"],
  [/^.{257}ustar(\x0000| {2}\x00)/s, "a tar archive"],
  [/^7z\xbc\xaf/, "a 7-Zip archive"],
  [/^Rar!\x1a/, "a RAR archive"],
  [/^\xfd7zX/, "xz data"],
  [/^BZh[1-9]/, "bzip2 data"],
  [/^\x04\x22\x4d\x18/, "LZ4 data"],
  [/^(\xff\x06\x00\x00sNaPpY|\x82SNAPPY)/, "Snappy data"],
  [/^\x1f\x9d/, "data from the compress program"],
  [/^\x78[\x01\x9c\xda]/, "zlib data"],
];

const binaryFormats: readonly Signature[] = [
  [/^PAR1[\x00-\x08\x15]/, "a Parquet file"],
  [/^Obj\x01/, "an Avro file"],
  [/^ARROW1\x00/, "an Arrow file"],
  [/^SQLite format 3\x00/, "an SQLite database"],
  [/^bplist0/, "a binary property list"],
  [/^\xd0\xcf\x11\xe0/, "an Office document"],
  [/^%PDF-/, "a PDF document"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "an image"],
];

const controlCharacter = /[\x00-\x08\x0e-\x1a\x1c\x1d\x1f]/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these match binary data

/** Binary formats that have no signature, by the end of the file's name. */
const binaryNames: readonly Signature[] = [
  [/\.bson$/i, "BSON"],
  [/\.(msgpack|mpk)$/i, "MessagePack"],
  [/\.cbor$/i, "CBOR"],
];

/** Small text files that a checkout holds in place of large ones. */
const placeholders: readonly Signature[] = [
  [/^version https:\/\/git-lfs\.github\.com\/spec\/v\d/, 'Git LFS pointer. Run "git lfs pull"'],
  [/^\/annex\/objects\/\S+\s*$/, 'git-annex pointer. Run "git annex get"'],
];

/** The error for an input whose first bytes, `head`, show it to be something else than its text. */
export async function findForeignFormat(
  head: Buffer,
  file: string,
): Promise<DiagnosticError | undefined> {
  if (/^\[?\s*\{\s*"/.test(head.toString("latin1", 0, 16)) && !head.includes(0)) return undefined;
  const start = head.toString("latin1");
  const where = { location: { file } };
  const placeholder = nameOf(placeholders, start);
  if (placeholder) {
    const message = `Expected the file's content, found a ${placeholder} to fetch it.`;
    return failure("input-placeholder", message, where);
  }
  const mayBeBinary = !isText(head) && !/^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.test(start);
  const archive =
    nameOf(archives, start) ?? (mayBeBinary && (await isBrotli(head, file)) && "Brotli data");
  if (archive) {
    const message = `Expected text, gzip or Zstandard, found ${archive}. Unpack it first, or into a pipe.`;
    return failure("input-compressed", message, where);
  }
  const binary =
    nameOf(binaryFormats, start) ?? (mayBeBinary && nameOf(binaryNames, unpackedName(file)));
  if (!binary) return undefined;
  return failure("input-binary", `Expected JSON or YAML text, found ${binary}.`, where);
}

function nameOf(signatures: readonly Signature[], text: string): string | undefined {
  return signatures.find(([pattern]) => pattern.test(text))?.[1];
}

/** Whether these bytes are UTF-8 text. Their last character may be cut short. */
function isText(bytes: Buffer): boolean {
  const isUtf8Prefix = [0, 1, 2, 3].some((cut) => isUtf8(bytes.subarray(0, bytes.length - cut)));
  return isUtf8Prefix && !controlCharacter.test(bytes.toString("latin1"));
}

/** Brotli has no signature, so this tries whether the bytes decompress to text. */
async function isBrotli(head: Buffer, file: string): Promise<boolean> {
  if (/\.br$/i.test(file)) return true;
  const { brotliDecompressSync, constants } = await loadZlib();
  try {
    const text = brotliDecompressSync(head, {
      finishFlush: constants.BROTLI_OPERATION_FLUSH,
      maxOutputLength: 1024 * head.length,
    });
    return isText(text) && /^\s*[{[]/.test(text.toString("latin1", 0, 64));
  } catch {
    return false;
  }
}
