import {
  type Checks,
  failedChecks,
  fitsType,
  instantOf,
  int64Ranges,
  integerRanges,
  isIntegerType,
  isLeapSecond,
  safeRegExp,
  type TypeNode,
} from "@jtdkit/core";
import { drawHinted } from "../hints/hints.js";
import { type FuzzPlan, maxSize, tooLarge } from "../plan.js";
import { type Choices, chance, mostlySmall, oneOf } from "../random/choices.js";
import { search } from "../random/search.js";
import { drawNearPattern } from "./patterns.js";
import { drawScalar, drawText } from "./scalars.js";

type Range = readonly [min: bigint, max: bigint];

/** A valid value of the type form, under the extensions that are on. */
export function drawTyped(choices: Choices, { schema }: FuzzPlan, node: TypeNode): unknown {
  const { type, checks } = node;
  const noLeap = type === "timestamp" && schema.extensions.includes("no-leap-seconds");
  if (!checks && !noLeap) return drawLikely(choices, node);
  return search(
    choices,
    node,
    (part) => drawLikely(part, node),
    (value) =>
      !(noLeap && isLeapSecond(value)) &&
      failedChecks(checks ?? {}, value, { type, regExp: safeRegExp }).length === 0,
  );
}

/** A value of the node's type that has a good chance to pass its checks. */
export function drawLikely(choices: Choices, node: TypeNode): unknown {
  const { type, int64, checks } = node;
  if (int64) {
    const integer = drawInteger(choices, int64Ranges[int64], checks);
    return type === "string" ? String(integer) : integer;
  }
  const listed = listedValuesOf(node);
  if (listed.length > 0) return oneOf(choices, listed);
  const { integerType } = node.metadata;
  if (type === "float64" && (integerType === "int64" || integerType === "uint64")) {
    const most = BigInt(Number.MAX_SAFE_INTEGER);
    const hasWholeBounds = Object.values(checks ?? {}).every(Number.isSafeInteger);
    const range: Range = [integerType === "int64" ? -most : 0n, most];
    if (hasWholeBounds) return Number(drawInteger(choices, range, checks));
  }
  // An ordinary value that passes is the more varied one.
  if (!checks || chance(choices, node.metadata.fuzzHint ? 0.9 : 0.3))
    return drawHinted(choices, node) ?? drawScalar(choices, type);
  if (isIntegerType(type)) {
    const [min, max] = integerRanges[type];
    return Number(drawInteger(choices, [BigInt(min), BigInt(max)], checks));
  }
  if (type === "timestamp") return drawInstant(choices, checks);
  if (type === "string") return drawString(choices, node, checks);
  return type === "boolean" ? drawScalar(choices, type) : drawFloat(choices, checks);
}

/** The integers of `metadata.enumValues` that are valid, since generated code expects those. */
function listedValuesOf({ type, checks = {}, metadata: { enumValues } }: TypeNode): number[] {
  if (!Array.isArray(enumValues)) return [];
  return enumValues.filter(
    (value) =>
      Number.isSafeInteger(value) &&
      fitsType(type, value) &&
      failedChecks(checks, value, { type, regExp: safeRegExp }).length === 0,
  );
}

function drawInteger(choices: Choices, range: Range, checks: Checks = {}): bigint {
  const [min, max] = narrowed(range, checks, BigInt);
  const step = BigInt(checks.multipleOf ?? 1) * (Number(checks.multipleOf) < 0 ? -1n : 1n);
  const floor = (value: bigint): bigint => value / step - (value % step < 0n ? 1n : 0n);
  const multiple = drawBetween(choices, [-floor(-min), floor(max)]) * step;
  return clamp(multiple, range);
}

const instants: Range = [
  BigInt(Date.parse("0000-01-01T00:00:00Z")),
  BigInt(Date.parse("9999-12-31T23:59:59.999Z")),
];

function drawInstant(choices: Choices, checks: Checks): string {
  const range = narrowed(instants, checks, (bound) => BigInt(instantOf(String(bound))));
  return new Date(Number(clamp(drawBetween(choices, range), instants))).toISOString();
}

function narrowed(
  range: Range,
  { minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Checks,
  read: (bound: number | bigint | string) => bigint,
): Range {
  let [min, max] = range;
  if (minimum !== undefined) min = read(minimum);
  if (maximum !== undefined) max = read(maximum);
  if (exclusiveMinimum !== undefined) min = read(exclusiveMinimum) + 1n;
  if (exclusiveMaximum !== undefined) max = read(exclusiveMaximum) - 1n;
  return [min, max];
}

/** Near zero, at either end, where a number starts to lose digits, or anywhere. */
function drawBetween(choices: Choices, range: Range): bigint {
  const [min, max] = range;
  if (min >= max) return min;
  const kind = choices.pick(4);
  if (kind === 1)
    return clamp(oneOf(choices, [min, max, min + 1n, max - 1n, min, max, 2n ** 53n + 1n]), range);
  const bits = (BigInt(choices.pick(2 ** 32)) << 32n) | BigInt(choices.pick(2 ** 32));
  if (kind > 1) return min + (bits % (max - min + 1n));
  const distance = BigInt.asUintN(choices.pick(64), bits) % (max - min + 1n);
  return clamp(clamp(0n, range) + (max <= 0n ? -distance : distance), range);
}

function clamp(value: bigint, [min, max]: Range): bigint {
  return value < min ? min : value > max ? max : value;
}

function drawFloat(choices: Choices, checks: Checks): number {
  const lower = checks.minimum ?? checks.exclusiveMinimum;
  const upper = checks.maximum ?? checks.exclusiveMaximum;
  const reach = Math.max(1000, Math.abs(Number(lower ?? upper ?? 0)));
  const min = finite(Number(lower ?? Number(upper ?? 0) - reach));
  const max = finite(Number(upper ?? min + reach));
  const share = chance(choices, 0.7) ? choices.pick(2 ** 32) / 2 ** 32 : choices.pick(2);
  return finite(min * (1 - share) + max * share) + 0;
}

function finite(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
}

function drawString(choices: Choices, node: TypeNode, checks: Checks): string {
  const { pattern, minLength = 0, maxLength = Infinity } = checks;
  if (minLength > maxSize) throw tooLarge(node);
  const longest = Math.min(maxLength, minLength + 300);
  const length =
    chance(choices, 0.1) && longest === maxLength
      ? longest
      : minLength + choices.pick(Math.max(1, Math.min(longest - minLength + 1, 30)), mostlySmall);
  let text = "";
  if (pattern !== undefined) {
    // Aiming short at times leaves room for what follows a repeat.
    const aim = minLength && length - choices.pick(Math.min(length, 30), mostlySmall);
    text = drawNearPattern(choices, pattern, aim, Math.min(maxLength + 1, length + 10_000));
  }
  const wanted = pattern === undefined ? length : minLength;
  let padding = "";
  while (text.length + padding.length < wanted) padding += drawText(choices) || "a";
  padding = padding.slice(0, Math.max(0, wanted - text.length)).replace(/[\ud800-\udbff]$/, "a");
  return chance(choices, 0.5) ? padding + text : text + padding;
}
