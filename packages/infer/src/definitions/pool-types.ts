import { memoizeRecent } from "@jtdkit/core";
import { getOrAdd, linkedGroups } from "../collections.js";
import { isStillAnEnum, isStillAUnion } from "../guess/review.js";
import { splitWords, wordStemOf } from "../guess/vocabulary.js";
import {
  type InferredObject,
  type InferredType,
  innermostOf,
  innerTypes,
  objectOf,
  survivorOf,
  type TaggedForm,
  TypeMerger,
} from "../schema/type-graph.js";
import { isVague } from "./choose-words.js";
import { likeness } from "./likeness.js";
import { poolMaps } from "./pool-maps.js";
import { poolAcrossVariants } from "./pool-variants.js";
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
  const types = innerTypes(object);
  const isWrapper = types.length <= 4;
  const inner = types.slice(0, 64).map(({ key = "", type }) => {
    const contents = levels > 0 ? objectOf(innermostOf(type)) : undefined;
    return contents ? key + layoutOf(contents, isWrapper ? levels - 1 : 0) : key;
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
