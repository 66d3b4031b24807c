import { isDeepStrictEqual } from "node:util";
import { isJsonObject, type JsonObject, ownMember } from "@jtdkit/core";
import type { Entry, SyntaxNode } from "./syntax-tree.js";

/** YAML's anchors, while a text is rewritten from top to bottom. */
export interface Anchors {
  /** What each stands for, in the new text so far. */
  readonly values: Map<string, unknown>;
  /** For each anchored node, what the plainest of its aliases must stand for. */
  readonly aliasTargets: ReadonlyMap<SyntaxNode, unknown>;
}

export function findAnchors(root: SyntaxNode, wanted: unknown): Anchors {
  const anchored = new Map<unknown, SyntaxNode>();
  const aliasTargets = new Map<SyntaxNode, unknown>();
  // An empty form shares nothing with the anchor.
  const size = (value: unknown): number => Object.keys(value ?? {}).length || Infinity;
  const visit = (node: SyntaxNode, value: unknown): void => {
    const source = node.kind === "alias" && value !== undefined && anchored.get(node.value);
    if (source && (!aliasTargets.has(source) || size(value) < size(aliasTargets.get(source))))
      aliasTargets.set(source, value);
    if (node.anchor) anchored.set(node.anchor, node);
    const members = (typeof value === "object" && value ? value : {}) as JsonObject;
    for (const [index, { key = String(index), node: child }] of node.entries.entries())
      visit(child, ownMember(members, key));
  };
  visit(root, wanted);
  return { values: new Map(), aliasTargets };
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

/** What an alias or its anchor stands for, if this place alone must add to it. */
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
