/** What a YAML scalar is as JSON, given its tag and its document's version. */
import { parseExactJson, quote } from "@jtdkit/core";
import { isMap, isScalar, type ParsedNode, type Scalar } from "yaml";
import { Fault } from "./positions.js";

export interface ScalarRules {
  /** Whether `yes`, `no`, `on` and `off` are booleans here. */
  readonly wordBooleans: boolean;
  /** Whether numbers are spelt as in YAML 1.1, where `010` is 8. */
  readonly oldNumbers: boolean;
  readonly exactIntegers?: boolean;
}

const standardTag = "tag:yaml.org,2002:";
const decimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The name of a standard tag such as `!!int`. Any other tag says nothing about JSON. */
function tagOf({ tag }: ParsedNode): string | undefined {
  return tag?.startsWith(standardTag) ? tag.slice(standardTag.length) : undefined;
}

export function scalarValue(scalar: Scalar.Parsed, rules: ScalarRules): unknown {
  const { value, source, range, type } = scalar;
  const tag = tagOf(scalar);
  const isUntagged = type === "PLAIN" && scalar.tag === undefined;
  if (typeof value === "number" && /^[+-]?\.(inf|nan)$/i.test(source)) {
    const message = `Expected a JSON value, found ${source}: JSON has no NaN or Infinity.`;
    throw new Fault(range[0], "json-not-finite", message);
  }
  if ((tag === "bool" || (isUntagged && rules.wordBooleans)) && /^(yes|no|on|off)$/i.test(source)) {
    return /^(yes|on)$/i.test(source);
  }
  const mayBeOld = rules.oldNumbers && (isUntagged || tag === "int" || tag === "float");
  const number =
    (mayBeOld ? oldNumberInDecimal(source) : undefined) ??
    (typeof value === "number" || (tag === "float" && decimal.test(source)) ? source : undefined);
  if (number === undefined) return value;
  const rounded = Number(number);
  return rules.exactIntegers && Number.isInteger(rounded)
    ? parseExactJson(jsonSpelling(number))
    : rounded;
}

/** Throws a `Fault` for a node that is not what its tag says, such as `!!int x`. */
export function checkTag(node: ParsedNode, value: unknown): void {
  const tag = tagOf(node);
  if (tag === undefined) return;
  const isNumber = ["number", "bigint"].includes(typeof value) || value instanceof Number;
  const fits = new Map([
    ["int", isNumber],
    ["float", isNumber],
    ["bool", typeof value === "boolean"],
    ["null", value === null],
    ["str", typeof value === "string"],
    ["map", isMap(node)],
    ["seq", Array.isArray(value)],
  ]);
  if (fits.get(tag) !== false) return;
  const found = isScalar(node) ? quote(node.source) : isMap(node) ? "a map" : "a list";
  const message = `Expected a value that fits the tag !!${tag}, found ${found}.`;
  throw new Fault(node.range[0], "yaml-syntax", message);
}

/** YAML 1.1 also has `0b11`, `010`, `1_000` and `1:30`. */
function oldNumberInDecimal(source: string): string | undefined {
  const [, sign, written] = /^([+-]?)(\d.*)$/.exec(source) ?? [];
  const digits = written?.replaceAll("_", "") ?? "";
  if (/^(0b[01]+|0x[\da-fA-F]+)$/.test(digits)) return `${sign}${BigInt(digits)}`;
  if (/^0[0-7]+$/.test(digits)) return `${sign}${BigInt(`0o${digits}`)}`;
  if (/^[1-9]\d*(:[0-5]?\d)+$/.test(digits)) {
    return `${sign}${digits.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n)}`;
  }
  return decimal.test(digits) ? `${sign}${digits}` : undefined;
}

/** YAML also has other bases, a plus sign, leading zeros, and a point without a digit beside it. */
function jsonSpelling(number: string): string {
  if (/^0[xo]/.test(number)) return String(BigInt(number));
  return number
    .replace(/^\+?(-?)0*(?=\d)|^\+/, "$1")
    .replace(/(?<!\d)\./, "0.")
    .replace(/\.(?!\d)/, "");
}
