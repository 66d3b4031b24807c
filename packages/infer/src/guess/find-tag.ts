import { compareCodePoints, isJsonObject, type JsonObject } from "@jtdkit/core";
import { append, type Columns, kindOf, tally } from "./evidence.js";
import { isConstant, isLabel, namesOpenSet, namesTag } from "./vocabulary.js";

/** The key whose value decides which other members an object has, if there is one. */
export function findTag(objects: readonly JsonObject[], columns: Columns): string | undefined {
  const candidates = [...columns].filter(([key, column]) =>
    couldBeTag(key, column, objects.length),
  );
  if (candidates.length === 0) return undefined;
  const traits = varyingTraits(objects);
  const ranked = candidates
    .map(([key, column]) => ({ key, score: scoreTag(key, column, traits) }))
    .filter(({ score }) => score > 0)
    .sort(
      (left, right) =>
        right.score - left.score ||
        Number(namesTag(right.key)) - Number(namesTag(left.key)) ||
        compareCodePoints(left.key, right.key),
    );
  return ranked[0]?.key;
}

function couldBeTag(key: string, column: readonly unknown[], objectCount: number): boolean {
  // Analytics events are often told apart by a bare "name".
  const isName = key === "name";
  if (column.length < objectCount || (namesOpenSet(key) && !isName)) return false;
  const names = new Set(column);
  if (names.size < 2 || names.size > Math.min(100, objectCount / 2)) return false;
  const isTagValue = isName ? isConstant : isLabel;
  return [...names].every((name) => typeof name === "string" && isTagValue(name));
}

/** For each trait that only some of the objects have, their indexes. */
function varyingTraits(objects: readonly JsonObject[]): number[][] {
  const holders = new Map<string, number[]>();
  for (const [index, object] of objects.entries()) {
    for (const trait of traitsOf(object, 2)) append(holders, trait, index);
  }
  return [...holders.values()].filter((indexes) => indexes.length < objects.length);
}

/** The members of an object and of those inside it, each with the kind of its value. */
function traitsOf(object: JsonObject, levels: number): string[] {
  return Object.entries(object).flatMap(([key, value]) => {
    if (value === null) return [];
    const inner = levels > 1 && isJsonObject(value) ? traitsOf(value, levels - 1) : [];
    return [outline(value), ...inner].map((trait) => JSON.stringify(key) + trait);
  });
}

/** Counts the arrays around a value too, which is all that tells a point from a polygon. */
function outline(value: unknown): string {
  if (!Array.isArray(value)) return kindOf(value);
  return `[${Array.isArray(value[0]) ? outline(value[0]) : ""}`;
}

/** How many traits the tag predicts without fail, and beyond what luck would explain. */
function scoreTag(key: string, column: readonly unknown[], traits: readonly number[][]): number {
  const sizes = tally(column);
  const owners: Set<unknown>[] = [];
  for (const holders of traits) {
    const names = new Set(holders.map((index) => column[index]));
    const total = [...names].reduce((sum: number, name) => sum + (sizes.get(name) ?? 0), 0);
    if (total > holders.length) continue;
    // The chance that as many objects, picked at random, would make up whole variants.
    const luck = Math.exp(logChoose(sizes.size, names.size) - logChoose(column.length, total));
    if (luck < (namesTag(key) ? 0.05 : 0.001)) owners.push(names);
  }
  // Errors that add a stack trace to a log line are no union: variants each have something of
  // their own. Only a key that is named like a tag is spared that test.
  return namesTag(key) || !areNested(owners) ? owners.length : 0;
}

function areNested(sets: readonly Set<unknown>[]): boolean {
  const growing = sets.toSorted((left, right) => left.size - right.size);
  return growing.every((set, index) =>
    [...set].every((name) => growing[index + 1]?.has(name) ?? true),
  );
}

function logChoose(count: number, chosen: number): number {
  let sum = 0;
  for (let index = 0; index < chosen; index++) sum += Math.log((count - index) / (index + 1));
  return sum;
}
