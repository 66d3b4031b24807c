/** Guesses come from the first records. These checks judge them by the summary of all. */
import { formatPointer } from "@jtdkit/core";
import { getOrAdd, groupBy, shareOf } from "../collections.js";
import {
  type InferredMembers,
  innermostOf,
  objectOf,
  type TaggedForm,
  withItemType,
} from "../schema/type-graph.js";
import { withGuesses } from "../summary/merge.js";
import { type HintScope, itemScope, memberScope, rootScope } from "../summary/scope.js";
import {
  maxGuessedVariants,
  type ObservedType,
  type ObservedVariant,
  observedKinds,
  type Summary,
  valuesByKind,
} from "../summary/summary.js";
import { couldBeEnum } from "./find-enums.js";
import { keysAreData } from "./find-map.js";
import { tagMargin } from "./find-tag.js";
import { isNameable } from "./vocabulary.js";

export function isStillAnEnum(key: string, values: ReadonlySet<string>): boolean {
  return values.size > 1 && couldBeEnum(key, [...values]);
}

/** A summary has no counts, so what the tag explains is what some variants need and others lack. */
export function isStillAUnion({ tag, variants, isTree }: TaggedForm): boolean {
  if (isTree) return variants.size > 1;
  if (variants.size > maxGuessedVariants) return false;
  const owners = ownersOfTraits([...variants], 3);
  const keys = [...variants.values()].flatMap((members) => [...members.keys()]);
  const repeatedMembers = keys.length - new Set(keys).size;
  return (
    tagMargin({
      key: tag,
      values: [...variants.keys()],
      explained: owners.length,
      owners,
      repeatedMembers,
      payloads: 0,
    }) >= 0
  );
}

/** For each key or kind of value that only some variants have, those. Looks `levels` objects deep. */
function ownersOfTraits(
  variants: readonly [string, InferredMembers][],
  levels: number,
): Set<string>[] {
  const all = variants.flatMap(([name, members]) =>
    Array.from(members, ([key, { type, required }]) => ({ name, key, type, required })),
  );
  const namesOf = (holders: typeof all): Set<string> => new Set(holders.map(({ name }) => name));
  return [...groupBy(all, ({ key }) => key).values()].flatMap((holders) => {
    const isOwn =
      holders.length < variants.length && shareOf(holders, ({ required }) => required) >= 0.5;
    // A member that was only ever null or empty may yet hold anything, and one that is {} does.
    const typed = holders.filter(({ type }) => innermostOf(type).kinds.size > 0 && !type.unknown);
    const kinds = [
      ...groupBy(
        typed,
        ({ type }) => `${[...type.kinds].sort()} ${withItemType(type).length}`,
      ).values(),
    ];
    const structs = typed.flatMap(({ name, type }): [string, InferredMembers][] => {
      const form = objectOf(type)?.form;
      return form?.kind === "struct" ? [[name, form.members]] : [];
    });
    return [
      ...(isOwn ? [namesOf(holders)] : []),
      ...(kinds.length > 1 ? kinds.map(namesOf) : []),
      ...(levels > 1 && structs.length > 1 ? ownersOfTraits(structs, levels - 1) : []),
    ];
  });
}

/** So many optional keys with one kind of value are no fields that anyone declared. */
const manyOptionalKeys = 100;

/** The summary, with values hints for the objects that only the later records showed to be maps. */
export function withLateMaps(summary: Summary): Summary {
  const scope = rootScope(summary);
  const values = findLateMaps([summary.root], scope, []);
  for (const { rule, node } of scope.trees.values()) {
    const nodes = [...(summary.trees.get(rule.pointer)?.values() ?? [])];
    values.push(...findInMembers(nodes, node, rule.path));
  }
  return values.length === 0 ? summary : withLateMaps(withGuesses(summary, { values }));
}

/** A hint reaches every variant, so `types` are those of all variants at one path. */
function findLateMaps(
  types: readonly ObservedType[],
  scope: HintScope,
  path: readonly string[],
): string[] {
  const seen = types.flatMap(valuesByKind);
  const items = seen.flatMap((one) => (one.kind === "array" ? one.items : []));
  const values = seen.flatMap((one) => (one.kind === "map" ? one.values : []));
  const objects = seen.flatMap((one) => (one.kind === "object" ? one : []));
  const variants = objects.flatMap((one) => [...one.variants.values()]);
  const mayBeMap =
    items.length + values.length === 0 &&
    objects.every(({ nodes }) => !nodes) &&
    [...scope.here, ...scope.below].every(({ isGuess }) => isGuess);
  if (mayBeMap && variants.length > 0 && hasMapKeys(variants)) return [formatPointer(path)];
  return [
    ...(items.length > 0 ? findLateMaps(items, itemScope(scope), [...path, "-"]) : []),
    ...(values.length > 0 ? findLateMaps(values, memberScope(scope), [...path, "-"]) : []),
    ...findInMembers(variants, scope, path),
  ];
}

function findInMembers(
  variants: readonly ObservedVariant[],
  scope: HintScope,
  path: readonly string[],
): string[] {
  return [...membersByKey(variants)].flatMap(([key, types]) =>
    isNameable(key) ? findLateMaps(types, memberScope(scope, key), [...path, key]) : [],
  );
}

function hasMapKeys(variants: readonly ObservedVariant[]): boolean {
  const members = membersByKey(variants);
  const optional = variants.map(({ members, required }) => members.size - required.size);
  const areMany = optional.some(
    (count) => count >= manyOptionalKeys && count >= 0.9 * members.size,
  );
  if (!areMany && !keysAreData([...members.keys()])) return false;
  const seen = [...members.values()].flat().flatMap(valuesByKind);
  if (new Set(seen.flatMap(observedKinds)).size > 1) return false;
  const inner = seen.flatMap((one) => (one.kind === "object" ? [...one.variants.values()] : []));
  const innerKeys = [...membersByKey(inner).values()];
  return innerKeys.length === 0 || innerKeys.some((types) => types.length >= 0.6 * inner.length);
}

function membersByKey(variants: readonly ObservedVariant[]): Map<string, ObservedType[]> {
  const byKey = new Map<string, ObservedType[]>();
  for (const { members } of variants) {
    for (const [key, member] of members) getOrAdd(byKey, key, () => []).push(member);
  }
  return byKey;
}
