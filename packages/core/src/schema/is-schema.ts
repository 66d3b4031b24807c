import { parseSchema } from "./parse-schema.js";
import { readNodes } from "./read-node.js";
import type { Schema } from "./schema.js";
import type { SchemaErrorCode } from "./schema-rules.js";

/** The rules that a value can break and still have the TypeScript type `Schema`. */
const rulesBeyondShape: readonly SchemaErrorCode[] = [
  "definitions-not-root",
  "ref-unknown",
  "enum-empty",
  "enum-value-repeated",
  "property-repeated",
  "variant-not-properties",
  "variant-nullable",
  "variant-declares-tag",
];

/** Whether `data` has the shape of a schema: known keywords, of the right types, of one form. */
export function isSchema(data: unknown): data is Schema {
  let hasShape = true;
  readNodes(data, [], (code: SchemaErrorCode, ..._details: unknown[]) => {
    hasShape &&= rulesBeyondShape.includes(code);
  });
  return hasShape;
}

/** Whether `schema` keeps every rule. Pass `root` for a schema that stands inside another. */
export function isValidSchema(schema: Schema, root: Schema = schema): boolean {
  if (root === schema) return parseSchema(schema).ok;
  return parseSchema({ definitions: root.definitions, elements: schema }).ok;
}
