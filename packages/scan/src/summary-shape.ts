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
  type ObjectShape,
  type Shape,
  type UnionShape,
} from "./shape.js";

/** The shape of the values that would not change what a summary has seen at this place. */
export function summaryShape({ nullable, seen }: ObservedType): Shape {
  return { null: nullable, ...seenShape(seen) };
}

function seenShape(seen: ObservedValues): Shape {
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
      return { array: summaryShape(seen.items) };
    case "map":
      return { object: { members: [], others: summaryShape(seen.values) } };
    case "object":
      return { object: objectsShape(seen) };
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
function objectsShape({ tags, variants }: ObservedObjects): ObjectShape | UnionShape | undefined {
  const named = new Map<string, ObjectShape>();
  let otherwise: ObjectShape | undefined;
  for (const variant of variants.values()) {
    const name = variant.tagValues[0];
    if (typeof name === "string") named.set(name, variantShape(tags, variant));
    else otherwise = variantShape(tags, variant);
  }
  return tags[0] === undefined ? otherwise : { tag: tags[0], variants: named, otherwise };
}

function variantShape(tags: readonly string[], variant: ObservedVariant): ObjectShape {
  const members = Array.from(variant.members, ([key, place]) => {
    const shape = summaryShape(place);
    const tagValue = variant.tagValues[tags.indexOf(key)];
    // Any other string under a tag would belong to another variant.
    if (tagValue !== undefined) shape.string = tagValue === null ? undefined : [tagValue];
    return { key, required: variant.required.has(key), shape };
  });
  return { members };
}
