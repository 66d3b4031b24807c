import { failure, formatPointer, type JsonKind, maxSchemaDepth } from "@jtdkit/core";
import { getOrAdd } from "../collections.js";
import type { Hints } from "../hints.js";

/**
 * All that inference remembers of the records it has seen. It holds no counts and no examples, so
 * it depends on neither their order nor their repeats. `structuredClone` can copy it.
 */
export interface Summary {
  readonly hints: Hints;
  /** Those of its hints that were guessed. Later records may overturn them without a warning. */
  readonly guessed?: Hints;
  /**
   * Those of `guessed` that its records did not prove. They shape no schema, but make the summary
   * keep what they need, in case later records or another summary do prove them.
   */
  readonly unproven?: Hints;
  /** Whether values of several kinds at one path keep their contents, as a union needs. */
  readonly keepsKinds: boolean;
  readonly root: ObservedType;
  readonly trees: ObservedTrees;
}

/** The nodes of each recursive hint, by the hint's pointer and then by their tag's value. */
export type ObservedTrees = Map<string, Map<string, ObservedVariant>>;

/** The values seen at one path. */
export interface ObservedType {
  nullable: boolean;
  /** The values other than `null`. */
  seen: ObservedValues;
}

export type ObservedValues =
  | { readonly kind: "nothing" }
  | { readonly kind: "boolean" }
  | ObservedIntegers
  /** Numbers, of which one or more had a fraction. */
  | { readonly kind: "float" }
  | ObservedStrings
  | { readonly kind: "array"; readonly items: ObservedType }
  /** Objects under a values hint. */
  | { readonly kind: "map"; readonly values: ObservedType }
  | ObservedObjects
  /** Values of several kinds, in a summary that keeps kinds. No branch is nullable or mixed. */
  | { readonly kind: "mixed"; readonly branches: Map<ValueKind, ObservedType> }
  /** Values of several kinds, or nested too deep for a schema. Their contents are forgotten. */
  | { readonly kind: "any"; readonly kinds: Set<ValueKind> };

/** Both ends are rounded outwards, to the next bound at which some integer type ends. */
export interface ObservedIntegers {
  readonly kind: "integer";
  readonly min: number;
  readonly max: number;
}

export interface ObservedStrings {
  readonly kind: "string";
  /** Whether every string was a timestamp. */
  timestamps: boolean;
  /** The strings themselves: only under an enum hint, and only up to its limit. */
  values: Set<string> | undefined;
}

/**
 * Objects, kept apart by what they hold under `tags`. Joining variants gives what would have been
 * seen without a tag, which is how a discriminator hint can be ignored after the fact.
 */
export interface ObservedObjects {
  readonly kind: "object";
  /** The keys that discriminator hints name here, and that every merged summary kept. Empty past their limit. */
  tags: readonly string[];
  /** By `tagValuesKey`. Without tags there is one, unless every object was a node of a tree. */
  variants: Map<string, ObservedVariant>;
  /** The nodes seen here. They are shared with `Summary.trees`, so they may contain themselves. */
  nodes?: { readonly tag: string; readonly variants: Map<string, ObservedVariant> };
}

export interface ObservedVariant {
  /** For each of the tags, its string; `null` where it is missing or is no string. */
  readonly tagValues: readonly (string | null)[];
  /** Every key seen, the tags included, in the order of their first appearance. */
  readonly members: Map<string, ObservedType>;
  /** The keys that every object had. */
  readonly required: Set<string>;
}

export type ValueKind = Exclude<JsonKind, "null">;

export const valueKinds: readonly ValueKind[] = ["array", "boolean", "number", "object", "string"];

/** How many arrays and objects a schema can describe, one inside the other. */
export const maxObservedDepth: number = maxSchemaDepth - 1;
export const maxEnumValues = 100_000;
export const maxVariants = 10_000;
/** A guess that leads to more than these mistook an open set for a closed one. */
export const maxGuessedEnumValues = 50;
export const maxGuessedVariants = 300;
const maxKeys = 100_000;

export function emptyObservedType(): ObservedType {
  return { nullable: false, seen: { kind: "nothing" } };
}

export function tagValuesKey(tagValues: ObservedVariant["tagValues"]): string {
  const [first] = tagValues;
  if (first === undefined) return "";
  // One tag is the common case, and is looked up for every object.
  return tagValues.length === 1 && first !== null ? `=${first}` : JSON.stringify(tagValues);
}

export function observedKinds(seen: ObservedValues): ValueKind[] {
  if (seen.kind === "nothing") return [];
  if (seen.kind === "any") return valueKinds.filter((kind) => seen.kinds.has(kind));
  if (seen.kind === "mixed") return valueKinds.filter((kind) => seen.branches.has(kind));
  if (seen.kind === "integer" || seen.kind === "float") return ["number"];
  return [seen.kind === "map" ? "object" : seen.kind];
}

/** The values at a path, one kind at a time. */
export function valuesByKind({ seen }: ObservedType): ObservedValues[] {
  return seen.kind === "mixed"
    ? Array.from(seen.branches.values(), (branch) => branch.seen)
    : [seen];
}

/** Forgets the contents of a path where `kinds` were found. Returns true if the summary changed. */
export function widenToAny(observed: ObservedType, kinds: readonly ValueKind[]): boolean {
  const { seen } = observed;
  if (seen.kind === "any" && kinds.every((kind) => seen.kinds.has(kind))) return false;
  observed.seen = { kind: "any", kinds: new Set([...observedKinds(seen), ...kinds]) };
  return true;
}

/** The branch for one kind of value, at a path that has seen another kind. */
export function branchFor(observed: ObservedType, kind: ValueKind): ObservedType {
  if (observed.seen.kind !== "mixed") {
    const first = { nullable: false, seen: observed.seen };
    const branches = new Map(observedKinds(first.seen).map((only) => [only, first]));
    observed.seen = { kind: "mixed", branches };
  }
  return getOrAdd(observed.seen.branches, kind, emptyObservedType);
}

/** Adds a key that the variant does not have yet. `path` leads to its object. */
export function addMember(
  variant: ObservedVariant,
  key: string,
  path: readonly string[],
): ObservedType {
  if (variant.members.size >= maxKeys) {
    const pointer = formatPointer(path);
    throw failure(
      "too-many-keys",
      `Found more than ${maxKeys.toLocaleString("en")} distinct keys in one object. ` +
        `If it is a map, say so with --values-hint=${pointer}`,
      { pointer },
    );
  }
  const observed = emptyObservedType();
  variant.members.set(key, observed);
  return observed;
}

/** The node of a tree that has this tag value. A new one starts with `keys` as its required keys. */
export function treeNode(
  trees: ObservedTrees,
  pointer: string,
  tagValue: string,
  keys: Iterable<string>,
): ObservedVariant {
  const nodes = getOrAdd(trees, pointer, () => new Map<string, ObservedVariant>());
  return getOrAdd(nodes, tagValue, () => {
    if (nodes.size < maxVariants) {
      return { tagValues: [tagValue], members: new Map(), required: new Set(keys) };
    }
    const limit = maxVariants.toLocaleString("en");
    const message = `Found more than ${limit} distinct values under the tag of a recursive union.`;
    throw failure("too-many-variants", message, { pointer });
  });
}
