import { corpusSchemas, hasCorpus, readCorpusJson, schemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isSchema, isValidSchema, parseSchema, requireSchema, resolveRefs } from "../index.js";

const mistakes = (json) => {
  const result = parseSchema(json);
  return result.ok ? [] : result.diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);
};
const message = (json) => parseSchema(json).diagnostics[0].message;
const nested = (depth) => (depth === 1 ? {} : { elements: nested(depth - 1) });
const union = (variant) => ({ discriminator: "t", mapping: { a: variant } });

describe("parseSchema", () => {
  it.each([
    ["schema-not-object ", []],
    ["keyword-unknown /a~1b", { "a/b": 1 }],
    ["forms-mixed ", { type: "string", enum: ["a"] }],
    ["nullable-not-boolean /nullable", { nullable: null }],
    ["metadata-not-object /metadata", { metadata: [] }],
    ["definitions-not-object /definitions", { definitions: 1, ref: "a" }],
    ["definitions-not-root /values/definitions", { values: { definitions: {} } }],
    ["ref-not-string /ref", { ref: 1 }],
    ["ref-unknown /ref", { definitions: {}, ref: "toString" }],
    [
      "ref-cycle /definitions/b/ref",
      { definitions: { a: { ref: "b" }, b: { ref: "c" }, c: { ref: "b" } } },
    ],
    ["type-not-string /type", { type: ["string"] }],
    ["type-unknown /type", { type: "constructor" }],
    ["enum-not-array /enum", { enum: "a" }],
    ["enum-empty /enum", { enum: [] }],
    ["enum-value-not-string /enum/1", { enum: ["a", 1] }],
    ["enum-value-repeated /enum/1", { enum: ["a", "a"] }],
    ["properties-not-object /properties", { properties: [] }],
    ["optional-properties-not-object /optionalProperties", { optionalProperties: null }],
    [
      "property-repeated /optionalProperties/a",
      { properties: { a: {} }, optionalProperties: { a: {} } },
    ],
    [
      "additional-properties-not-boolean /additionalProperties",
      { properties: {}, additionalProperties: {} },
    ],
    ["additional-properties-alone /additionalProperties", { additionalProperties: true }],
    ["discriminator-not-string /discriminator", { discriminator: 1, mapping: {} }],
    ["discriminator-without-mapping /discriminator", { discriminator: "t" }],
    ["mapping-without-discriminator /mapping", { mapping: {} }],
    ["mapping-not-object /mapping", { discriminator: "t", mapping: [] }],
    ["variant-not-properties /mapping/a", union({})],
    ["variant-nullable /mapping/a/nullable", union({ properties: {}, nullable: true })],
    [
      "variant-declares-tag /mapping/a/optionalProperties/t",
      union({ optionalProperties: { t: {} } }),
    ],
    ["json-schema ", { type: "object", properties: { a: { type: "integer" } }, required: ["a"] }],
    ["jddf /discriminator", { discriminator: { tag: "t", mapping: {} } }],
  ])("reports %s", (expected, json) => {
    expect(mistakes(json)).toEqual([expected]);
  });

  it("reports every independent mistake, and no consequence of one", () => {
    const schema = {
      definitions: { broken: 1 },
      properties: { a: { ref: "broken" }, b: { enum: [] } },
    };
    expect(mistakes(schema)).toEqual([
      "enum-empty /properties/b/enum",
      "schema-not-object /definitions/broken",
    ]);
  });

  it("suggests the near miss", () => {
    expect(message({ definitions: { Customer: {} }, ref: "Custmer" })).toContain('mean "Customer"');
    expect(message({ propreties: {} })).toContain('mean "properties"');
    expect(message({ type: "integer" })).toContain(
      "int8, uint8, int16, uint16, int32, uint32, float32",
    );
    expect(message({ elements: "string" })).toContain('{"type": "string"}');
  });

  it("stops at the depth limit, even in an object that contains itself twice", () => {
    const cyclic = { properties: {} };
    cyclic.properties = { a: cyclic, b: cyclic };
    expect(parseSchema(nested(200)).ok).toBe(true);
    for (const json of [nested(201), cyclic]) {
      expect(mistakes(json)).toEqual([expect.stringMatching(/^schema-too-deep/)]);
    }
  });

  it("builds the model, keeping unknown metadata", () => {
    const schema = requireSchema({
      definitions: { a: { ref: "b", nullable: true }, b: { enum: ["x"], metadata: { mine: [1] } } },
      ref: "a",
    });
    expect(resolveRefs(schema, schema.root)).toMatchObject({
      nullable: true,
      node: {
        form: "enum",
        values: ["x"],
        nullable: false,
        metadata: { mine: [1] },
        pointer: "/definitions/b",
      },
    });
  });

  it("accepts every generated schema", () => {
    fc.assert(fc.property(schemaArbitrary(), (json) => isSchema(json) && isValidSchema(json)));
  });
});

describe("isSchema and isValidSchema", () => {
  it("tell shape from the other rules", () => {
    expect([isSchema({ enum: [] }), isValidSchema({ enum: [] })]).toEqual([true, false]);
    expect([isSchema({ ref: "a" }), isValidSchema({ ref: "a" })]).toEqual([true, false]);
    expect(isSchema({ type: "string", enum: ["a"] })).toBe(false);
    expect(isValidSchema({ definitions: { a: { ref: "a" } } })).toBe(false);
  });

  it("judge a nested schema by the definitions of its root", () => {
    const root = { definitions: { a: {} } };
    expect([isValidSchema({ ref: "a" }, root), isValidSchema({ ref: "b" }, root)]).toEqual([
      true,
      false,
    ]);
  });
});

describe.skipIf(!hasCorpus)("on the corpus", () => {
  it("refuses the 49 invalid schemas of the RFC's suite", () => {
    const schemas = Object.values(readCorpusJson("rfc8927", "invalid_schemas.json"));
    expect(schemas).toHaveLength(49);
    expect(schemas.filter((json) => parseSchema(json).ok)).toEqual([]);
    expect(schemas.filter((json) => isSchema(json) && isValidSchema(json))).toEqual([]);
  });

  it("accepts the real schemas", () => {
    expect(corpusSchemas().flatMap(({ schema }) => mistakes(schema))).toEqual([]);
  });
});
