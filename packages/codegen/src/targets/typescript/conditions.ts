import {
  describeCheck,
  type Extension,
  instantOf,
  int64Ranges,
  integerRanges,
  isIntegerType,
  isLowerBound,
  listChecks,
  type SchemaNode,
  type TypeNode,
} from "@jtdkit/core";
import { alongChain } from "../../model/chains.js";
import type { Declaration, TypeUse } from "../../model/types.js";
import { literal } from "./syntax.js";

// A condition is an expression that gives a mistake, or `false` where there is none.

export interface Checking {
  readonly extensions: readonly Extension[];
  /** Records that a helper is used, and returns its name. */
  readonly use: (helper: string) => string;
  /** An alias of a name costs no call, so that the deepest data fits the stack. */
  readonly skipAliases: (type: TypeUse) => { readonly type: TypeUse; readonly nullable: boolean };
}

export function createChecking(extensions: readonly Extension[], use: Checking["use"]): Checking {
  const skipAliases: Checking["skipAliases"] = alongChain(aliased, (type, rest) => ({
    type: rest?.type ?? type,
    nullable: rest?.nullable || type.nullable,
  }));
  return { extensions, use, skipAliases };
}

export function checkerOf({ name }: Declaration): string {
  return `check${name}`;
}

/** The conditions on the variable `subject`, to be joined by `||`. The user's own type has none. */
export function conditionsOf(checking: Checking, start: TypeUse, subject: string): string[] {
  const { type, nullable } = checking.skipAliases(start);
  const conditions = nonNullConditions(checking, type, subject);
  if (!nullable || conditions.length === 0) return conditions;
  const joined = conditions.join(" || ");
  return [`${subject} !== null && ${conditions.length > 1 ? `(${joined})` : joined}`];
}

function aliased(type: TypeUse): TypeUse | undefined {
  if (type.kind !== "named" || type.declaration.kind !== "alias") return undefined;
  return type.declaration.type.kind === "named" ? type.declaration.type : undefined;
}

function nonNullConditions(checking: Checking, type: TypeUse, subject: string): string[] {
  const { source } = type;
  switch (type.kind) {
    case "custom":
      return [];
    case "named":
      return [`${checkerOf(type.declaration)}(${subject})`];
    case "any":
      return [anyCondition(checking, subject)];
    case "list":
    case "map": {
      const helper = checking.use(type.kind === "list" ? "expectArray" : "expectMap");
      const each = callbackOf(conditionsOf(checking, type.item, "item"));
      return [`${helper}(${subject}, ${each})`, ...constraintsOf(checking, source, subject)];
    }
    default:
      return [
        ...scalarConditions(checking, source as TypeNode, subject),
        ...constraintsOf(checking, source, subject),
      ];
  }
}

function callbackOf(conditions: readonly string[]): string {
  if (conditions.length === 0) return "() => false";
  const joined = conditions.join(" || ");
  return /^([^\s(]+)\(item\)$/.exec(joined)?.[1] ?? `(item) => ${joined}`;
}

export function anyCondition({ extensions, use }: Checking, subject: string): string {
  return `${use("expectJson")}(${subject}, { bigints: ${extensions.includes("int64")} })`;
}

function scalarConditions(
  { extensions, use }: Checking,
  { type, int64 }: TypeNode,
  subject: string,
): string[] {
  const call = (helper: string, ...range: (number | bigint)[]): string =>
    `${use(helper)}(${[subject, ...range.map(numeral)].join(", ")})`;
  if (int64) return [call("expectBigInt", ...int64Ranges[int64])];
  if (isIntegerType(type)) return [call("expectInteger", ...integerRanges[type])];
  if (type === "boolean") return [call("expectBoolean")];
  if (type === "string") return [call("expectString")];
  if (type !== "timestamp") return [call("expectNumber")];
  const noLeap = extensions.includes("no-leap-seconds") ? [call("expectNoLeapSecond")] : [];
  return [call("expectTimestamp"), ...noLeap];
}

/** The `x:checks` of a node, for a subject that is known to have its type. */
export function constraintsOf({ use }: Checking, node: SchemaNode, subject: string): string[] {
  return listChecks(node.checks).map((check) => {
    if (check.kind === "unique") return `${use("expectUnique")}(${subject})`;
    if (check.kind === "pattern")
      return `${use("expectPattern")}(${subject}, ${literal(check.operand)})`;
    if (check.kind === "size") {
      const side = isLowerBound(check) ? "at least" : "at most";
      return `${use("expectSize")}(${subject}, "${side}", ${check.operand})`;
    }
    const { operand } = check;
    const [found, bound] =
      typeof operand === "string"
        ? [`${use("instantOf")}(${subject})`, instantOf(operand)]
        : [`(${subject} as ${typeof operand})`, numeral(operand)];
    const zero = typeof operand === "bigint" ? "0n" : "0";
    const holds =
      check.kind === "bound"
        ? `${found} ${check.operator} ${bound}`
        : `${found} % ${bound} === ${zero}`;
    return `${use("expectThat")}(${holds}, ${literal(describeCheck(check))}, ${subject})`;
  });
}

function numeral(value: number | bigint): string {
  return typeof value === "bigint" ? `${value}n` : String(value);
}
