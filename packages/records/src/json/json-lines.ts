import { isJsonObject, maxDataDepth } from "@jtdkit/core";
import type { Locate } from "@jtdkit/files";
import { deliver, type Reader } from "../reader.js";
import { lineFeed, recordSeparator } from "./framing.js";
import { decodeUtf8, locateInJson, tryParse } from "./parse-bytes.js";

/**
 * The quick way through JSON Lines: decodes about `wanted` bytes of whole lines at once, and parses
 * each as a record. It says whether all were records; the first that is not stays at the cursor.
 */
export function readLines(reader: Reader, wanted: number): boolean {
  const { cursor } = reader;
  // A longer record is streamed, however much of it the window happens to hold.
  const window = cursor.bytes.subarray(0, Math.min(cursor.end, cursor.offset + reader.sizes.whole));
  let last = window.indexOf(lineFeed, cursor.offset + wanted);
  if (last < 0) last = window.lastIndexOf(lineFeed);
  const text = last < cursor.offset ? "" : decodeUtf8(cursor.bytes, cursor.offset, last + 1);
  if (!text) return false;
  let line = "";
  const locator = (): Locate => locateInJson(cursor.fragment(line));
  let start = 0;
  while (start < text.length && !reader.stopped) {
    const end = text.indexOf("\n", start);
    line = text.slice(start, end);
    if (line.charCodeAt(0) === recordSeparator) line = ` ${line.slice(1)}`;
    if (line.charCodeAt(0) > 0x20 || !/^[ \t\r]*$/.test(line)) {
      const value = tryParse(line, reader.parse);
      if (value === undefined || (mayNestTooDeep(line) && nestsDeeper(value, maxDataDepth))) break;
      deliver(reader, value, locator);
    }
    cursor.line++;
    cursor.column = 1;
    start = end + 1;
  }
  const finished = start === text.length;
  cursor.offset = finished ? last + 1 : cursor.offset + Buffer.byteLength(text.slice(0, start));
  return finished;
}

/** Counting brackets is far cheaper than walking the value, and clears almost every line. */
function mayNestTooDeep(line: string): boolean {
  if (line.length <= 2 * maxDataDepth) return false;
  let openers = 0;
  for (const opener of "[{") {
    for (let index = line.indexOf(opener); index >= 0; index = line.indexOf(opener, index + 1)) {
      if (++openers > maxDataDepth) return true;
    }
  }
  return false;
}

function nestsDeeper(value: unknown, levels: number): boolean {
  if (!Array.isArray(value) && !isJsonObject(value)) return false;
  const members = Array.isArray(value) ? value : Object.values(value);
  return levels === 0 || members.some((member) => nestsDeeper(member, levels - 1));
}
