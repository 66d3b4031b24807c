import type { ReadonlySchema, SchemaMap } from "@jtdkit/core";

/** What a union takes for each tag: an object's schema that is not nullable. */
type Variant = ({ properties: SchemaMap } | { optionalProperties: SchemaMap }) & {
  nullable?: false;
};

/** Any JSON value. */
export function empty(): Record<never, never> {
  return {};
}

/** One of these strings. */
export function enumeration<const Values extends [string, ...string[]]>(
  ...values: Values
): { enum: Values };
/** For a list whose length is known only when the program runs. */
export function enumeration<Values extends string[]>(
  ...values: number extends Values["length"] ? Values : never
): { enum: Values };
export function enumeration(...values: string[]): { enum: string[] } {
  return { enum: values };
}

/** An array. */
export function elements<const Item extends ReadonlySchema>(item: Item): { elements: Item } {
  return { elements: item };
}

/** A map from any key. */
export function values<const Value extends ReadonlySchema>(value: Value): { values: Value } {
  return { values: value };
}

/**
 * An object with these members and no others.
 *
 * @example
 * const user = properties({ name: string() }, { age: nullable(uint8()) });
 */
export function properties<const Required extends SchemaMap>(
  required: Required,
): { properties: Required };
/** An object with required and optional members, and no others. */
export function properties<const Required extends SchemaMap, const Optional extends SchemaMap>(
  required: Required,
  optional: Optional,
): { properties: Required; optionalProperties: Optional };
export function properties(required: SchemaMap, optional?: SchemaMap): ReadonlySchema {
  return { properties: required, ...(optional && { optionalProperties: optional }) };
}

/** A union of objects, told apart by the text under the key `tag`. */
export function discriminator<Tag extends string, const Mapping extends Record<string, Variant>>(
  tag: Tag,
  mapping: Mapping,
): { discriminator: Tag; mapping: Mapping } {
  return { discriminator: tag, mapping };
}

/** What any of the branches accepts. It needs the `union` extension. */
export function union<const Branches extends [ReadonlySchema, ...ReadonlySchema[]]>(
  ...branches: Branches
): { metadata: { union: Branches } } {
  return { metadata: { union: branches } };
}

/** One of the root's `definitions`, which may be the one that this stands in. */
export function ref<Name extends string>(name: Name): { ref: Name } {
  return { ref: name };
}
