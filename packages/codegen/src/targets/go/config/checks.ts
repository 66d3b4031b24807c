/** Each of the `x:checks` as a Go condition. */
import {
  type Check,
  type CheckKind,
  describeCheck,
  instantOf,
  listChecks,
  quote,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import { patternDialects } from "../../../patterns/dialects.js";
import { translatePattern } from "../../../patterns/translate-pattern.js";
import { integerCondition, patternVariable } from "../conditions.js";
import type { Context } from "../context.js";
import { goMetadata } from "../metadata.js";
import { literal, parenthesized } from "../syntax.js";
import { type GoType, scalarKindOf } from "../types.js";

/** A value in `jtdCheck`, and its JSON Pointer, as Go expressions. */
export interface Subject {
  readonly value: string;
  readonly at: string;
}

/** The statements for the checks of `node`. For a struct, `size` counts its keys. */
export function checkStatements(
  context: Context,
  node: SchemaNode,
  type: GoType,
  subject: Subject,
  size?: string,
): string[] {
  return listChecks(node.checks).flatMap((each) => {
    const check = { ...each, context, node, type, subject };
    // A duration does not keep its text.
    if (scalarKindOf(type) === "duration") return [];
    const statement =
      size !== undefined && check.kind === "size"
        ? countStatement(check, size)
        : statementOf(check);
    if (statement !== undefined) return statement;
    warn(check, `Validate cannot check ${check.name} on the goType ${quote(type.code)}.`);
    return [];
  });
}

type GoCheck<Kind extends CheckKind = CheckKind> = Check<Kind> & {
  readonly context: Context;
  readonly node: SchemaNode;
  readonly type: GoType;
  readonly subject: Subject;
};

/** `undefined` where a `goType` has replaced the type that the check is about. */
function statementOf(check: GoCheck): string | string[] | undefined {
  const { context, type, subject } = check;
  if (check.kind === "bound" || check.kind === "multiple") {
    const condition = conditionOf(check);
    return condition && expectation(check, condition, subject.value);
  }
  if (type.kind === "list" || type.kind === "map") {
    if (check.kind === "size") return countStatement(check, `len(${subject.value})`);
    return `${context.helpers.use("jtdExpectUnique")}(c, ${subject.at}, ${subject.value})`;
  }
  const text = textOf(check);
  if (text === undefined) return undefined;
  if (check.kind === "pattern") return patternStatement(check, text);
  if (check.kind === "unique" || check.of !== "string") return undefined;
  return countStatement(check, `${context.helpers.use("jtdLength")}(${text})`);
}

function expectation(check: GoCheck, condition: string, found: string): string {
  return `c.expect(${condition}, ${check.subject.at}, ${literal(describeCheck(check))}, ${found})`;
}

function countStatement(check: GoCheck<"size">, size: string): string {
  // A larger constant would not compile where an int has 32 bits.
  const bound = Math.min(Number(check.operand), 2 ** 31 - 1);
  return expectation(check, `${size} ${check.operator} ${bound}`, size);
}

function textOf({ context, type, subject: { value } }: GoCheck): string | undefined {
  if (type.kind === "builtin" && type.quoted)
    return `${context.helpers.use("jtdDigits")}(${value})`;
  if (scalarKindOf(type) !== "string") return undefined;
  return type.code === "string" ? value : `string(${value})`;
}

function patternStatement(check: GoCheck, text: string): string | string[] {
  const { context, subject, operand } = check;
  const translation = translatePattern(String(operand), patternDialects.go);
  const shown = quote(String(operand));
  if ("lacks" in translation) {
    const reason = `Go's regexp cannot take a pattern with ${translation.lacks}`;
    if (!warn(check, `${reason}, so Validate refuses every value here.`)) return [];
    return `c.add(${subject.at}, ${context.helpers.use("jtdUncheckable")}(${literal(shown)}, ${literal(reason)}))`;
  }
  const variable = patternVariable(shown, translation.source, context);
  return `c.add(${subject.at}, ${variable}(${text}))`;
}

/** Says what Go cannot check, and returns true, unless the schema has a hook to do it instead. */
function warn({ context, node }: GoCheck, message: string): boolean {
  if (goMetadata(node, "goValidate") !== undefined) return false;
  const advice = "Name a function of your own in metadata.goValidate, which then takes its place.";
  context.report("warning", "check-unsupported", node.pointer, `${message} ${advice}`);
  return true;
}

function conditionOf(check: GoCheck<"bound" | "multiple">): string | undefined {
  const { node, type, operand, subject } = check;
  const { value } = subject;
  const kind = scalarKindOf(type);
  const isTimestamp = (node as TypeNode).type === "timestamp";
  if (kind === "integer" && !isTimestamp)
    return integerCondition(type, value, check.kind === "bound" ? check.operator : "%", operand);
  if (check.kind === "multiple") return undefined;
  if (isTimestamp) {
    if (kind !== "timestamp") return undefined;
    return `${parenthesized(value)}.UnixMilli() ${check.operator} ${instantOf(String(operand))}`;
  }
  if (kind !== "float") return undefined;
  // The constant is rounded as the value was, so a float32 of 0.1 meets a maximum of 0.1.
  const fits = Number.isFinite(Math.fround(Number(operand)));
  return `${fits ? value : `float64(${value})`} ${check.operator} ${operand}`;
}
