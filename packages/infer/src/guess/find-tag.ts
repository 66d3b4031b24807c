import { compareCodePoints, type JsonObject } from "@jtdkit/core";
import { sumOf } from "../collections.js";
import { maxGuessedVariants } from "../summary/summary.js";
import type { Columns, Occurrence } from "./columns.js";
import { loneObjects, type Trait, traitsOf } from "./traits.js";
import { areNumbered, isLabel, type KeyRole, roleOfKey } from "./vocabulary.js";

type Objects = readonly Occurrence<JsonObject>[];

/** A key that holds a label in every object, with its distinct values. */
export interface TagCandidate {
  readonly key: string;
  readonly values: readonly string[];
}

/** What a union would explain, and what it would add to the schema. */
export interface TagEffect {
  readonly key: string;
  readonly values: readonly string[];
  /** How many keys and kinds the tag decides. One that it decides in part counts in part. */
  readonly explained: number;
  /** For each of those, the variants that have it. */
  readonly owners: readonly ReadonlySet<unknown>[];
  /** How many members the variants have in all, beyond those of one object with every key. */
  readonly repeatedMembers: number;
  /** How many of their shared members become a type of its own in each variant. */
  readonly payloads: number;
}

export interface TagSearch {
  /** How many records the sample has. */
  readonly records: number;
  /** Whether objects that are alike will be pooled across variants. */
  readonly definitions: boolean;
  /** Whether the sample is the start of a much longer input, which will fill in rare variants. */
  readonly isCut: boolean;
}

/** How many times its cost a union may explain less, or must explain more, for the key's name. */
const benefitOfDoubt: Readonly<Record<KeyRole, number>> = {
  tag: 8,
  unknown: 1.5,
  category: 1.5,
  open: 1,
};

export function tagCandidates(objects: Objects, columns: Columns): TagCandidate[] {
  const candidates: TagCandidate[] = [];
  for (const [key, { strings }] of columns) {
    if (strings.length < objects.length) continue;
    const values = new Set<string>();
    const isFew = strings.every(
      ({ value }) =>
        values.has(value) || (isLabel(value) && values.add(value).size <= maxGuessedVariants),
    );
    if (isFew) candidates.push({ key, values: [...values] });
  }
  return candidates.sort((left, right) => compareCodePoints(left.key, right.key));
}

/** How far what a union explains exceeds the schema that it adds. Below 0, it is not worth it. */
export function tagMargin(effect: TagEffect): number {
  const { key, values, explained, owners, repeatedMembers, payloads } = effect;
  const role = roleOfKey(key);
  // A foreign key may predict much, but its next value is new. And errors that add a stack trace
  // to a log line are no union: variants each have something of their own.
  if (values.length < 2 || (role !== "tag" && (areNumbered(values) || areNested(owners))))
    return -1;
  // Repeating a wide envelope costs a reader less than its length.
  const cost =
    (values.length - 1) * (Math.sqrt(1 + repeatedMembers / (values.length - 1)) + payloads);
  return explained - cost / benefitOfDoubt[role];
}

/** The key whose value decides which other members an object has, if there is one. */
export function findTag(
  objects: Objects,
  candidates: readonly TagCandidate[],
  search: TagSearch,
): string | undefined {
  const varied = candidates.filter(
    ({ values }) => values.length > 1 && values.length <= objects.length / 2,
  );
  if (varied.length === 0) return undefined;
  const traits = traitsOf(
    objects.map(({ value }) => value),
    () => false,
  );
  return varied
    .map((candidate) => ({ candidate, margin: marginInSample(objects, candidate, traits) }))
    .filter(({ margin }) => margin >= 0)
    .sort((left, right) => right.margin - left.margin)
    .find(({ candidate }) => isSafe(objects, candidate, traits, search))?.candidate.key;
}

