import { isDeepStrictEqual } from "node:util";
import {
  isJsonObject,
  mismatchesAt,
  type ParsedSchema,
  type PropertiesNode,
  resolveRefs,
  type SchemaNode,
} from "@jtdkit/core";

export interface Comparison {
  readonly schema: ParsedSchema;
  readonly keepUnknown?: boolean;
  readonly allowMissing?: boolean;
}

/** Whether an encoder's `output` says what the `input` did, as far as generated code promises. */
export function sameValue(
  comparison: Comparison,
  node: SchemaNode,
  input: string,
  output: string,
): boolean {
  const parse = (text: string): unknown =>
    JSON.parse(
      comparison.schema.extensions.includes("int64") ? keepLongIntegers(text) : text,
      (_, value) => (value === 0 ? 0 : value),
    );
  return isSame(comparison, node, parse(input), parse(output));
}

/** `JSON.parse` would round these, and so hide that a decoder did. */
function keepLongIntegers(text: string): string {
  return text.replace(/"(?:[^"\\]|\\.)*"|(-?\d{16,})(?![\d.eE])/g, (token, digits) =>
    digits ? `["integer","${digits}"]` : token,
  );
}

function isSame(
  comparison: Comparison,
  start: SchemaNode,
  input: unknown,
  output: unknown,
): boolean {
  const { schema } = comparison;
  const { node } = resolveRefs(schema, start);
  if (node.form === "empty") {
    const branches = node.union?.filter((each) => mismatchesAt(schema, each, input).length === 0);
    if (branches?.some((branch) => isSame(comparison, branch, input, output))) return true;
  } else if (node.form === "type") {
    if (node.type === "float32" && typeof input === "number" && typeof output === "number")
      return Math.fround(input) === Math.fround(output);
    if (node.type === "timestamp" && typeof input === "string" && typeof output === "string")
      return normalTimestamp(input) === normalTimestamp(output);
  } else if (node.form === "elements" && Array.isArray(input) && Array.isArray(output)) {
    return (
      input.length === output.length &&
      input.every((item, index) => isSame(comparison, node.elements, item, output[index]))
    );
  } else if (isJsonObject(input) && isJsonObject(output)) {
    const [before, after] = [new Map(Object.entries(input)), new Map(Object.entries(output))];
    const keys = [...new Set([...before.keys(), ...after.keys()])];
    if (node.form === "values")
      return keys.every((key) => isSame(comparison, node.values, before.get(key), after.get(key)));
    const tag = node.form === "discriminator" ? node.tag : undefined;
    const object = node.form === "discriminator" ? node.mapping.get(String(input[node.tag])) : node;
    if (object?.form === "properties") {
      return keys.every((key) =>
        key === tag
          ? before.get(key) === after.get(key)
          : isSameMember(comparison, object, key, before.get(key), after.get(key)),
      );
    }
  }
  return isDeepStrictEqual(input, output);
}

function isSameMember(
  comparison: Comparison,
  object: PropertiesNode,
  key: string,
  input: unknown,
  output: unknown,
): boolean {
  const member = object.required.get(key) ?? object.optional.get(key);
  if (!member) {
    const mayDrop = !object.additional && !comparison.keepUnknown;
    return (mayDrop && output === undefined) || isDeepStrictEqual(input, output);
  }
  if (input === undefined && comparison.allowMissing && object.required.has(key))
    return isZero(comparison.schema, member, output);
  return isSame(comparison, member, input, output);
}

/** What a key that was missing may be written as. A null that the schema forbids is not among them. */
function isZero(schema: ParsedSchema, start: SchemaNode, value: unknown): boolean {
  const { node, nullable } = resolveRefs(schema, start);
  if (value === undefined) return true;
  if (value === null) return nullable || node.form === "empty";
  if (node.form === "type" && node.type === "timestamp")
    return /^(0001|1970)-01-01T00/.test(`${value}`);
  if (node.form !== "properties") return /^(false|0|"0?"|\[\]|\{\})$/.test(JSON.stringify(value));
  return Object.entries(value as object).every(([key, part]) => {
    const member = node.required.get(key);
    return member !== undefined && isZero(schema, member, part);
  });
}

/** To the microsecond, with its offset, and with a leap second as second 59. */
function normalTimestamp(text: string): string {
  const [, minute, second, fraction = "", offset] =
    /^(.{16}):(\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  if (offset === undefined) return text;
  const microseconds = fraction.padEnd(6, "0").slice(0, 6);
  return `${minute}:${second === "60" ? "59" : second}.${microseconds}${offset.replace(/.00:00/, "Z")}`;
}
