import { compareCodePoints, failure, formatPointer, maxSchemaDepth } from "@jtdkit/core";
import type { Hints } from "./hints.js";

/**
 * All that inference remembers of the records it has seen. It holds no counts and no examples, so
 * it depends on neither their order nor their repeats. `structuredClone` can copy it.
 */
export interface Summary {
  readonly hints: Hints;
  readonly root: ObservedType;
}

/** The values seen at one place. */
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
  /** Values of several kinds, or nested too deep for a schema. Their contents no longer matter. */
  | { readonly kind: "any"; readonly kinds: Set<JsonKind> };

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
  /** The strings themselves: only under an enum hint, and only up to `maxEnumValues`. */
  values: Set<string> | undefined;
}

/**
 * Objects, kept apart by what they hold under `tags`. Joining variants gives what would have been
 * seen without a tag, which is how a discriminator hint can be ignored after the fact.
 */
export interface ObservedObjects {
  readonly kind: "object";
  /** The keys that discriminator hints name here. Empty without a hint, and past `maxVariants`. */
  tags: readonly string[];
  /** By `variantKey`. Without tags there is exactly one. */
  variants: Map<string, ObservedVariant>;
}

export interface ObservedVariant {
  /** For each of the tags, its string; `null` where it is missing or is no string. */
  readonly tagValues: readonly (string | null)[];
  /** Every key seen, the tags included, in the order of their first appearance. */
  readonly members: Map<string, ObservedType>;
  /** The keys that every object had. */
  readonly required: Set<string>;
}

export type JsonKind = "array" | "boolean" | "number" | "object" | "string";

export const jsonKinds: readonly JsonKind[] = ["array", "boolean", "number", "object", "string"];

/** How many arrays and objects a schema can describe, one inside the other. */
export const maxObservedDepth: number = maxSchemaDepth - 1;
export const maxEnumValues = 100_000;
export const maxVariants = 10_000;
const maxKeys = 100_000;

export function emptyObservedType(): ObservedType {
  return { nullable: false, seen: { kind: "nothing" } };
}

export function variantKey(tagValues: ObservedVariant["tagValues"]): string {
  return tagValues.length === 0 ? "" : JSON.stringify(tagValues);
}

export function kindsOf(seen: ObservedValues): JsonKind[] {
  if (seen.kind === "nothing") return [];
  if (seen.kind === "any") return jsonKinds.filter((kind) => seen.kinds.has(kind));
  if (seen.kind === "integer" || seen.kind === "float") return ["number"];
  return [seen.kind === "map" ? "object" : seen.kind];
}

/** Gives up on the contents of a place where `kinds` were found. Returns true if the summary changed. */
export function widenToAny(observed: ObservedType, kinds: readonly JsonKind[]): boolean {
  const { seen } = observed;
  if (seen.kind === "any" && kinds.every((kind) => seen.kinds.has(kind))) return false;
  observed.seen = { kind: "any", kinds: new Set([...kindsOf(seen), ...kinds]) };
  return true;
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

export function sortedByKey<T>(entries: Iterable<[string, T]>): [string, T][] {
  return [...entries].sort(([left], [right]) => compareCodePoints(left, right));
}
