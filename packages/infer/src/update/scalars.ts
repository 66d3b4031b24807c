import {
  type Check,
  failedChecks,
  fitsType,
  int64Ranges,
  integerRanges,
  isExactNumber,
  isJsonArray,
  isJsonObject,
  isLeapSecond,
  kindOfType,
  kindOfValue,
  type ParsedSchema,
  type SchemaNode,
  safeRegExp,
  type TypeNode,
  toInt64,
} from "@jtdkit/core";
import type { NumberType } from "../numbers.js";

/** Whether a value is of the kind that the node's own form describes, so that it can be widened. */
export function hasKindOf(node: SchemaNode, value: unknown): boolean {
  switch (node.form) {
    case "type":
      return kindOfValue(value) === kindOfType(node.type);
    case "enum":
      return typeof value === "string";
    case "elements":
      return isJsonArray(value);
    case "discriminator":
      return (
        isJsonObject(value) && Object.hasOwn(value, node.tag) && typeof value[node.tag] === "string"
      );
    default:
      return isJsonObject(value);
  }
}

/** Whether a value of the right kind is of the type, its checks aside. */
export function isOfType({ extensions }: ParsedSchema, node: TypeNode, value: unknown): boolean {
  const { type, int64 } = node;
  if (int64) return toInt64(int64, type === "string", value) !== undefined;
  if (!fitsType(type, isExactNumber(value) ? Number(value) : value)) return false;
  return type !== "timestamp" || !extensions.includes("no-leap-seconds") || !isLeapSecond(value);
}

/** The checks of a node that a value of its kind fails. Those that cannot judge it are left out. */
export function checksFailedBy(schema: ParsedSchema, node: SchemaNode, value: unknown): Check[] {
  if (!node.checks) return [];
  const type = node.form === "type" ? node.type : undefined;
  const isMisfit = node.form === "type" && !isOfType(schema, node, value);
  const { multipleOf, minimum, maximum, exclusiveMinimum, exclusiveMaximum, ...rest } = node.checks;
  const isUnmeasurable = isMisfit && typeof value === "string";
  const isWhole = typeof value !== "number" && !(value instanceof Number);
  const checks = isUnmeasurable
    ? rest
    : { ...node.checks, multipleOf: isWhole || Number.isInteger(+value) ? multipleOf : undefined };
  const plain = value instanceof Number ? Number(value) : value;
  return failedChecks(checks, plain, { type, regExp: safeRegExp });
}

/** The numbers seen at one place. */
export interface NumberRange {
  min: number | bigint;
  max: number | bigint;
  /** Whether one has a fraction, or is too large to be sure that it has none. */
  isFloat: boolean;
}

export function extendRange(range: NumberRange | undefined, value: unknown): NumberRange {
  const number = typeof value === "bigint" ? value : Number(value);
  const isFloat = typeof value !== "bigint" && !Number.isSafeInteger(value);
  if (!range) return { min: number, max: number, isFloat };
  if (number < range.min) range.min = number;
  if (number > range.max) range.max = number;
  range.isFloat ||= isFloat;
  return range;
}

const ranges: Readonly<Record<string, readonly [number | bigint, number | bigint] | undefined>> = {
  ...integerRanges,
  ...int64Ranges,
};

export function holdsRange(type: string, { min, max, isFloat }: NumberRange): boolean {
  const range = ranges[type];
  return range ? !isFloat && range[0] <= min && max <= range[1] : type.startsWith("float");
}

/** `preferred`, or else the narrowest type, that holds all of `type` and the numbers seen. */
export function widerNumberType(
  type: string,
  seen: NumberRange,
  hasInt64: boolean,
  preferred?: NumberType,
): NumberType {
  const range = (ranges[type] ?? []).reduce(extendRange, { ...seen });
  const types = [
    ...(preferred ? [preferred] : []),
    ...Object.keys(hasInt64 ? ranges : integerRanges),
  ];
  return (types.find((each) => holdsRange(each, range)) ?? "float64") as NumberType;
}
