// Whitespace and strings. Like every walk, these return the address after what they read, or 0.
import { padding, scratchStart, skipsStart } from "../src/layout";

export const quote: u32 = 0x22;
export const backslash: u32 = 0x5c;
export const comma: u32 = 0x2c;
export const colon: u32 = 0x3a;
export const lineFeed: u32 = 0x0a;
export const space: u32 = 0x20;
export const openBracket: u32 = 0x5b;
export const closeBracket: u32 = 0x5d;
export const openBrace: u32 = 0x7b;
export const closeBrace: u32 = 0x7d;

/** The furthest address at which a walk has given up. */
export let reach: usize = 0;

export function resetReach(at: usize): void {
  reach = at;
}

/**
 * Gives up at an address. The store also keeps the optimiser from turning the caller's branch, which
 * costs nothing while it is not taken, into a `select`, whose test would delay all that follows.
 */
// @inline
export function unsure(at: usize): usize {
  reach = max(reach, at);
  return 0;
}

// @inline
export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

// @inline
export function lanesEqual(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

/** Each whitespace byte at the index of its low four bits. */
const whitespace = memory.data<u8>([32, 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0, 13, 0, 0], 16);

// @inline
export function skipSpace(at: usize): usize {
  return byteAt(at) > space ? at : skipSpaceRun(at);
}

/**
 * Whether a line feed may stand elsewhere than between records. It stays set for as long as the
 * table does, because a key's remembered spelling may hold one.
 */
export let hasInnerLineFeeds: bool = false;

export function forgetInnerLineFeeds(): void {
  hasInnerLineFeeds = false;
}

function skipSpaceRun(at: usize): usize {
  while (true) {
    const bytes = v128.load(at);
    const expected = i8x16.swizzle(v128.load(whitespace), v128.and(bytes, i8x16.splat(15)));
    const run = ctz(~i8x16.bitmask(i8x16.eq(bytes, expected)));
    if (i8x16.bitmask(lanesEqual(bytes, lineFeed)) & ((1 << run) - 1)) hasInnerLineFeeds = true;
    if (run < 16) return at + run;
    at += 16;
  }
}

/** From inside a string to its next quote, backslash or control character. */
// @inline
export function skipPlainText(at: usize): usize {
  while (true) {
    const stops = textStops(v128.load(at)) | (textStops(v128.load(at, 16)) << 16);
    if (stops) return at + ctz(stops);
    at += 32;
  }
}

// @inline
function textStops(bytes: v128): i32 {
  return i8x16.bitmask(v128.or(endLanes(bytes), backslashLanes(bytes)));
}

/** Quotes and control characters. */
// @inline
function endLanes(bytes: v128): v128 {
  // Flipping one bit puts the quote right above the control characters.
  const flipped = v128.xor(bytes, i8x16.splat(2));
  return i8x16.eq(i8x16.min_u(flipped, i8x16.splat(0x20)), flipped);
}

// @inline
function backslashLanes(bytes: v128): v128 {
  return lanesEqual(bytes, backslash);
}

/** From an opening quote to after the closing one. */
// @inline
export function walkString(at: usize): usize {
  at = skipPlainText(at + 1);
  return byteAt(at) === quote ? at + 1 : walkEscapedText(at);
}

const evenBits: u64 = ((<u64>0x55555555) << 32) | 0x55555555;

/** The letters of the usual escapes, each at the index of its low four bits. No UTF-8 has 255. */
const usualEscapes = memory.data<u8>(
  [255, 255, 0x22, 255, 0x74, 255, 0x66, 255, 255, 255, 255, 255, 0x5c, 255, 0x6e, 0x2f],
  16,
);

/** The rest of a string, 64 bytes at a time, so that an escape costs no branch. */
function walkEscapedText(at: usize): usize {
  let isFirstEscaped: u64 = 0;
  while (true) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    const backslashes =
      bitsOf(backslashLanes(a), backslashLanes(b), backslashLanes(c), backslashLanes(d)) &
      ~isFirstEscaped;
    // In a run of backslashes, every other one escapes. Adding a run's first bit clears that run.
    const evenStarts = backslashes & ~(backslashes << 1) & evenBits;
    const evenRuns = backslashes & ~(backslashes + evenStarts);
    const escaping = backslashes & ~(evenRuns ^ evenBits);
    const escaped = (escaping << 1) | isFirstEscaped;
    const ends = bitsOf(endLanes(a), endLanes(b), endLanes(c), endLanes(d)) & ~escaped;
    const usual = bitsOf(usualLanes(a), usualLanes(b), usualLanes(c), usualLanes(d));
    for (let rare = escaped & ~usual & (ends ^ (ends - 1)); rare; rare &= rare - 1) {
      const letter = at + <usize>ctz(rare);
      const isEscape =
        byteAt(letter) === 0x75 ? hexUnit(letter + 1) >= 0 : escapedByte(byteAt(letter)) > 0;
      if (!isEscape) return unsure(letter - 1);
    }
    if (ends) {
      at += <usize>ctz(ends);
      return byteAt(at) === quote ? at + 1 : unsure(at);
    }
    isFirstEscaped = escaping >> 63;
    at += 64;
  }
}

