import { isAscii, isUtf8 } from "node:buffer";
import { parseExactJson } from "@jtdkit/core";
import {
  type Fragment,
  findInJson,
  type Locate,
  locator,
  outlineJson,
  spotFinder,
} from "@jtdkit/files";
import type { RecordSink } from "../record-sink.js";

export const encodingAdvice = "Name the file's encoding, as in --encoding windows-1252.";

/** Returns undefined if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Buffer, start: number, end: number): string | undefined {
  const piece = bytes.subarray(start, end);
  if (isAscii(piece)) return piece.toString("latin1");
  return isUtf8(piece) ? piece.toString() : undefined;
}

export type Parse = (json: string) => unknown;

export function parserFor({ exactIntegers }: RecordSink): Parse {
  return exactIntegers ? parseExactJson : JSON.parse;
}

/** Returns undefined if the text is not JSON. */
export function tryParse(text: string | undefined, parse: Parse = JSON.parse): unknown {
  try {
    return text === undefined ? undefined : parse(text);
  } catch {
    return undefined;
  }
}

/** An outline of a text costs about as much as searching it this many times. */
const searchesPerOutline = 6;

/** `ending` completes a text that holds only some members of a container. */
export function locateInJson(fragment: Fragment, ending = ""): Locate {
  const text = fragment.text + ending;
  const spotAt = spotFinder(fragment);
  let searches = 0;
  let inOutline: Locate | undefined;
  return (path, part) => {
    if (++searches > searchesPerOutline) {
      inOutline ??= locator(spotAt, () => outlineJson(text));
      return inOutline(path, part);
    }
    const { start, keyStart = start } = findInJson(text, path);
    return spotAt(part === "key" ? keyStart : start);
  };
}
