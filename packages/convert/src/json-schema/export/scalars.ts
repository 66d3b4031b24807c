import { int64Ranges, integerRanges, isIntegerType, type TypeNode } from "@jtdkit/core";
import { loss } from "../../conversion.js";
import { quotedIntegerPattern } from "../exact-text.js";
import { agreementOf, compilePattern, confinesToBmp, withoutNeedlessEscapes } from "../patterns.js";
import { type Assertions, type JsonSchemaExport, reportCheckLoss } from "./exporting.js";

const numberChecks = [
  "minimum",
  "exclusiveMinimum",
  "maximum",
  "exclusiveMaximum",
  "multipleOf",
] as const;

export function scalarAssertions(exporting: JsonSchemaExport, node: TypeNode): Assertions {
  if (node.type === "boolean") return { keywords: { type: "boolean" } };
  if (node.type !== "string" && node.type !== "timestamp") return numberAssertions(exporting, node);
  for (const check of numberChecks.filter((name) => node.checks?.[name] !== undefined)) {
    const message = "Left out: JSON Schema does not compare the value that a string stands for.";
    reportCheckLoss(exporting, node, check, "check-dropped", message);
  }
  return node.type === "string"
    ? stringAssertions(exporting, node)
    : { keywords: exporting.refToTimestamp() };
}

function numberAssertions({ losses }: JsonSchemaExport, node: TypeNode): Assertions {
  const { type, int64, checks = {} } = node;
  const range = int64 ? int64Ranges[int64] : isIntegerType(type) ? integerRanges[type] : undefined;
  const operands = {
    ...checks,
    minimum: checks.minimum ?? (checks.exclusiveMinimum === undefined ? range?.[0] : undefined),
    maximum: checks.maximum ?? (checks.exclusiveMaximum === undefined ? range?.[1] : undefined),
  };
  const bounds = numberChecks
    .filter((name) => operands[name] !== undefined)
    .map((name): [string, number] => {
      const operand = Number(operands[name]);
      return [name, name === "multipleOf" ? Math.abs(operand) : operand];
    });
  if (int64 && !bounds.every(([, bound]) => Number.isSafeInteger(bound))) {
    const message =
      "The bounds are rounded: they lie beyond 2^53, where JavaScript skips integers.";
    losses.push(loss("bounds-rounded", message, { pointer: `${node.pointer}/type` }));
  }
  const isImplied = type !== "float32" && !(range && node.checks);
  return {
    keywords: { type: range ? "integer" : "number", ...Object.fromEntries(bounds) },
    note: { type: isImplied ? undefined : (int64 ?? type) },
  };
}

function stringAssertions(exporting: JsonSchemaExport, node: TypeNode): Assertions {
  const { minLength, maxLength } = node.checks ?? {};
  const pattern = portablePattern(exporting, node);
  const inUnits: string[] = [];
  if (!node.int64 && !(pattern && confinesToBmp(pattern))) {
    if (minLength && minLength > 1) inUnits.push("minLength");
    if (maxLength) inUnits.push("maxLength");
    if (pattern && agreementOf(pattern) !== "always") inUnits.push("pattern");
  }
  for (const check of inUnits) {
    const message =
      "Kept, but JSON Schema reads an emoji as one character, where x:checks reads two.";
    reportCheckLoss(exporting, node, check, "text-unit", message);
  }
  const allOf = node.int64 && [{ pattern: quotedIntegerPattern(node.int64) }];
  return {
    keywords: { type: "string", minLength, maxLength, pattern, allOf },
    note: { utf16: inUnits.length > 0 || undefined },
  };
}

function portablePattern(exporting: JsonSchemaExport, node: TypeNode): string | undefined {
  if (node.checks?.pattern === undefined) return undefined;
  const written = node.checks.pattern;
  const pattern = compilePattern(written, "u") ? written : withoutNeedlessEscapes(written);
  if (compilePattern(pattern, "u") && agreementOf(pattern) !== "unknown") return pattern;
  const message =
    "Left out: JSON Schema would read it with JavaScript's u flag, which refuses it or changes its meaning.";
  reportCheckLoss(exporting, node, "pattern", "check-dropped", message);
  return undefined;
}
