import { isJsonObject, ownMember } from "@jtdkit/core";
import { addRecord, addValue, tagValuesOf } from "./add.js";
import { mergeObservedType } from "./merge.js";
import { type HintScope, itemScope, memberScope, rootScope } from "./scope.js";
import { emptyObservedType, type ObservedType, type Summary, variantKey } from "./summary.js";

/**
 * The items of one array of a record that is too large to hold. They are summarised apart, because
 * only the rest of the record tells which variant of a union they belong to.
 */
export interface StreamedItems {
  /** The object keys that lead to the array. */
  readonly path: readonly string[];
  readonly shape: ObservedType;
  readonly scope: HintScope;
}

/**
 * Starts to summarise the items of the array at `path` in a record that is too large to hold.
 * @deprecated `inferFiles` from `jtdkit/node` streams large arrays by itself.
 */
export function startItems(summary: Summary, path: readonly string[]): StreamedItems {
  const arrayScope = path.reduce((scope, key) => memberScope(scope, key), rootScope(summary.hints));
  return { path, shape: emptyObservedType(), scope: itemScope(arrayScope) };
}

/**
 * Adds one item of a streamed array. Returns true if that changed what is known of the items.
 * @deprecated `inferFiles` from `jtdkit/node` streams large arrays by itself.
 */
export function addItem({ path, shape, scope }: StreamedItems, item: unknown): boolean {
  return addValue(shape, item, scope, [...path, "-"]);
}

/**
 * Adds the record that `skeleton` would be if its arrays also held the streamed items.
 * @deprecated `inferFiles` from `jtdkit/node` streams large arrays by itself.
 */
export function addSkeleton(
  summary: Summary,
  skeleton: unknown,
  streamed: Iterable<StreamedItems>,
): void {
  addRecord(summary, skeleton);
  for (const { path, shape } of streamed) {
    const seen = typeAt(summary.root, skeleton, path)?.seen;
    if (seen?.kind === "array") mergeObservedType(seen.items, shape, [...path, "-"]);
  }
}

function typeAt(
  shape: ObservedType,
  value: unknown,
  path: readonly string[],
): ObservedType | undefined {
  const [key, ...rest] = path;
  if (key === undefined) return shape;
  if (!isJsonObject(value)) return undefined;
  const { seen } = shape;
  let member: ObservedType | undefined;
  if (seen.kind === "map") member = seen.values;
  if (seen.kind === "object") {
    member = seen.variants.get(variantKey(tagValuesOf(seen, value)))?.members.get(key);
  }
  return member && typeAt(member, ownMember(value, key), rest);
}
