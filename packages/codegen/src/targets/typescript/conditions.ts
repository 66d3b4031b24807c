/** A condition is an expression that gives a mistake, or `false` where there is none. */
import { type Extension, int64Ranges, integerRanges, isInt64Type } from "@jtdkit/core";
import { alongChain } from "../../model/recursion/chains.js";
import type { Declaration, PrimitiveType, TypeUse, ValueCheck } from "../../model/types.js";
import { untaggedOf } from "../../model/walk.js";
import { literal } from "./syntax.js";

/** What the printers of one file's functions share. */
export interface ValidatorContext {
  readonly extensions: readonly Extension[];
  /** Records that a helper is used, and returns its name. */
  readonly use: (helper: string) => string;
  /** An alias of a name costs no call, so that the deepest data fits the stack. */
  readonly skipAliases: (type: TypeUse) => { readonly type: TypeUse; readonly nullable: boolean };
}

/** A value in the generated code, and the number of containers around it, as expressions. */
export interface Operand {
  readonly value: string;
  readonly depth: string;
}

/** The parameters of every function that checks or fills a value. */
export const parameters: Operand = { value: "value", depth: "depth" };

export function createValidatorContext(
  extensions: readonly Extension[],
  use: ValidatorContext["use"],
): ValidatorContext {
  const skipAliases: ValidatorContext["skipAliases"] = alongChain(aliased, (type, rest) => ({
    type: rest?.type ?? type,
    nullable: rest?.nullable || type.nullable,
  }));
  return { extensions, use, skipAliases };
}

function aliased(type: TypeUse): TypeUse | undefined {
  if (type.kind !== "named" || type.declaration.kind !== "alias") return undefined;
  return type.declaration.type.kind === "named" ? type.declaration.type : undefined;
}

export function checkerOf({ name }: Declaration): string {
  return `check${name}`;
}

/** Whether a declaration's checker needs to know how deep its value is. */
export function takesDepth(context: ValidatorContext, declaration: Declaration): boolean {
  if (declaration.kind !== "alias" || untaggedOf(declaration)) return declaration.kind !== "enum";
  const { type } = context.skipAliases(declaration.type);
  if (type.kind === "named") return takesDepth(context, type.declaration);
  return type.kind === "list" || type.kind === "map" || type.kind === "any";
}

export function checkerCall(
  context: ValidatorContext,
  declaration: Declaration,
  { value, depth }: Operand,
): string {
  return `${checkerOf(declaration)}(${takesDepth(context, declaration) ? `${value}, ${depth}` : value})`;
}

/** The conditions on a value, to be joined by `||`. The user's own type has none. */
export function conditionsOf(
  context: ValidatorContext,
  start: TypeUse,
  operand: Operand,
): string[] {
  const { type, nullable } = context.skipAliases(start);
  const conditions = nonNullConditions(context, type, operand);
  if (!nullable || conditions.length === 0) return conditions;
  const joined = firstMistake(conditions);
  return [`${operand.value} !== null && ${conditions.length > 1 ? `(${joined})` : joined}`];
}

/** The first mistake that any of the conditions gives. */
export function firstMistake(conditions: readonly string[]): string {
  return conditions.join(" || ") || "false";
}

function nonNullConditions(context: ValidatorContext, type: TypeUse, operand: Operand): string[] {
  const { value, depth } = operand;
  switch (type.kind) {
    case "custom":
      return [];
    case "named":
      return [checkerCall(context, type.declaration, operand)];
    case "any":
      return [jsonCondition(context, operand)];
    case "list":
    case "map": {
      const helper = context.use(type.kind === "list" ? "expectArray" : "expectMap");
      const each = callbackOf(
        firstMistake(conditionsOf(context, type.item, { value: "item", depth: "depth" })),
      );
      return [
        `${helper}(${value}, ${depth}, ${each})`,
        ...checkConditions(context, type.checks, value),
      ];
    }
    default:
      return [
        ...scalarConditions(context, type, value),
        ...checkConditions(context, type.checks, value),
      ];
  }
}

/** A function of `item` and `depth` that gives the expression. */
export function callbackOf(expression: string): string {
  const direct = /^([^\s(]+)\(item(, depth)?\)$/.exec(expression)?.[1];
  if (direct) return direct;
  if (expression === "false") return "() => false";
  // Only the outermost call can pass on the callback's own depth.
  return `(item${/^[^"]*?\(item, depth\b/.test(expression) ? ", depth" : ""}) => ${expression}`;
}

export function jsonCondition(
  { extensions, use }: ValidatorContext,
  { value, depth }: Operand,
): string {
  return `${use("expectJson")}(${value}, ${depth}${extensions.includes("int64") ? ", true" : ""})`;
}

function scalarConditions(
  { extensions, use }: ValidatorContext,
  type: PrimitiveType,
  value: string,
): string[] {
  const call = (helper: string, ...range: (number | bigint)[]): string =>
    `${use(helper)}(${[value, ...range.map(numeral)].join(", ")})`;
  switch (type.kind) {
    case "integer":
      return isInt64Type(type.type)
        ? [call("expectBigInt", ...int64Ranges[type.type])]
        : [call("expectInteger", ...integerRanges[type.type])];
    case "float":
      return [call("expectNumber")];
    case "timestamp":
      return extensions.includes("no-leap-seconds")
        ? [call("expectTimestamp"), call("expectNoLeapSecond")]
        : [call("expectTimestamp")];
    default:
      // Written out, because an engine inlines only so many calls in one function.
      return [
        `typeof ${value} !== "${type.kind}" && ${use("mistake")}("a ${type.kind}", ${value})`,
      ];
  }
}

/** The `x:checks`, for a value that is known to have its type. */
export function checkConditions(
  { use }: ValidatorContext,
  checks: readonly ValueCheck[] | undefined,
  value: string,
): string[] {
  return (checks ?? []).map((check) => {
    const expectThat = (holds: string, found = value): string =>
      `${use("expectThat")}(${holds}, ${literal(check.expected)}, ${found})`;
    switch (check.kind) {
      case "unique":
        return `${use("expectUnique")}(${value})`;
      case "pattern":
        return `${use("expectPattern")}(${value}, ${literal(check.source)})`;
      case "length":
      case "size":
        return `${use("expectSize")}(${value}, "${check.operator === ">=" ? "at least" : "at most"}", ${check.bound})`;
      case "instant":
        return expectThat(`${use("instantOf")}(${value}) ${check.operator} ${check.bound}`);
      case "number":
        return expectThat(
          `(${value} as ${typeof check.bound}) ${check.operator} ${numeral(check.bound)}`,
        );
      default:
        return `${use("expectMultiple")}(${value}, "${check.step}")`;
    }
  });
}

function numeral(value: number | bigint): string {
  return typeof value === "bigint" ? `${value}n` : String(value);
}
