import { isJsonObject, type JsonObject } from "../json/json.js";
import { parsePointer } from "../json/pointer.js";
import { type ParsedSchema, resolveRefs, type SchemaNode } from "../schema/model.js";
import type { ReadonlySchema } from "../schema/schema.js";
import type { Mismatch } from "./mismatch.js";
import { forEachMismatch } from "./validate.js";

/**
 * The errors of a value against one node, such as its default. A variant's value may omit the tag.
 */
export function mismatchesAt(schema: ParsedSchema, node: SchemaNode, value: unknown): Mismatch[] {
  const { json, extensions } = schema;
  const { node: target, nullable } = resolveRefs(schema, node);
  if (value === null && nullable) return [];
  const [own, instance] = standalone(json, parsePointer(target.pointer) ?? [], value);
  const whole = { ...own, definitions: json.definitions } as ReadonlySchema;
  const mismatches: Mismatch[] = [];
  forEachMismatch(whole, instance, { extensions }, (mismatch) => mismatches.push(mismatch));
  return mismatches;
}

/** A variant is validated as a discriminator with that one variant. */
function standalone(root: object, path: string[], value: unknown): [JsonObject, unknown] {
  const jsonAt = (tokens: string[]): JsonObject =>
    tokens.reduce((parent, token) => parent[token] as JsonObject, root as JsonObject);
  const discriminator = path.at(-2) === "mapping" && jsonAt(path.slice(0, -2)).discriminator;
  if (typeof discriminator !== "string") return [jsonAt(path), value];
  const tag = path.at(-1) as string;
  const tagged = isJsonObject(value) ? { [discriminator]: tag, ...value } : value;
  return [{ discriminator, mapping: { [tag]: jsonAt(path) } }, tagged];
}
