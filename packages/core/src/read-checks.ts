import { type CheckName, measure } from "./checks.js";
import { toInt64 } from "./int64.js";
import { isJsonObject } from "./json.js";
import type { SchemaNode, TypeNode } from "./model.js";
import { formatPointer } from "./pointer.js";
import { describeType, fitsType, isIntegerType } from "./primitives.js";
import type { Checks } from "./schema.js";
import type { ReportRule } from "./schema-rules.js";

/** What a check takes, in words, and its reader, which gives `undefined` for anything else. */
type Operand = readonly [expected: string, read: (operand: unknown) => unknown];

const where =
  (test: (operand: unknown) => boolean) =>
  (operand: unknown): unknown =>
    test(operand) ? operand : undefined;

/** Reads the `x:checks` of a node. A check with a mistake is reported and left out. */
export function readChecks(
  json: unknown,
  node: SchemaNode,
  pointer: string,
  report: ReportRule,
): Checks {
  if (!isJsonObject(json)) {
    report("checks-not-object", pointer, json);
    return {};
  }
  const operands = operandsOf(node);
  const checks: Record<string, unknown> = {};
  for (const [name, written] of Object.entries(json)) {
    const at = pointer + formatPointer([name]);
    const operand = operands.get(name);
    const value = operand?.[1](written);
    if (!operand) report("check-unknown", at, name, [...operands.keys()]);
    else if (value !== undefined) checks[name] = value;
    else if (written !== undefined) report("check-invalid", at, operand[0], written);
  }
  const type = node.form === "type" ? node.type : undefined;
  const names = Object.keys(checks);
  for (const first of names) {
    for (const second of names) {
      if (conflict(checks, type, first as CheckName, second as CheckName))
        report("checks-conflict", pointer, first, second);
    }
  }
  return checks;
}

/** Whether two bounds stand on the same side, or leave no room between them. */
function conflict(
  checks: Checks,
  type: string | undefined,
  first: CheckName,
  second: CheckName,
): boolean {
  if (second === `exclusiveM${first.slice(1)}`) return true;
  if (!/min/i.test(first) || !/max/i.test(second) || first.at(-1) !== second.at(-1)) return false;
  const [lower, upper] = [measure(type, checks[first]), measure(type, checks[second])];
  return (first + second).includes("exclusive") ? lower >= upper : lower > upper;
}

function operandsOf(node: SchemaNode): Map<string, Operand> {
  const operands = new Map<string, Operand>();
  const counts = (noun: string): void => {
    const read = where((count) => Number.isInteger(count) && Number(count) >= 0);
    for (const side of ["min", "max"]) operands.set(side + noun, ["a count of 0 or more", read]);
  };
  if (node.form === "properties") counts("Properties");
  if (node.form === "values") counts("Values");
  if (node.form === "elements") {
    counts("Elements");
    operands.set("uniqueElements", ["true or false", where((flag) => typeof flag === "boolean")]);
  }
  if (node.form !== "type" || node.type === "boolean") return operands;
  if (node.type === "string") {
    counts("Length");
    operands.set("pattern", ["a regular expression", where(isPattern)]);
    if (!node.int64) return operands;
  }
  const bound = boundOf(node);
  for (const name of ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"])
    operands.set(name, bound);
  if (node.int64 || isIntegerType(node.type)) {
    const read = node.int64 ? bound[1] : where(Number.isInteger);
    operands.set("multipleOf", ["an integer other than 0", (step) => read(step) || undefined]);
  }
  return operands;
}

function boundOf({ type, int64 }: TypeNode): Operand {
  return int64
    ? [
        `${describeType(int64)}, in quotes if beyond 2^53`,
        (bound) => toInt64(int64, typeof bound === "string", bound),
      ]
    : [describeType(type), where((bound) => fitsType(type, bound) && !Number.isNaN(bound))];
}

function isPattern(source: unknown): boolean {
  try {
    return typeof source === "string" && Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
