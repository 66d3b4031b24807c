import { isJsonObject, ownMember } from "@jtdkit/core";
import { addRecord, addValue, nodeNameOf, tagValuesOf } from "./add.js";
import { emptySummaryLike, mergeObservedType, mergeTrees } from "./merge.js";
import { type HintScope, itemScope, memberScope, rootScope } from "./scope.js";
import { type ObservedType, type Summary, tagValuesKey } from "./summary.js";

/**
 * The items of one array of a record that is too large to hold. They are summarised apart, because
 * only the rest of the record tells which variant of a union they belong to.
 */
export interface StreamedItems {
  /** The object keys that lead to the array. */
  readonly path: readonly string[];
  /** A summary whose root is the items. */
  readonly summary: Summary;
  /** The root of `summary`. */
  readonly shape: ObservedType;
  readonly scope: HintScope;
}

/**
 * Starts to summarise the items of the array at `path` in a record that is too large to hold.
 * @deprecated `inferFiles` from `jtdkit/node` streams large arrays by itself.
 */
export function startItems(summary: Summary, path: readonly string[]): StreamedItems {
  const arrayScope = path.reduce((scope, key) => memberScope(scope, key), rootScope(summary));
  const items = emptySummaryLike(summary);
  return { path, summary: items, shape: items.root, scope: itemScope(arrayScope) };
}

/**
 * Adds one item of a streamed array. Returns true if that changed what is known of the items.
 * @deprecated `inferFiles` from `jtdkit/node` streams large arrays by itself.
 */
export function addItem({ path, summary, scope }: StreamedItems, item: unknown): boolean {
  return addValue(summary.root, item, scope, { summary, path: [...path, "-"] });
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
  for (const { path, summary: items } of streamed) {
    const [observed, scope] = typeAt(summary.root, rootScope(summary), skeleton, path) ?? [];
    const seen =
      observed?.seen.kind === "mixed" ? observed.seen.branches.get("array")?.seen : observed?.seen;
    if (!scope || seen?.kind !== "array") continue;
    mergeTrees(summary, items.trees);
    mergeObservedType(seen.items, items.root, itemScope(scope), { summary, path: [...path, "-"] });
  }
}

/** Where the summary has put the value at `path` of a record. */
function typeAt(
  observed: ObservedType | undefined,
  scope: HintScope,
  value: unknown,
  path: readonly string[],
): [ObservedType, HintScope] | undefined {
  const [key, ...rest] = path;
  if (key === undefined) return observed && [observed, scope];
  if (!observed || !isJsonObject(value)) return undefined;
  const { seen } = observed;
  const inner = ownMember(value, key);
  if (seen.kind === "mixed") return typeAt(seen.branches.get("object"), scope, value, path);
  if (seen.kind === "map") return typeAt(seen.values, memberScope(scope), inner, rest);
  if (seen.kind !== "object") return undefined;
  const nodeName = nodeNameOf(value, scope.tree);
  const [variant, owner] =
    scope.tree && nodeName !== undefined
      ? [seen.nodes?.variants.get(nodeName), scope.tree.node]
      : [seen.variants.get(tagValuesKey(tagValuesOf(seen, value))), scope];
  return typeAt(variant?.members.get(key), memberScope(owner, key), inner, rest);
}
