import { failure } from "@jtdkit/core";
import { getOrAdd } from "../collections.js";
import { describeHint, groupHints, type Hints, hintsExcept, listHints } from "../hints.js";
import { integersBetween } from "../numbers.js";
import { type HintScope, itemScope, memberScope, rootScope } from "./scope.js";
import {
  addMember,
  branchFor,
  emptyObservedType,
  maxObservedDepth,
  type ObservedObjects,
  type ObservedStrings,
  type ObservedTrees,
  type ObservedType,
  type ObservedValues,
  type ObservedVariant,
  observedKinds,
  type Summary,
  tagValuesKey,
  treeNode,
  type ValueKind,
  widenToAny,
} from "./summary.js";

/** The state of a walk that widens a summary. */
export interface SummaryWalk {
  readonly summary: Pick<Summary, "keepsKinds" | "trees">;
  /** A stack of the tokens that lead to the current value, for messages. */
  readonly path: string[];
  /** When one summary is merged into another: the nodes that each of its nodes has gone into. */
  readonly mergedNodes?: Map<ObservedVariant, Set<ObservedVariant>>;
}

/**
 * Widens `target` as if it had also seen the records of `source`, with which it shares nothing
 * afterwards. Merging is associative, commutative and idempotent.
 *
 * Both must have been given the same hints. Their guesses may differ: what one has proved holds for
 * both, if the other has kept the values that it needs.
 */
export function mergeSummary(target: Summary, source: Summary): void {
  const differences = [
    ...givenOnlyIn(source, target).map((hint) => `has the extra ${hint}`),
    ...givenOnlyIn(target, source).map((hint) => `lacks the ${hint}`),
  ];
  if (differences.length > 0) {
    throw failure(
      "summary-hints-differ",
      `Summaries merge only if they were made with the same hints, but this one ${differences.join(" and ")}.`,
    );
  }
  const settings = joinSettings([target, source], target.keepsKinds && source.keepsKinds);
  if (describeSettings(settings) !== describeSettings(target)) {
    Object.assign(target, { unproven: undefined }, withSettings(target, settings));
  }
  mergeContents(target, source);
}

function givenOnlyIn({ hints, guessed }: Summary, other: Summary): string[] {
  return hintsExcept(groupHints(hintsExcept(hints, guessed)), other.hints).map(describeHint);
}

type Settings = Pick<Summary, "hints" | "guessed" | "unproven" | "keepsKinds">;

/** A hint is given if any summary was given it, and proved if any proved it. */
function joinSettings(all: readonly Omit<Settings, "keepsKinds">[], keepsKinds: boolean): Settings {
  const hints = groupHints(all.flatMap((one) => listHints(one.hints)));
  const given = groupHints(all.flatMap((one) => hintsExcept(one.hints, one.guessed)));
  const proved = groupHints(all.flatMap((one) => hintsExcept(one.hints, one.unproven)));
  const unproven = hintsExcept(hints, proved);
  return {
    hints,
    ...(all.some(({ guessed }) => guessed) && { guessed: groupHints(hintsExcept(hints, given)) }),
    ...(unproven.length > 0 && { unproven: groupHints(unproven) }),
    keepsKinds,
  };
}

function describeSettings({ hints, guessed, unproven, keepsKinds }: Settings): string {
  return JSON.stringify([hints, guessed, unproven, keepsKinds]);
}

/** A summary of no records, with the hints of another. */
export function emptySummaryLike({ hints, guessed, unproven, keepsKinds }: Settings): Summary {
  const guesses = { ...(guessed && { guessed }), ...(unproven && { unproven }) };
  return { hints, ...guesses, keepsKinds, root: emptyObservedType(), trees: new Map() };
}

/** A copy of the summary that also follows these guesses, as far as what it remembers allows. */
export function withGuesses(summary: Summary, guesses: Partial<Hints>, unproven?: Hints): Summary {
  const hints = groupHints([guesses, unproven ?? {}].flatMap(listHints));
  const keepsKinds = summary.keepsKinds || hints.recursive !== undefined;
  return withSettings(
    summary,
    joinSettings([summary, { hints, guessed: hints, unproven }], keepsKinds),
  );
}

