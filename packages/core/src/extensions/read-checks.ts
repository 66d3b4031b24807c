import { isJsonObject, isJsonScalar, presentEntries } from "../json/json.js";
import { formatPointer } from "../json/pointer.js";
import type { SchemaNode, TypeNode } from "../schema/model.js";
import { fitsType, isIntegerType } from "../schema/primitives.js";
import type { Checks } from "../schema/schema.js";
import type { ReportRule } from "../schema/schema-rules.js";
import {
  type Check,
  type CheckKind,
  type CheckName,
  type CheckRule,
  checkNames,
  checkRules,
  compare,
  isLowerBound,
  listChecks,
  measure,
} from "./checks.js";
import type { Extension } from "./extensions.js";
import { toInt64 } from "./int64.js";

/** The node with its `x:checks`, which stand `beside` its form or in its metadata. */
export function attachChecks(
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
  const allowed = checkNames.filter((name) => appliesTo(checkRules[name], node));
  const checks: Record<string, unknown> = {};
  for (const [name, written] of presentEntries(json) as [CheckName, unknown][]) {
    const at = pointer + formatPointer([name]);
    const operand = allowed.includes(name)
      ? (readOperand(checkRules[name].kind, written, node as TypeNode) ??
        report("check-invalid", at, int64 ?? type ?? node.form, name, written))
      : report("check-unknown", at, name, allowed);
    if (operand !== undefined) checks[name] = operand;
  }
  const list = listChecks(checks);
  for (const first of list) {
    for (const second of list) {
      if (conflict(first, second, type))
        report("checks-conflict", pointer, first.name, second.name);
    }
  }
  return checks;
}

function appliesTo(rule: CheckRule, node: SchemaNode): boolean {
  const { type = node.form, int64 } = node as Partial<TypeNode>;
  switch (rule.kind) {
    case "size":
      return rule.of === type;
    case "bound":
      return !!int64 || (node.form === "type" && type !== "string" && type !== "boolean");
    case "pattern":
      return type === "string";
    case "multiple":
      return !!int64 || isIntegerType(type);
    case "unique":
      return type === "elements";
  }
}

/** The operand as a node holds it, or `undefined` if the check cannot take it. */
function readOperand(kind: CheckKind, written: unknown, { type, int64 }: TypeNode): unknown {
  const when = (isRight: boolean): unknown => (isRight ? written : undefined);
  // A number in a schema may have lost digits, so a large 64-bit operand is written in quotes.
  const exact = int64 && toInt64(int64, typeof written === "string", written);
  switch (kind) {
    case "size":
      return when(Number.isInteger(written) && Number(written) >= 0);
    case "bound":
      return int64 ? exact : when(fitsType(type, written) && isJsonScalar(written));
    case "pattern":
      return when(isPattern(written));
    case "multiple":
      return (int64 ? exact : when(Number.isInteger(written))) || undefined;
    case "unique":
      return when(typeof written === "boolean");
  }
}

/** Whether two bounds stand on the same side, or leave no room between them. */
function conflict(first: Check, second: Check, type: string | undefined): boolean {
  if ((first.kind !== "size" && first.kind !== "bound") || second.kind !== first.kind) return false;
  // `minimum` with `exclusiveMinimum`, or `maximum` with `exclusiveMaximum`.
  if (first.operator === `${second.operator}=`) return true;
  if (!isLowerBound(first) || isLowerBound(second)) return false;
  const [lower, upper] = [measure(type, first.operand), measure(type, second.operand)];
  return !(compare(upper, first.operator, lower) && compare(lower, second.operator, upper));
}

/** Whether a value is the source of a regular expression. */
export function isPattern(source: unknown): source is string {
  try {
    return typeof source === "string" && Boolean(new RegExp(source));
  } catch {
    return false;
  }
}
