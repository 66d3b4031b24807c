/** The `x:checks` of a scalar as conditions, which decoders and match rules share. */
import { int64Ranges, integerRanges } from "@jtdkit/core";
import type { TypeUse, ValueCheck } from "../../model/types.js";

/** Where a condition finds what it tests. */
export interface CheckSubject {
  /** The variable with the reader or the element. The decoded value is in `value`. */
  readonly json: string;
  /** Declares a `Regex` field, and returns its name. */
  regex(source: string): string;
}

const ranges = { ...integerRanges, ...int64Ranges };

/** An expression that is true if the scalar passes the check. */
export function passesCheck(type: TypeUse, check: ValueCheck, subject: CheckSubject): string {
  const text = type.kind === "string" ? "value" : `${subject.json}.GetString()!`;
  switch (check.kind) {
    case "length":
      return `${text}.Length ${check.operator} ${check.bound}`;
    case "pattern":
      return `${subject.regex(check.source)}.IsMatch(${text})`;
    case "instant":
      return `value.ToUnixTimeMilliseconds() ${check.operator} ${check.bound}`;
    case "number": {
      if (canHold(type, check.bound)) return `value ${check.operator} ${check.bound}`;
      // A float is compared as it was written, before it is rounded to 32 bits.
      const number = type.kind === "float" ? `${subject.json}.GetDouble()` : "(double)value";
      return `${number} ${check.operator} ${check.bound}d`;
    }
    case "multiple":
      if (canHold(type, check.step)) return `value % ${check.step} == 0`;
      return check.step < 2n ** 64n ? `value % ${check.step}m == 0` : "value == 0";
    case "size":
    case "unique":
      throw new Error(`A ${type.kind} cannot have the check ${check.name}.`);
  }
}

/** The compiler warns of a comparison with a constant that the type cannot hold. */
function canHold(type: TypeUse, number: number | bigint): boolean {
  if (type.kind !== "integer" || !Number.isInteger(Number(number))) return false;
  const [min, max] = ranges[type.type];
  return number >= min && number <= max;
}
