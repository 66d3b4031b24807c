import { failure } from "@jtdkit/core";
import { describeHint, type Hints, includesHint, listHints } from "./hints.js";
import { integersBetween } from "./numbers.js";
import {
  addMember,
  emptyObservedType,
  kindsOf,
  maxEnumValues,
  maxVariants,
  type ObservedObjects,
  type ObservedStrings,
  type ObservedType,
  type ObservedValues,
  type ObservedVariant,
  type Summary,
  variantKey,
  widenToAny,
} from "./summary.js";

/**
 * Widens `target` as if it had also seen the records of `source`, with which it shares nothing
 * afterwards. Merging is associative, commutative and idempotent.
 */
export function mergeSummary(target: Summary, source: Summary): void {
  const differences = [
    ...hintsOnlyIn(source.hints, target.hints).map((hint) => `has the extra ${hint}`),
    ...hintsOnlyIn(target.hints, source.hints).map((hint) => `lacks the ${hint}`),
  ];
  if (differences.length > 0) {
    throw failure(
      "summary-hints-differ",
      `Summaries merge only if they were made with the same hints, but this one ${differences.join(" and ")}.`,
    );
  }
  mergeObservedType(target.root, source.root, []);
}

function hintsOnlyIn(hints: Hints, others: Hints): string[] {
  return listHints(hints)
    .filter((hint) => !includesHint(others, hint))
    .map(describeHint);
}

export function mergeObservedType(
  target: ObservedType,
  source: ObservedType,
  path: readonly string[],
): void {
  target.nullable ||= source.nullable;
  const from = source.seen;
  if (from.kind === "nothing") return;
  if (target.seen.kind === "nothing") target.seen = narrowestLike(from);
  const into = target.seen;
  if (into.kind === "integer" && from.kind === "integer") {
    target.seen = integersBetween(Math.min(into.min, from.min), Math.max(into.max, from.max));
  } else if (isNumber(into) && isNumber(from)) {
    target.seen = { kind: "float" };
  } else if (into.kind === "string" && from.kind === "string") {
    mergeStrings(into, from);
  } else if (into.kind === "array" && from.kind === "array") {
    mergeObservedType(into.items, from.items, [...path, "-"]);
  } else if (into.kind === "map" && from.kind === "map") {
    mergeObservedType(into.values, from.values, [...path, "-"]);
  } else if (into.kind === "object" && from.kind === "object") {
    mergeObjects(into, from, path);
  } else if (into.kind !== "boolean" || from.kind !== "boolean") {
    widenToAny(target, kindsOf(from));
  }
}

function narrowestLike(seen: ObservedValues): ObservedValues {
  switch (seen.kind) {
    case "string":
      return { ...seen, values: seen.values && new Set() };
    case "array":
      return { kind: "array", items: emptyObservedType() };
    case "map":
      return { kind: "map", values: emptyObservedType() };
    case "object":
      return { ...seen, variants: new Map() };
    case "any":
      return { kind: "any", kinds: new Set() };
    default:
      return seen;
  }
}

function isNumber({ kind }: ObservedValues): boolean {
  return kind === "integer" || kind === "float";
}

function mergeStrings(into: ObservedStrings, from: ObservedStrings): void {
  into.timestamps &&= from.timestamps;
  for (const value of from.values ?? []) into.values?.add(value);
  if (!from.values || (into.values?.size ?? 0) > maxEnumValues) into.values = undefined;
}

function mergeObjects(into: ObservedObjects, from: ObservedObjects, path: readonly string[]): void {
  if (from.tags.length < into.tags.length) forgetTags(into, path);
  for (const variant of from.variants.values()) {
    mergeVariant(into.variants, into.tags.length > 0 ? variant.tagValues : [], variant, path);
  }
  if (into.variants.size > maxVariants) forgetTags(into, path);
}

/** Joins all variants into one, as if no discriminator hint had named this place. */
export function forgetTags(seen: ObservedObjects, path: readonly string[]): void {
  seen.variants = regroup(seen, [], path);
  seen.tags = [];
}

/** The variants that there would be if only `tags`, some of the place's own, told them apart. */
export function regroup(
  seen: ObservedObjects,
  tags: readonly string[],
  path: readonly string[],
): Map<string, ObservedVariant> {
  if (tags.length === seen.tags.length) return seen.variants;
  const variants = new Map<string, ObservedVariant>();
  for (const variant of seen.variants.values()) {
    const tagValues = tags.map((tag) => variant.tagValues[seen.tags.indexOf(tag)] ?? null);
    mergeVariant(variants, tagValues, variant, path);
  }
  return variants;
}

function mergeVariant(
  variants: Map<string, ObservedVariant>,
  tagValues: ObservedVariant["tagValues"],
  from: ObservedVariant,
  path: readonly string[],
): void {
  let into = variants.get(variantKey(tagValues));
  if (!into) {
    into = { tagValues, members: new Map(), required: new Set(from.required) };
    variants.set(variantKey(tagValues), into);
  }
  for (const key of into.required) {
    if (!from.required.has(key)) into.required.delete(key);
  }
  for (const [key, member] of from.members) {
    mergeObservedType(into.members.get(key) ?? addMember(into, key, path), member, [...path, key]);
  }
}