function withSettings(summary: Summary, settings: Settings): Summary {
  const copy = emptySummaryLike(settings);
  mergeContents(copy, summary);
  return copy;
}

function mergeContents(summary: Summary, source: Summary): void {
  const mergedNodes = mergeTrees(summary, source.trees);
  const walk = { summary, path: [], mergedNodes };
  mergeObservedType(summary.root, source.root, rootScope(summary), walk);
}

/** Widens each node by its counterpart. The result is for the walk that merges the rest. */
export function mergeTrees(summary: Summary, source: ObservedTrees): SummaryWalk["mergedNodes"] {
  const pairs = [...rootScope(summary).trees.values()].flatMap((tree) =>
    Array.from(source.get(tree.rule.pointer) ?? [], ([name, from]) => {
      return { tree, from, into: treeNode(summary.trees, tree.rule.pointer, name, from.required) };
    }),
  );
  const mergedNodes = new Map(pairs.map(({ from, into }) => [from, new Set([into])]));
  for (const { tree, from, into } of pairs) {
    mergeVariant(into, from, tree.node, { summary, path: [...tree.rule.path], mergedNodes });
  }
  return mergedNodes;
}

/** What a path holds just before its first value of this kind is added. */
export function narrowestFor(kind: ValueKind, scope: HintScope): ObservedValues {
  if (kind === "boolean") return { kind };
  if (kind === "number") return integersBetween(0, 0);
  if (kind === "string") {
    return { kind, timestamps: true, values: scope.isEnum ? new Set() : undefined };
  }
  if (scope.depth >= maxObservedDepth) return { kind: "any", kinds: new Set() };
  if (kind === "array") return { kind, items: emptyObservedType() };
  if (scope.isMap) return { kind: "map", values: emptyObservedType() };
  return { kind, tags: scope.tags, variants: new Map() };
}

/** `scope` is the target's. Call `mergeTrees` first, if the source is of another summary. */
export function mergeObservedType(
  target: ObservedType,
  source: ObservedType,
  scope: HintScope,
  walk: SummaryWalk,
): void {
  target.nullable ||= source.nullable;
  const from = source.seen;
  const kinds = observedKinds(from);
  const [kind] = kinds;
  if (kind === undefined) return;
  if (from.kind === "mixed") {
    for (const branch of from.branches.values()) mergeObservedType(target, branch, scope, walk);
  } else if (from.kind === "any") {
    widenToAny(target, kinds);
  } else {
    if (target.seen.kind === "nothing") target.seen = narrowestFor(kind, scope);
    if (mergeSameKind(target, from, scope, walk)) return;
    const isNewKind = target.seen.kind === "mixed" || !observedKinds(target.seen).includes(kind);
    const mayBranch = target.seen.kind !== "any" && scope.depth < maxObservedDepth;
    if (walk.summary.keepsKinds && isNewKind && mayBranch) {
      mergeObservedType(branchFor(target, kind), { nullable: false, seen: from }, scope, walk);
    } else {
      widenToAny(target, kinds);
    }
  }
}

/** Returns false, and changes nothing, if the two hold different kinds of values. */
function mergeSameKind(
  target: ObservedType,
  from: ObservedValues,
  scope: HintScope,
  walk: SummaryWalk,
): boolean {
  const into = target.seen;
  const inside = { ...walk, path: [...walk.path, "-"] };
  if (into.kind === "integer" && from.kind === "integer") {
    target.seen = integersBetween(Math.min(into.min, from.min), Math.max(into.max, from.max));
  } else if (isNumber(into) && isNumber(from)) {
    target.seen = { kind: "float" };
  } else if (into.kind === "string" && from.kind === "string") {
    mergeStrings(into, from, scope.maxValues);
  } else if (into.kind === "array" && from.kind === "array") {
    mergeObservedType(into.items, from.items, itemScope(scope), inside);
  } else if (into.kind === "map" && from.kind === "map") {
    mergeObservedType(into.values, from.values, memberScope(scope), inside);
  } else if (into.kind === "map" && from.kind === "object" && !from.nodes) {
    for (const member of [...from.variants.values()].flatMap(({ members }) => [
      ...members.values(),
    ])) {
      mergeObservedType(into.values, member, memberScope(scope), inside);
    }
  } else if (into.kind === "object" && from.kind === "object") {
    // Nodes may contain themselves, so only a tree with their tag can take them.
    if (from.nodes && from.nodes.tag !== scope.tree?.tag) return false;
    mergeObjects(into, from, scope, walk);
  } else {
    return into.kind === "boolean" && from.kind === "boolean";
  }
  return true;
}