// @inline
function usualLanes(bytes: v128): v128 {
  return i8x16.eq(bytes, i8x16.swizzle(v128.load(usualEscapes), v128.and(bytes, i8x16.splat(15))));
}

// @inline
function bitsOf(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  return <u64>low | ((<u64>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16))) << 32);
}

/** What a backslash and this letter stand for, or 0. */
// @inline
function escapedByte(letter: u32): u32 {
  if (letter === quote || letter === backslash || letter === 0x2f) return letter;
  if (letter === 0x6e) return 10;
  if (letter === 0x72) return 13;
  if (letter === 0x74) return 9;
  if (letter === 0x62) return 8;
  return letter === 0x66 ? 12 : 0;
}

/** The value of four hexadecimal digits, or a negative number. */
// @inline
function hexUnit(at: usize): i32 {
  const bytes = v128.load32_zero(at);
  const digits = i8x16.sub(bytes, i8x16.splat(0x30));
  const letters = i8x16.sub(v128.or(bytes, i8x16.splat(0x20)), i8x16.splat(0x61));
  const valid = v128.or(i8x16.le_u(digits, i8x16.splat(9)), i8x16.le_u(letters, i8x16.splat(5)));
  if (i8x16.bitmask(valid) !== 15) return -1;
  const text = load<u32>(at);
  const nibbles = (text & 0x0f0f0f0f) + ((text >> 6) & 0x01010101) * 9;
  const pairs = (nibbles << 4) | (nibbles >> 8);
  return ((pairs & 0xff) << 8) | ((pairs >> 16) & 0xff);
}

/** Copies a well-formed string, with its closing quote, to `scratchStart`. Returns its length. */
export function unescapeString(at: usize, end: usize): usize {
  if (end - at > <usize>(skipsStart - scratchStart - padding)) return 0;
  let out: usize = scratchStart;
  while (at < end) {
    if (byteAt(at) !== backslash) {
      store<u8>(out++, byteAt(at++));
    } else if (byteAt(at + 1) !== 0x75) {
      store<u8>(out++, escapedByte(byteAt(at + 1)));
      at += 2;
    } else {
      let point = hexUnit(at + 2);
      at += 6;
      const low = load<u16>(at) === 0x755c ? hexUnit(at + 2) : 0;
      if (point >> 10 === 0x36 && low >> 10 === 0x37) {
        point = 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff);
        at += 6;
      }
      // A lone surrogate becomes bytes that are not UTF-8, which equal no word.
      out = writeUtf8(out, point);
    }
  }
  return out - scratchStart;
}

function writeUtf8(out: usize, point: i32): usize {
  const trailing = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  store<u8>(out++, trailing ? (0xff80 >> trailing) | (point >> (6 * trailing)) : point);
  for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
    store<u8>(out++, 0x80 | ((point >> shift) & 0x3f));
  }
  return out;
}

/** How many bytes at the two addresses are the same. It stops counting once it reaches `enough`. */
// @inline
export function sharedLength(left: usize, right: usize, enough: usize): usize {
  const later = i8x16.bitmask(i8x16.eq(v128.load(left, 16), v128.load(right, 16)));
  const shared = <usize>ctz(~(sameBits(left, right) | (later << 16)));
  return shared < 32 ? shared : longSharedLength(left, right, enough);
}

function longSharedLength(left: usize, right: usize, enough: usize): usize {
  let shared: usize = 32;
  while (shared < enough) {
    const run = ctz(~sameBits(left + shared, right + shared));
    shared += run;
    if (run < 16) break;
  }
  return shared;
}

// @inline
function sameBits(left: usize, right: usize): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(left), v128.load(right)));
}
