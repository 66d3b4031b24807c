/** The option `sourceNames`: types take their names from titles and from their own definitions. */
import { isJsonObject, type JsonObject } from "@jtdkit/core";
import type { JsonSchemaImport } from "../importing.js";
import type { SourceNode } from "../source/source-nodes.js";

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
  const variants = all().flatMap((schema) => {
    const origin = importing.variantOrigins.get(schema);
    if (!origin) return [];
    const name = names.get(origin.place) ?? origin.place.key;
    const isFree = !refs.has(name) && !importing.sharedTargets.has(origin.place);
    if (origin.tag !== undefined) return { schema, name: `${name} ${origin.tag}` };
    return isFree || !definitions.has(name) ? { schema, name } : [];
  });
  const uses = countBy(variants, ({ name }) => name);
  for (const { name } of variants) if (uses.get(name) === 1) definitions.delete(name);
  const declared = new Set(names.values());
  const inner = [...definitions].flatMap(([name, schema]) =>
    declared.has(name) ? schemasIn(schema).slice(1) : schemasIn(schema),
  );
  const titles = new Map<JsonObject, string>();
  for (const use of [...schemasIn(root), ...inner]) {
    const { title } = metadataIn(use);
    // A type that is met several times has become a definition, and its title stands at each use.
    const { ref } = use;
    const schema = (typeof ref === "string" && !declared.has(ref) && definitions.get(ref)) || use;
    const isName =
      typeof title === "string" && title.length <= longestTitle && /\p{L}/u.test(title);
    if (isName && declaresType(schema) && !importing.variantOrigins.has(schema))
      titles.set(schema, title);
  }
  const titled = Array.from(titles, ([schema, name]) => ({ schema, name }));
  const short = shortNames([...definitions.keys()]);
  for (const [name, schema] of definitions) {
    const wanted = withWordBreaks(short.get(name) ?? name);
    if (wanted !== name) setName(schema, wanted);
  }
  const taken = new Set([...definitions.keys(), ...short.values()].map(lettersOf));
  for (const wishes of [variants, titled]) {
    const counts = countBy(wishes, ({ name }) => lettersOf(name));
    for (const { schema, name } of wishes) {
      if (counts.get(lettersOf(name)) !== 1 || taken.has(lettersOf(name))) continue;
      taken.add(lettersOf(name));
      setName(schema, withWordBreaks(name));
    }
  }
}

/** Changes the schema in place, since others hold it, and puts its metadata first. */
function setName(schema: JsonObject, name: string): void {
  const { metadata, ...form } = schema;
  for (const key of Object.keys(form)) delete schema[key];
  Object.assign(schema, { metadata: { ...metadataIn({ metadata }), name }, ...form });
}

/** Generated code would make `MCPTool` into `Mcptool`, but makes `MCP Tool` into `McpTool`. */
function withWordBreaks(name: string): string {
  return name.replace(/(\p{Lu}{2,})(?=\p{Lu}\p{Ll}{2})/gu, "$1 ");
}

/** For each name such as `io.k8s.api.core.v1.Pod`, as few of its last parts as no other name ends in. */
function shortNames(names: readonly string[]): Map<string, string> {
  const endingsOf = (name: string): string[] =>
    name.split(".").map((_, index, parts) => parts.slice(-index - 1).join("."));
  const counts = countBy(names.flatMap(endingsOf), lettersOf);
  // Where the last part is in lower case, as in `checkout.session`, the others belong to the name.
  const qualified = names.filter((name) => /^[^.]+\.[^.]+\.(.*\.)?\p{Lu}[^.]*$/u.test(name));
  return new Map(
    qualified.map((name) => [
      name,
      endingsOf(name).find((ending) => counts.get(lettersOf(ending)) === 1) ?? name,
    ]),
  );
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
