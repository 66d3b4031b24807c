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

/** The matchers of a tree's nodes, which contain one another, and those still to be filled in. */
interface NodeMatchers {
  readonly byNode: Map<ObservedVariant, Matcher>;
  readonly unfilled: (() => void)[];
}

/** The matcher of the values that would not change what a summary has seen at this path. */
export function summaryMatcher(observed: ObservedType): Matcher {
  const nodes: NodeMatchers = { byNode: new Map(), unfilled: [] };
  const matcher = typeMatcher(observed, nodes);
  for (const fill of nodes.unfilled) fill();
  return matcher;
}

function typeMatcher({ nullable, seen }: ObservedType, nodes: NodeMatchers): Matcher {
  const matcher = seenMatcher(seen, nodes);
  matcher.null = nullable;
  return matcher;
}

function seenMatcher(seen: ObservedValues, nodes: NodeMatchers): Matcher {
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
      return { array: typeMatcher(seen.items, nodes) };
    case "map":
      return { object: { members: [], others: typeMatcher(seen.values, nodes) } };
    case "object":
      return {
        object: seen.nodes ? treeMatcher(seen, seen.nodes, nodes) : objectsMatcher(seen, nodes),
      };
    case "mixed":
      return Object.assign(
        {},
        ...Array.from(seen.branches.values(), (branch) => seenMatcher(branch.seen, nodes)),
      );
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

function treeMatcher(
  seen: ObservedObjects,
  { tag, variants }: NonNullable<ObservedObjects["nodes"]>,
  nodes: NodeMatchers,
): UnionMatcher {
  const named = new Map<string, Matcher>();
  for (const [name, node] of variants) {
    const matcher = nodes.byNode.get(node) ?? {};
    if (!nodes.byNode.has(node)) {
      nodes.byNode.set(node, matcher);
      nodes.unfilled.push(() =>
        Object.assign(matcher, { object: variantMatcher([tag], node, nodes) }),
      );
    }
    named.set(name, matcher);
  }
  // The other objects here never held a string under the tag, so their matcher passes no node.
  const others = objectsMatcher(seen, nodes);
  return { tag, variants: named, otherwise: others && "tag" in others ? undefined : others };
}

/** Dispatches on the tag with the most values. Of variants that differ only in another, the last serves. */
function objectsMatcher(
  { tags, variants }: ObservedObjects,
  nodes: NodeMatchers,
): ObjectMatcher | UnionMatcher | undefined {
  const named = new Map<string, Matcher>();
  let otherwise: ObjectMatcher | undefined;
  const all = [...variants.values()];
  const counts = tags.map((_, at) => new Set(all.map(({ tagValues }) => tagValues[at])).size);
  const index = counts.indexOf(Math.max(...counts));
  for (const variant of all) {
    const name = variant.tagValues[index];
    const object = variantMatcher(tags, variant, nodes);
    if (typeof name === "string") named.set(name, { object });
    else otherwise = object;
  }
  const tag = tags[index];
  return tag === undefined ? otherwise : { tag, variants: named, otherwise };
}

function variantMatcher(
  tags: readonly string[],
  variant: ObservedVariant,
  nodes: NodeMatchers,
): ObjectMatcher {
  const members = Array.from(variant.members, ([key, member]) => {
    const matcher = typeMatcher(member, nodes);
    const tagValue = variant.tagValues[tags.indexOf(key)];
    // Any other string under a tag would belong to another variant.
    if (tagValue !== undefined) matcher.string = tagValue === null ? undefined : [tagValue];
    return { key, required: variant.required.has(key), matcher };
  });
  return { members };
}
