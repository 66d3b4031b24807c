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
}

/**
 * Widens `target` as if it had also seen the records of `source`, with which it shares nothing
 * afterwards. Merging is associative, commutative and idempotent.
 *
 * Both must have been given the same hints. Their guessed hints may differ: a guessed enum or tag
 * is lost where the other summary saw values without it.
 */
export function mergeSummary(target: Summary, source: Summary): void {
  const differences = [
    ...bindingHintsOnlyIn(source, target).map((hint) => `has the extra ${hint}`),
    ...bindingHintsOnlyIn(target, source).map((hint) => `lacks the ${hint}`),
  ];
  if (differences.length > 0) {
    throw failure(
      "summary-hints-differ",
      `Summaries merge only if they were made with the same hints, but this one ${differences.join(" and ")}.`,
    );
  }
  const hints = groupHints([target.hints, source.hints].flatMap(listHints));
  const given = groupHints([target, source].flatMap((one) => hintsExcept(one.hints, one.guessed)));
  const guessed = (target.guessed ?? source.guessed) && groupHints(hintsExcept(hints, given));
  const keepsKinds = target.keepsKinds && source.keepsKinds;
  const settings = { hints, ...(guessed && { guessed }), keepsKinds };
  if (describeSettings(settings) !== describeSettings(target)) {
    Object.assign(target, withSettings(target, settings));
  }
  mergeContents(target, source);
}

/** The hints that the other summary cannot do without. Nodes cannot be sorted out afterwards. */
function bindingHintsOnlyIn({ hints, guessed }: Summary, other: Summary): string[] {
  const binding = groupHints(hintsExcept(hints, { ...guessed, recursive: [] }));
  return hintsExcept(binding, other.hints).map(describeHint);
}

type Settings = Pick<Summary, "hints" | "guessed" | "keepsKinds">;

function describeSettings({ hints, guessed, keepsKinds }: Settings): string {
  return JSON.stringify([hints, guessed, keepsKinds]);
}

/** A summary of no records, with the hints of another. */
export function emptySummaryLike({ hints, guessed, keepsKinds }: Settings): Summary {
  const root = emptyObservedType();
  return { hints, ...(guessed && { guessed }), keepsKinds, root, trees: new Map() };
}

/** A copy of the summary that also follows these guesses, as far as what it remembers allows. */
export function withGuesses(summary: Summary, guesses: Partial<Hints>): Summary {
  const plus = (hints: Partial<Hints> = {}): Hints =>
    groupHints([hints, guesses].flatMap(listHints));
  const { hints, guessed, keepsKinds } = summary;
  return withSettings(summary, { hints: plus(hints), guessed: plus(guessed), keepsKinds });
}

function withSettings(summary: Summary, settings: Settings): Summary {
  const copy = emptySummaryLike(settings);
  mergeContents(copy, summary);
  return copy;
}

function mergeContents(summary: Summary, source: Summary): void {
  mergeTrees(summary, source.trees);
  mergeObservedType(summary.root, source.root, rootScope(summary), { summary, path: [] });
}

export function mergeTrees(summary: Summary, source: ObservedTrees): void {
  for (const { rule, node: scope } of rootScope(summary).trees.values()) {
    for (const [name, from] of source.get(rule.pointer) ?? []) {
      const into = treeNode(summary.trees, rule.pointer, name, from.required);
      mergeVariant(into, from, scope, { summary, path: [...rule.path] });
    }
  }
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

/** `scope` is the target's. The nodes of trees are only linked here: `mergeTrees` widens them. */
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
  for (const [name, { required }] of from.nodes?.variants ?? []) {
    if (!scope.tree) break;
    into.nodes ??= { tag: scope.tree.tag, variants: new Map() };
    into.nodes.variants.set(
      name,
      treeNode(walk.summary.trees, scope.tree.rule.pointer, name, required),
    );
  }
  if (into.tags.some((tag) => !from.tags.includes(tag))) forgetTags(into, scope, walk);
  addVariants(into, from, scope, walk);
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
