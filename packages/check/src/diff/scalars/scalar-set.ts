import {
  type EnumNode,
  type Extension,
  isIntegerType,
  type TypeNode,
  validate,
} from "@jtdkit/core";
import {
  maxWitnessSize,
  oversizedSample,
  scalarSample,
  unknownSample,
  type ValueSample,
} from "../samples/sample.js";
import { floatScale, integerScale } from "./numbers.js";
import type { Scale } from "./scale.js";
import { stringScale } from "./strings.js";
import { timestampScale } from "./timestamps.js";

/** The values of a type or an enum, `null` apart. */
export interface ScalarSet {
  /** Absent from an enum. */
  readonly node?: TypeNode;
  readonly extensions: readonly Extension[];
  readonly has: (value: unknown) => boolean;
  /** Up to `count` different values, short ones first, led by those at the edges of `other`. */
  readonly take: (count: number, other?: TypeNode) => unknown[];
  /** Whether `take` gives fewer values than asked for only when there are no more. */
  readonly listable: boolean;
  /** How many values of another set to try against it: for an enum, enough to find one it lacks. */
  readonly searchLength: number;
}

const patternSearchLength = 300;

export function scalarSet(node: TypeNode | EnumNode, extensions: readonly Extension[]): ScalarSet {
  if (node.form === "enum") {
    const values = new Set<unknown>(node.values);
    return {
      extensions,
      has: (value) => values.has(value),
      take: (count) => node.values.slice(0, count),
      listable: true,
      searchLength: values.size + 1,
    };
  }
  const has = membership(node, extensions);
  const scale = scaleOf(node);
  const take = (count: number, other?: TypeNode): unknown[] => {
    const probes = [...new Set(scale.probes(other))].filter(has);
    const found = new Set(probes.sort((left, right) => `${left}`.length - `${right}`.length));
    for (const value of found) {
      if (found.size >= count) break;
      for (const near of scale.neighbours(value)) if (has(near)) found.add(near);
    }
    return [...found];
  };
  const { pattern, minLength = 0 } = node.checks ?? {};
  const listable = pattern === undefined && minLength <= maxWitnessSize;
  const searchLength = pattern === undefined ? 1 : patternSearchLength;
  return { node, extensions, has, take, listable, searchLength };
}

function scaleOf(node: TypeNode): Scale {
  if (node.int64 || isIntegerType(node.type)) return integerScale(node);
  if (node.type === "boolean") return { probes: () => [false, true], neighbours: () => [] };
  if (node.type === "timestamp") return timestampScale(node);
  return node.type === "string" ? stringScale(node) : floatScale(node);
}

/** Asks the validator, so that no rule of a type or a check is stated a second time. */
function membership(
  { type, int64, checks }: TypeNode,
  extensions: readonly Extension[],
): ScalarSet["has"] {
  const name = int64 && type !== "string" ? int64 : type;
  const schema = { type: name, metadata: { format: int64, "x:checks": checks } };
  const exact = extensions.includes("int64");
  return (value) => {
    const read = typeof value === "bigint" && !exact ? Number(value) : value;
    return validate(schema, read, { extensions }).length === 0;
  };
}

export function smallestScalar(set: ScalarSet): ValueSample | undefined {
  const [value] = set.take(1);
  if (value !== undefined) return scalarSample(value);
  if (set.listable) return undefined;
  return set.node?.checks?.pattern === undefined ? oversizedSample : unknownSample;
}

/** A value of `inner` that `outer` lacks, or `undefined` if there certainly is none. */
export function scalarOutside(inner: ScalarSet, outer: ScalarSet): ValueSample | undefined {
  const values = inner.take(inner.node ? outer.searchLength : Infinity, outer.node);
  const outsider = values.find((value) => !outer.has(value));
  if (outsider !== undefined) return scalarSample(outsider);
  if (!inner.node || (inner.listable && values.length < outer.searchLength)) return undefined;

  const [innerPattern, outerPattern] = [inner, outer].map(({ node }) => node?.checks?.pattern);
  if (outerPattern !== undefined && outerPattern !== innerPattern) return unknownSample;
  if (innerPattern !== undefined) {
    return scalarOutside(withoutPattern(inner), withoutPattern(outer)) && unknownSample;
  }
  return hasLongOutsider(inner.node, outer.node) ? oversizedSample : undefined;
}

function withoutPattern(set: ScalarSet): ScalarSet {
  const { node, extensions } = set;
  if (!node) return set;
  return scalarSet({ ...node, checks: { ...node.checks, pattern: undefined } }, extensions);
}

/** Decides for the lengths that are too great to probe. */
function hasLongOutsider(inner: TypeNode, outer: TypeNode | undefined): boolean {
  if (inner.int64 || (inner.type !== "string" && inner.type !== "timestamp")) return false;
  const { minLength = 0, maxLength = Infinity } = inner.checks ?? {};
  if (maxLength > (outer?.checks?.maxLength ?? Infinity)) return true;
  if (minLength <= maxWitnessSize) return false;
  return outer?.type !== "string" || !!outer.int64 || minLength < (outer.checks?.minLength ?? 0);
}
