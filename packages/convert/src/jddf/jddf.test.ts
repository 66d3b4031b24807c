import { validate } from "@jtdkit/core";
import { schemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromJddf, toJddf } from "../index.js";
import { probesFor } from "../test-values.js";

const placed = (diagnostics) => diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);
const union = (mapping) => ({ discriminator: { tag: "k", mapping } });

function mistakesIn(schema) {
  try {
    return fromJddf(schema);
  } catch (error) {
    return placed(error.diagnostics);
  }
}

test("hoists unions at any depth, and leaves properties named like keywords alone", () => {
  const source = {
    definitions: { u: union({ a: { properties: { discriminator: { values: union({}) } } } }) },
    optionalProperties: { nullable: { elements: { type: "number" } } },
  };
  const inner = { values: { discriminator: "k", mapping: {} } };
  const schema = {
    definitions: {
      u: { discriminator: "k", mapping: { a: { properties: { discriminator: inner } } } },
    },
    optionalProperties: { nullable: { elements: { type: "float64" } } },
  };
  expect(fromJddf(source)).toEqual({ schema, losses: [] });
  expect(toJddf(schema).schema.definitions).toEqual(source.definitions);
});

test.each([
  [{ description: "d" }, { description: "d" }],
  [
    { metadata: { a: 1 }, b: 2 },
    { a: 1, b: 2 },
  ],
  [
    { metadata: { a: 1 }, a: 2 },
    { metadata: { a: 1 }, a: 2 },
  ],
  [{ metadata: "text" }, { metadata: "text" }],
  [{ discriminator: { tag: "k", mapping: {}, a: 1 } }, { discriminator: { a: 1 } }],
  [JSON.parse('{"__proto__": 1}'), JSON.parse('{"__proto__": 1}')],
])("keeps the unknown members of %j", (source, metadata) => {
  const { schema, losses } = fromJddf(source);
  expect([JSON.stringify(schema.metadata), losses]).toEqual([JSON.stringify(metadata), []]);
});

test("warns of what would change its meaning", () => {
  const stamp = { type: "timestamp" };
  const { schema, losses } = fromJddf({
    properties: { a: { type: "string", nullable: true }, b: stamp, c: stamp },
    mapping: 1,
  });
  expect(schema.properties.a).toEqual({ type: "string", metadata: { nullable: true } });
  expect(placed(losses)).toEqual([
    "keyword-stray /properties/a/nullable",
    "keyword-stray /mapping",
    "timestamp-narrowed /properties/b/type",
  ]);
});

test.each([
  [
    union({ a: { properties: { mapping: { type: "int" } } } }),
    "type-unknown /discriminator/mapping/a/properties/mapping/type",
  ],
  [{ discriminator: { tag: 1, mapping: {} } }, "discriminator-not-string /discriminator/tag"],
  [{ discriminator: { tag: "k" } }, "jddf-invalid /discriminator"],
  [{ discriminator: "k", mapping: {} }, "jddf-invalid /discriminator"],
  [{ elements: [] }, "schema-not-object /elements"],
])("places the mistake of %j in the source", (source, mistake) => {
  expect(mistakesIn(source)).toEqual([mistake]);
});

test("refuses a schema that contains itself", () => {
  const schema = {};
  schema.properties = { a: schema, b: schema };
  expect(() => fromJddf(schema)).toThrow("schema-too-deep");
});

test("reports what JDDF cannot say", () => {
  const properties = {
    a: { type: "string", nullable: true, metadata: { description: "d" } },
    b: { nullable: true },
    c: { type: "int64" },
    d: { type: "string", "x:checks": { minLength: 1 } },
  };
  const { schema, losses } = toJddf({ properties }, { extensions: ["int64", "x:checks"] });
  expect(schema.properties).toEqual({
    a: { metadata: { description: "d" } },
    b: {},
    c: { type: "float64" },
    d: { type: "string" },
  });
  expect(placed(losses)).toEqual([
    "nullable-widened /properties/a/nullable",
    "integer-widened /properties/c/type",
    "check-dropped /properties/d",
  ]);
});

test("there and back accepts no less, and no more unless a loss says so", () => {
  fc.assert(
    fc.property(schemaArbitrary(), fc.nat(), (original, seed) => {
      const { schema, losses } = toJddf(original);
      const back = fromJddf(schema).schema;
      for (const value of probesFor(original, seed)) {
        const accepts = (each) => validate(each, value).length === 0;
        if (accepts(original) || losses.length === 0) expect(accepts(back)).toBe(accepts(original));
      }
    }),
    { seed: 8, numRuns: 40 },
  );
});
