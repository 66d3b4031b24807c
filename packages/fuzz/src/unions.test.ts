import { kindOfValue, validate } from "@jtdkit/core";
import { unionSchemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { sample } from "./index.js";

const options = { seed: 1, extensions: ["union"] };
const union = (...branches) => ({ metadata: { union: branches } });
const json = {
  definitions: {
    json: union(
      { elements: { ref: "json" } },
      { values: { ref: "json" } },
      { type: "string", nullable: true },
      { type: "float64" },
      { type: "boolean" },
    ),
  },
  ref: "json",
};

it("gives no mistake or exactly one, on any schema with unions", () => {
  let drawn = 0;
  const property = (schema, invalid) => {
    let values = [];
    try {
      values = sample(schema, 10, { ...options, invalid });
      drawn++;
    } catch (error) {
      expect(error.message).toMatch(/\[(no-value|no-invalid-value)\]/);
    }
    for (const value of values)
      expect(validate(schema, value, options)).toHaveLength(invalid ? 1 : 0);
  };
  fc.assert(fc.property(unionSchemaArbitrary(), fc.boolean(), property), { numRuns: 300 });
  expect(drawn).toBeGreaterThan(250);
});

it("reaches every branch of a recursive union", () => {
  expect(new Set(sample(json, 100, options).map(kindOfValue)).size).toBe(6);
});

it("leaves out a branch that has no value", () => {
  const definitions = { endless: { properties: { next: { ref: "endless" } } } };
  const schema = { definitions, ...union({ ref: "endless" }, { enum: ["a"] }) };
  expect(sample(schema, 3, options)).toEqual(["a", "a", "a"]);
});

it.each([json, union({ type: "string" }, {})])("says that %j has no invalid value", (schema) => {
  expect(() => sample(schema, 1, { ...options, invalid: true })).toThrow("[no-invalid-value]");
});
