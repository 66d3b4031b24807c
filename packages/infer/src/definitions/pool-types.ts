import { memoizeRecent } from "@jtdkit/core";
import { getOrAdd, groupBy, linkedGroups, sumOf } from "../collections.js";
import { isStillAnEnum, isStillAUnion } from "../guess/review.js";
import { splitWords, wordStemOf } from "../guess/vocabulary.js";
import {
  emptyInferredType,
  type InferredMembers,
  type InferredObject,
  type InferredType,
  innermostOf,
  innerTypes,
  joinNumbers,
  objectOf,
  survivorOf,
  type TaggedForm,
  TypeMerger,
} from "../schema/type-graph.js";
import { isVague } from "./choose-words.js";
import { fitTogether, likeness } from "./likeness.js";
import { poolMaps } from "./pool-maps.js";
import { foldRecursion, reachObjects } from "./recursion.js";
import { listUses } from "./uses.js";

/** An object is compared with no more others than this, so that time stays linear. */
const maxCandidates = 24;
/** Merging makes other objects alike, but seldom more than a few times over. */
const maxRounds = 4;

/** Merges the types that are alike, so that each has what was seen at all of its paths. */
export function poolTypes(
  root: InferredType,
  { hasUnions, guessesMaps }: { hasUnions: boolean; guessesMaps: boolean },
): void {
  const merger = new TypeMerger(hasUnions);
  const poolObjects = (): void => {
    for (let round = 0; round < maxRounds; round++) {
      const merges = foldRecursion(root, merger).length + mergeAlike(root, merger);
      if (merges === 0) break;
    }
  };
  poolObjects();
  const refuted = unionsIn(root).filter(([, form]) => !form.isGiven && !isStillAUnion(form));
  for (const [object] of refuted) merger.dropTag(survivorOf(object));
  const newMaps = guessesMaps ? poolMaps(root, merger) : 0;
  if (refuted.length + newMaps > 0) poolObjects();
  for (const [, form] of unionsIn(root)) poolAcrossVariants([...form.variants.values()], merger);
  poolEnums(root);
}

function unionsIn(root: InferredType): [InferredObject, TaggedForm][] {
  return reachObjects(root).flatMap(({ object }) =>
    object.form.kind === "tagged" ? [[object, object.form] as [InferredObject, TaggedForm]] : [],
  );
}

/** Merges each object into the earlier one that it is most like. Returns how many it merged. */
function mergeAlike(root: InferredType, merger: TypeMerger): number {
  const stems = new Map<InferredObject, Set<string>>();
  for (const [object, uses] of listUses(root).objects) {
    stems.set(object, new Set(uses.flatMap(({ key }) => (key === undefined ? [] : stemsOf(key)))));
  }
  const earlier = new Map<string, InferredObject[]>();
  let merges = 0;
  for (const [object, own] of stems) {
    const features = object.mergedInto ? [] : featuresOf(object);
    let best: { other: InferredObject; score: number } | undefined;
    for (const other of candidatesFor(features, earlier)) {
      if (other === object) continue;
      const shared = [...own].filter((stem) => stems.get(other)?.has(stem));
      const byKey = shared.every((stem) => stem.startsWith("*") || isVague([stem]))
        ? "same-vague-key"
        : "same-key";
      const score = likeness(other, object, shared.length > 0 ? byKey : "none");
      if (score > (best?.score ?? 0)) best = { other, score };
      if (score === 1) break;
    }
    if (best) {
      for (const stem of own) stems.get(best.other)?.add(stem);
      merger.mergeObjects(best.other, object);
      merges++;
    } else {
      for (const feature of features) getOrAdd(earlier, feature, () => []).push(object);
    }
  }
  return merges;
}

/** The key itself, and a weaker form that `billing_address` shares with `shipping_address`. */
const stemsOf = memoizeRecent((key) => [
  wordStemOf(key),
  `*${wordStemOf(splitWords(key).at(-1) ?? "")}`,
]);

/** What objects that are alike have in common. The first stands for the whole layout. */
function featuresOf(object: InferredObject): string[] {
  const { form } = object;
  if (form.kind === "map") return [];
  if (form.kind === "tagged")
    return [...form.variants.keys()].sort().map((name) => `${form.tag}=${name}`);
  if (form.members.size === 0) return [];
  return [layoutOf(object, 2), ...[...form.members.keys()].sort()];
}