export function marginInSample(
  objects: Objects,
  candidate: TagCandidate,
  traits: readonly Trait[],
): number {
  const { key, values } = candidate;
  const variantOf = variantIndexes(objects, candidate);
  const sizes = countByVariant([...objects.keys()], variantOf);
  const isNamed = roleOfKey(key) === "tag";
  // Twice the information of an unrelated trait follows a chi-squared law.
  const freedom = values.length - 1;
  const luck = freedom + (isNamed ? 2 : 4) * Math.sqrt(2 * freedom) + (isNamed ? 0 : 4);
  const owners: Set<number>[] = [];
  const payloads = new Set<Trait | undefined>();
  let [explained, variation, explainedVariation, ownMembers, keys] = [0, 0, 0, 0, 0];
  for (const trait of traits) {
    const counts = countByVariant(trait.holders, variantOf);
    if (trait.level === 1 && trait.kind === undefined) {
      ownMembers += counts.size;
      keys++;
    }
    if (!shapesSchema(trait)) continue;
    const entropy = entropyOf(trait.holders.length, objects.length);
    const information =
      entropy - sumOf(counts, ([variant, count]) => entropyOf(count, sizes.get(variant) ?? 0));
    variation += entropy;
    explainedVariation += information;
    if (information < 0.5 * entropy || 2 * information < luck || counts.size === values.length)
      continue;
    explained += information / entropy;
    owners.push(new Set(counts.keys()));
    if (
      trait.level === 2 &&
      trait.kind === undefined &&
      trait.parent?.holders.length === objects.length
    )
      payloads.add(trait.parent);
  }
  if (!isNamed && explainedVariation < 0.5 * variation) return -1;
  const everywhere = Object.keys(objects[0]?.value ?? {}).filter((name) =>
    objects.every(({ value }) => Object.hasOwn(value, name)),
  );
  const repeatedMembers = ownMembers - keys + (everywhere.length - 1) * freedom;
  // Whatever its name, a key that leaves many wide variants to vary as they did is a mere category.
  const isCostly = freedom >= 4 && repeatedMembers > 10 * freedom;
  if (isCostly && explainedVariation < 0.4 * variation) return -1;
  // A few wide objects differ in some keys by chance alone.
  if (repeatedMembers > 10 * freedom && objects.length < 10 * values.length) return -1;
  return tagMargin({ key, values, explained, owners, repeatedMembers, payloads: payloads.size });
}

/** A `null` only makes a type nullable, which is no reason for a union. */
function shapesSchema({ kind, parent }: Trait): boolean {
  if (kind === undefined || !parent) return true;
  return kind !== "null" && parent.inner.size - Number(parent.inner.has("null")) > 1;
}

/** Each variant has seen fewer records than the whole, so a union refuses more of the later ones. */
function isSafe(
  objects: Objects,
  candidate: TagCandidate,
  traits: readonly Trait[],
  search: TagSearch,
): boolean {
  const variantOf = variantIndexes(objects, candidate);
  const sizes = countByVariant([...objects.keys()], variantOf);
  // With definitions, inner objects are pooled across variants. A common envelope is too, and
  // without them its variants are so plain to see that they are worth some risk.
  const own = traits.filter(({ level }) => level === 1);
  const isOptional = ({ holders }: Trait): boolean =>
    [...countByVariant(holders, variantOf)].some(
      ([variant, count]) => count < (sizes.get(variant) ?? 0),
    );
  const isEnvelope = own.every((trait) => trait.kind !== undefined || isOptional(trait));
  const isPlain =
    isEnvelope &&
    roleOfKey(candidate.key) === "tag" &&
    objects.length >= 4 * candidate.values.length;
  const unpooled =
    search.definitions || isPlain
      ? own.filter(({ kind }) => !isEnvelope || kind !== undefined)
      : traits;
  const lone = loneObjects(unpooled, (index) => variantOf[index] ?? 0);
  for (const [index, variant] of variantOf.entries()) if (sizes.get(variant) === 1) lone.add(index);
  const recordsOf = (indexes: Iterable<number>): Set<unknown> =>
    new Set(Array.from(indexes, (index) => objects[index]?.record));
  const refusedAnyway = recordsOf(loneObjects(traits, () => 0));
  const lost = sumOf(recordsOf(lone), (record) => !refusedAnyway.has(record));
  return lost <= 1 + (search.isCut ? 0.1 : 0.015) * search.records;
}

function variantIndexes(objects: Objects, { key, values }: TagCandidate): number[] {
  const indexes = new Map(values.map((value, index) => [value as unknown, index]));
  return objects.map(({ value }) => indexes.get(value[key]) ?? 0);
}

function countByVariant(
  indexes: readonly number[],
  variantOf: readonly number[],
): Map<number, number> {
  const counts = new Map<number, number>();
  for (const index of indexes) {
    const variant = variantOf[index] ?? 0;
    counts.set(variant, (counts.get(variant) ?? 0) + 1);
  }
  return counts;
}

/** The information, in nats, that it takes to say which `count` of `total` objects have a trait. */
function entropyOf(count: number, total: number): number {
  const part = (amount: number): number => (amount > 0 ? amount * Math.log(total / amount) : 0);
  return part(count) + part(total - count);
}

function areNested(sets: readonly ReadonlySet<unknown>[]): boolean {
  const growing = sets.toSorted((left, right) => left.size - right.size);
  return growing.every((set, index) =>
    [...set].every((name) => growing[index + 1]?.has(name) ?? true),
  );
}
