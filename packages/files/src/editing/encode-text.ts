import { isUtf8 } from "node:buffer";
import { markedEncoding } from "../bytes/decode.js";

/** How a file's text is turned back into bytes. */
export interface FileEncoding {
  readonly encode: (text: string) => Buffer;
  /** Whether it can only write ASCII and the characters that the file already has. */
  readonly asciiOnly: boolean;
}

/** The encoding of these bytes, with their byte-order mark and compression. */
export async function encodingOf(bytes: Buffer, codePage?: string): Promise<FileEncoding> {
  const head = bytes.toString("hex", 0, 4);
  if (head.startsWith("1f8b")) {
    const { gunzipSync, gzipSync } = await import("node:zlib");
    const { encode, asciiOnly } = await encodingOf(gunzipSync(bytes), codePage);
    return { encode: (text) => gzipSync(encode(text)), asciiOnly };
  }
  const marked = markedEncoding(head);
  if (!marked && codePage && !isUtf8(bytes)) {
    return { encode: codePageEncoder(bytes, codePage), asciiOnly: true };
  }
  const mark = /^(efbbbf|fffe|feff)/.test(head) ? "\ufeff" : "";
  const encode = (text: string): Buffer => {
    const encoded = Buffer.from(mark + text, marked?.startsWith("utf-16") ? "utf16le" : "utf8");
    return marked === "utf-16be" ? encoded.swap16() : encoded;
  };
  return { encode, asciiOnly: false };
}

/** Node can decode code pages but not encode them, so this learns the file's own characters. */
function codePageEncoder(bytes: Buffer, codePage: string): FileEncoding["encode"] {
  const decoder = new TextDecoder(codePage);
  const spellings = new Map<string, Buffer>();
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    const character = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (character === "") continue;
    spellings.set(character, bytes.subarray(start, end));
    start = end;
  }
  return (text) =>
    Buffer.concat(Array.from(text, (each) => spellings.get(each) ?? Buffer.from(each)));
}
