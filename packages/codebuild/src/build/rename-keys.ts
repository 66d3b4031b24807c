import { identifier } from "@jtdkit/codegen";
import {
  type Diagnostic,
  DiagnosticError,
  type JsonObject,
  type ParsedSchema,
  type PropertiesNode,
  quote,
  requireSchema,
  type SchemaNode,
} from "@jtdkit/core";
import type { PropertyFormat } from "../config/keys.js";

/**
 * A copy in which the root, the definitions and their variants have keys of that case.
 * As in the Python tool, an object nested inside them keeps its own.
 */
export function renameKeys(schema: ParsedSchema, format: PropertyFormat): ParsedSchema {
  const clashes: Diagnostic[] = [];
  const rename = (key: string): string => identifier(key, { case: format });

  function findClashes({ required, optional }: PropertiesNode, tag?: string): void {
    const taken = new Map(tag === undefined ? [] : [[rename(tag), tag]]);
    for (const [key, { pointer }] of [...required, ...optional]) {
      const other = taken.get(rename(key));
      taken.set(rename(key), key);
      if (other === undefined) continue;
      const message = `Expected keys that differ in ${format} case, found ${quote(other)} and ${quote(key)}.`;
      clashes.push({ severity: "error", code: "property-format-clash", message, pointer });
    }
  }

  function renameIn(node: SchemaNode | undefined, json: unknown, tag?: string): JsonObject {
    const copy = { ...(json as JsonObject) };
    if (node?.form === "properties") {
      findClashes(node, tag);
      for (const keyword of ["properties", "optionalProperties"]) {
        copy[keyword] &&= mapEntries(copy[keyword], (key, value) => [rename(key), value]);
      }
    } else if (node?.form === "discriminator") {
      copy.discriminator = rename(node.tag);
      copy.mapping = mapEntries(copy.mapping, (value, variant) => [
        value,
        renameIn(node.mapping.get(value), variant, node.tag),
      ]);
    }
    return copy;
  }

  const root = renameIn(schema.root, schema.json);
  const definitions = mapEntries(root.definitions, (name, json) => [
    name,
    renameIn(schema.definitions.get(name), json),
  ]);
  if (clashes.length > 0) throw new DiagnosticError(clashes);
  return requireSchema({ ...root, definitions }, { extensions: schema.extensions });
}

function mapEntries(
  object: unknown,
  convert: (key: string, value: unknown) => [string, unknown],
): JsonObject {
  return Object.fromEntries(Object.entries(object ?? {}).map((entry) => convert(...entry)));
}
