import { parseExactJson, validate, writeJson } from "@jtdkit/core";
import { extendedSchemaArbitrary, withExtensions } from "@jtdkit/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { arbitrary, sample } from "./index.js";

const draw = (schema, count = 200, options = {}) =>
  sample(schema, count, { seed: 1, ...withExtensions, ...options });
const errorsIn = (schema, value) =>
  validate(schema, parseExactJson(writeJson(value)), withExtensions);
const checked = (type, checks) => ({ type, "x:checks": checks });
const list = (elements, checks) => ({ elements, "x:checks": checks });

it("gives no mistake or exactly one, on any schema that it finds values for", () => {
  let refused = 0;
  const property = (schema, invalid) => {
    let values = [];
    try {
      values = draw(schema, 10, { invalid });
    } catch (error) {
      expect(error.message).toMatch(/\[(no-value|no-invalid-value|checks-unmet)\]/);
      if (error.message.includes("checks-unmet")) refused++;
    }
    for (const value of values) expect(errorsIn(schema, value)).toHaveLength(invalid ? 1 : 0);
  };
  fc.assert(fc.property(extendedSchemaArbitrary(), fc.boolean(), property), { numRuns: 400 });
  expect(refused).toBeLessThan(10);
});

const patterns = [
  "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$",
  "^[^@\\s]+@[^@\\s]+\\.(com|org)$",
  "^(?=.*[A-Z])(?=.*\\d)(?!.*\\s).{8,}$",
  "^(?<word>\\w+) \\k<word>(?<!x)\\b$",
  "^[\\u4e00-\\u9fff]{2}😀(a*)*$",
];

it.each([
  ...patterns.map((pattern) => checked("string", { pattern })),
  checked("string", { pattern: "^[a-z]+_[0-9]+$", minLength: 64, maxLength: 64 }),
  checked("string", { pattern: "^id", minLength: 2000 }),
  checked("float64", { exclusiveMinimum: 1e300 }),
  checked("float32", { exclusiveMinimum: 1, exclusiveMaximum: 1.000001 }),
  checked("int32", { multipleOf: -1000003, exclusiveMaximum: -5 }),
  checked("uint64", { minimum: "18446744073709551600", multipleOf: 5 }),
  checked("timestamp", { minimum: "2024-01-01T00:00:00+02:00", maximum: "2023-12-31T22:00:01Z" }),
  list({ enum: [..."abcdefghijklmnopqrstuvwxyz"] }, { minElements: 26, uniqueElements: true }),
  list({ optionalProperties: { a: { type: "int8" } } }, { minElements: 200, uniqueElements: true }),
  { values: {}, "x:checks": { minValues: 300, maxValues: 300 } },
  {
    optionalProperties: { a: {}, b: {}, c: {} },
    "x:checks": { minProperties: 2, maxProperties: 2 },
  },
  { properties: {}, additionalProperties: true, "x:checks": { minProperties: 3 } },
  {
    ref: "rule",
    definitions: {
      rule: {
        discriminator: "op",
        mapping: {
          all: { properties: { of: list({ ref: "rule" }, { minElements: 2 }) } },
          is: { properties: { field: { properties: { path: { elements: {} } } } } },
        },
      },
    },
  },
])("finds varied values for %j", (schema) => {
  const values = draw(schema, 30);
  expect(values.flatMap((value) => errorsIn(schema, value))).toEqual([]);
  expect(new Set(values.map((value) => writeJson(value))).size).toBeGreaterThan(2);
});

it.each([
  [checked("uint8", { minimum: 1, maximum: 6, multipleOf: 7 }), "checks-unmet"],
  [checked("string", { pattern: "^a{3}$", maxLength: 2 }), "checks-unmet"],
  [list({ type: "boolean" }, { minElements: 3, uniqueElements: true }), "checks-unmet"],
  [{ properties: { a: {} }, "x:checks": { minProperties: 2 } }, "checks-unmet"],
  [list({}, { minElements: 1e9 }), "value-too-large"],
  [{ ref: "a", definitions: { a: list({ ref: "a" }, { minElements: 1 }) } }, "no-value"],
])("says why it has no value for %j", (schema, code) => {
  expect(() => draw(schema)).toThrow(`[${code}]`);
});

it("reaches both sides of the 64-bit edges", () => {
  expect(draw({ type: "int64" })).toEqual(expect.arrayContaining([-(2n ** 63n), 2n ** 63n - 1n]));
  expect(draw({ type: "uint64" }, 200, { invalid: true })).toEqual(
    expect.arrayContaining([-1n, 2n ** 64n]),
  );
});

it("breaks each check", () => {
  const wrong = (schema) => draw(schema, 300, { invalid: true });
  const numbers = wrong(checked("uint8", { minimum: 10, maximum: 20 }));
  expect(numbers).toEqual(expect.arrayContaining([9, 21]));
  const lists = wrong(list({ enum: ["a", "b"] }, { minElements: 1, uniqueElements: true }));
  expect(lists).toEqual(expect.arrayContaining([[], ["a", "a"]]));
  expect(wrong({ type: "timestamp" })).toContain("2016-12-31T23:59:60Z");
});

it("keeps the checks while it shrinks", () => {
  const schema = list(checked("uint16", { minimum: 5 }), { minElements: 2, uniqueElements: true });
  const property = fc.property(arbitrary(schema, withExtensions), (value) => {
    expect(errorsIn(schema, value)).toEqual([]);
    return false;
  });
  const { counterexample, errorInstance } = fc.check(property);
  expect(errorsIn(schema, counterexample[0]), String(errorInstance)).toEqual([]);
  expect(counterexample[0]).toHaveLength(2);
});
