import type { SourceOutline } from "./positions.js";

const quoteMark = 0x22;
const backslash = 0x5c;
const comma = 0x2c;
const openBracket = 0x5b;
const openBrace = 0x7b;
/** A bracket and a brace of the same side differ in this bit alone. */
const braceBit = 0x20;
const closeBrace = 0x7d;

/**
 * Where the value at a path stands, in a text that `JSON.parse` accepts. It gives what a walk down
 * `outlineJson` would, several times faster, because it builds nothing for the rest of the text.
 */
export function findInJson(text: string, path: readonly string[]): SourceOutline {
  let found: SourceOutline = { start: skipSpace(text, 0), keyStart: undefined };

  /** Searches the value at `start` for the rest of the path, and returns the offset after it. */
  const search = (start: number, depth: number): number => {
    const opener = text.charCodeAt(start);
    const token = path[depth];
    if (token === undefined || (opener | braceBit) !== openBrace) return skipValue(text, start);
    const wantedIndex = opener === openBracket ? Number(token) : -1;
    let offset = skipSpace(text, start + 1);
    for (let index = 0; (text.charCodeAt(offset) | braceBit) !== closeBrace; index++) {
      let keyStart: number | undefined;
      let isWanted = index === wantedIndex;
      if (opener === openBrace) {
        keyStart = offset;
        offset = skipString(text, offset);
        isWanted = spells(text, keyStart, offset, token);
        offset = skipSpace(text, skipSpace(text, offset) + 1);
      }
      // The search goes on after a match, because a repeated key means its last value.
      if (isWanted) found = { start: offset, keyStart };
      offset = skipSpace(text, isWanted ? search(offset, depth + 1) : skipValue(text, offset));
      if (text.charCodeAt(offset) === comma) offset = skipSpace(text, offset + 1);
    }
    return offset + 1;
  };

  if (path.length > 0) search(found.start, 0);
  return found;
}

/** Whether the JSON string from `start` to `end` stands for `key`. Escapes only make it longer. */
function spells(text: string, start: number, end: number, key: string): boolean {
  if (end - start - 2 < key.length) return false;
  for (let offset = start + 1; offset < end - 1; offset++) {
    const code = text.charCodeAt(offset);
    if (code === backslash) return JSON.parse(text.slice(start, end)) === key;
    if (code !== key.charCodeAt(offset - start - 1)) return false;
  }
  return true;
}

function skipSpace(text: string, start: number): number {
  let offset = start;
  while (text.charCodeAt(offset) <= 0x20) offset++;
  return offset;
}

function skipString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let escapes = 0;
    while (text.charCodeAt(end - escapes - 1) === backslash) escapes++;
    if (escapes % 2 === 0) return end + 1;
  }
}

/** Stops at the comma or the closing bracket after the value, or at the end of the text. */
function skipValue(text: string, start: number): number {
  let offset = start;
  for (let depth = 0; offset < text.length; ) {
    const code = text.charCodeAt(offset);
    if (code === quoteMark) {
      offset = skipString(text, offset);
      continue;
    }
    if ((code | braceBit) === openBrace) depth++;
    else if ((code | braceBit) === closeBrace ? depth-- === 0 : code === comma && depth === 0)
      break;
    offset++;
  }
  return offset;
}
