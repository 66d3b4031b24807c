import { isUtf8 } from "node:buffer";
import { Fault } from "../syntax/positions.js";

const replacement = Buffer.from("\ufffd");

/** The first bytes that are not UTF-8, at their offset in the decoded text. */
export function findUtf8Fault(bytes: Buffer, advice: string): Fault | undefined {
  if (isUtf8(bytes)) return undefined;
  // Decoding leaves U+FFFD for such bytes, but the text may hold that character too.
  let offset = -1;
  let byteOffset = 0;
  for (const piece of bytes.toString().split("\ufffd")) {
    offset += piece.length + 1;
    byteOffset += Buffer.byteLength(piece);
    if (!replacement.equals(bytes.subarray(byteOffset, byteOffset + replacement.length))) break;
    byteOffset += replacement.length;
  }
  const byte = bytes.toString("hex", byteOffset, byteOffset + 1).toUpperCase();
  return new Fault(offset, "not-utf8", `Expected UTF-8, found the byte 0x${byte}. ${advice}`);
}
