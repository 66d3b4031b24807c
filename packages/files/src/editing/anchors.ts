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
  const targets = Array.from(
    findAliasTargets(root, wanted),
    ([node, all]) => [node, plainest(all)] as const,
  );
  return { values: new Map(), aliasTargets: new Map(targets) };
}

/** For each anchored node, what each of its aliases must stand for. */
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

function plainest(values: readonly unknown[]): unknown {
  return values.reduce((best, each) => (size(each) < size(best) ? each : best), values[0]);
}

/** An empty form shares nothing with an anchor, so it counts as the largest. */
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

/**
 * JTD has no place but the root's `metadata` for an anchor that is only a template. This gives `wanted` with
 * each such template changed as all its aliases are, so that they can stay aliases.
 */
export function withTemplatesChanged(root: SyntaxNode, wanted: unknown): unknown {
  const uses = findAliasTargets(root, wanted);
  const visit = (node: SyntaxNode, value: unknown, isNote: boolean): unknown => {
    const targets = (isNote && uses.get(node)) || [];
    const shared = plainest(targets);
    const isShared = (target: unknown): boolean =>
      isJsonObject(target) &&
      Object.entries(shared ?? {}).every(([key, each]) => isDeepStrictEqual(target[key], each));
    if (size(shared) < Infinity && targets.every(isShared)) return shared;
    if (node.kind !== "map" || !isJsonObject(value) || !(isNote || node === root)) return value;
    const nodes = new Map(node.entries.map((entry) => [entry.key, entry.node]));
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => {
        const inner = nodes.get(key);
        const isInnerNote = isNote ? key !== "union" : key === "metadata";
        return [key, inner ? visit(inner, member, isInnerNote) : member];
      }),
    );
  };
  return uses.size > 0 ? visit(root, wanted, false) : wanted;
}
