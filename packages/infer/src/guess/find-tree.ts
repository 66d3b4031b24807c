import { isJsonObject, type JsonObject } from "@jtdkit/core";
import { getOrAdd, sumOf } from "../collections.js";
import { nodeNameOf } from "../summary/add.js";
import { maxGuessedVariants } from "../summary/summary.js";
import type { Occurrence } from "./columns.js";
import { marginInSample, type TagCandidate } from "./find-tag.js";
import { traitsOf } from "./traits.js";
import { isLabel, roleOfKey } from "./vocabulary.js";

/** An object with a string under the tag. */
export interface NodeOccurrence extends Occurrence<JsonObject> {
  /** How many nodes enclose it. */
  readonly depth: number;
}

/** The keys that hold a string both in an object and in one inside it. */
export function findNestedKeys(records: readonly unknown[]): Set<string> {
  const nested = new Set<string>();
  const enclosing: JsonObject[] = [];
  const visit = (value: unknown): void => {
    if (Array.isArray(value)) {
      for (const item of value) if (typeof item === "object") visit(item);
    } else if (isJsonObject(value)) {
      const depth = enclosing.push(value) - 1;
      for (const key of Object.keys(value)) {
        const member = value[key];
        if (typeof member === "object") visit(member);
        else if (depth > 0 && typeof member === "string" && !nested.has(key)) {
          // A tree's nodes follow each other closely.
          for (let outer = Math.max(depth - 4, 0); outer < depth; outer++) {
            if (typeof enclosing[outer]?.[key] === "string") nested.add(key);
          }
        }
      }
      enclosing.pop();
    }
  };
  visit(records);
  return nested;
}

/** Every node at or below the objects, outer ones first. */
export function collectNodes(
  objects: readonly Occurrence<JsonObject>[],
  tag: string,
): NodeOccurrence[] {
  const nodes: NodeOccurrence[] = [];
  const visit = (value: unknown, record: number, depth: number): void => {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) {
      for (const item of value) visit(item, record, depth);
    } else if (isJsonObject(value)) {
      const isNode = typeof value[tag] === "string";
      if (isNode) nodes.push({ value, record, variant: "", depth });
      for (const member of Object.values(value)) visit(member, record, depth + Number(isNode));
    }
  };
  for (const { value, record } of objects) visit(value, record, 0);
  return nodes;
}

/** The tag of a recursive union: it explains the objects at every depth, and its variants recur. */
export function findTreeTag(
  objects: readonly Occurrence<JsonObject>[],
  candidates: readonly TagCandidate[],
): string | undefined {
  let best: { key: string; margin: number } | undefined;
  for (const { key } of candidates) {
    if (roleOfKey(key) === "open" && key !== "tag" && key !== "node") continue;
    const nodes = collectNodes(objects, key);
    if (nodes.length === objects.length) continue;
    const values = [...new Set(nodes.map(({ value }) => value[key] as string))];
    if (values.length > Math.min(maxGuessedVariants, nodes.length / 2) || !values.every(isLabel))
      continue;
    if (!variantsRecur(nodes, key) || hasOwnTop(nodes, key)) continue;
    const traits = traitsOf(
      nodes.map(({ value }) => value),
      (inner) => nodeNameOf(inner, { tag: key }) !== undefined,
    );
    const margin = marginInSample(nodes, { key, values }, traits);
    if (margin >= (best?.margin ?? 0)) best = { key, margin };
  }
  return best?.key;
}

/** Whether the top objects have several tag values, all their own: the key then means two things. */
function hasOwnTop(nodes: readonly NodeOccurrence[], tag: string): boolean {
  const top = new Set(nodes.flatMap(({ value, depth }) => (depth === 0 ? [value[tag]] : [])));
  return top.size >= 3 && !nodes.some(({ value, depth }) => depth > 0 && top.has(value[tag]));
}

/**
 * Whether variants turn up at several depths with the same keys. A reference that names the kind of
 * its target, as in `{"kind": "Role", "name": "admin"}`, has the tag too, but other keys.
 */
function variantsRecur(nodes: readonly NodeOccurrence[], tag: string): boolean {
  const keysByDepth = new Map<unknown, Map<number, Set<string>>>();
  for (const { value, depth } of nodes) {
    const keys = getOrAdd(
      getOrAdd(keysByDepth, value[tag], () => new Map()),
      depth,
      () => new Set<string>(),
    );
    for (const key of Object.keys(value)) if (key !== tag) keys.add(key);
  }
  let [recurrences, clashes] = [0, 0];
  for (const byDepth of keysByDepth.values()) {
    const [top, ...deeper] = [...byDepth]
      .sort(([left], [right]) => left - right)
      .map(([, keys]) => keys);
    for (const keys of deeper) {
      const shared = sumOf(keys, (key) => top?.has(key) ?? false);
      if (shared >= 0.5 * Math.max(keys.size, top?.size ?? 0)) recurrences++;
      else clashes++;
    }
  }
  return recurrences >= 2 && clashes <= recurrences / 4;
}
