import { int64Ranges } from "@jtdkit/core";
import type {
  ObservedIntegers,
  ObservedObjects,
  ObservedType,
  ObservedValues,
  ObservedVariant,
} from "@jtdkit/infer";
import {
  anything,
  type IntegerRange,
  type Matcher,
  type ObjectMatcher,
  type UnionMatcher,
} from "./matcher.js";

/** The matcher of the values that would not change what a summary has seen at this place. */
export function summaryMatcher({ nullable, seen }: ObservedType): Matcher {
  return { null: nullable, ...seenMatcher(seen) };
}

function seenMatcher(seen: ObservedValues): Matcher {
  switch (seen.kind) {
    case "nothing":
      return {};
    case "boolean":
      return { boolean: true };
    case "integer":
      return { number: exactRange(seen) };
    case "float":
      return { number: "any" };
    case "string":
      return { string: seen.values ? [...seen.values] : seen.timestamps ? "timestamp" : "any" };
    case "array":
      return { array: summaryMatcher(seen.items) };
    case "map":
      return { object: { members: [], others: summaryMatcher(seen.values) } };
    case "object":
      return { object: objectsMatcher(seen) };
    case "any":
      return Object.fromEntries([...seen.kinds].map((kind) => [kind, anything[kind]]));
  }
}

/** Beyond 2^53, a bound stands for the end of a 64-bit range, which no double can name. */
function exactRange({ min, max }: ObservedIntegers): IntegerRange {
  const { int64, uint64 } = int64Ranges;
  const lowest = min > int64[0] ? int64[0] : -uint64[1];
  const highest = max < int64[1] ? int64[1] : uint64[1];
  return [Number.isSafeInteger(min) ? min : lowest, Number.isSafeInteger(max) ? max : highest];
}

/** Of variants that differ only in a second tag, the last one serves. */
function objectsMatcher({
  tags,
  variants,
}: ObservedObjects): ObjectMatcher | UnionMatcher | undefined {
  const named = new Map<string, ObjectMatcher>();
  let otherwise: ObjectMatcher | undefined;
  for (const variant of variants.values()) {
    const name = variant.tagValues[0];
    if (typeof name === "string") named.set(name, variantMatcher(tags, variant));
    else otherwise = variantMatcher(tags, variant);
  }
  return tags[0] === undefined ? otherwise : { tag: tags[0], variants: named, otherwise };
}

function variantMatcher(tags: readonly string[], variant: ObservedVariant): ObjectMatcher {
  const members = Array.from(variant.members, ([key, place]) => {
    const matcher = summaryMatcher(place);
    const tagValue = variant.tagValues[tags.indexOf(key)];
    // Any other string under a tag would belong to another variant.
    if (tagValue !== undefined) matcher.string = tagValue === null ? undefined : [tagValue];
    return { key, required: variant.required.has(key), matcher };
  });
  return { members };
}
