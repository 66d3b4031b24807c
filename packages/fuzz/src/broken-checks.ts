import type { Checks } from "@jtdkit/core";

const opposites: Readonly<Record<string, keyof Checks>> = {
  minimum: "exclusiveMaximum",
  maximum: "exclusiveMinimum",
  exclusiveMinimum: "maximum",
  exclusiveMaximum: "minimum",
};

const longestExcess = 10_000;

/** For each check, the checks that a value meets if it fails that one alone, and only just. */
export function brokenChecks(checks: Checks = {}): Checks[] {
  const { pattern, multipleOf } = checks;
  return Object.entries(checks).flatMap(([name, operand]): Checks | [] => {
    const opposite = opposites[name];
    if (opposite) return { pattern, multipleOf, [opposite]: operand };
    if (name === "pattern" || name === "multipleOf") return { ...checks, [name]: undefined };
    if (name === "uniqueElements") return [];
    const size = operand + (name.startsWith("min") ? -1 : 1);
    const noun = name.slice("min".length);
    if (size < 0 || size > longestExcess) return [];
    return { pattern, [`min${noun}`]: size, [`max${noun}`]: size };
  });
}
