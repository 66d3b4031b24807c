// The `x:checks` of a value that has been walked, so its syntax and its type are known to be right.
// What cannot be decided here in a few steps is left to the host, which parses just that value.
import {
  checkExcludesHighest,
  checkExcludesLowest,
  checkInHost,
  checkInstant,
  checkLength,
  checkNumber,
  checkPattern,
  checksDivisor,
  checksFlags,
  checksHighest,
  checksIndex,
  checksLowest,
  checksPatternSteps,
  checkUnique,
  scratchStart,
} from "../src/layout";
import { hash } from "./dictionary";
import { testChecks, testPattern } from "./host";
import { skipToComma, valueAfter } from "./look-ahead";
import { continuesNumber, minus, point, valueOfDigits, walkDigits, zero } from "./numbers";
import { matchesSteps } from "./pattern";
import { countUnits } from "./position";
import {
  backslash,
  byteAt,
  lanesEqual,
  openBrace,
  openBracket,
  quote,
  skipPlainText,
  skipSpace,
} from "./text";
import { epochSeconds } from "./timestamp";

/** `count` is the number of items or members, if the value has any. */
// @inline
export function passesChecks(checks: usize, start: usize, end: usize, count: u32): bool {
  const flags = load<u32>(checks, checksFlags);
  if (flags & checkInHost) return askHost(checks, start, end);
  if (flags & checkNumber) return numberPasses(checks, start, end);
  if (flags & checkInstant) {
    const instant = 1000 * epochSeconds(start, end);
    return holds(checks, instant, instant + 1000) || askHost(checks, start, end);
  }
  if (byteAt(start) === quote) {
    if (flags & checkLength && !lengthPasses(checks, start + 1, end - 1)) return false;
    if (!(flags & checkPattern)) return true;
    const steps = load<usize>(checks, checksPatternSteps);
    if (steps && matchesSteps(steps, start + 1, end - 1)) return true;
    return testPattern(load<u32>(checks, checksIndex), start, end, isPlain(start + 1, end - 1));
  }
  if (!holds(checks, count, count)) return false;
  // A repeated key counts once, so an object's lower limit takes that many different keys.
  const mustDiffer =
    byteAt(start) === openBrace
      ? <u32>max(load<f64>(checks, checksLowest), 0)
      : count * <u32>((flags & checkUnique) !== 0);
  return mustDiffer < 2 || plainlyDiffer(start, mustDiffer) || askHost(checks, start, end);
}

// @inline
function askHost(checks: usize, start: usize, end: usize): bool {
  return testChecks(load<u32>(checks, checksIndex), start, end);
}

/** Whether everything from `low` to `high` lies within the limits. */
// @inline
function holds(checks: usize, low: f64, high: f64): bool {
  const lowest = load<f64>(checks, checksLowest);
  const highest = load<f64>(checks, checksHighest);
  if ((low > lowest) & (high < highest)) return true;
  const flags = load<u32>(checks, checksFlags);
  return (
    (flags & checkExcludesLowest ? low > lowest : low >= lowest) &&
    (flags & checkExcludesHighest ? high < highest : high <= highest)
  );
}

/** So many digits make an integer that a double holds exactly. */
const exactDigits: usize = 15;

const powersOfTen = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20,
]);

// @inline
function tenTo(power: usize): f64 {
  return load<f64>(powersOfTen + 8 * power);
}

