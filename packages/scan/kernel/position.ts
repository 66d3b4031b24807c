import { byteAt, lineFeed } from "./text";

export function countLines(at: usize, end: usize): u32 {
  let sums = i32x4.splat(0);
  for (; at + 128 <= end; at += 128) {
    // A lane that matches holds -1.
    const found = i8x16.add(lineFeeds(at), lineFeeds(at + 64));
    sums = i32x4.sub(sums, i32x4.extadd_pairwise_i16x8_s(i16x8.extadd_pairwise_i8x16_s(found)));
  }
  let count: u32 = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  count += i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
  for (; at < end; at++) count += <u32>(byteAt(at) === lineFeed);
  return count;
}

// @inline
function lineFeeds(at: usize): v128 {
  const feed = i8x16.splat(<i8>lineFeed);
  const low = i8x16.add(i8x16.eq(v128.load(at), feed), i8x16.eq(v128.load(at, 16), feed));
  return i8x16.add(
    low,
    i8x16.add(i8x16.eq(v128.load(at, 32), feed), i8x16.eq(v128.load(at, 48), feed)),
  );
}

/** The length of UTF-8 in UTF-16 units: one for each first byte, and two where it starts four. */
export function countUnits(at: usize, end: usize): u32 {
  let count: u32 = 0;
  for (; at + 64 <= end; at += 64) {
    const low = v128.or(v128.load(at), v128.load(at, 16));
    const high = v128.or(v128.load(at, 32), v128.load(at, 48));
    if (!i8x16.bitmask(v128.or(low, high))) count += 64;
    else count += units(at, 16) + units(at + 16, 16) + units(at + 32, 16) + units(at + 48, 16);
  }
  for (; at < end; at += 16) count += units(at, min<u32>(<u32>(end - at), 16));
  return count;
}

// @inline
function units(at: usize, length: u32): u32 {
  const bytes = v128.load(at);
  const firsts = i8x16.bitmask(i8x16.gt_s(bytes, i8x16.splat(<i8>0xbf)));
  const fours = i8x16.bitmask(i8x16.ge_u(bytes, i8x16.splat(<i8>0xf0)));
  return popcnt((firsts | (fours << 16)) & (((1 << length) - 1) * 0x10001));
}
