import { emitCheck, listChecks } from "../../extensions/checks.js";
import { int64Ranges } from "../../extensions/int64.js";
import { isLeapSecond, isTimestamp } from "../../json/timestamp.js";
import { needsEscape } from "../../json/write-json.js";
import type { EnumNode, SchemaNode, TypeNode } from "../../schema/model.js";
import { integerRanges, isIntegerType } from "../../schema/primitives.js";
import { type CodeContext, stringLiteral, type WrittenPrefix } from "./code-context.js";

/** An expression that validates the variable `x` against a type or an enum. */
export function scalarExpression(
  context: CodeContext,
  node: TypeNode | EnumNode,
  written: WrittenPrefix,
): string {
  const test =
    (node.form === "type" ? typeTest(context, node) : enumTest(context, node)) +
    andChecks(context, node, "x");
  if (!context.writes) return test;
  const type = node.form === "type" ? node.type : "string";
  if (type !== "string" && type !== "timestamp") return `${test}&&${written("")}+x`;
  // Joining strings is most of the cost of writing, so the opening quote comes with the key.
  const text = type === "timestamp" && context.dates ? "new Date(x).toJSON()" : "x";
  const quoted = `${written('"')}+${text}+'"'`;
  if (type === "timestamp") return `${test}&&${quoted}`;
  return `${test}&&(${context.constant(needsEscape)}.test(x)?${written("")}+JSON.stringify(x):${quoted})`;
}

/** The node's `x:checks` as `&&` clauses, to append to the test of the variable's type. */
export function andChecks(context: CodeContext, node: SchemaNode, variable: string): string {
  const typed = { ...context, type: (node as TypeNode).type };
  return listChecks(node.checks)
    .map((check) => `&&${emitCheck(check, variable, typed)}`)
    .join("");
}

function enumTest({ constant, keepUnknown }: CodeContext, { values }: EnumNode): string {
  if (keepUnknown) return 'typeof x==="string"';
  return values.length > 16
    ? `${constant(new Set(values))}.has(x)`
    : `(${values.map((value) => `x===${stringLiteral(value)}`).join("||")})`;
}

function typeTest({ constant, dates, schema }: CodeContext, { type, int64 }: TypeNode): string {
  const within = ([min, max]: readonly unknown[], suffix = ""): string =>
    `&&x>=${min}${suffix}&&x<=${max}${suffix}`;
  if (int64) return `typeof x==="bigint"${within(int64Ranges[int64], "n")}`;
  if (isIntegerType(type)) return `Number.isInteger(x)${within(integerRanges[type])}`;
  if (type === "string" || type === "boolean") return `typeof x==="${type}"`;
  if (type !== "timestamp") return "Number.isFinite(x)";
  if (dates) return "x instanceof Date&&x.getUTCFullYear()>=0&&x.getUTCFullYear()<=9999";
  const test = `${constant(isTimestamp)}(x)`;
  return schema.extensions.includes("no-leap-seconds")
    ? `${test}&&!${constant(isLeapSecond)}(x)`
    : test;
}