/** Narrows the number down until all that it may be is within the limits. */
function numberPasses(checks: usize, start: usize, end: usize): bool {
  const quotes = <usize>(byteAt(start) === quote);
  const isNegative = byteAt(start + quotes) === minus;
  const first = start + quotes + <usize>isNegative;
  const last = end - quotes;
  const wholeEnd = walkDigits(first);
  const wholeDigits = wholeEnd - first;
  const hasFraction = wholeEnd < last;
  const divisor = load<u64>(checks, checksDivisor);
  if (hasFraction && (byteAt(wholeEnd) !== point || walkDigits(wholeEnd + 1) !== last))
    return askHost(checks, start, end);
  if (wholeDigits > exactDigits) {
    // The margins cover the rounding of a 64-bit limit to a double.
    const isClear =
      wholeDigits <= 20 &&
      !divisor &&
      holdsSigned(checks, isNegative, 0.99 * tenTo(wholeDigits - 1), 1.01 * tenTo(wholeDigits));
    return isClear || askHost(checks, start, end);
  }
  const whole = valueOfLongDigits(first, wholeDigits);
  if (divisor && whole % divisor) return false;
  const low = <f64>(<i64>whole);
  if (holdsSigned(checks, isNegative, low, low + <f64>hasFraction)) return true;
  if (!hasFraction) return false;
  // The quotient of two exact doubles is rounded just as parsing rounds the decimal.
  const places = min(last - wholeEnd - 1, exactDigits - wholeDigits);
  const isExact = wholeEnd + 1 + places === last;
  const scale = tenTo(places);
  const digits = low * scale + (places ? <f64>(<i64>valueOfLongDigits(wholeEnd + 1, places)) : 0);
  if (holdsSigned(checks, isNegative, digits / scale, (digits + <f64>!isExact) / scale))
    return true;
  return askHost(checks, start, end);
}

// @inline
function holdsSigned(checks: usize, isNegative: bool, low: f64, high: f64): bool {
  return isNegative ? holds(checks, -high, -low) : holds(checks, low, high);
}

/** The value of one to sixteen digits. */
// @inline
function valueOfLongDigits(at: usize, count: usize): u64 {
  if (count <= 8) return valueOfDigits(at, count);
  return valueOfDigits(at, count - 8) * 100_000_000 + valueOfDigits(at + count - 8, 8);
}

/** For the text between a string's quotes. A UTF-16 unit takes from one byte to six. */
// @inline
function lengthPasses(checks: usize, at: usize, end: usize): bool {
  if (holds(checks, <i32>((end - at + 5) / 6), <i32>(end - at))) return true;
  const length = <i32>(isPlain(at, end) ? end - at : unescapedLength(at, end));
  return holds(checks, length, length);
}

function unescapedLength(at: usize, end: usize): u32 {
  let length = countUnits(at, end);
  for (at = skipPlainText(at); at < end; at = skipPlainText(at + 2))
    length -= byteAt(at + 1) === 0x75 ? 5 : 1;
  return length;
}

/** Whether the text is ASCII without an escape. */
// @inline
function isPlain(at: usize, end: usize): bool {
  while (true) {
    const others = otherThanPlain(at) | (otherThanPlain(at + 16) << 16);
    if (at + ctz(others) >= end) return true;
    if (others) return false;
    at += 32;
  }
}

// @inline
function otherThanPlain(at: usize): i32 {
  return i8x16.bitmask(v128.or(v128.load(at), lanesEqual(v128.load(at), backslash)));
}

const mostHashes: u32 = 4096;

/**
 * Whether the first `count` items or keys are certain to differ. Only values with one spelling can
 * be told apart by their bytes: strings without escapes, and short integers.
 */
function plainlyDiffer(start: usize, count: u32): bool {
  if (count > mostHashes) return false;
  const slotCount: u32 = 2 << (32 - clz(count - 1));
  for (let offset: u32 = 0; offset < 4 * slotCount; offset += 16)
    v128.store(offset, i8x16.splat(0), scratchStart);
  let at = start;
  while (true) {
    at = skipSpace(at + 1);
    const end = plainValueEnd(at);
    if (!end) return false;
    const mark = hash(at, end - at) | 0x80000000;
    let slot = mark & (slotCount - 1);
    for (; load<u32>(4 * slot, scratchStart); slot = (slot + 1) & (slotCount - 1))
      if (load<u32>(4 * slot, scratchStart) === mark) return false;
    store<u32>(4 * slot, mark, scratchStart);
    if (!--count) return true;
    at =
      byteAt(start) === openBracket ? skipSpace(end) : skipToComma(valueAfter(end), i32.MAX_VALUE);
    if (!at) return false;
  }
}

// @inline
function plainValueEnd(at: usize): usize {
  if (byteAt(at) === quote) {
    const stop = skipPlainText(at + 1);
    return byteAt(stop) === quote ? stop + 1 : 0;
  }
  const isNegative = byteAt(at) === minus;
  if (isNegative && byteAt(at + 1) === zero) return 0;
  const end = walkDigits(at + <usize>isNegative);
  return end && end - at <= exactDigits && !continuesNumber(end) ? end : 0;
}
