// Finds a union's variant before its members are walked. This only guesses: the walk that follows
// checks the syntax, and meets the tag again as one of the variant's members.
import {
  dictionaryFirstWord,
  nodeTag,
  nodeWords,
  skipCount,
  skipSize,
  skipsStart,
  wordNode,
  wordText,
  wordTextLength,
} from "../src/layout";
import { hasBytesOf, lookUp, lookUpEnd } from "./dictionary";
import { runSerial } from "./retries";
import {
  byteAt,
  closeBrace,
  colon,
  comma,
  lanesEqual,
  openBrace,
  quote,
  skipSpace,
  unsure,
  walkString,
} from "./text";

/**
 * The variant that the next tag after this brace names, or 0. That tag may belong to another object,
 * but searching for its text is several times quicker than `findVariant`.
 */
export function guessVariant(start: usize, union: usize, longestSearch: usize): usize {
  const tag = load<usize>(load<usize>(union, nodeTag), dictionaryFirstWord);
  const first = v128.load8_splat(load<usize>(tag, wordText));
  const second = v128.load8_splat(load<usize>(tag, wordText), 1);
  for (let at = start; at < start + longestSearch; at += 16) {
    const bytes = v128.load(at);
    const letters = v128.and(i8x16.eq(v128.load(at, 1), first), i8x16.eq(v128.load(at, 2), second));
    const likely = v128.or(v128.and(lanesEqual(bytes, quote), letters), lanesEqual(bytes, 0));
    for (let stops = i8x16.bitmask(likely); stops; stops &= stops - 1) {
      const key = at + ctz(stops);
      if (!byteAt(key)) return 0;
      if (!hasBytesOf(key, tag)) continue;
      const variant = variantAt(valueAfter(key + 1 + load<usize>(tag, wordTextLength)), union);
      if (variant) return variant;
    }
  }
  return 0;
}

// @inline
export function valueAfter(keyEnd: usize): usize {
  const at = skipSpace(keyEnd);
  return byteAt(at) === colon ? skipSpace(at + 1) : unsure(at);
}

// @inline
function variantAt(at: usize, union: usize): usize {
  const word = byteAt(at) === quote ? lookUp(load<usize>(union, nodeWords), at) : 0;
  return load<usize>(word, wordNode);
}

/** The variant that the object at this brace names, or 0. */
export function findVariant(at: usize, union: usize, depth: i32): usize {
  while (true) {
    at = skipSpace(at + 1);
    if (byteAt(at) !== quote) return unsure(at);
    const isTag = lookUp(load<usize>(union, nodeTag), at);
    at = valueAfter(lookUpEnd);
    if (isTag) return variantAt(at, union);
    at = skipToComma(at, depth);
    if (!at) return 0;
  }
}

/** From the start of a member's value to the comma after it. Gives 0 for the last member. */
// @inline
export function skipToComma(at: usize, depth: i32): usize {
  if (byteAt(at) === quote) at = walkString(at);
  else if ((byteAt(at) | 0x20) === openBrace) at = skipContainer(at, depth - 1);
  for (; byteAt(at) !== comma; at++)
    if (!byteAt(at) || byteAt(at) === closeBrace) return unsure(at);
  return at;
}

/**
 * Skips an array or object, and remembers its end. Without that, a late tag inside a late tag
 * inside a late tag would cost the size times the depth.
 */
function skipContainer(start: usize, depth: i32): usize {
  const skip = ((start >> 6) & (skipCount - 1)) * skipSize + skipsStart;
  if (load<usize>(skip) === start && load<u32>(skip, 4) === runSerial) return load<usize>(skip, 8);
  if (depth <= 0) return unsure(start);
  let at = start + 1;
  while (true) {
    const bytes = v128.load(at);
    // Brackets differ from braces by one bit.
    const folded = v128.or(bytes, i8x16.splat(0x20));
    const stops = i8x16.bitmask(
      v128.or(
        v128.or(lanesEqual(folded, openBrace), lanesEqual(folded, closeBrace)),
        v128.or(lanesEqual(bytes, quote), lanesEqual(bytes, 0)),
      ),
    );
    if (!stops) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    const byte = byteAt(at);
    if ((byte | 0x20) === closeBrace) break;
    if (!byte) return unsure(at);
    at = byte === quote ? walkString(at) : skipContainer(at, depth - 1);
    // Without this, a record cut short would lead the skip through all the records after it.
    if (!at || (byteAt(skipSpace(at)) | 0x20) === openBrace) return unsure(at);
  }
  store<usize>(skip, start);
  store<u32>(skip, runSerial, 4);
  store<usize>(skip, at + 1, 8);
  return at + 1;
}
