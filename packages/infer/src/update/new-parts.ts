import { compareCodePoints, type JsonObject, type ReadonlySchema } from "@jtdkit/core";
import { type Inferred, type SchemaOptions, toSchema } from "../schema/to-schema.js";
import type { Note } from "../schema/write-schema.js";
import { branchesOf } from "./covers.js";
import type { Evidence } from "./evidence.js";
import { findHabits } from "./habits.js";
import { guessedSummary, type NewValues } from "./new-values.js";
import type { Profile } from "./profile.js";
import { findReusable, type ReuseContext, type ReusePlace } from "./reuse.js";

/** Something that the schema gains. */
export interface NewPart {
  readonly values: NewValues;
  /** The key that it stands under, if any. */
  readonly key?: string;
  /** For a variant, the tag of its union. */
  readonly tag?: string;
}

export type NewPartOptions = Pick<
  SchemaOptions,
  "defaultNumberType" | "auto" | "open" | "timestamps"
>;

/**
 * Writes the schema of each new part into its placeholder, which already stands in `widened`. A
 * part is inferred from all its values, and uses what the schema has wherever that fits. Returns the
 * notes of each part's inference.
 */
export function writeNewParts(
  { schema, rules }: Evidence,
  widened: ReadonlySchema,
  parts: ReadonlyMap<JsonObject, NewPart>,
  options: NewPartOptions,
): Map<NewPart, readonly Note[]> {
  const { extensions } = schema;
  const habits = findHabits(schema);
  const {
    auto,
    open,
    timestamps,
    defaultNumberType = auto ? undefined : habits.integerType,
  } = options;
  const writeOptions = {
    auto,
    open,
    timestamps,
    defaultNumberType,
    extensions,
    definitions: false,
  };
  const notes = new Map<NewPart, readonly Note[]>();
  const inferPart = ({ values, tag }: NewPart): Inferred => {
    const summary = guessedSummary(rules, values);
    const guessed = summary && toSchema(summary, writeOptions);
    const schema: ReadonlySchema | undefined = guessed?.schema;
    // A guess must leave a variant an object, and an update names no definitions of its own.
    const isUsable = !schema?.definitions && (tag === undefined || schema?.properties);
    return (isUsable && guessed) || toSchema(values.summary, writeOptions);
  };
  const pending = new Map(parts);
  const underWay: ReadonlySchema[] = [];
  const assumed = new Set<ReadonlySchema>();
  const settle = (placeholder: ReadonlySchema): boolean => {
    const part = pending.get(placeholder as JsonObject);
    if (!part) return true;
    // An assumption holds only for its own trial: another part would outlast it.
    if (underWay.includes(placeholder))
      return underWay.at(-1) === placeholder && assumed.has(placeholder);
    underWay.push(placeholder);
    const fill = (content: ReadonlySchema | undefined): void => {
      for (const key of Object.keys(placeholder)) delete (placeholder as JsonObject)[key];
      Object.assign(placeholder, content);
      if (content) assumed.add(placeholder);
      else assumed.delete(placeholder);
    };
    const { values, key, tag } = part;
    const { schema: inferred, notes: own } = inferPart(part);
    notes.set(part, own);
    fill(
      tag === undefined
        ? refine(writing, inferred, [values.profile], { key, assume: fill })
        : refineObject(writing, inferred, [values.profile], tag),
    );
    underWay.pop();
    pending.delete(placeholder as JsonObject);
    return true;
  };
  const writing: ReuseContext = {
    definitions: widened.definitions ?? {},
    extensions,
    settle,
    habits,
  };
  for (const placeholder of parts.keys()) settle(placeholder);
  return notes;
}