/** Tells apart the many wrappers that have the same keys around different contents. */
function layoutOf(object: InferredObject, levels: number): string {
  const inner = innerTypes(object)
    .slice(0, 64)
    .map(({ key, type }) => {
      const contents = levels > 0 ? objectOf(innermostOf(type)) : undefined;
      return contents
        ? key +
            layoutOf(
              contents,
              object.form.kind === "struct" && object.form.members.size <= 4 ? levels - 1 : 0,
            )
        : key;
    });
  return `{${inner.sort().join()}}`;
}

/** The earlier objects that share a feature, starting with the rarest, which say the most. */
function candidatesFor(
  [first, ...others]: readonly string[],
  earlier: ReadonlyMap<string, InferredObject[]>,
): Set<InferredObject> {
  const holdersOf = (feature?: string): InferredObject[] =>
    feature === undefined ? [] : (earlier.get(feature) ?? []);
  const lists = [holdersOf(first), ...others.map(holdersOf).sort((a, b) => a.length - b.length)];
  const candidates = new Set<InferredObject>();
  for (const holders of lists) {
    for (const holder of holders.slice(0, maxCandidates)) {
      if (candidates.size >= maxCandidates) return candidates;
      candidates.add(survivorOf(holder));
    }
  }
  return candidates;
}

/** A key that several variants have is usually one field, of which each has seen only a part. */
function poolAcrossVariants(variants: readonly InferredMembers[], merger: TypeMerger): void {
  const byKey = groupBy(
    variants.flatMap((members) => [...members]),
    ([key]) => key,
  );
  // Where no variant needs a key of its own, they differ inside a payload and share all the rest.
  const isEnvelope =
    [...byKey.values()].every(
      (entries) =>
        entries.length === variants.length || entries.some(([, { required }]) => !required),
    ) &&
    [...byKey.values()].some(
      (entries) => new Set(entries.map(([, { type }]) => objectOf(type))).size > 1,
    );
  for (const [key, entries] of byKey) {
    const members = entries.map(([, member]) => member);
    const types = members.map(({ type }) => type);
    const model = commonType(types);
    if (!model) continue;
    const numbers = types.map((type) => type.numbers).reduce(joinNumbers);
    const timestamps = types.every(({ strings }) => strings?.timestamps ?? true);
    const nullables = sumOf(types, (type) => type.nullable);
    for (const type of types) {
      const { nullable } = type;
      if (isUntyped(type)) merger.mergeTypes(type, model);
      if (type.numbers) type.numbers = numbers;
      if (type.strings) type.strings.timestamps = timestamps;
      type.nullable = nullable || (nullables >= 2 && nullables >= 0.6 * types.length);
    }
    // Optional in most variants, it is part of their envelope, and the others lack it by chance.
    const optionals = sumOf(members, ({ required }) => !required);
    const isCommon =
      optionals >= Math.max(2, 0.6 * members.length) && members.length >= variants.length / 2;
    if (!isCommon && !(isEnvelope && optionals > 0)) continue;
    for (const variant of variants) {
      getOrAdd(variant, key, () => {
        const type = emptyInferredType();
        merger.mergeTypes(type, model);
        return { type, required: false };
      }).required = false;
    }
  }
}

/** Only `null`, or only empty arrays. */
function isUntyped(type: InferredType): boolean {
  return innermostOf(type).kinds.size === 0;
}

/** One of the types that says what all hold, if they agree on that. */
function commonType(types: readonly InferredType[]): InferredType | undefined {
  const model = types.find((type) => !isUntyped(type) && !type.unknown);
  const objectAtEnd = (type: InferredType): InferredObject | undefined =>
    objectOf(innermostOf(type));
  const agrees = (type: InferredType): boolean =>
    model !== undefined &&
    type.kinds.size <= model.kinds.size &&
    (isUntyped(type) || objectAtEnd(type) === objectAtEnd(model)) &&
    fitTogether(type, model);
  return types.every(agrees) ? model : undefined;
}

/** Enums under one key that share a value are one enum, and so are those with the same values. */
function poolEnums(root: InferredType): void {
  const groups = linkedGroups(listUses(root).enums, ({ key = "", values }) => {
    const sorted = [...values].sort();
    const whole = sorted.length > 2 ? [JSON.stringify(sorted)] : [];
    return [...whole, ...sorted.map((value) => `${wordStemOf(key)} ${value}`)];
  });
  for (const uses of groups) {
    const values = new Set(uses.flatMap((use) => [...use.values]));
    const isGiven = uses.some(({ type }) => type.strings?.isGiven);
    const isEnum = isGiven || uses.some(({ key = "" }) => isStillAnEnum(key, values));
    const timestamps = uses.every(({ type }) => type.strings?.timestamps);
    const pooled = { timestamps, values: isEnum ? values : undefined, isGiven };
    for (const { type } of uses) type.strings = pooled;
  }
}
