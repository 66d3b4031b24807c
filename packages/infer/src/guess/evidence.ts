import { isExactNumber, isJsonObject, type JsonObject } from "@jtdkit/core";
import {
  isConstant,
  isData,
  isGeneratedId,
  isLabel,
  namesCategory,
  namesOpenSet,
} from "./vocabulary.js";

/** The values under each key of the objects. */
export type Columns = ReadonlyMap<string, readonly unknown[]>;

export function columnsOf(objects: readonly JsonObject[]): Columns {
  const columns = new Map<string, unknown[]>();
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) append(columns, key, value);
  }
  return columns;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function tally<T>(values: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** A few labels, each seen so often that the sample has probably shown them all. */
export function looksLikeEnum(key: string, strings: readonly string[]): boolean {
  const counts = tally(strings);
  const isCategory = namesCategory(key);
  const repeats = isCategory ? 5 : 10;
  if (counts.size < 2 || counts.size > 50 || strings.length < Math.max(20, repeats * counts.size)) {
    return false;
  }
  // The share of values that were seen only once estimates the chance that the next one is new.
  const seenOnce = [...counts.values()].filter((count) => count === 1);
  if (seenOnce.length > 0.02 * strings.length) return false;
  const labels = [...counts.keys()].filter((text) => text !== "");
  // Countries and states come from lists far longer than any sample shows.
  if (labels.every((text) => /^[A-Z]{2}$/.test(text))) return false;
  if (isCategory) return labels.every(isLabel);
  return !namesOpenSet(key) && labels.length > 1 && labels.length <= 20 && labels.every(isConstant);
}

/** Keys that are data rather than names, over values that are alike. */
export function looksLikeMap(objects: readonly JsonObject[], columns: Columns): boolean {
  const keys = [...columns.keys()];
  if (keys.length < 4) return false;
  const values = [...columns.values()].flat().filter((value) => value !== null);
  const areData = share(keys, isData) >= 0.9;
  if (areData && keys.length >= 100) return true;
  if (!areAlike(values)) return false;
  if (keys.every(isGeneratedId) || (areData && keys.length >= 10)) return true;
  // A row may have many fields of one simple kind, but seldom many that are the same record.
  const enoughRecords = keys.every((key) => /\d$/.test(key)) ? 10 : 30;
  if (keys.length >= (isJsonObject(values[0]) ? enoughRecords : 1000)) return true;
  return keysComeAndGo(objects.length, columns);
}

/** No key is a fixture, and either new keys keep turning up or each object has few of very many. */
function keysComeAndGo(objectCount: number, columns: Columns): boolean {
  const uses = [...columns.values()].map((column) => column.length);
  if (objectCount < 10 || uses.length < 30) return false;
  if (uses.some((count) => count > 0.9 * objectCount)) return false;
  const isRare = (count: number): boolean => count <= 0.05 * objectCount;
  return (
    share(uses, (count) => count === 1) >= 0.3 || (uses.length >= 100 && share(uses, isRare) >= 0.9)
  );
}

export function kindOf(value: unknown): string {
  if (Array.isArray(value)) return "array";
  return isExactNumber(value) ? "number" : typeof value;
}

/** Of one kind; and if they are objects, then mostly of one layout, or maps in their turn. */
function areAlike(values: readonly unknown[]): boolean {
  const kinds = new Set(values.map(kindOf));
  if (kinds.size > 1) return false;
  const objects = values.filter(isJsonObject).filter((object) => Object.keys(object).length > 0);
  if (objects.length === 0) return true;
  const keys = objects.flatMap(Object.keys);
  const uses = tally(keys);
  const isCommon = (key: string): boolean => (uses.get(key) ?? 0) >= 0.6 * objects.length;
  return share(keys, (key) => isCommon(key) || isData(key)) >= 0.5;
}

function share<T>(values: readonly T[], holds: (value: T) => boolean): number {
  return values.filter(holds).length / values.length;
}
