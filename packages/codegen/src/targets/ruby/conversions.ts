/** The code that turns parsed JSON into an attribute's value, and back. */
import { int64Ranges, integerRanges, isIntegerType } from "@jtdkit/core";
import type { TypeUse, ValueCheck } from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import { type Code, render } from "../../print/code.js";
import type { SupportSelection } from "../../print/support.js";
import { fromCodec, type Output } from "./output.js";
import { block, literal, numberLiteral, regexpLiteral } from "./syntax.js";

/** Statements to run first, and then the expression for the value. */
export interface Decoding {
  readonly statements: readonly string[];
  readonly result: string;
}

/** Decodes the variable `json`. The caller has dealt with a null that `needsNullTest`. */
export function decoding(support: SupportSelection, type: TypeUse, json: string): Decoding {
  const call = decodingCall(support, type, json);
  if (!type.checks) return { statements: [], result: call };
  const checks = type.checks.map((check) => printCheck(support, check, json, type.kind));
  return { statements: [`${type.kind} = ${call}`, ...checks], result: type.kind };
}

export function needsNullTest({ acceptsNull, kind }: TypeUse): boolean {
  return acceptsNull && kind !== "any" && kind !== "custom";
}

/** `call`, with a block that decodes its one parameter. */
export function withDecoder(
  support: SupportSelection,
  call: string,
  type: TypeUse,
  parameter = "value",
): string {
  const { statements, result } = decoding(support, type, parameter);
  const isNullable = needsNullTest(type);
  if (statements.length === 0 && !result.includes("\n"))
    return `${call} { |${parameter}| ${result}${isNullable ? ` unless ${parameter}.nil?` : ""} }`;
  const nullTest: Code = isNullable && [`next if ${parameter}.nil?`, ""];
  return render(block(`${call} do |${parameter}|`, nullTest, statements, result), "  ").trimEnd();
}

function decodingCall(support: SupportSelection, type: TypeUse, json: string): string {
  switch (type.kind) {
    case "any":
      return json;
    case "boolean":
    case "string":
    case "float":
    case "timestamp":
      return `${support.use(`as_${type.kind}`)}(${json})`;
    case "integer": {
      const range = isIntegerType(type.type) ? integerRanges[type.type] : int64Ranges[type.type];
      const reader = support.use(type.quoted ? "as_quoted_integer" : "as_integer");
      return `${reader}(${[json, ...range.map(numberLiteral)].join(", ")})`;
    }
    case "list":
      return withDecoder(support, `${support.use("as_array")}(${json})`, type.item, "item");
    case "map":
      return withDecoder(support, `${support.use("as_hash")}(${json})`, type.item, "item");
    case "named":
      return `${type.declaration.name}.from_json_data(${json})`;
    case "custom":
      return `${support.use("as_custom")}(${json}, ${type.code})`;
  }
}

/** `json` and `decoded` are variables that hold the value before and after decoding. */
export function printCheck(
  support: SupportSelection,
  check: ValueCheck,
  json: string,
  decoded: string = json,
): string {
  const failure = `${support.use("mismatch")}(${json}, ${literal(check.expected)})`;
  return `${failure} unless ${conditionOf(support, check, json, decoded)}`;
}

function conditionOf(
  support: SupportSelection,
  check: ValueCheck,
  json: string,
  decoded: string,
): string {
  const bound = "bound" in check ? `${check.operator} ${numberLiteral(check.bound)}` : "";
  switch (check.kind) {
    case "number":
      return `${decoded} ${bound}`;
    case "instant":
      return `${support.use("epoch_ms")}(${json}, ${decoded}) ${bound}`;
    case "length":
      return `${support.use("utf16_length")}(${json}) ${bound}`;
    case "size":
      return `${json}.size ${bound}`;
    case "multiple":
      return `(${decoded} % ${numberLiteral(check.step)}).zero?`;
    case "unique":
      return `${support.use("all_differ")}(${json})`;
    case "pattern":
      return `${support.use("search")}(${regexpLiteral(check.source)}, ${json})`;
  }
}

const alreadyJson: readonly TypeUse["kind"][] = ["boolean", "string", "integer", "float"];

/** An expression for the JSON of `value`, which may be nil whatever its type. */
export function encoded(output: Output, type: TypeUse, value: string): string {
  if (holdsQuotedInteger(type)) return quoted(type, value);
  if (alreadyJson.includes(type.kind)) return value;
  const isFlat = "item" in type && alreadyJson.includes(type.item.kind);
  return isFlat ? `${value}.dup` : `${fromCodec(output, "write")}(${value})`;
}

/** The codec writes a value by its class, which cannot tell it that an integer is to be quoted. */
export function holdsQuotedInteger(type: TypeUse): boolean {
  const innermost = innermostType(type);
  return innermost.kind === "integer" && innermost.quoted;
}

function quoted(type: TypeUse, value: string): string {
  if (type.kind !== "list" && type.kind !== "map") return `${value}&.to_s`;
  const method = type.kind === "list" ? "map" : "transform_values";
  return `${value}&.${method} { |item| ${quoted(type.item, "item")} }`;
}
