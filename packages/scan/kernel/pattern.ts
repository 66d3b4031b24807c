import {
  stepClass,
  stepFewest,
  stepMost,
  stepSize,
  stepsCount,
  stepsFirst,
  stepsMustEnd,
} from "../src/layout";

/** For each value of a byte's high four bits, its bit in a class. No class goes beyond ASCII. */
const rowBits = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0], 16);

/**
 * Whether the text matches if each step takes all that it can. It never backtracks, so false only
 * means that it is not sure. No class holds a quote or a backslash, so every step stops at those.
 */
export function matchesSteps(steps: usize, at: usize, end: usize): bool {
  let step = steps + stepsFirst;
  for (let left = load<u32>(steps, stepsCount); left; left--) {
    const fewest = load<usize>(step, stepFewest);
    const most = load<usize>(step, stepMost);
    if (fewest === most && most <= 16) {
      // The next step need not wait for this one's result, so a row of these runs side by side.
      if (runInClass(at, step) < most) return false;
      at += most;
    } else {
      let run: usize = 0;
      for (let part: usize = 16; part === 16 && run < most; run += part)
        part = runInClass(at + run, step);
      if (run < fewest) return false;
      at += min(run, most);
    }
    step += stepSize;
  }
  return at === end || !load<u32>(steps, stepsMustEnd);
}

/** How many of the next sixteen bytes are in the step's class, up to the first that is not. */
// @inline
function runInClass(at: usize, step: usize): usize {
  const bytes = v128.load(at);
  const rows = i8x16.swizzle(v128.load(step, stepClass), v128.and(bytes, i8x16.splat(15)));
  const row = i8x16.swizzle(v128.load(rowBits), i8x16.shr_u(bytes, 4));
  return ctz(i8x16.bitmask(i8x16.eq(v128.and(rows, row), i8x16.splat(0))) | 0x10000);
}
