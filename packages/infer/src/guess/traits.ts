import { isJsonObject, type JsonObject, kindOfValue } from "@jtdkit/core";
import { getOrAdd } from "../collections.js";

/** Something that an object may have: a key, or a kind of value under a key. */
export interface Trait {
  /** The indexes of the objects that have it, ascending. */
  readonly holders: number[];
  /** The trait that it needs: for a kind, its key; for an inner key, that its owner is an object. */
  readonly parent: Trait | undefined;
  /** 1 for the objects' own members. */
  readonly level: number;
  /** For a kind, which one. Arrays of arrays differ, since that tells a point from a polygon. */
  readonly kind: string | undefined;
  readonly inner: Map<string, Trait>;
}

const maxLevel = 3;

/** The traits of the objects, and of those inside them that `isOpaque` does not exclude. */
export function traitsOf(
  objects: readonly JsonObject[],
  isOpaque: (inner: JsonObject) => boolean,
): Trait[] {
  const traits: Trait[] = [];
  const hold = (index: number, parent: Trait, name: string, isKind: boolean): Trait => {
    let trait = parent.inner.get(name);
    if (!trait) {
      const level = parent.level + Number(!isKind);
      trait = { holders: [], parent, level, kind: isKind ? name : undefined, inner: new Map() };
      parent.inner.set(name, trait);
      traits.push(trait);
    }
    trait.holders.push(index);
    return trait;
  };
  const visit = (index: number, object: JsonObject, owner: Trait): void => {
    for (const key of Object.keys(object)) {
      const value = object[key];
      const kind = hold(index, hold(index, owner, key, false), outline(value), true);
      if (kind.level < maxLevel && isJsonObject(value) && !isOpaque(value))
        visit(index, value, kind);
    }
  };
  const all: Trait = {
    holders: [...objects.keys()],
    parent: undefined,
    level: 0,
    kind: "object",
    inner: new Map(),
  };
  for (const [index, object] of objects.entries()) visit(index, object, all);
  // A trait that always comes with its parent adds nothing.
  return traits.filter(({ holders, parent }) => holders.length < (parent?.holders.length ?? 0));
}

function outline(value: unknown): string {
  if (!Array.isArray(value)) return kindOfValue(value);
  return `[${Array.isArray(value[0]) ? outline(value[0]) : ""}`;
}

/**
 * The objects that a schema from all the others would refuse, because they alone in their group
 * have a trait or lack a key. They stand for the later records that it will refuse.
 */
export function loneObjects(
  traits: readonly Trait[],
  groupOf: (index: number) => number,
): Set<number> {
  const lone = new Set<number>();
  const grouped = new Map<Trait, Map<number, number[]>>();
  const groupsOf = (trait: Trait): Map<number, number[]> =>
    getOrAdd(grouped, trait, () => {
      const groups = new Map<number, number[]>();
      for (const index of trait.holders) getOrAdd(groups, groupOf(index), () => []).push(index);
      return groups;
    });
  for (const trait of traits) {
    for (const [group, holders] of groupsOf(trait)) {
      if (holders.length === 1) lone.add(holders[0] as number);
      const eligible =
        trait.kind === undefined && trait.parent ? groupsOf(trait.parent).get(group) : undefined;
      if (eligible?.length !== holders.length + 1) continue;
      lone.add(eligible.find((index, position) => holders[position] !== index) as number);
    }
  }
  return lone;
}
