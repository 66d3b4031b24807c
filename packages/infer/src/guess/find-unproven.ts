import { formatPointer } from "@jtdkit/core";
import { type Hint, type Hints, hintsExcept } from "../hints.js";
import { mayBeEnum, type StringColumn } from "./find-enums.js";
import type { TagCandidate } from "./find-tag.js";
import type { GuessSettings } from "./sample.js";
import { roleOfKey } from "./vocabulary.js";

/** The keys that could be the tag of the objects at one path. */
export interface TagChoice {
  readonly path: readonly string[];
  readonly isRecord: boolean;
  readonly candidates: readonly TagCandidate[];
}

/**
 * The enums and tags that other records might prove. Each costs time on the fast path, so only a
 * shard keeps them all. The start of a long input keeps the likeliest tag of its records.
 */
export function findUnproven(
  strings: readonly StringColumn[],
  tagChoices: readonly TagChoice[],
  proved: Hints,
  { isShard = false, isCut }: GuessSettings,
): Hint[] {
  const enums = isShard ? strings.filter(mayBeEnum).map(({ pointer }) => pointer) : [];
  const provedTags = new Set(proved.discriminator);
  const tags = tagChoices
    .filter(({ isRecord }) => isShard || (isCut && isRecord))
    .flatMap((choice) => tagsToKeep(choice, provedTags, isShard));
  return hintsExcept({ enum: enums, discriminator: tags }, proved);
}

function tagsToKeep(
  { path, candidates }: TagChoice,
  provedTags: ReadonlySet<string>,
  isShard: boolean,
): string[] {
  const pointerTo = ({ key }: TagCandidate): string => formatPointer([...path, key]);
  const named = candidates.filter(({ key }) => roleOfKey(key) === "tag");
  const others = isShard ? candidates.filter(({ key }) => roleOfKey(key) !== "open") : [];
  const first = candidates.find((one) => provedTags.has(pointerTo(one))) ?? named[0] ?? others[0];
  if (!first) return [];
  // A shard may hold one kind of record, with a tag of its own. A constant adds no variants.
  const second = named.find(
    (one) => isShard && one !== first && (one.values.length === 1 || first.values.length === 1),
  );
  return (second ? [first, second] : [first]).map(pointerTo);
}
