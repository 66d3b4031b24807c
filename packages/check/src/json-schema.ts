import { formOfKeyword, type JsonObject, typeNames } from "@jtdkit/core";
import { metadataKeys } from "./metadata-keys.js";

const inner = { $ref: "#/definitions/schema" };
const byName = { type: "object", additionalProperties: inner };
const isPropertiesForm = {
  anyOf: [{ required: ["properties"] }, { required: ["optionalProperties"] }],
};

/**
 * The JSON Schema of RFC 8927 schemas, for editors. It cannot compare one part of a document with
 * another, so it passes an unknown ref, a cycle of refs, and a key or tag that is declared twice.
 */
export function jtdJsonSchema(): JsonObject {
  const definitions = { description: "Named schemas that a ref can point to.", ...byName };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "JSON Type Definition (RFC 8927)",
    ...schemaWith({ definitions }),
    definitions: {
      schema: schemaWith({}),
      variant: {
        type: "object",
        allOf: [inner, isPropertiesForm],
        properties: { nullable: { const: false } },
      },
    },
  };
}

function schemaWith(rootKeywords: JsonObject): JsonObject {
  return {
    type: "object",
    properties: { ...keywords(), ...rootKeywords },
    additionalProperties: false,
    dependencies: {
      additionalProperties: isPropertiesForm,
      discriminator: ["mapping"],
      mapping: ["discriminator"],
    },
    allOf: [{ dependencies: oneFormOnly() }],
  };
}

/** Each keyword rules out those of all other forms. */
function oneFormOnly(): JsonObject {
  const entries = Array.from(formOfKeyword, ([keyword, form]) => {
    const others = [...formOfKeyword.keys()].filter((other) => formOfKeyword.get(other) !== form);
    return [keyword, { propertyNames: { not: { enum: others } } }];
  });
  return Object.fromEntries(entries);
}

function keywords(): JsonObject {
  return {
    ref: { description: "The value fits the root's definition of this name.", type: "string" },
    type: {
      description: "The value is a boolean, a string, an RFC 3339 timestamp or a number.",
      enum: typeNames,
    },
    enum: {
      description: "The value is one of these strings.",
      type: "array",
      items: { type: "string" },
      minItems: 1,
      uniqueItems: true,
    },
    elements: { description: "The value is an array whose items fit this schema.", allOf: [inner] },
    properties: { description: "The value is an object that must have these keys.", ...byName },
    optionalProperties: {
      description: "The value is an object that may have these keys.",
      ...byName,
    },
    additionalProperties: {
      description: "Whether this object may also have keys that are not declared.",
      type: "boolean",
    },
    values: {
      description: "The value is an object with any keys, whose values fit this schema.",
      allOf: [inner],
    },
    discriminator: {
      description: "The value is an object, in which this key holds a tag that picks from mapping.",
      type: "string",
    },
    mapping: {
      description: "For each tag, a schema of the properties form for the rest of the object.",
      type: "object",
      additionalProperties: { $ref: "#/definitions/variant" },
    },
    nullable: { description: "Whether the value may also be null.", type: "boolean" },
    metadata: {
      description: "Anything else about the schema. It may have any keys.",
      type: "object",
      properties: Object.fromEntries(
        Array.from(metadataKeys, ([key, { description }]) => [key, { description }]),
      ),
    },
  };
}
