import { isDeepStrictEqual } from "node:util";
import { isJsonObject, type JsonObject, ownMember } from "@jtdkit/core";
import type { Entry, SyntaxNode } from "./syntax-tree.js";

/** YAML's anchors, while a text is rewritten from top to bottom. */
export interface Anchors {
  /** The value of each anchor, in the new text written so far. */
  readonly values: Map<string, unknown>;
  /** For each anchored node, the new value of its alias that has the fewest keys. */
  readonly aliasTargets: ReadonlyMap<SyntaxNode, unknown>;
}

export function findAnchors(root: SyntaxNode, wanted: unknown): Anchors {
  const targets = Array.from(
    findAliasTargets(root, wanted),
    ([node, all]) => [node, withFewestKeys(all)] as const,
  );
  return { values: new Map(), aliasTargets: new Map(targets) };
}

/** For each anchored node, the new values at the places of its aliases. */
function findAliasTargets(root: SyntaxNode, wanted: unknown): Map<SyntaxNode, unknown[]> {
  const anchored = new Map<unknown, unknown[]>();
  const targets = new Map<SyntaxNode, unknown[]>();
  const visit = (node: SyntaxNode, value: unknown): void => {
    if (node.kind === "alias" && value !== undefined) anchored.get(node.value)?.push(value);
    if (node.anchor) {
      const values: unknown[] = [];
      anchored.set(node.anchor, values);
      targets.set(node, values);
    }
    const members = (typeof value === "object" && value ? value : {}) as JsonObject;
    for (const [index, { key = String(index), node: child }] of node.entries.entries())
      visit(child, ownMember(members, key));
  };
  visit(root, wanted);
  return targets;
}

function withFewestKeys(values: readonly unknown[]): unknown {
  return values.reduce((best, each) => (size(each) < size(best) ? each : best), values[0]);
}

/** Counts keys. `{}` shares nothing with an anchor, so it must never be chosen as the smallest. */
function size(value: unknown): number {
  return Object.keys(value ?? {}).length || Infinity;
}

/** The value of a node, given what its aliases stand for by now. */
export function currentValue(anchors: Anchors, node: SyntaxNode): unknown {
  if (node.kind === "scalar") return node.value;
  if (node.kind === "alias") return anchors.values.get(String(node.value));
  if (node.kind === "list") return node.entries.map((item) => currentValue(anchors, item.node));
  const members = node.entries.map((entry) => [entry, currentValue(anchors, entry.node)] as const);
  return Object.fromEntries([
    ...members
      .flatMap(([{ isMerge }, maps]) => (isMerge ? [maps].flat() : []))
      .reverse()
      .flatMap((map) => Object.entries(map ?? {})),
    ...members.flatMap(([{ isMerge, key }, value]) => (isMerge ? [] : [[key, value]])),
  ]);
}

/**
 * The value that this entry shares through an anchor, if `wanted` extends it for this entry alone.
 * The entry can then be written as `<<: *anchor` plus its own keys.
 */
export function sharedPart(
  anchors: Anchors,
  { node, isMerge }: Entry,
  wanted: unknown,
): JsonObject | undefined {
  const isAlias = node.kind === "alias";
  const shared = isAlias ? currentValue(anchors, node) : anchors.aliasTargets.get(node);
  if (isMerge || !isJsonObject(shared) || !isJsonObject(wanted)) return undefined;
  const keys = Object.keys(shared);
  const keepsAll = keys.every((key) => Object.hasOwn(wanted, key));
  const sharesAny = keys.some((key) => isDeepStrictEqual(shared[key], wanted[key]));
  return keepsAll && sharesAny && !isDeepStrictEqual(shared, wanted) ? shared : undefined;
}

/**
 * An anchor that is only a template has to be defined under the root's `metadata`. If all its
 * aliases get the same change, this applies it to the template in `wanted` too, so that the aliases
 * can stay.
 */
export function withTemplatesChanged(root: SyntaxNode, wanted: unknown): unknown {
  const uses = findAliasTargets(root, wanted);
  const visit = (node: SyntaxNode, value: unknown, isMetadata: boolean): unknown => {
    const targets = (isMetadata && uses.get(node)) || [];
    const shared = withFewestKeys(targets);
    const isShared = (target: unknown): boolean =>
      isJsonObject(target) &&
      Object.entries(shared ?? {}).every(([key, each]) => isDeepStrictEqual(target[key], each));
    if (size(shared) < Infinity && targets.every(isShared)) return shared;
    if (node.kind !== "map" || !isJsonObject(value) || !(isMetadata || node === root)) return value;
    const nodes = new Map(node.entries.map((entry) => [entry.key, entry.node]));
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => {
        const inner = nodes.get(key);
        const isInnerMetadata = isMetadata ? key !== "union" : key === "metadata";
        return [key, inner ? visit(inner, member, isInnerMetadata) : member];
      }),
    );
  };
  return uses.size > 0 ? visit(root, wanted, false) : wanted;
}
