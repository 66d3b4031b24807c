/** `x:checks` as conditions that a target only has to print. */
import {
  type Check,
  type Diagnostic,
  describeCheck,
  instantOf,
  listChecks,
  quote,
  type SchemaNode,
} from "@jtdkit/core";
import type { PatternDialect } from "../patterns/dialects.js";
import { translatePattern } from "../patterns/translate-pattern.js";
import type { ValueCheck } from "./types.js";

/** Nothing in memory is larger, and a larger constant would not compile where an int has 32 bits. */
export const maxCount: number = 2 ** 31 - 1;

/** A pattern that the dialect cannot say gets a warning, and is left out. */
export function lowerChecks(
  node: SchemaNode,
  dialect: PatternDialect | undefined,
  warn: (warning: Diagnostic) => void,
): ValueCheck[] | undefined {
  const checks = listChecks(node.checks).flatMap((check): ValueCheck[] => {
    const lowered = lowerCheck(check);
    if (lowered.kind !== "pattern" || !dialect) return [lowered];
    const translation = translatePattern(lowered.source, dialect);
    if ("source" in translation) return [{ ...lowered, source: translation.source }];
    const message = `${dialect.name} cannot take a pattern with ${translation.lacks}, so the decoder does not check the ${lowered.expected}.`;
    warn({ severity: "warning", code: "check-unsupported", message, pointer: node.pointer });
    return [];
  });
  // A bound on the size then also bounds the time that the costly checks take.
  const isCostly = ({ kind }: ValueCheck): number =>
    Number(kind === "pattern" || kind === "unique");
  return checks.length > 0
    ? checks.sort((left, right) => isCostly(left) - isCostly(right))
    : undefined;
}

function lowerCheck(check: Check): ValueCheck {
  const base = { name: check.name, expected: describeCheck(check, quote) };
  switch (check.kind) {
    case "size": {
      const kind = check.of === "string" ? "length" : "size";
      return { ...base, kind, operator: check.operator, bound: Math.min(check.operand, maxCount) };
    }
    case "bound": {
      const { operator, operand } = check;
      return typeof operand === "string"
        ? { ...base, kind: "instant", operator, bound: instantOf(operand) }
        : { ...base, kind: "number", operator, bound: operand };
    }
    case "multiple": {
      const step = BigInt(check.operand);
      return { ...base, kind: "multiple", step: step < 0n ? -step : step };
    }
    case "pattern":
      return { ...base, kind: "pattern", source: check.operand };
    case "unique":
      return { ...base, kind: "unique" };
  }
}
