import {
  type CheckName,
  formOfKeyword,
  int64Ranges,
  type JsonObject,
  typeNames,
} from "@jtdkit/core";
import { metadataKeys } from "./metadata-keys.js";

const inner = { $ref: "#/definitions/schema" };
const byName = { type: "object", additionalProperties: inner };
const isPropertiesForm = {
  anyOf: [{ required: ["properties"] }, { required: ["optionalProperties"] }],
};

/**
 * The JSON Schema of JTD and its extensions, for editors. It does not compare one part of a document
 * with another, so it passes an unknown ref, a cycle of refs, a key or tag that is declared twice,
 * and a check that does not suit its schema.
 */
export function jtdJsonSchema(): JsonObject {
  const definitions = { description: "Named schemas that a ref can point to.", ...byName };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "JSON Type Definition (RFC 8927)",
    ...schemaWith({ definitions }),
    definitions: {
      schema: schemaWith({}),
      checks: { type: "object", properties: checks(), additionalProperties: false },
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
      description:
        "The value is a boolean, a string, an RFC 3339 timestamp or a number. int64 and uint64 need the int64 extension.",
      enum: [...typeNames, ...Object.keys(int64Ranges)],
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
    "x:checks": {
      description: "Bounds and patterns. They need the extension of this name.",
      allOf: [{ $ref: "#/definitions/checks" }],
    },
    metadata: {
      description: "Anything else about the schema. It may have any keys.",
      type: "object",
      properties: Object.fromEntries(
        Array.from(metadataKeys, ([key, { description }]) => [key, { description }]),
      ),
    },
  };
}

function checks(): Record<CheckName, JsonObject> {
  const count = (description: string): JsonObject => ({ description, type: "integer", minimum: 0 });
  // A timestamp, or a 64-bit integer in quotes, is text.
  const bound = (description: string): JsonObject => ({
    description,
    anyOf: [{ type: "number" }, { type: "string" }],
  });
  return {
    minLength: count("The fewest UTF-16 units of a string."),
    maxLength: count("The most UTF-16 units of a string."),
    pattern: { description: "A JavaScript regular expression, not anchored.", type: "string" },
    minimum: bound("The lowest number or timestamp."),
    maximum: bound("The highest number or timestamp."),
    exclusiveMinimum: bound("A number or timestamp that the value must be above."),
    exclusiveMaximum: bound("A number or timestamp that the value must be below."),
    multipleOf: bound("An integer that divides the value."),
    minElements: count("The fewest items of an array."),
    maxElements: count("The most items of an array."),
    uniqueElements: { description: "Whether the items must all differ.", type: "boolean" },
    minProperties: count("The fewest keys of an object."),
    maxProperties: count("The most keys of an object."),
    minValues: count("The fewest keys of a map."),
    maxValues: count("The most keys of a map."),
  };
}