function isNumber({ kind }: ObservedValues): boolean {
  return kind === "integer" || kind === "float";
}

export function mergeStrings(
  into: Omit<ObservedStrings, "kind">,
  from: Omit<ObservedStrings, "kind">,
  maxValues: number,
): void {
  into.timestamps &&= from.timestamps;
  for (const value of from.values ?? []) into.values?.add(value);
  if (!from.values || (into.values?.size ?? 0) > maxValues) into.values = undefined;
}

function mergeObjects(
  into: ObservedObjects,
  from: ObservedObjects,
  scope: HintScope,
  walk: SummaryWalk,
): void {
  const { tree } = scope;
  const others = new Map(from.variants);
  if (tree) {
    const { mergedNodes } = walk;
    const link = (name: string, { required }: ObservedVariant): ObservedVariant => {
      const node = treeNode(walk.summary.trees, tree.rule.pointer, name, required);
      into.nodes ??= { tag: tree.tag, variants: new Map() };
      into.nodes.variants.set(name, node);
      return node;
    };
    for (const [name, source] of from.nodes?.variants ?? []) {
      const node = link(name, source);
      // Where the two summaries guessed trees at different paths, the node comes from another tree.
      const targets = mergedNodes && getOrAdd(mergedNodes, source, () => new Set());
      if (!targets || targets.has(node)) continue;
      targets.add(node);
      mergeVariant(node, source, tree.node, walk);
    }
    // A summary that found no tree may still have kept its nodes apart, by the same tag.
    for (const [key, variant] of mergedNodes ? from.variants : []) {
      const name = variant.tagValues[from.tags.indexOf(tree.tag)];
      if (typeof name !== "string") continue;
      mergeVariant(link(name, variant), variant, tree.node, walk);
      others.delete(key);
    }
  }
  if (others.size === 0) return;
  const shared = into.tags.filter((tag) => from.tags.includes(tag));
  into.variants = regroup(into, shared, scope, walk);
  into.tags = shared;
  addVariants(into, { ...from, variants: others }, scope, walk);
  if (into.variants.size > scope.maxVariants) forgetTags(into, scope, walk);
}

/** Joins all variants into one, as if no discriminator hint had named this path. */
export function forgetTags(seen: ObservedObjects, scope: HintScope, walk: SummaryWalk): void {
  seen.variants = regroup(seen, [], scope, walk);
  seen.tags = [];
}

/** The variants that there would be if only `tags`, some of the path's own, told them apart. */
export function regroup(
  seen: ObservedObjects,
  tags: readonly string[],
  scope: HintScope,
  walk: SummaryWalk,
): Map<string, ObservedVariant> {
  if (tags.length === seen.tags.length) return seen.variants;
  const regrouped: ObservedObjects = { kind: "object", tags, variants: new Map() };
  addVariants(regrouped, seen, scope, walk);
  return regrouped.variants;
}

function addVariants(
  into: ObservedObjects,
  from: ObservedObjects,
  scope: HintScope,
  walk: SummaryWalk,
): void {
  for (const variant of from.variants.values()) {
    const tagValues = into.tags.map((tag) => variant.tagValues[from.tags.indexOf(tag)] ?? null);
    const joined = getOrAdd(into.variants, tagValuesKey(tagValues), () => ({
      tagValues,
      members: new Map(),
      required: new Set(variant.required),
    }));
    mergeVariant(joined, variant, scope, walk);
  }
}

function mergeVariant(
  into: ObservedVariant,
  from: ObservedVariant,
  scope: HintScope,
  walk: SummaryWalk,
): void {
  for (const key of into.required) {
    if (!from.required.has(key)) into.required.delete(key);
  }
  for (const [key, member] of from.members) {
    const target = into.members.get(key) ?? addMember(into, key, walk.path);
    mergeObservedType(target, member, memberScope(scope, key), {
      ...walk,
      path: [...walk.path, key],
    });
  }
}
