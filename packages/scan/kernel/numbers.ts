// Where a number ends decides where the next load starts, so the end is found in as few dependent
// steps as can be. The checks then run beside that chain, and only feed branches that are never taken.
import { nodeMaxNegative, nodeMaxPositive } from "../src/layout";
import { byteAt, quote, unsure } from "./text";

export const minus: u32 = 0x2d;
const plus: u32 = 0x2b;
export const point: u32 = 0x2e;
export const zero: u32 = 0x30;

/** One bit for each of the next sixteen bytes that lies between `lowest` and the digit 9. */
// @inline
function bitsFrom(lowest: u32, at: usize): u32 {
  // The sum wraps so that the digit 9 becomes the highest signed byte.
  const shifted = i8x16.add(v128.load(at), i8x16.splat(70));
  return i8x16.bitmask(i8x16.gt_s(shifted, i8x16.splat(<i8>(lowest + 69))));
}

/** Walks one digit or more. */
// @inline
export function walkDigits(at: usize): usize {
  let run = ctz(~bitsFrom(zero, at));
  if (!run) return unsure(at);
  while (run === 16) {
    at += 16;
    run = ctz(~bitsFrom(zero, at));
  }
  return at + run;
}

// @inline
export function walkNumber(at: usize): usize {
  const others = ~(bitsFrom(minus, at) | (bitsFrom(minus, at + 16) << 16));
  const end = at + ctz(others);
  const negative = <u32>(byteAt(at) === minus);
  const digits = bitsFrom(zero, at) | (bitsFrom(zero, at + 16) << 16);
  const inside = (others - 1) & ~others;
  // All that is neither a digit nor the sign must be one point, with a digit on either side.
  const marks = inside & ~digits & ~negative;
  const misplaced = marks & ((marks - 1) | ~((digits << 1) & (digits >> 1)));
  const stray = <u32>(marks !== 0) & <u32>(byteAt(at + ctz(marks)) !== point);
  const leadingZero = <u32>(byteAt(at + negative) === zero) & (digits >> (negative + 1));
  const noDigit = ~(digits >> negative) & 1;
  const goesOn = <u32>(!others | ((byteAt(end) | 0x20) === 0x65));
  return misplaced | stray | leadingZero | noDigit | goesOn ? walkAnyNumber(at) : end;
}

/** The whole grammar, for numbers that are long or have an exponent. */
function walkAnyNumber(at: usize): usize {
  at += <usize>(byteAt(at) === minus);
  at = byteAt(at) === zero ? at + 1 : walkDigits(at);
  if (byteAt(at) === point) at = walkDigits(at + 1);
  if ((byteAt(at) | 0x20) !== 0x65) return at;
  const sign = byteAt(at + 1);
  return walkDigits(at + 1 + <usize>((sign === minus) | (sign === plus)));
}

// @inline
export function continuesNumber(at: usize): bool {
  const byte = byteAt(at);
  return (byte - zero < 10) | (byte === point) | ((byte | 0x20) === 0x65);
}

/** Walks an integer in the node's range. */
// @inline
export function walkInteger(at: usize, node: usize): usize {
  const negative = <usize>(byteAt(at) === minus);
  const limit = load<u64>(node + negative * (nodeMaxNegative - nodeMaxPositive), nodeMaxPositive);
  const values = load<u64>(at) ^ twice(0x30303030);
  const stops =
    ((values + twice(0x76767676)) | values) & (twice(0x80808080) ^ ((<u64>negative) << 7));
  const end = at + (<usize>ctz(stops) >> 3);
  at += negative;
  const count = end - at;
  if (!stops) return walkAnyInteger(at, limit);
  if (byteAt(end) === point) return walkAnyInteger(at, limit);
  if (!count) return unsure(at);
  if ((byteAt(at) === zero) & (count > 1)) return unsure(at);
  return valueOfDigits(at, count) <= limit ? end : unsure(at);
}

/** Walks a string of canonical digits from its opening quote: neither `-0` nor `1.0` is one. */
export function walkQuotedInteger(at: usize, node: usize): usize {
  const negative = <usize>(byteAt(++at) === minus);
  const end = walkDigits(at + negative);
  if (byteAt(end) !== quote || (negative && byteAt(at + 1) === zero)) return unsure(at);
  return walkInteger(at, node) === end ? end + 1 : unsure(at);
}

/** From its first digit. It may end in `.0`; other spellings of an integer are left unsure. */
function walkAnyInteger(at: usize, limit: u64): usize {
  let end = byteAt(at) === zero ? at + 1 : walkDigits(at);
  if (!end) return unsure(at);
  const leading = ((end - at - 1) & 7) + 1;
  let magnitude = valueOfDigits(at, leading);
  for (at += leading; at < end; at += 8) {
    if (magnitude > u64.MAX_VALUE / 100_000_000) return unsure(at);
    const eight = valueOfDigits(at, 8);
    magnitude = magnitude * 100_000_000 + eight;
    if (magnitude < eight) return unsure(at);
  }
  if (load<u16>(end) === (point | (zero << 8))) {
    end += 2;
    while (byteAt(end) === zero) end++;
  }
  // Whatever else may follow, a fraction or an exponent, is no delimiter, so the caller stops at it.
  return magnitude <= limit ? end : unsure(at);
}

/** The value of one to eight digits, by joining neighbours three times. */
// @inline
export function valueOfDigits(at: usize, count: usize): u64 {
  let value = load<u64>(at) << (64 - 8 * <u64>count);
  value = ((value & twice(0x0f0f0f0f)) * (1 + (10 << 8))) >> 8;
  value = ((value & twice(0x00ff00ff)) * (1 + (100 << 16))) >> 16;
  return ((value & twice(0x0000ffff)) * (1 + ((<u64>10_000) << 32))) >> 32;
}

// @inline
function twice(half: u32): u64 {
  return ((<u64>half) << 32) | half;
}
