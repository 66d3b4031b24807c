import { isDeepStrictEqual } from "node:util";
import { isJsonObject, type ParsedSchema, resolveRefs, type SchemaNode } from "@jtdkit/core";

export interface Comparison {
  readonly schema: ParsedSchema;
  /** Is told each timestamp that the value holds. */
  readonly onTimestamp?: (timestamp: string) => void;
}

/** Whether two JSON texts say the same, as far as generated code promises to keep them. */
export function sameValue(
  comparison: Comparison,
  node: SchemaNode,
  left: string,
  right: string,
): boolean {
  return isDeepStrictEqual(essenceOf(comparison, node, left), essenceOf(comparison, node, right));
}

export function essenceOf(comparison: Comparison, node: SchemaNode, text: string): unknown {
  const exact = comparison.schema.extensions.includes("int64") ? keepLongIntegers(text) : text;
  return essence(
    comparison,
    node,
    JSON.parse(exact, (_, value) => (value === 0 ? 0 : value)),
  );
}

export function hasLongInteger({ extensions }: ParsedSchema, text: string): boolean {
  return extensions.includes("int64") && keepLongIntegers(text) !== text;
}

/** `JSON.parse` would round these, and so hide that a decoder did. */
function keepLongIntegers(text: string): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|(-?\d{16,})(?![\d.eE])/g, (token, digits) =>
    digits ? `["integer","${digits}"]` : token,
  );
}

function essence(comparison: Comparison, start: SchemaNode, value: unknown): unknown {
  const { node } = resolveRefs(comparison.schema, start);
  if (node.form === "type") {
    if (node.type === "float32" && typeof value === "number") return Math.fround(value) + 0;
    if (node.type !== "timestamp" || typeof value !== "string") return value;
    comparison.onTimestamp?.(value);
    return timestampEssence(value);
  }
  if (node.form === "elements" && Array.isArray(value)) {
    return value.map((item) => essence(comparison, node.elements, item));
  }
  if (node.form === "empty" || !isJsonObject(value)) return value;
  const tag = node.form === "discriminator" ? node.tag : undefined;
  const object = node.form === "discriminator" ? node.mapping.get(String(value[node.tag])) : node;
  const members = Object.entries(value).flatMap(([key, member]): [string, unknown][] => {
    if (object?.form === "values") return [[key, essence(comparison, object.values, member)]];
    if (object?.form !== "properties") return [[key, member]];
    const declared = object.required.get(key) ?? object.optional.get(key);
    if (declared) return [[key, essence(comparison, declared, member)]];
    return object.additional || key === tag ? [[key, member]] : [];
  });
  return new Map(members);
}

/** To the microsecond, with its offset, and with a leap second as second 59. */
function timestampEssence(text: string): string {
  const [, minute, second, fraction = "", offset] =
    /^(.{16}):(\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  if (offset === undefined) return text;
  const microseconds = fraction.padEnd(6, "0").slice(0, 6);
  return `${minute}:${second === "60" ? "59" : second}.${microseconds}${offset.replace(/.00:00/, "Z")}`;
}