/** `inferred`, with what the schema has put in. `profiles` together hold at least its values. */
function refine(
  context: ReuseContext,
  inferred: ReadonlySchema,
  profiles: readonly Profile[],
  place: ReusePlace,
): ReadonlySchema {
  const isEmpty = Object.keys(inferred).length === 0;
  const nullable = isEmpty ? profiles.some((each) => each.nullable) : inferred.nullable === true;
  const reused = findReusable(context, profiles, nullable, place);
  if (reused) return reused;

  // Inference saw an empty object in place of each that was taken to its definition.
  const refs = [...new Set(profiles.flatMap((each) => [...each.refs]))].sort(compareCodePoints);
  const branches = branchesOf(context, inferred);
  if (!branches && refs.length === 0) return refineForm(context, inferred, profiles, place);
  if (isEmpty || !context.extensions.includes("union")) return {};
  const hasObjects = profiles.some(({ kinds }) => kinds.has("object"));
  const union = (branches ?? [inferred])
    .filter(
      ({ properties, optionalProperties }) => hasObjects || !(properties ?? optionalProperties),
    )
    .map((branch) => refineForm(context, branch, profiles, { key: place.key }))
    .concat(refs.map((ref) => ({ ref })));
  return { metadata: { union }, ...(nullable && { nullable }) };
}

function refineForm(
  context: ReuseContext,
  inferred: ReadonlySchema,
  profiles: readonly Profile[],
  { key, assume }: ReusePlace,
): ReadonlySchema {
  const { elements, values, mapping, discriminator } = inferred;
  if (elements) {
    const items = profiles.flatMap((each) => each.items ?? []);
    const assumeItems: ReusePlace["assume"] =
      assume && ((item) => assume(item && { ...inferred, elements: item }));
    const place = { key, isItem: true, assume: assumeItems };
    return { ...inferred, elements: refine(context, elements, items, place) };
  }
  if (values) {
    const place = { key, isItem: true };
    return { ...inferred, values: refine(context, values, membersOf(profiles), place) };
  }
  if (mapping) {
    const variants = mapSorted(mapping, (variant) =>
      refineObject(context, variant, profiles, discriminator),
    );
    return { ...inferred, mapping: variants };
  }
  const mayLeap = inferred.type === "timestamp" && profiles.some((each) => !each.timestamps);
  if (mayLeap && context.extensions.includes("no-leap-seconds"))
    return { ...inferred, type: "string" };
  const isObject = inferred.properties ?? inferred.optionalProperties;
  return isObject ? refineObject(context, inferred, profiles) : inferred;
}

function refineObject(
  context: ReuseContext,
  { properties = {}, optionalProperties = {}, ...rest }: ReadonlySchema,
  profiles: readonly Profile[],
  tag?: string,
): ReadonlySchema {
  const refineMember = (member: ReadonlySchema, key: string): ReadonlySchema =>
    refine(context, member, membersOf(profiles, key), { key });
  const required = mapSorted(properties, refineMember, tag);
  const optional = mapSorted(optionalProperties, refineMember, tag);
  const hasOptional = Object.keys(optional).length > 0;
  return {
    ...((Object.keys(required).length > 0 || !hasOptional) && { properties: required }),
    ...(hasOptional && { optionalProperties: optional }),
    ...(context.habits.isOpen && { additionalProperties: true }),
    ...rest,
  };
}

/** The profiles of the members under `key`, or under any. */
function membersOf(profiles: readonly Profile[], key?: string): Profile[] {
  return profiles.flatMap(({ values, objects }) => {
    if (values) return [values];
    return [...(objects?.values() ?? [])].flatMap(({ members }) =>
      key === undefined
        ? Array.from(members.values(), ({ profile }) => profile)
        : (members.get(key)?.profile ?? []),
    );
  });
}

/** Sorting keeps the order of records from showing in the order of keys. */
function mapSorted(
  members: Readonly<Record<string, ReadonlySchema>>,
  convert: (member: ReadonlySchema, key: string) => ReadonlySchema,
  omitted?: string,
): Record<string, ReadonlySchema> {
  return Object.fromEntries(
    Object.entries(members)
      .filter(([key]) => key !== omitted)
      .sort(([left], [right]) => compareCodePoints(left, right))
      .map(([key, member]) => [key, convert(member, key)]),
  );
}
