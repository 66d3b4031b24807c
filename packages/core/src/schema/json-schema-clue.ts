import { isJsonObject } from "../json/json.js";

/** What gives a JSON Schema away, for the root of a document that is not JTD. */
export function jsonSchemaClue(root: unknown): string | undefined {
  if (!isJsonObject(root)) return undefined;
  const { $schema, type, required } = root;
  if (typeof $schema === "string" && $schema.includes("json-schema.org")) return '"$schema"';
  if (type === "object" || type === "array") return `"type": "${type}"`;
  if (Array.isArray(required)) return '"required"';
  const keyword = ["$id", "$ref", "$defs", "oneOf", "anyOf", "allOf"].find((key) => key in root);
  return keyword && `"${keyword}"`;
}
