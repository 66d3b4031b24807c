import type { JsonObject } from "@jtdkit/core";
import { getOrAdd, groupBy, shareOf, sumOf } from "../collections.js";
import type { Columns, Occurrence, SampledColumn } from "./columns.js";
import { isData, isGeneratedId, isIdentifier } from "./vocabulary.js";

type Objects = readonly Occurrence<JsonObject>[];

/** Whether the keys are data rather than the names of fields, over values that are alike. */
export function looksLikeMap(objects: Objects, columns: Columns, isRecord: boolean): boolean {
  const keys = [...columns.keys()];
  if (keys.length === 0) return false;
  const values = [...columns.values()];
  // Keys can be evidence enough, even where the values are of several kinds.
  const isSparse = shareOf(values, ({ size }) => size <= objects.length / 2) >= 0.9;
  if (keys.length >= (isSparse ? 10 : 100) && shareOf(keys, isData) >= 0.9) return true;
  if (!areAlike(values)) return false;
  if (keysAreData(keys) || (!isRecord && areFewKeysData(objects, columns))) return true;
  // A row may have many fields of one simple kind, but seldom many that are the same record.
  const areObjects = values.some((column) => column.objects.length > 0);
  const many = areObjects ? (keys.every((key) => /\d$/.test(key)) ? 10 : 30) : 1000;
  if (isExplainedByTag(objects, columns)) return false;
  return keys.length >= many || keysKeepChanging(objects, columns, isRecord);
}

/** Ids, or enough numbers, dates, addresses and paths that they cannot be chance. */
export function keysAreData(keys: readonly string[]): boolean {
  return (
    (keys.length > 0 && keys.every(isGeneratedId)) ||
    (keys.length >= 10 && shareOf(keys, isData) >= 0.9)
  );
}

/** As in `kubernetes.io/os` and `@types/node`: anybody may add such a key. */
export function keysAreNamespaced(keys: readonly string[]): boolean {
  return shareOf(keys, (key) => /\w\/\w/.test(key)) >= 0.4;
}

/** A few keys are data only if their spelling and their values both say so. */
function areFewKeysData(objects: Objects, columns: Columns): boolean {
  const keys = [...columns.keys()];
  const values = [...columns.values()];
  const doKeysVary = values.some(({ size }) => size < objects.length);
  if (
    keys.length >= 2 &&
    keys.every(isData) &&
    (doKeysVary || values.some((column) => column.objects.length + column.arrays.length > 0))
  )
    return true;
  if (keysAreNamespaced(keys) && values.every(({ strings }) => strings.length > 0)) return true;
  return keys.length >= 6 && shareOf(keys, isIdentifier) <= 0.5 && areInterchangeable(values);
}

/** Each object has a few of many keys, in combinations that seldom repeat. */
function keysKeepChanging(objects: Objects, columns: Columns, isRecord: boolean): boolean {
  const filled = objects.filter(({ value }) => Object.keys(value).length > 0);
  const keys = [...columns.keys()];
  if (filled.length < 3 || keys.length < 5) return false;
  const uses = Array.from(columns.values(), ({ size }) => size);
  const rare = sumOf(uses, (count) => count <= Math.max(1, filled.length / 3));
  const combinations = new Set(filled.map(({ value }) => Object.keys(value).sort().join())).size;
  if (
    rare < 0.6 * keys.length ||
    combinations < Math.min(filled.length / 2, keys.length / 3, 20) ||
    combinations < 3
  ) {
    return false;
  }
  // Optional fields come and go too, so it takes more signs of a map.
  const hasFixedKey = uses.some((count) => count > 0.9 * filled.length);
  const signs =
    Number(shareOf(keys, isIdentifier) <= 0.75) +
    Number(areInterchangeable([...columns.values()])) +
    Number(filled.length >= 10 && shareOf(uses, (count) => count === 1) >= 0.3) +
    Number(
      !hasFixedKey &&
        keys.length >= 8 &&
        combinations >= Math.min(0.7 * filled.length, keys.length),
    ) +
    Number(keys.length >= 15) +
    Number(keys.length >= 60);
  return signs >= 2 + Number(hasFixedKey) + Number(isRecord);
}

/** The payloads of a union's variants differ in their keys, but each variant keeps to its own. */
function isExplainedByTag(objects: Objects, columns: Columns): boolean {
  const variants = groupBy(objects, ({ variant }) => variant);
  if (variants.size < 2) return false;
  let steady = 0;
  for (const group of variants.values()) {
    const uses = keyUses(group);
    steady += sumOf(uses.values(), (count) => (count >= 0.6 * group.length ? count : 0));
  }
  const isSparse = shareOf([...columns.values()], ({ size }) => size < 0.6 * objects.length) >= 0.5;
  return (
    isSparse &&
    steady >= 0.8 * sumOf(columns.values(), ({ size }) => size) &&
    objects.length >= 2 * variants.size
  );
}

/** Of one kind; and if they are objects, then mostly of one layout, or maps in their turn. */
function areAlike(columns: readonly SampledColumn[]): boolean {
  if (new Set(columns.flatMap((column) => column.kinds())).size > 1) return false;
  // Each key counts once, or one that is frequent would speak for the rest.
  const layouts = columns
    .map(({ objects }) => [...keyUses(objects).keys()])
    .filter(({ length }) => length > 0);
  const uses = groupBy(layouts.flat(), (key) => key);
  if (layouts.length >= 12 && uses.size <= layouts.length / 2) return true;
  const common = sumOf(uses, ([key, { length }]) =>
    length >= 0.6 * layouts.length || isData(key) ? length : 0,
  );
  return common >= 0.5 * layouts.flat().length;
}

/** Whether the value says nothing about its key, as with versions under the names of packages. */
function areInterchangeable(columns: readonly SampledColumn[]): boolean {
  const formats = new Map<string, Set<SampledColumn>>();
  for (const column of columns) {
    for (const { value } of column.strings) {
      const format = value
        .slice(0, 40)
        .replace(/\d+/g, "0")
        .replace(/\p{L}+/gu, "a")
        .replace(/^[~^=v]/, "");
      getOrAdd(formats, format, () => new Set()).add(column);
    }
  }
  // Any field may hold a word, a number or a flag, so those say nothing.
  formats.delete("a");
  if (columns.some(({ objects }) => objects.length > 0)) return true;
  return [...formats.values()].some(({ size }) => size >= 0.75 * columns.length);
}

function keyUses(objects: Objects): Map<string, number> {
  const uses = new Map<string, number>();
  for (const { value } of objects) {
    for (const key of Object.keys(value)) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  return uses;
}
