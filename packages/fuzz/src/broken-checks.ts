import {
  type CheckOperator,
  type Checks,
  checkNames,
  checkRules,
  isLowerBound,
  listChecks,
} from "@jtdkit/core";

/** The bound that a value meets if it fails a comparison. */
const opposites: Readonly<Record<CheckOperator, keyof Checks>> = {
  ">=": "exclusiveMaximum",
  "<=": "exclusiveMinimum",
  ">": "maximum",
  "<": "minimum",
};

const longestExcess = 10_000;

/** For each check, the checks that a value meets if it fails that one alone, and only just. */
export function brokenChecks(checks: Checks = {}): Checks[] {
  const { pattern, multipleOf } = checks;
  return listChecks(checks).flatMap((check): Checks | [] => {
    if (check.kind === "unique") return [];
    if (check.kind === "bound")
      return { pattern, multipleOf, [opposites[check.operator]]: check.operand };
    if (check.kind !== "size") return { ...checks, [check.name]: undefined };
    const size = check.operand + (isLowerBound(check) ? -1 : 1);
    if (size < 0 || size > longestExcess) return [];
    const bothBounds = checkNames.filter((name) => {
      const rule = checkRules[name];
      return rule.kind === "size" && rule.of === check.of;
    });
    return { pattern, ...Object.fromEntries(bothBounds.map((name) => [name, size])) };
  });
}
