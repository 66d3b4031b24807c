import { isJsonObject, isJsonScalar, presentEntries } from "../json/json.js";
import { formatPointer } from "../json/pointer.js";
import type { SchemaNode, TypeNode } from "../schema/model.js";
import { fitsType, isIntegerType } from "../schema/primitives.js";
import type { Checks } from "../schema/schema.js";
import type { ReportRule } from "../schema/schema-rules.js";
import { type CheckName, measure } from "./checks.js";
import type { Extension } from "./extensions.js";
import { toInt64 } from "./int64.js";

/** Whether a check takes an operand. */
type Operand = (operand: unknown) => boolean;

/** The node with its `x:checks`, which stand `beside` its form or in its metadata. */
export function withChecks(
  node: SchemaNode,
  beside: unknown,
  extensions: readonly Extension[],
  report: ReportRule,
): SchemaNode {
  const inMetadata = node.metadata["x:checks"];
  const pointer = `${node.pointer}${beside === undefined ? "/metadata" : ""}/x:checks`;
  if (!extensions.includes("x:checks")) {
    if (beside !== undefined) report("extension-off", pointer, "x:checks");
    return node;
  }
  if (beside !== undefined && inMetadata !== undefined)
    report("checks-conflict", pointer, "x:checks", "metadata/x:checks");
  const json = beside === undefined ? inMetadata : beside;
  return json === undefined ? node : { ...node, checks: readChecks(json, node, pointer, report) };
}

/** A check with a mistake is reported and left out. */
function readChecks(json: unknown, node: SchemaNode, pointer: string, report: ReportRule): Checks {
  if (!isJsonObject(json)) {
    report("checks-not-object", pointer, json);
    return {};
  }
  const { type, int64 } = node as Partial<TypeNode>;
  const operands = operandsOf(node);
  const checks: Record<string, unknown> = {};
  for (const [name, written] of presentEntries(json)) {
    const at = pointer + formatPointer([name]);
    const takes = operands.get(name);
    if (!takes) report("check-unknown", at, name, [...operands.keys()]);
    else if (!takes(written))
      report("check-invalid", at, int64 ?? type ?? node.form, name, written);
    else checks[name] = int64 && /mum|Of/.test(name) ? BigInt(written as string) : written;
  }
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
    const test = (count: unknown): boolean => Number.isInteger(count) && Number(count) >= 0;
    for (const side of ["min", "max"]) operands.set(side + noun, test);
  };
  if (node.form === "properties") counts("Properties");
  if (node.form === "values") counts("Values");
  if (node.form === "elements") {
    counts("Elements");
    operands.set("uniqueElements", (flag) => typeof flag === "boolean");
  }
  if (node.form !== "type" || node.type === "boolean") return operands;
  const { type, int64 } = node;
  if (type === "string") {
    counts("Length");
    operands.set("pattern", isPattern);
    if (!int64) return operands;
  }
  // A number in a schema may have lost digits, so a large 64-bit bound is written in quotes.
  const isBound = (bound: unknown): boolean =>
    int64
      ? toInt64(int64, typeof bound === "string", bound) !== undefined
      : fitsType(type, bound) && isJsonScalar(bound);
  for (const name of ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"])
    operands.set(name, isBound);
  if (int64 || isIntegerType(type)) {
    const isStep = (step: unknown): boolean =>
      (int64 ? isBound : Number.isInteger)(step) && Number(step) !== 0;
    operands.set("multipleOf", isStep);
  }
  return operands;
}

function isPattern(source: unknown): boolean {
  try {
    return typeof source === "string" && Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
