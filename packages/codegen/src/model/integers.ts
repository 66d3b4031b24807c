/** What metadata says of an integer and RFC 8927 cannot: its 64 bits, and its listed values. */
import {
  type Int64Type,
  int64Ranges,
  isJsonObject,
  ownMember,
  type SchemaNode,
} from "@jtdkit/core";
import type { ValueCheck } from "./types.js";

/** The node as a 64-bit integer, if it is a `float64` whose `integerType` names one. */
export function asWideInteger(node: SchemaNode): SchemaNode {
  const { integerType } = node.metadata;
  if (node.form !== "type" || node.type !== "float64") return node;
  if (integerType !== "int64" && integerType !== "uint64") return node;
  const bounds = Object.entries(node.checks ?? {});
  if (!bounds.every(([, bound]) => isWithin(integerType, bound))) return node;
  const checks = node.checks && Object.fromEntries(bounds.map(([name, n]) => [name, BigInt(n)]));
  return { ...node, int64: integerType, checks };
}

function isWithin(type: Int64Type, bound: unknown): boolean {
  const [min, max] = int64Ranges[type];
  return typeof bound === "number" && Number.isInteger(bound) && bound >= min && bound <= max;
}

/** The integers under `enumValues`, where the node is a number that can hold them all. */
export function listedIntegers(node: SchemaNode): number[] | undefined {
  const { enumValues } = node.metadata;
  if (node.form !== "type" || !/int|float/.test(node.type)) return undefined;
  if (!Array.isArray(enumValues) || enumValues.length === 0) return undefined;
  const [, unsigned, bits = "53"] = /^(u?)int(8|16|32)$/.exec(node.type) ?? [];
  const limit = 2 ** (Number(bits) - (unsigned === "" ? 1 : 0));
  const least = node.type.startsWith("u") ? 0 : -limit;
  const fits = enumValues.every((one) => Number.isInteger(one) && one >= least && one < limit);
  return fits ? [...new Set<number>(enumValues)] : undefined;
}

/** The name under `enumNames` for a value of an enum, or for a listed integer. */
export function enumValueName(node: SchemaNode, value: string | number): string | undefined {
  const { enumNames } = node.metadata;
  const name = isJsonObject(enumNames) ? ownMember(enumNames, String(value)) : undefined;
  return typeof name === "string" && name.trim() !== "" ? name : undefined;
}

/** The range of the listed integers, by which a union tells its objects apart as by a tag. */
export function listedRangeChecks(node: SchemaNode): ValueCheck[] | undefined {
  const values = listedIntegers(node)?.sort((left, right) => left - right);
  if (!values) return undefined;
  const check = (name: "minimum" | "maximum", value = 0): ValueCheck => ({
    kind: "number",
    name,
    expected: `${name} ${value}`,
    operator: name === "minimum" ? ">=" : "<=",
    bound: node.form === "type" && node.int64 ? BigInt(value) : value,
  });
  return [check("minimum", values[0]), check("maximum", values.at(-1))];
}
