import { isJsonObject, ownMember } from "@jtdkit/core";
import { addRecord, addValue, tagValuesOf } from "./add.js";
import { mergeShape } from "./merge.js";
import { itemScope, memberScope, rootScope, type Scope } from "./scope.js";
import { emptyShape, type Shape, type Summary, variantKey } from "./shape.js";

/**
 * The items of one array of a record that is too large to hold. They are summarised apart, because
 * only the rest of the record tells which variant of a union they belong to.
 */
export interface StreamedItems {
  /** The object keys that lead to the array. */
  readonly path: readonly string[];
  readonly shape: Shape;
  readonly scope: Scope;
}

export function startItems(summary: Summary, path: readonly string[]): StreamedItems {
  const arrayScope = path.reduce((scope, key) => memberScope(scope, key), rootScope(summary.hints));
  return { path, shape: emptyShape(), scope: itemScope(arrayScope) };
}

/** Tells whether the item widened what is known of its array's items. */
export function addItem({ path, shape, scope }: StreamedItems, item: unknown): boolean {
  return addValue(shape, item, scope, [...path, "-"]);
}

/** Adds the record that `skeleton` would be if its arrays also held the streamed items. */
export function addSkeleton(
  summary: Summary,
  skeleton: unknown,
  streamed: Iterable<StreamedItems>,
): void {
  addRecord(summary, skeleton);
  for (const { path, shape } of streamed) {
    const seen = shapeAt(summary.root, skeleton, path)?.seen;
    if (seen?.kind === "array") mergeShape(seen.items, shape, [...path, "-"]);
  }
}

function shapeAt(shape: Shape, value: unknown, path: readonly string[]): Shape | undefined {
  const [key, ...rest] = path;
  if (key === undefined) return shape;
  if (!isJsonObject(value)) return undefined;
  const { seen } = shape;
  let member: Shape | undefined;
  if (seen.kind === "map") member = seen.values;
  if (seen.kind === "object") {
    member = seen.variants.get(variantKey(tagValuesOf(seen, value)))?.members.get(key);
  }
  return member && shapeAt(member, ownMember(value, key), rest);
}
