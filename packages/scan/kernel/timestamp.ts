import { walkDigits } from "./numbers";
import { byteAt, quote, unsure } from "./text";

// The lowest and the highest byte at each place of `0000-00-00T00:00`.
const lowest = memory.data<u8>(
  [48, 48, 48, 48, 45, 48, 48, 45, 48, 48, 84, 48, 48, 58, 48, 48],
  16,
);
const highest = memory.data<u8>(
  [57, 57, 57, 57, 45, 49, 57, 45, 51, 57, 84, 50, 57, 58, 53, 57],
  16,
);
const daysInMonth = memory.data<u8>([
  0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0, 0, 0, 0, 0, 0, 0,
]);

/** Walks a timestamp from its opening quote. Second 60 is left unsure, whatever the rule for it. */
export function walkTimestamp(at: usize): usize {
  const bytes = v128.load(++at);
  const clamped = i8x16.min_u(i8x16.max_u(bytes, v128.load(lowest)), v128.load(highest));
  if (v128.any_true(v128.xor(bytes, clamped))) return unsure(at);
  if (twoDigits(at + 11) > 23 || !isSixtieths(at + 16)) return unsure(at);
  const month = twoDigits(at + 5);
  const day = twoDigits(at + 8);
  if (day - 1 >= byteAt(daysInMonth + month) && !(month === 2 && day === 29 && isLeapYear(at)))
    return unsure(at);

  at += 19;
  if (byteAt(at) === 0x2e) at = walkDigits(at + 1);
  const zone = byteAt(at);
  if (zone === 0x2b || zone === 0x2d) {
    if (byteAt(at + 1) - 0x30 > 2 || byteAt(at + 2) - 0x30 > 9) return unsure(at);
    if (twoDigits(at + 1) > 23 || !isSixtieths(at + 3)) return unsure(at);
    at += 5;
  } else if (zone !== 0x5a) {
    return unsure(at);
  }
  return byteAt(at + 1) === quote ? at + 2 : unsure(at);
}

/** The whole seconds since 1970 of a timestamp that has been walked, given by its quotes. */
export function epochSeconds(start: usize, end: usize): f64 {
  const at = start + 1;
  const month = twoDigits(at + 5);
  // Years count from March, so that a leap day comes last, and from 400 BC, to stay positive.
  const year = twoDigits(at) * 100 + twoDigits(at + 2) + 400 - <u32>(month < 3);
  const dayOfYear = (153 * ((month + 9) % 12) + 2) / 5 + twoDigits(at + 8);
  const days = <i32>(365 * year + year / 4 - year / 100 + year / 400 + dayOfYear) - daysTo1970;
  const east = byteAt(end - 2) === 0x5a ? 0 : minutesAt(end - 6);
  const minutes = minutesAt(at + 11) + (byteAt(end - 7) === 0x2d ? east : -east);
  return <f64>days * 86_400 + <f64>(minutes * 60 + <i32>twoDigits(at + 17));
}

const daysTo1970 = 865_566;

/** Reads `HH:MM`. */
// @inline
function minutesAt(at: usize): i32 {
  return twoDigits(at) * 60 + twoDigits(at + 3);
}

/** `:00` to `:59`. */
// @inline
function isSixtieths(at: usize): bool {
  return byteAt(at) === 0x3a && byteAt(at + 1) - 0x30 < 6 && byteAt(at + 2) - 0x30 < 10;
}

function isLeapYear(at: usize): bool {
  const ofCentury = twoDigits(at + 2);
  return (ofCentury ? ofCentury : twoDigits(at)) % 4 === 0;
}

// @inline
function twoDigits(at: usize): u32 {
  return byteAt(at) * 10 + byteAt(at + 1) - 0x30 * 11;
}
