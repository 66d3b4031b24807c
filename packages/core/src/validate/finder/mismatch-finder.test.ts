import {
  caseCount,
  extendedSchemaArbitrary,
  pick,
  schemaArbitrary,
  seededRoll,
  seeds,
  shuffled,
  unionSchemaArbitrary,
  withExtensions,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forEachMismatch, parseExactJson, requireSchema, resolveRefs } from "../../index.js";
import { createMismatchFinder } from "./mismatch-finder.js";

const strangers = parseExactJson(
  `[null, true, "", "x", 0, -1, 0.5, 255, 256, 1e400, 4294967296, 9007199254740993, [], [1, "2"], {},
    {"constructor": 1}, {"__proto__": []}, "1990-12-31T23:59:60Z", "2024-02-30T00:00:00Z"]`,
);
const samples = { string: "text", boolean: true, timestamp: "2024-02-29T00:00:00Z" };

/** A value that mostly follows the schema, with its keys in any order. */
function valueFor(schema, start, roll, depth = 0) {
  if (depth > 5 || roll(10) === 0) return pick(roll, strangers);
  const next = (child) => valueFor(schema, child, roll, depth + 1);
  const objectOf = ({ required, optional }, ...tag) => {
    const members = [...required, ...optional].map(([key, child]) => [key, next(child)]);
    const entries = [...members, ...tag].filter(() => roll(8));
    return Object.fromEntries(shuffled(roll, roll(5) ? entries : [...entries, ["7", 1], ["z", 1]]));
  };
  const { node, nullable } = resolveRefs(schema, start);
  if (nullable && roll(4) === 0) return null;
  if (node.union) return next(pick(roll, node.union));
  if (node.form === "type") return samples[node.type] ?? roll(3);
  if (node.form === "enum") return pick(roll, node.values);
  if (node.form === "elements") return Array.from({ length: roll(4) }, () => next(node.elements));
  if (node.form === "values") return { b: next(node.values), 1: next(node.values) };
  if (node.form === "properties") return objectOf(node);
  if (!node.mapping?.size) return pick(roll, strangers);
  const [name, variant] = pick(roll, [...node.mapping]);
  return objectOf(variant, [node.tag, roll(8) ? name : pick(roll, strangers)]);
}

function expectAgreement(schema, config, values) {
  const found = [];
  const expected = [];
  const find = createMismatchFinder(schema, config, ({ site: _, ...rest }) => found.push(rest));
  const { json, extensions } = schema;
  for (const value of values) {
    find(value);
    forEachMismatch(json, value, { ...config, extensions }, (error) => expected.push(error));
  }
  expect(found).toEqual(expected);
  return found;
}

test.each([
  ["plain schemas", schemaArbitrary(), {}],
  ["checks and 64-bit integers", extendedSchemaArbitrary(), withExtensions],
  ["unions", unionSchemaArbitrary(), { extensions: ["union"] }],
])("gives the validator's errors in their order, for %s", (_, schemas, options) => {
  const property = (json, seed) => {
    const roll = seededRoll(seed);
    const schema = requireSchema(json, options);
    const ref = pick(roll, [undefined, undefined, ...schema.definitions.keys()]);
    const start = schema.definitions.get(ref) ?? schema.root;
    const values = Array.from({ length: 12 }, () => valueFor(schema, start, roll));
    expectAgreement(schema, { ref, maxErrors: roll(2) * roll(4) }, values);
  };
  fc.assert(fc.property(schemas, seeds(), property), caseCount(300));
});

test("finds the missing ones among many required properties", () => {
  const keys = Array.from({ length: 70 }, (_, index) => `key${index}`);
  const schema = requireSchema({ properties: Object.fromEntries(keys.map((key) => [key, {}])) });
  const without = (absent) => keys.filter((key) => key !== absent).map((key) => [key, 1]);
  expect(expectAgreement(schema, {}, keys.map(without).map(Object.fromEntries))).toHaveLength(70);
});
