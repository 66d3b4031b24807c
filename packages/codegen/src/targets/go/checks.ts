/** Each of the `x:checks` as a Go condition. */
import { type CheckName, instantOf, quote, type SchemaNode, type TypeNode } from "@jtdkit/core";
import type { Context } from "./context.js";
import { goMetadata } from "./metadata.js";
import { translatePattern } from "./patterns.js";
import { literal, parenthesized } from "./syntax.js";
import { type GoType, rangeOf, scalarKindOf } from "./types.js";

/** A value in `jtdCheck`, and its JSON Pointer, as Go expressions. */
export interface Subject {
  readonly value: string;
  readonly at: string;
}

export interface Checking extends Context {
  /** The variables that hold compiled patterns, by their source in Go. */
  readonly patterns: Map<string, string>;
}

type Operand = number | bigint | string;

const operators: Partial<Record<CheckName, string>> = {
  minimum: ">=",
  maximum: "<=",
  exclusiveMinimum: ">",
  exclusiveMaximum: "<",
};

/** The statements for the checks of `node`. For a struct, `size` counts its keys. */
export function checkStatements(
  context: Checking,
  node: SchemaNode,
  type: GoType,
  subject: Subject,
  size?: string,
): string[] {
  return Object.entries(node.checks ?? {}).flatMap(([name, operand]) => {
    if (operand === false) return [];
    const check = { context, node, type, subject, name: name as CheckName, operand };
    // A duration does not keep its text.
    if (scalarKindOf(type) === "duration") return [];
    const statement = size === undefined ? statementOf(check) : countStatement(check, size);
    if (statement !== undefined) return statement;
    warn(check, `Validate cannot check ${name} on the goType ${quote(type.code)}.`);
    return [];
  });
}

interface Check {
  readonly context: Checking;
  readonly node: SchemaNode;
  readonly type: GoType;
  readonly subject: Subject;
  readonly name: CheckName;
  readonly operand: Operand;
}

/** `undefined` where a `goType` has replaced the type that the check is about. */
function statementOf(check: Check): string | string[] | undefined {
  const { context, type, subject, name } = check;
  if (type.kind === "list" || type.kind === "map") {
    if (name !== "uniqueElements") return countStatement(check, `len(${subject.value})`);
    return `${context.helpers.use("jtdExpectUnique")}(c, ${subject.at}, ${subject.value})`;
  }
  if (name === "pattern" || name.endsWith("Length")) {
    const text = textOf(check);
    if (text === undefined) return undefined;
    if (name === "pattern") return patternStatement(check, text);
    return countStatement(check, `${context.helpers.use("jtdLength")}(${text})`);
  }
  const condition = name in operators || name === "multipleOf" ? conditionOf(check) : undefined;
  return condition && expectation(check, condition, subject.value);
}

function expectation({ name, operand, subject }: Check, condition: string, found: string): string {
  return `c.expect(${condition}, ${subject.at}, ${literal(`${name} ${operand}`)}, ${found})`;
}

function countStatement(check: Check, size: string): string {
  // A larger constant would not compile where an int has 32 bits.
  const bound = Math.min(Number(check.operand), 2 ** 31 - 1);
  return expectation(check, `${size} ${check.name.startsWith("min") ? ">=" : "<="} ${bound}`, size);
}

function textOf({ context, type, subject: { value } }: Check): string | undefined {
  if (type.kind === "builtin" && type.quoted)
    return `${context.helpers.use("jtdDigits")}(${value})`;
  if (scalarKindOf(type) !== "string") return undefined;
  return type.code === "string" ? value : `string(${value})`;
}

function patternStatement(check: Check, text: string): string | string[] {
  const { context, subject, operand } = check;
  const translation = translatePattern(String(operand));
  const shown = literal(quote(String(operand)));
  if ("lacks" in translation) {
    const reason = `Go's regexp cannot take a pattern with ${translation.lacks}`;
    if (!warn(check, `${reason}, so Validate refuses every value here.`)) return [];
    return `c.add(${subject.at}, ${context.helpers.use("jtdUncheckable")}(${shown}, ${literal(reason)}))`;
  }
  const { patterns, helpers } = context;
  const compiled = `${helpers.use("jtdCompile")}(${shown}, ${literal(translation.source)})`;
  const variable = patterns.get(compiled) ?? helpers.named(`Pattern${patterns.size + 1}`);
  patterns.set(compiled, variable);
  return `c.add(${subject.at}, ${variable}(${text}))`;
}

/** Says what Go cannot check, and returns true, unless the schema has a hook to do it instead. */
function warn({ context, node }: Check, message: string): boolean {
  if (goMetadata(node, "goValidate") !== undefined) return false;
  const advice = "Name a function of your own in metadata.goValidate, which then takes its place.";
  context.report("warning", "check-unsupported", node.pointer, `${message} ${advice}`);
  return true;
}

function conditionOf(check: Check): string | undefined {
  const { node, type, name, operand, subject } = check;
  const { value } = subject;
  const kind = scalarKindOf(type);
  if ((node as TypeNode).type === "timestamp") {
    if (kind !== "timestamp") return undefined;
    return `${parenthesized(value)}.UnixMilli() ${operators[name]} ${instantOf(String(operand))}`;
  }
  if (kind === "integer") return integerCondition(check);
  if (kind !== "float" || name === "multipleOf") return undefined;
  // The constant is rounded as the value was, so a float32 of 0.1 meets a maximum of 0.1.
  const fits = Number.isFinite(Math.fround(Number(operand)));
  return `${fits ? value : `float64(${value})`} ${operators[name]} ${operand}`;
}

/** A constant beyond the range of the value's type would not compile. */
function integerCondition({ type, name, operand, subject }: Check): string {
  const [min, max] = rangeOf(type);
  const value = /\d$/.test(type.code) ? subject.value : `${type.code}64(${subject.value})`;
  const isWhole = typeof operand === "bigint" || Number.isInteger(operand);
  const fits = (constant: bigint): boolean => constant >= min && constant <= max;
  if (name === "multipleOf") {
    const step = [BigInt(operand), -BigInt(operand)].find(fits);
    return step === undefined ? `${value} == 0` : `${value}%${step} == 0`;
  }
  if (isWhole && fits(BigInt(operand))) return `${value} ${operators[name]} ${BigInt(operand)}`;
  return `float64(${subject.value}) ${operators[name]} ${operand}`;
}
