import {
  checksOf,
  isJsonArray,
  isJsonObject,
  isLeapSecond,
  isTimestamp,
  type JsonKind,
  type JsonObject,
  kindOfValue,
  maxSchemaDepth,
  type ReadonlySchema,
  type SchemaNode,
} from "@jtdkit/core";
import { type HintPath, hintsBelow } from "./hint-paths.js";
import { extendRange, type NumberRange } from "./scalars.js";

/**
 * What it takes to tell whether the values at one new place fit a part of the schema. A summary
 * cannot tell: it forgets strings, rounds ranges, and knows nothing of the schema's tags and checks.
 */
export interface Profile {
  readonly hints: readonly HintPath[];
  nullable: boolean;
  readonly kinds: Set<JsonKind>;
  /** The recursive unions that objects here belong to. Those objects are not profiled. */
  readonly refs: Set<string>;
  numbers?: NumberRange;
  /** `undefined` once there are too many, or one is too long for an enum. */
  strings: Set<string> | undefined;
  timestamps: boolean;
  /** The nodes with checks or a 64-bit format that took every value. */
  constraints: readonly Constraint[];
  items?: Profile;
  /** The members of objects under a values hint. */
  values?: Profile;
  /** Objects, apart if they have a tag that the schema knows. `undefined` if they lie too deep. */
  objects: Map<string, ObjectProfile> | undefined;
}

export interface ObjectProfile {
  readonly tag?: readonly [key: string, value: string];
  count: number;
  readonly members: Map<string, { count: number; readonly profile: Profile }>;
}

/** What a node asks of a value beyond its form. */
export interface Constraint {
  /** By `constraintKey`. */
  readonly key: string;
  readonly node: SchemaNode;
}

/** What the schema makes worth noting. */
export interface ProfileRules {
  /** The tags of its unions, each with its values. */
  readonly tags: readonly (readonly [key: string, values: ReadonlySet<unknown>])[];
  readonly constraints: readonly Constraint[];
  readonly satisfies: (node: SchemaNode, value: unknown) => boolean;
}

/** Stands in a value for an object that belongs to a definition, and was taken there. */
export class Referenced {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  get name(): string {
    return this.#name;
  }
}

const mostStrings = 256;
const longestString = 128;

export function constraintKey(schema: ReadonlySchema): string {
  return JSON.stringify([schema.type, schema.metadata?.format, checksOf(schema)]);
}

export function emptyProfile(rules: ProfileRules, hints: readonly HintPath[]): Profile {
  return {
    hints,
    nullable: false,
    kinds: new Set(),
    refs: new Set(),
    strings: new Set(),
    timestamps: true,
    constraints: rules.constraints,
    objects: new Map(),
  };
}

export function addToProfile(
  rules: ProfileRules,
  profile: Profile,
  value: unknown,
  depth = 0,
): void {
  if (value === null) profile.nullable = true;
  if (value instanceof Referenced) profile.refs.add(value.name);
  if (value === null || value instanceof Referenced) return;
  const kind = kindOfValue(value) as JsonKind;
  profile.kinds.add(kind);
  if (profile.constraints.length > 0)
    profile.constraints = profile.constraints.filter(({ node }) => rules.satisfies(node, value));
  if (kind === "number") profile.numbers = extendRange(profile.numbers, value);
  else if (typeof value === "string") addString(profile, value);
  else if (depth >= maxSchemaDepth) profile.objects = undefined;
  else if (isJsonArray(value)) {
    profile.items ??= emptyProfile(rules, hintsBelow(profile.hints));
    for (const item of value) addToProfile(rules, profile.items, item, depth + 1);
  } else if (isJsonObject(value)) addObject(rules, profile, value, depth);
}

function addString(profile: Profile, text: string): void {
  profile.timestamps &&= isTimestamp(text) && !isLeapSecond(text);
  if (text.length > longestString || (profile.strings?.add(text).size ?? 0) > mostStrings)
    profile.strings = undefined;
}

function addObject(rules: ProfileRules, profile: Profile, object: JsonObject, depth: number): void {
  const { hints, objects } = profile;
  if (hints.some(({ kind, path }) => kind === "values" && path.length === 0)) {
    profile.values ??= emptyProfile(rules, hintsBelow(hints));
    for (const member of Object.values(object))
      addToProfile(rules, profile.values, member, depth + 1);
    return;
  }
  if (!objects) return;
  const [tagKey] = rules.tags.find(([key, values]) => values.has(object[key])) ?? [];
  const tag = tagKey === undefined ? undefined : ([tagKey, object[tagKey] as string] as const);
  const name = tag ? JSON.stringify(tag) : "";
  const alike: ObjectProfile = objects.get(name) ?? { tag, count: 0, members: new Map() };
  objects.set(name, alike);
  alike.count++;
  for (const key of Object.keys(object)) {
    let member = alike.members.get(key);
    if (!member) {
      member = { count: 0, profile: emptyProfile(rules, hintsBelow(hints, key)) };
      alike.members.set(key, member);
    }
    member.count++;
    addToProfile(rules, member.profile, object[key], depth + 1);
  }
}
