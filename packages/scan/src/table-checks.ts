import { type Check, isLowerBound, listChecks, measure } from "@jtdkit/core";
import * as layout from "./layout.js";
import type { ValueChecks } from "./matcher.js";
import type { TableBuffer } from "./table-buffer.js";
import { writePatternSteps } from "./table-pattern.js";

/** Writes checks as kernel/checks.ts reads them, and returns their address. */
export function writeChecks(
  buffer: TableBuffer,
  { checks, type }: ValueChecks,
  index: number,
): number {
  const address = buffer.allocate(layout.checksSize);
  let lowest = -Infinity;
  let highest = Infinity;
  let flags = 0;
  for (const check of listChecks(checks)) {
    flags |= flagOf(check, type);
    if (check.kind === "pattern") {
      buffer.write(address + layout.checksPatternSteps, writePatternSteps(buffer, check.operand));
    } else if (check.kind === "multiple") {
      const divisor = BigInt(check.operand);
      const magnitude = divisor < 0n ? -divisor : divisor;
      if (magnitude >> 64n) flags |= layout.checkInHost;
      else buffer.write64(address + layout.checksDivisor, magnitude);
    } else if (check.kind === "size" || check.kind === "bound") {
      const limit = Number(measure(type, check.operand));
      if (isLowerBound(check)) lowest = limit;
      else highest = limit;
      if (check.operator === ">") flags |= layout.checkExcludesLowest;
      if (check.operator === "<") flags |= layout.checkExcludesHighest;
    }
  }
  // Only a 64-bit integer in a string can be checked both as a number and as text.
  if (flags & layout.checkNumber && flags & (layout.checkLength | layout.checkPattern))
    flags |= layout.checkInHost;
  buffer.write(address + layout.checksFlags, flags);
  buffer.write(address + layout.checksIndex, index);
  buffer.writeDouble(address + layout.checksLowest, lowest);
  buffer.writeDouble(address + layout.checksHighest, highest);
  return address;
}

function flagOf({ kind }: Check, type: ValueChecks["type"]): number {
  switch (kind) {
    case "size":
      return layout.checkLength;
    case "bound":
      return type === "timestamp" ? layout.checkInstant : layout.checkNumber;
    case "multiple":
      return layout.checkNumber;
    case "pattern":
      return layout.checkPattern;
    case "unique":
      return layout.checkUnique;
  }
}
