import { compareCodePoints } from "@jtdkit/core";

export function getOrAdd<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

export function sortedByKey<T>(entries: Iterable<[string, T]>): [string, T][] {
  return [...entries].sort(([left], [right]) => compareCodePoints(left, right));
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), () => []).push(item);
  return groups;
}

export function sumOf<T>(items: Iterable<T>, amountOf: (item: T) => number | boolean): number {
  let sum = 0;
  for (const item of items) sum += Number(amountOf(item));
  return sum;
}

/** The share of the items, from 0 to 1, for which `holds` is true. */
export function shareOf<T>(items: readonly T[], holds: (item: T) => boolean): number {
  return sumOf(items, holds) / items.length;
}

/** Groups the items that are linked, directly or through others, by sharing one of their keys. */
export function linkedGroups<T, K>(items: readonly T[], keysOf: (item: T) => Iterable<K>): T[][] {
  const holders = new Map<K, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) getOrAdd(holders, key, () => []).push(item);
  }
  const ungrouped = new Set(items);
  const groups: T[][] = [];
  for (const first of ungrouped) {
    const group = new Set([first]);
    for (const item of group) {
      ungrouped.delete(item);
      for (const key of keysOf(item)) {
        for (const other of holders.get(key) ?? []) group.add(other);
        holders.delete(key);
      }
    }
    groups.push([...group]);
  }
  return groups;
}
