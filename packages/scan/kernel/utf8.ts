import { lanesEqual } from "./text";

/** Overwrites the four bytes before the input and the 64 after it with zeros. */
export function isUtf8(start: usize, end: usize): bool {
  let faults = i8x16.splat(0);
  store<u32>(start - 4, 0);
  for (let at = end; at < end + 64; at += 16) v128.store(at, faults);
  // The zero at `end` is looked at too, which finds a last character that is cut short.
  for (let at = start; at <= end; at += 64) {
    const low = v128.or(v128.or(v128.load(at - 4), v128.load(at)), v128.load(at, 16));
    if (!i8x16.bitmask(v128.or(low, v128.or(v128.load(at, 32), v128.load(at, 48))))) continue;
    for (let part = at; part < at + 64; part += 16) faults = v128.or(faults, faultsAt(part));
  }
  return !v128.any_true(faults);
}

/** The lanes of the next sixteen bytes that cannot follow the three bytes before them. */
// @inline
function faultsAt(at: usize): v128 {
  const bytes = v128.load(at);
  const previous = v128.load(at - 1);
  const mustContinue = v128.or(
    atLeast(previous, 0xc0),
    v128.or(atLeast(v128.load(at - 2), 0xe0), atLeast(v128.load(at - 3), 0xf0)),
  );
  const continues = i8x16.lt_s(bytes, i8x16.splat(<i8>0xc0));
  const isUnused = v128.or(
    lanesEqual(v128.and(bytes, i8x16.splat(<i8>0xfe)), 0xc0),
    atLeast(bytes, 0xf5),
  );
  // Four first bytes allow only part of the range after them. The rest would be a surrogate, too
  // long a spelling, or beyond U+10FFFF.
  const ofThree = v128.bitselect(
    lanesEqual(previous, 0xed),
    lanesEqual(previous, 0xe0),
    atLeast(bytes, 0xa0),
  );
  const ofFour = v128.bitselect(
    lanesEqual(previous, 0xf4),
    lanesEqual(previous, 0xf0),
    atLeast(bytes, 0x90),
  );
  return v128.or(v128.or(v128.xor(mustContinue, continues), isUnused), v128.or(ofThree, ofFour));
}

// @inline
function atLeast(bytes: v128, lowest: u32): v128 {
  return i8x16.ge_u(bytes, i8x16.splat(<i8>lowest));
}
