import { isJsonObject, type JsonObject, ownMember } from "@jtdkit/core";
import type { Entry, Layout, SyntaxNode } from "./syntax-tree.js";

type Members = ReadonlyMap<string, Entry>;

/**
 * The members whose text moves to or from a value. That happens in two ways in a schema: a property
 * becomes optional, or a form becomes the first branch of `metadata.union`.
 */
export interface Moves {
  readonly arriving?: Members;
  readonly leaving?: Members;
  /** Members that pass through this value, on their way into the first branch of a union. */
  readonly wrapped?: Members;
}

/** The moves of each member of a value that had these entries. */
export function movesBelow(
  entries: readonly Entry[],
  wanted: JsonObject,
  { wrapped: passing }: Moves,
): (key: string) => Moves {
  const required = entries.find(({ key }) => key === "properties")?.node.entries ?? [];
  const optional = movedTo(ownMember(wanted, "optionalProperties"), required, wanted.properties);
  const branch = firstBranch(wanted);
  // `properties` moves into the branch even if all its members become optional, because their text
  // then moves on to `optionalProperties`.
  const wrapped = movedTo(branch && { properties: {}, ...branch }, entries, wanted);
  return (key) => {
    if (key === "properties") return { leaving: optional };
    if (key === "optionalProperties") return { arriving: optional };
    if (key === "metadata") return { wrapped };
    if (key === "union") return { wrapped: passing };
    return key === "0" && Array.isArray(wanted) ? { arriving: passing } : {};
  };
}

export function firstBranch({ metadata }: JsonObject): JsonObject | undefined {
  const [branch] = isJsonObject(metadata) && Array.isArray(metadata.union) ? metadata.union : [];
  return isJsonObject(branch) ? branch : undefined;
}

function movedTo(target: unknown, entries: readonly Entry[], source: unknown): Members | undefined {
  if (!isJsonObject(target)) return undefined;
  const moved = entries.filter(
    ({ key = "", isMerge }) =>
      !isMerge &&
      Object.hasOwn(target, key) &&
      !(isJsonObject(source) && Object.hasOwn(source, key)),
  );
  return new Map(moved.map((entry) => [entry.key ?? "", entry]));
}

function incoming({ arriving, wrapped }: Moves): Entry[] {
  return [...(arriving?.values() ?? []), ...(wrapped?.values() ?? [])];
}

/** Whether a member in YAML's indented style moves here, which cannot stand in brackets. */
export function takesBlock(moves: Moves): boolean {
  return incoming(moves).some(({ node }) => node.layout === "block");
}

/** Whether what moves here does not suit brackets of this layout. */
export function needsBlock(moves: Moves, layout: Layout): boolean {
  const hasLines = ({ node, before, after }: Entry): boolean =>
    node.layout === "lines" || (before + after).includes("#");
  return takesBlock(moves) || (layout === "inline" && incoming(moves).some(hasLines));
}

/** For each entry the new keys that follow it. Those under `undefined` come first. */
export function placeNewKeys(
  { entries }: SyntaxNode,
  wanted: JsonObject,
): Map<Entry | undefined, string[]> {
  const own = new Map(entries.filter(({ isMerge }) => !isMerge).map((entry) => [entry.key, entry]));
  const places = new Map<Entry | undefined, string[]>();
  const hasMerge = own.size < entries.length;
  let previous: Entry | undefined;
  for (const key of Object.keys(wanted)) {
    // JavaScript lists such keys first, whatever order they were given in.
    const isIndex = /^\d+$/.test(key);
    if (own.has(key)) {
      if (!isIndex) previous = own.get(key);
      continue;
    }
    const place = isIndex || hasMerge ? entries.at(-1) : previous;
    const keys = places.get(place) ?? [];
    places.set(place, keys);
    keys.push(key);
  }
  return places;
}
