/** The option `sourceNames`: types take their names from titles and from their own definitions. */
import { isJsonObject, type JsonObject } from "@jtdkit/core";
import type { JsonSchemaImport } from "./importing.js";
import type { SourceNode } from "./source/source-nodes.js";

/** A longer title is a sentence. */
const longestTitle = 60;

/**
 * Sets `metadata.name` in a finished import, wherever that name would be the only one of its kind.
 * A definition whose only use was to be a variant gives way to that variant.
 */
export function applySourceNames(
  importing: JsonSchemaImport,
  root: JsonObject,
  definitions: Map<string, JsonObject>,
  names: ReadonlyMap<SourceNode, string>,
): void {
  const all = (): JsonObject[] => [root, ...definitions.values()].flatMap(schemasIn);
  const refs = new Set(all().map(({ ref }) => ref));
  const referrers = countBy(importing.targets, ([from, target]) =>
    from.parent?.key === "mapping" ? undefined : target,
  );
  const variants = all().flatMap((schema) => {
    const origin = importing.variantOrigins.get(schema);
    if (!origin) return [];
    const name = names.get(origin.place) ?? origin.place.key;
    const isFree = !refs.has(name) && (referrers.get(origin.place) ?? 0) < 2;
    if (origin.tag !== undefined) return { schema, name: `${name} ${origin.tag}` };
    return isFree || !definitions.has(name) ? { schema, name } : [];
  });
  const uses = countBy(variants, ({ name }) => name);
  for (const { name } of variants) if (uses.get(name) === 1) definitions.delete(name);
  const named = new Set<JsonObject>([...definitions.values(), ...variants.map((v) => v.schema)]);
  const titled = all().flatMap((schema) => {
    const { title } = metadataIn(schema);
    const isName =
      typeof title === "string" && title.length <= longestTitle && /\p{L}/u.test(title);
    const isOwn = !named.has(schema) && !importing.variantOrigins.has(schema);
    return isName && isOwn && declaresType(schema) ? { schema, name: title } : [];
  });
  const taken = new Set(Array.from(definitions.keys(), lettersOf));
  for (const wishes of [variants, titled]) {
    const counts = countBy(wishes, ({ name }) => lettersOf(name));
    for (const { schema, name } of wishes) {
      if (counts.get(lettersOf(name)) !== 1 || taken.has(lettersOf(name))) continue;
      taken.add(lettersOf(name));
      const { metadata, ...form } = schema;
      for (const key of Object.keys(form)) delete schema[key];
      Object.assign(schema, { metadata: { name, ...metadataIn({ metadata }) }, ...form });
    }
  }
}

/** Names that are equal in this form would clash in some language. */
function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function countBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of Array.from(items, keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function metadataIn({ metadata }: JsonObject): JsonObject {
  return isJsonObject(metadata) ? metadata : {};
}

function declaresType(schema: JsonObject): boolean {
  const keywords = ["properties", "optionalProperties", "enum", "discriminator"];
  return keywords.some((keyword) => keyword in schema) || "union" in metadataIn(schema);
}

/** A schema and all inside it, once for each place where they stand. */
function schemasIn(schema: JsonObject): JsonObject[] {
  const { elements, values, properties, optionalProperties, mapping } = schema;
  const members = [properties, optionalProperties, mapping].filter(isJsonObject);
  const inner = [elements, values, ...members.flatMap(Object.values), metadataIn(schema).union];
  return [schema, ...inner.flat().filter(isJsonObject).flatMap(schemasIn)];
}
