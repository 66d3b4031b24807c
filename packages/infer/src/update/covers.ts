import { checksOf, type Extension, ownMember, type ReadonlySchema, unionOf } from "@jtdkit/core";
import { constraintKey, type ObjectProfile, type Profile } from "./profile.js";
import { holdsRange } from "./scalars.js";

/** The widened schema, whose new parts are worked out when first asked for. */
export interface WidenedSchema {
  readonly definitions: Readonly<Record<string, ReadonlySchema>>;
  readonly extensions: readonly Extension[];
  /** Works out a part if it is new. False if that is what led here, so its content is not known. */
  readonly settle: (part: ReadonlySchema) => boolean;
}

/** Whether `schema` certainly accepts the values of a profile, `null` aside. */
export function covers(widened: WidenedSchema, schema: ReadonlySchema, profile: Profile): boolean {
  const { definitions, extensions, settle } = widened;
  const { kinds, refs, strings } = profile;
  if (!settle(schema)) return false;
  if (kinds.size === 0 && refs.size === 0) return true;
  if (schema.ref !== undefined) {
    if (kinds.size === 0 && refs.size === 1 && refs.has(schema.ref)) return true;
    return covers(widened, ownMember(definitions, schema.ref) ?? {}, profile);
  }
  const branches = branchesOf(widened, schema);
  if (branches) return branches.some((branch) => covers(widened, branch, profile));
  const { type, elements, values, mapping, discriminator } = schema;
  const isObject = schema.properties || schema.optionalProperties || values || mapping;
  if (!(type || schema.enum || elements || isObject)) return true;
  if (kinds.size !== 1 || refs.size > 0 || !meetsConstraints(extensions, schema, profile))
    return false;

  if (schema.enum)
    return (
      kinds.has("string") && !!strings && [...strings].every((text) => schema.enum?.includes(text))
    );
  if (type === "timestamp") return kinds.has("string") && profile.timestamps;
  if (type === "string" || type === "boolean") return kinds.has(type);
  if (type) return !!profile.numbers && holdsRange(type, profile.numbers);
  if (elements) return !!profile.items && coversWithNull(widened, elements, profile.items);
  if (profile.values) return !!values && coversWithNull(widened, values, profile.values);
  if (!kinds.has("object") || !profile.objects) return false;
  return [...profile.objects.values()].every((objects) => {
    if (values)
      return [...objects.members.values()].every((each) =>
        coversWithNull(widened, values, each.profile),
      );
    if (!mapping) return coversObjects(widened, schema, objects);
    const [key, name = ""] = objects.tag ?? [];
    const variant = key === discriminator && ownMember(mapping, name);
    return (
      !!variant &&
      settle(variant) &&
      meetsConstraints(extensions, variant, profile) &&
      coversObjects(widened, variant, objects, key)
    );
  });
}

function coversWithNull(widened: WidenedSchema, schema: ReadonlySchema, profile: Profile): boolean {
  return covers(widened, schema, profile) && (!profile.nullable || takesNull(widened, schema));
}

export function takesNull(widened: WidenedSchema, schema: ReadonlySchema): boolean {
  if (!widened.settle(schema)) return false;
  if (schema.nullable) return true;
  if (schema.ref !== undefined)
    return takesNull(widened, ownMember(widened.definitions, schema.ref) ?? {});
  const branches = branchesOf(widened, schema);
  if (branches) return branches.some((branch) => takesNull(widened, branch));
  return Object.keys(schema).every((key) => key === "metadata" || key === "nullable");
}

export function branchesOf(
  { extensions }: Pick<WidenedSchema, "extensions">,
  schema: ReadonlySchema,
): readonly ReadonlySchema[] | undefined {
  return extensions.includes("union") ? unionOf(schema) : undefined;
}

function coversObjects(
  widened: WidenedSchema,
  { properties = {}, optionalProperties, additionalProperties }: ReadonlySchema,
  { count, members }: ObjectProfile,
  tag?: string,
): boolean {
  const declared = (key: string): ReadonlySchema | undefined =>
    ownMember(properties, key) ?? ownMember(optionalProperties, key);
  return (
    Object.keys(properties).every((key) => members.get(key)?.count === count) &&
    [...members.keys()].every((key) => key === tag || additionalProperties || declared(key)) &&
    [...members].every(([key, { profile }]) =>
      coversWithNull(widened, declared(key) ?? {}, profile),
    )
  );
}

function meetsConstraints(
  extensions: readonly Extension[],
  schema: ReadonlySchema,
  { constraints }: Profile,
): boolean {
  const hasFormat =
    extensions.includes("int64") && /^u?int64$/.test(String(schema.metadata?.format));
  if (!hasFormat && !(extensions.includes("x:checks") && checksOf(schema))) return true;
  const wanted = constraintKey(schema);
  return constraints.some(({ key }) => key === wanted);
}
