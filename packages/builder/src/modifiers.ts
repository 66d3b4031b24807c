import type { Checks, ReadonlySchema, SchemaMap } from "@jtdkit/core";

// Each returns a new schema, and leaves its argument as it was.

type With<Schema, Keywords> = {
  [Key in keyof (Schema & Keywords)]: Key extends keyof Keywords
    ? Keywords[Key]
    : Schema[Key & keyof Schema];
} & {};

type MetadataOf<Schema> = Schema extends { metadata: infer Metadata } ? Metadata : unknown;

function extend<Schema extends object, const Keywords extends object>(
  schema: Schema,
  keywords: Keywords,
): With<Schema, Keywords> {
  return { ...schema, ...keywords } as With<Schema, Keywords>;
}

/** Lets the value be `null` too. */
export function nullable<const Schema extends ReadonlySchema>(
  schema: Schema,
): With<Schema, { nullable: true }> {
  return extend(schema, { nullable: true });
}

/** Lets an object have undeclared keys too. */
export function open<
  const Schema extends { properties: SchemaMap } | { optionalProperties: SchemaMap },
>(schema: Schema): With<Schema, { additionalProperties: true }> {
  return extend(schema, { additionalProperties: true });
}

/** Adds to the metadata that the schema has. */
export function metadata<
  const Schema extends ReadonlySchema,
  const Added extends Readonly<Record<string, unknown>>,
>(schema: Schema, added: Added): With<Schema, { metadata: With<MetadataOf<Schema>, Added> }> {
  const merged = { ...schema.metadata, ...added } as With<MetadataOf<Schema>, Added>;
  return extend(schema, { metadata: merged });
}

/** Adds to the schema's `x:checks`. They go in its metadata, so that it stays valid RFC 8927. */
export function checks<const Schema extends ReadonlySchema>(
  schema: Schema,
  added: Checks,
): With<Schema, { metadata: With<MetadataOf<Schema>, { "x:checks": Checks }> }> {
  const earlier = schema.metadata?.["x:checks"] as Checks | undefined;
  return metadata(schema, { "x:checks": { ...earlier, ...added } });
}

/** A root schema, with the definitions that its refs name. */
export function definitions<const Named extends SchemaMap, const Root extends ReadonlySchema>(
  named: Named,
  root: Root & { definitions?: never },
): With<Root, { definitions: Named }> {
  return extend<Root, { definitions: Named }>(root, { definitions: named });
}
