import { integerRanges, isIntegerType } from "@jtdkit/core";
import type { TypeUse } from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import type { SupportSelection } from "../../print/support.js";
import { literal } from "./syntax.js";

const wideRanges = { int64: "-(2**63)..(2**63 - 1)", uint64: "0..(2**64 - 1)" };

/** An expression that looks a key up in the local `json`. */
export function member(
  support: SupportSelection,
  method: "required" | "optional",
  key: string,
): string {
  return `json.${support.use(method)}(${literal(key)})`;
}

/** An expression that decodes `json`, which is a codec instance or, if `mayBeNil`, nil. */
export function decoded(
  support: SupportSelection,
  type: TypeUse,
  json: string,
  mayBeNil = false,
): string {
  const dot = mayBeNil ? "&." : ".";
  const call = decodingCall(support, type);
  const handlesNull = type.kind === "any" || type.kind === "custom";
  return type.acceptsNull && !handlesNull
    ? `${json}${dot}${support.use("unless_null")}&.${call}`
    : `${json}${dot}${call}`;
}

function decodingCall(support: SupportSelection, type: TypeUse): string {
  switch (type.kind) {
    case "any":
      return "data";
    case "boolean":
    case "string":
    case "float":
    case "timestamp":
      return support.use(`as_${type.kind}`);
    case "integer": {
      const range = isIntegerType(type.type)
        ? integerRanges[type.type].map(withUnderscores).join("..")
        : wideRanges[type.type];
      return `${support.use(type.quoted ? "as_quoted_integer" : "as_integer")}(${range})`;
    }
    case "list":
      return withBlock(support.use("as_array"), decoded(support, type.item, "item"));
    case "map":
      return withBlock(support.use("as_hash"), decoded(support, type.item, "item"));
    case "named":
      return `${support.use("decode")}(${type.declaration.name})`;
    case "custom":
      return `${support.use("as_custom")}(${type.code})`;
  }
}

/** The codec writes a value by its class, which cannot tell it that an integer is to be quoted. */
export function writable(type: TypeUse, value: string): string {
  const innermost = innermostType(type);
  if (innermost.kind !== "integer" || !innermost.quoted) return value;
  const dot = type.nullable ? "&." : ".";
  if (type.kind !== "list" && type.kind !== "map") return `${value}${dot}to_s`;
  const method = type.kind === "list" ? "map" : "transform_values";
  return value + dot + withBlock(method, writable(type.item, "item"));
}

/** Calls a method with a block over `item`, in the short form where the block is one bare call. */
function withBlock(method: string, body: string): string {
  const [, onlyCall] = /^item\.(\w+)$/.exec(body) ?? [];
  return onlyCall ? `${method}(&:${onlyCall})` : `${method} { |item| ${body} }`;
}

function withUnderscores(number: number): string {
  return number.toLocaleString("en-US").replaceAll(",", "_");
}
