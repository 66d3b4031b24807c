import { formOfKeyword, type ReadonlySchema } from "@jtdkit/core";
import { branchesOf, covers, takesNull, type WidenedSchema } from "./covers.js";
import type { Habits } from "./habits.js";
import type { Profile } from "./profile.js";

export interface ReuseContext extends WidenedSchema {
  readonly habits: Habits;
}

/** Where in a new part a schema is wanted. */
export interface ReusePlace {
  /** The nearest key. */
  readonly key: string | undefined;
  /** Whether the schema is for the items under that key. */
  readonly isItem?: boolean;
  /** Puts a candidate in place for its trial, so that a definition can gain a ref to itself. */
  readonly assume?: (candidate: ReadonlySchema | undefined) => void;
}

/** A definition is used for objects that have at least this share of its keys. */
const leastSharedKeys = 0.5;

/** A schema that the file already has, which fits the values and is likely meant for them. */
export function findReusable(
  context: ReuseContext,
  profiles: readonly Profile[],
  nullable: boolean,
  place: ReusePlace,
): ReadonlySchema | undefined {
  if (profiles.length === 0) return undefined;
  for (const candidate of candidatesFor(context, profiles, place)) {
    const withNull = takesNull(context, candidate) ? candidate : { ...candidate, nullable: true };
    // Where a ref leads back here, the first `null` may be further down.
    const trials = nullable ? [withNull] : place.assume ? [candidate, withNull] : [candidate];
    for (const trial of trials) {
      place.assume?.(trial);
      const fits = profiles.every((profile) => covers(context, trial, profile));
      place.assume?.(undefined);
      if (fits) return structuredClone(trial);
    }
  }
  return undefined;
}

function candidatesFor(
  context: ReuseContext,
  profiles: readonly Profile[],
  { key, isItem }: ReusePlace,
): ReadonlySchema[] {
  const refs = profiles.flatMap((profile) => [...profile.refs]).map((ref) => ({ ref }));
  const sameKey = (key === undefined || isItem ? undefined : context.habits.byKey.get(key)) ?? [];
  if (profiles.every(({ kinds }) => kinds.size === 0)) {
    // With no value to go by, only a key that always has one type tells anything.
    return refs.length > 0 ? refs.slice(0, 1) : sameKey.length === 1 ? [...sameKey] : [];
  }
  const isHinted = profiles.some(({ hints }) => hints.length > 0);
  const keys = new Set(
    profiles.flatMap(({ objects }) =>
      [...(objects?.values() ?? [])].flatMap(({ members }) => [...members.keys()]),
    ),
  );
  const strings = new Set(profiles.flatMap((profile) => [...(profile.strings ?? [])]));
  const definitions = Object.entries(context.definitions)
    .map(([ref, definition]) => {
      const isNamed = key !== undefined && namesAgree(key, ref) && hasForm(context, definition);
      return { ref, score: likeness(definition, keys, strings) + (isNamed ? 1 : 0) };
    })
    .filter(({ score }) => score >= leastSharedKeys)
    .sort((left, right) => right.score - left.score)
    .map(({ ref }) => ({ ref }));
  return [...sameKey.filter(({ ref }) => ref !== undefined || !isHinted), ...definitions];
}

function hasForm(context: ReuseContext, schema: ReadonlySchema): boolean {
  return Object.keys(schema).some((key) => formOfKeyword.has(key)) || !!branchesOf(context, schema);
}

/** From 0 to 1. One key or one string in common may well be chance, so that counts nothing. */
function likeness(
  definition: ReadonlySchema,
  keys: ReadonlySet<string>,
  strings: ReadonlySet<string>,
): number {
  const { discriminator, properties, optionalProperties } = definition;
  if (discriminator !== undefined) return keys.has(discriminator) ? 1 : 0;
  if (definition.enum) return strings.size > 1 ? 1 : 0;
  const declared = Object.keys({ ...properties, ...optionalProperties });
  const shared = declared.filter((key) => keys.has(key)).length;
  return shared > 1 ? shared / Math.max(declared.length, keys.size) : 0;
}

/** Whether a key such as `billing_addresses` ends in a name such as `Address`. */
function namesAgree(key: string, name: string): boolean {
  const words = (text: string): string =>
    ` ${text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")}`
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ");
  const [phrase, noun] = [words(key), words(name)];
  const forms = [noun, `${noun}s`, `${noun}es`, noun.replace(/y$/, "ies")];
  return noun.trim() !== "" && forms.some((form) => phrase.endsWith(form));
}
