import { isAscii, isUtf8 } from "node:buffer";
import type { DiagnosticError } from "@jtdkit/core";
import {
  Fault,
  type Fragment,
  faultFailure,
  findJsonFault,
  findUtf8Fault,
  type Locate,
  locator,
  outlineJson,
  spotFinder,
} from "@jtdkit/files";
import type { Cursor } from "../input/cursor.js";

export const encodingAdvice = "Name the file's encoding, as in --encoding windows-1252.";

/** How far past a fault to look for its cause. */
export const contextBytes = 40;

/** The text of those bytes, unless they are not UTF-8. */
export function decodeUtf8(bytes: Buffer, start: number, end: number): string | undefined {
  const piece = bytes.subarray(start, end);
  if (isAscii(piece)) return piece.toString("latin1");
  return isUtf8(piece) ? piece.toString() : undefined;
}

export type Parse = (json: string) => unknown;

/** The value of a JSON text, unless it is none. */
export function tryParse(text: string | undefined, parse: Parse = JSON.parse): unknown {
  try {
    return text === undefined ? undefined : parse(text);
  } catch {
    return undefined;
  }
}

/** `ending` completes a text that holds only some members of a container. */
export function locateInJson(fragment: Fragment, ending = ""): Locate {
  return locator(spotFinder(fragment), () => outlineJson(fragment.text + ending));
}

/**
 * Says why the bytes from the cursor to `end` are unreadable. `prefix` is JSON that stands in for
 * what has been passed of their container, which `depth` levels enclose.
 */
export function unreadable(cursor: Cursor, end: number, prefix = "", depth = 0): DiagnosticError {
  const { bytes, offset } = cursor;
  const text = bytes.toString("utf8", offset, Math.min(end + contextBytes, cursor.end));
  const encodingFault = findUtf8Fault(bytes.subarray(offset, end), encodingAdvice);
  const syntaxFault = findJsonFault(prefix + text, { depth });
  // The earlier fault counts, so that it does not matter how much was read at once.
  if (encodingFault && prefix.length + encodingFault.offset <= (syntaxFault?.offset ?? Infinity)) {
    return faultFailure(cursor.fragment(text), encodingFault);
  }
  const fault = syntaxFault ?? new Fault(0, "json-syntax", "Expected JSON.");
  const fragment = cursor.fragment(text, prefix);
  return faultFailure(fragment, prefix ? fault : likelyCause(fragment, fault));
}

/** A marker, a comment, an item or a key. */
const yamlStart = /^(---|%YAML|#|-|[\w.-]+:)\s/;

/** The fault of a whole record, as its author would see it. */
function likelyCause({ text, line }: Fragment, fault: Fault): Fault {
  if (line === 1 && fault.offset === 0 && yamlStart.test(text)) {
    const message = `${fault.message} If this is YAML, pass --input-format yaml.`;
    return new Fault(0, fault.code, message);
  }
  if (fault.code !== "json-cut-short") return fault;
  // A line that is cut where a value is due takes the next record for that value.
  const [first = "", second = "", third] = text.slice(0, fault.offset).split("\n", 3);
  const tookRecord =
    third === undefined && second[0] === first[0] && tryParse(second) !== undefined;
  return (tookRecord && findJsonFault(first)) || fault;
}
