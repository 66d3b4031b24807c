import { parseExactJson } from "../json/exact-json.js";
import { isRecord, type JsonObject, ownMember } from "../json/json.js";
import { kindOfType } from "../json/kinds.js";
import { maxDataDepth, tooDeep } from "../json/limits.js";
import { memoize } from "../memoize.js";
import {
  definitionOf,
  type PropertiesNode,
  type SchemaNode,
  type TypeNode,
  type ValuesNode,
} from "../schema/model.js";
import type { ReadonlySchema } from "../schema/schema.js";
import { isUnion, type UnionNode } from "../schema/unions.js";
import type { Mismatch } from "../validate/mismatch.js";
import { toJson } from "../validate/program-values.js";
import type { WalkOptions } from "../validate/walk.js";
import { fromEither, type ScalarConversion } from "./conversions.js";
import { type CompilePlan, defaultValueOf, followRefs, interpret } from "./plan.js";

/**
 * Copies what a schema describes, with each scalar converted. What the schema leaves open is shared
 * with the original, and what does not fit is kept as it is, to be reported later. Only a value
 * that `isInput` gets the options `defaults` and `coerce`.
 */
export function copy(
  plan: CompilePlan,
  root: unknown,
  conversion: ScalarConversion,
  isInput?: boolean,
): unknown {
  // Each union converts a value once, or nested unions would take exponential time.
  const resultsOf = memoize((_: UnionNode) => new Map<unknown, unknown>());

  // Shared between calls of `costOf`, so that a nested value is validated once, not once for each
  // enclosing union.
  const sharedUnions = new Map();

  function visit(
    start: SchemaNode | undefined,
    given: unknown,
    depth: number,
    convert: ScalarConversion,
  ): unknown {
    if (depth > maxDataDepth) throw tooDeep();
    const value = isInput && plan.coerce && start ? coerce(followRefs(plan, start), given) : given;
    let node = start;
    while (node?.form === "ref") node = definitionOf(plan.schema, node.ref);
    if (node && isUnion(node)) return visitUnion(node, value, depth, convert);
    if (node?.form === "type") return convert(value, node, plan);
    if (node?.form === "elements" && Array.isArray(value)) {
      const items: unknown[] = [];
      for (const item of value) items.push(visit(node.elements, item, depth + 1, convert));
      return items;
    }
    if (!isRecord(value)) return value;
    const tag = node?.form === "discriminator" ? node.tag : undefined;
    if (node?.form === "discriminator") node = node.mapping.get(value[node.tag] as string);
    if (node?.form !== "properties" && node?.form !== "values") return value;
    return visitMembers(node, value, depth + 1, convert, tag);
  }

  function visitMembers(
    node: PropertiesNode | ValuesNode,
    object: JsonObject,
    depth: number,
    convert: ScalarConversion,
    tag?: string,
  ): JsonObject {
    const members: [string, unknown][] = [];
    const isMap = node.form === "values";
    for (const key of Object.keys(object)) {
      const child = isMap ? node.values : (node.required.get(key) ?? node.optional.get(key));
      if (child || key === tag || !plan.removeAdditional || (node as PropertiesNode).additional)
        members.push([key, visit(child, object[key], depth, convert)]);
    }
    if (isInput && plan.defaults && !isMap) addDefaults(node, object, depth, members);
    return Object.fromEntries(members);
  }

  function addDefaults(
    node: PropertiesNode,
    object: JsonObject,
    depth: number,
    members: [string, unknown][],
  ): void {
    for (const [key, child] of [...node.required, ...node.optional]) {
      const json = ownMember(object, key) === undefined ? defaultValueOf(plan, child) : undefined;
      if (json !== undefined)
        members.push([key, visit(child, structuredClone(json), depth, fromEither)]);
    }
  }

  /** Converts by the branch that fits and drops the fewest keys, or else has the fewest errors. */
  function visitUnion(
    node: UnionNode,
    value: unknown,
    depth: number,
    convert: ScalarConversion,
  ): unknown {
    const results = resultsOf(node);
    let least = results.has(value) ? 0 : Infinity;
    for (let index = 0; least && index < node.union.length; index++) {
      const result = visit(node.union[index], value, depth, convert);
      const start = (node.metadata.union as ReadonlySchema[])[index];
      // Validation expects Dates and bigints. `toJson` removes them, so in that case validate the
      // original rather than the copy.
      const cost = costOf(
        plan,
        { start, sharedUnions },
        value,
        convert === toJson ? value : result,
      );
      if (cost < least) results.set(value, result);
      least = Math.min(least, cost);
    }
    return results.get(value);
  }

  return visit(plan.root, root, 0, conversion);
}

/**
 * How badly a branch fits. A dropped key costs 1, something that only `keepUnknown` allows costs
 * 1e3, and an error costs 1e6 or more.
 */
function costOf(
  plan: CompilePlan,
  branch: Pick<WalkOptions, "start" | "sharedUnions">,
  value: unknown,
  result: unknown,
): number {
  let cost = Object.keys(isRecord(value) && value).filter(
    (key) => !Object.hasOwn(result as object, key),
  ).length;
  const count = ({ code }: Mismatch): void => {
    const isKept =
      plan.keepUnknown && ["enum-mismatch", "tag-unknown", "property-unknown"].includes(code);
    // An object or an array that comes back uncopied is not even of the branch's kind.
    cost += isKept ? 1e3 : result === value ? 1e12 : 1e6;
  };
  interpret({ ...plan, keepUnknown: false }, result, plan.schema, count, branch);
  return cost;
}

/** Reads a value of a query string as a node wants it. `chain` is the node and what its refs lead to. */
function coerce(chain: readonly SchemaNode[], value: unknown): unknown {
  const node = chain.at(-1) as SchemaNode;
  if (value instanceof URLSearchParams) {
    const entries = [...value.keys()].map((key) => {
      const all = value.getAll(key);
      return [key, all.length > 1 ? all : all[0]];
    });
    return Object.fromEntries(entries);
  }
  if (typeof value !== "string") return value;
  const type = node.form === "type" && node.type;
  const takesText = type === "string" || node.form === "empty";
  if (!value && !takesText && chain.some(({ nullable }) => nullable)) return null;
  if (node.form === "elements") return [value];
  const isJson = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(value);
  if (!type || kindOfType(type) === "string" || !isJson) return value;
  return (node as TypeNode).int64 ? parseExactJson(value) : JSON.parse(value);
}
