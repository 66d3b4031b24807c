import { maxDataDepth } from "@jtdkit/core";

// Finds where JSON values end, without checking them: `JSON.parse` does that afterwards.

export const lineFeed = 0x0a;
export const recordSeparator = 0x1e;
export const quoteMark = 0x22;
export const comma = 0x2c;
export const colon = 0x3a;
export const openBracket = 0x5b;
const closeBracket = 0x5d;
export const openBrace = 0x7b;
const closeBrace = 0x7d;
const backslash = 0x5c;

const stringBlock = 2048;

/** The bytes end before the value does. */
export const incomplete = -1;

export function isSpace(byte: number | undefined): boolean {
  return byte === 0x20 || byte === lineFeed || byte === 0x0d || byte === 0x09;
}

/** What may stand between two records. */
export function isSeparator(byte: number): boolean {
  return isSpace(byte) || byte === recordSeparator;
}

export function isOpener(byte: number | undefined): boolean {
  return byte === openBracket || byte === openBrace;
}

/** The offset after the value at `start`, or after the first sign that it is broken. */
export function findValueEnd(bytes: Buffer, start: number, limit: number): number {
  const first = bytes[start];
  if (first === quoteMark) {
    const last = findStringEnd(bytes, start + 1, limit);
    return last < limit ? last + 1 : incomplete;
  }
  if (isOpener(first)) {
    const last = findBoundary(bytes, start + 1, limit, limit, 1);
    return last === incomplete || bytes[last] === comma ? incomplete : last + 1;
  }
  for (let index = start + 1; index < limit; index++) {
    if (endsWord(bytes[index] as number)) return index;
  }
  return incomplete;
}

/**
 * Scans the members of a container, `depth` levels down, for the offset of: its closing bracket,
 * the first comma between members from `enough` on, or the first sign of broken JSON. Where
 * `limit` comes before all these, it gives the last comma between members.
 */
export function findBoundary(
  bytes: Buffer,
  start: number,
  enough: number,
  limit: number,
  depth: number,
): number {
  let level = depth;
  let lastComma = incomplete;
  // A value straight after another means that a record was cut short. Stopping there saves
  // scanning to the end of the file for its closing bracket.
  let afterValue = false;
  for (let index = start; index < limit; index++) {
    const byte = bytes[index] as number;
    if (byte === quoteMark) {
      if (afterValue) return index;
      index = findStringEnd(bytes, index + 1, limit);
      if (index < limit && bytes[index] !== quoteMark) return index;
      afterValue = true;
    } else if (byte === comma) {
      if (level === depth) {
        if (index >= enough) return index;
        lastComma = index;
      }
      afterValue = false;
    } else if (byte === openBrace || byte === openBracket) {
      if (afterValue || ++level > maxDataDepth) return index;
    } else if (byte === closeBrace || byte === closeBracket) {
      if (level-- === depth) return index;
      afterValue = true;
    } else if (byte > 0x20) {
      afterValue = byte !== colon;
    }
  }
  return lastComma;
}

/** The offset of the closing quote or of a line feed; at least `limit` where there is neither. */
function findStringEnd(bytes: Buffer, start: number, limit: number): number {
  let index = start;
  while (index < limit) {
    const blockEnd = Math.min(index + stringBlock, limit);
    if (index > start && staysInString(bytes.subarray(index, blockEnd))) index = blockEnd;
    for (; index < blockEnd; index++) {
      const byte = bytes[index];
      if (byte === quoteMark || byte === lineFeed) return index;
      if (byte === backslash) index++;
    }
  }
  return index;
}

/** The native search is many times quicker than a loop, but its overhead pays off only in a long string. */
function staysInString(block: Buffer): boolean {
  return block.at(-1) !== backslash && !block.includes(quoteMark) && !block.includes(lineFeed);
}

function endsWord(byte: number): boolean {
  const isCloser = byte === closeBracket || byte === closeBrace;
  return byte <= 0x20 || byte === comma || byte === quoteMark || isCloser || isOpener(byte);
}
