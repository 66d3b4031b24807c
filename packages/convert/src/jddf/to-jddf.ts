import {
  type Diagnostic,
  type JsonObject,
  type ParsedSchema,
  type ParseOptions,
  requireSchema,
  type SchemaNode,
} from "@jtdkit/core";
import { type Conversion, loss } from "../conversion.js";

/** JDDF that accepts all that a JTD schema does. A wrong schema throws a `DiagnosticError`. */
export function toJddf(schema: unknown, options?: ParseOptions): Conversion<JsonObject> {
  return parsedToJddf(requireSchema(schema, options));
}

export function parsedToJddf({ root, definitions }: ParsedSchema): Conversion<JsonObject> {
  const losses: Diagnostic[] = [];
  const schema = convert(root, losses);
  if (definitions.size > 0) schema.definitions = convertAll(definitions, losses);
  return { schema, losses };
}

function convert(node: SchemaNode, losses: Diagnostic[]): JsonObject {
  const { pointer, metadata } = node;
  // JDDF allows unknown members, so the metadata can stay where it is.
  const shared = Object.keys(metadata).length > 0 ? { metadata } : {};
  if (node.nullable && node.form !== "empty") {
    const message = "Became {}, which takes anything: no other form of JDDF takes null.";
    losses.push(loss("nullable-widened", message, { pointer: `${pointer}/nullable` }));
    return shared;
  }
  if (node.checks) {
    losses.push(loss("check-dropped", "JDDF does not enforce x:checks.", { pointer }));
  }
  return { ...formOf(node, losses), ...shared };
}

function formOf(node: SchemaNode, losses: Diagnostic[]): JsonObject {
  switch (node.form) {
    case "empty":
      return {};
    case "ref":
      return { ref: node.ref };
    case "type":
      if (node.int64) {
        const message = `Became a plain ${node.type}: JDDF has no ${node.int64}.`;
        losses.push(loss("integer-widened", message, { pointer: `${node.pointer}/type` }));
      }
      return { type: node.type };
    case "enum":
      return { enum: [...node.values] };
    case "elements":
      return { elements: convert(node.elements, losses) };
    case "values":
      return { values: convert(node.values, losses) };
    case "properties": {
      const { required, optional, additional } = node;
      const isAllOptional = required.size === 0 && optional.size > 0;
      return {
        ...(!isAllOptional && { properties: convertAll(required, losses) }),
        ...(optional.size > 0 && { optionalProperties: convertAll(optional, losses) }),
        ...(additional && { additionalProperties: true }),
      };
    }
    case "discriminator":
      return { discriminator: { tag: node.tag, mapping: convertAll(node.mapping, losses) } };
  }
}

function convertAll(nodes: ReadonlyMap<string, SchemaNode>, losses: Diagnostic[]): JsonObject {
  return Object.fromEntries(Array.from(nodes, ([name, node]) => [name, convert(node, losses)]));
}
