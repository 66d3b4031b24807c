import { transformJSONSchema } from "@anthropic-ai/sdk/lib/transform-json-schema";
import { validate } from "@jtdkit/core";
import { unionSchemaArbitrary } from "@jtdkit/testing";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { toStrictJsonSchema } from "openai/lib/transform";
import { expect, test } from "vitest";
import { toJsonSchema } from "../index.js";
import { probesFor, runs } from "../test-values.js";

const options = { profile: "structured-output", extensions: ["union"] };
const text = { type: "string" };

test("reports what it gives up, and tells the model what it cannot enforce", () => {
  const { schema, losses } = toJsonSchema(
    {
      properties: { at: { type: "timestamp" }, age: { type: "uint8" }, tags: { values: text } },
      optionalProperties: { note: { ...text, nullable: true }, next: { ref: "a b" } },
      definitions: { "a b": { elements: { ref: "a b" } }, unused: {} },
    },
    options,
  );
  expect(schema).toMatchObject({
    properties: {
      at: { type: "string", format: "date-time" },
      age: { type: "integer", description: "Constraints: from 0 to 255." },
      note: { anyOf: [text, { type: "null" }] },
    },
    required: ["at", "age", "tags", "note", "next"],
  });
  expect(Object.keys(schema.$defs)).toEqual(["a_b"]);
  expect(losses.map(({ code, pointer }) => `${code} ${pointer}`).sort()).toEqual([
    "check-dropped /properties/age",
    "profile-narrowed /optionalProperties/next",
    "profile-narrowed /properties/tags",
    "profile-unsupported /definitions/a b",
  ]);
});

test("refuses a root that is no object", () => {
  expect(() => toJsonSchema({ elements: text }, options)).toThrow(
    "Put the schema under a property",
  );
});

const schemas = unionSchemaArbitrary({
  names: fc.constantFrom("a", "b", "a/b", "$ref", "type"),
  descriptions: fc.constant("Text."),
  maxDepth: 2,
}).map(({ definitions = {}, ...value }) => ({ definitions, properties: { value } }));

test("the SDKs of OpenAI and Anthropic take it, and need to change nothing", () => {
  const property = fc.property(schemas, (source) => {
    const { schema } = toJsonSchema(source, options);
    expect(toStrictJsonSchema(structuredClone(schema))).toEqual(schema);
    // Anthropic's helper leaves out the type of an enum, whose values say it.
    const withoutEnumTypes = JSON.parse(JSON.stringify(schema), (_, node) =>
      Array.isArray(node?.enum) ? { ...node, type: undefined } : node,
    );
    expect(transformJSONSchema(schema)).toEqual(withoutEnumTypes);
  });
  fc.assert(property, { numRuns: runs * 2 });
});

test("an answer that fits it is valid, apart from what is reported", () => {
  let fitting = 0;
  const property = fc.property(schemas, fc.integer(), (source, seed) => {
    const { schema, losses } = toJsonSchema(source, options);
    if (losses.some(({ code }) => code === "check-dropped" || code === "union-widened")) return;
    // The format is looser than a timestamp, and this judge does not check it.
    if (JSON.stringify(schema).includes("date-time")) return;
    const fits = new Ajv({ meta: false, validateSchema: false }).compile(schema);
    for (const value of probesFor(source, seed, ["union"]).filter((one) => fits(one))) {
      fitting++;
      expect(validate(source, value, options)).toEqual([]);
    }
  });
  fc.assert(property, { numRuns: runs });
  expect(fitting).toBeGreaterThan(runs);
});
