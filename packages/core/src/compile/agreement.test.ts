import { awkwardText, schemaArbitrary, unionSchemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compile, InvalidValueError, requireSchema, resolveRefs, validate } from "../index.js";
import { generateFunction } from "./generate/generate.js";
import { createCompilePlan } from "./plan.js";

const strangers = [
  ...[undefined, null, true, "", "\ud800", '"\n', 0, -1, 0.5, 256, 2 ** 32, Number.NaN, 1n],
  ...[[], Array(2), [1, 2], {}, { a: undefined }, Object.create({ a: "" }), new Map(), () => 1],
  ...["1990-12-31T23:59:60Z", "2024-02-30T00:00:00Z", new Date(0), new Date(Number.NaN)],
];
const checksFor = {
  string: { minLength: 1 },
  uint8: { multipleOf: 2 },
  timestamp: { maximum: "2000-01-01T00:00:00Z" },
  elements: { uniqueElements: true },
  values: { maxValues: 1 },
  properties: { minProperties: 2 },
};

/** Gives a random schema checks and 64-bit integers, all in metadata, which is always allowed. */
function decorate(node) {
  for (const group of ["definitions", "properties", "optionalProperties", "mapping"])
    Object.values(node[group] ?? {}).forEach(decorate);
  for (const child of [node.elements, node.values]) if (child) decorate(child);
  node.metadata?.union?.forEach(decorate);
  node.metadata = {
    ...node.metadata,
    "x:checks": checksFor[node.type ?? Object.keys(checksFor).find((key) => key in node)],
  };
  if (node.type === "int8") Object.assign(node, { type: "string", metadata: { format: "uint64" } });
  return node;
}

/** A value that mostly follows the schema, and strays now and then. */
function valueFor(schema, start, options, roll, depth = 0) {
  const pick = (list) => list[roll(list.length)];
  if (depth > 5 || roll(14) === 0) return pick(strangers);
  const next = (child) => valueFor(schema, child, options, roll, depth + 1);
  const members = ({ required, optional }) => [
    ...[...optional].filter(() => roll(2)).map(([key, child]) => [key, next(child)]),
    ...[...required].filter(() => roll(20)).map(([key, child]) => [key, next(child)]),
    ...(roll(8) ? [] : [["extra", pick(strangers)]]),
  ];
  const { node, nullable } = resolveRefs(schema, start);
  if (nullable && roll(4) === 0) return null;
  if (node.union) return valueFor(schema, pick(node.union), options, roll, depth);
  if (node.int64) return pick([0n, 2n ** 64n - 1n, 2n ** 64n, "7"]);
  switch (node.type ?? node.form) {
    case "empty":
      return pick(strangers);
    case "boolean":
      return roll(2) === 0;
    case "string":
      return pick(["", "plain", "é😀", "\\\u0000\udc00"]);
    case "timestamp":
      return options.timestamps === "date" ? new Date(roll(3) * 9e11) : "1999-12-31T23:59:59+01:00";
    case "enum":
      return pick(node.values);
    case "elements":
      return Array.from({ length: roll(4) }, () => next(node.elements));
    case "values":
      return Object.fromEntries(
        ["__proto__", '"', "1"].slice(roll(4)).map((key) => [key, next(node.values)]),
      );
    case "properties":
      return Object.fromEntries(members(node));
    case "discriminator": {
      const [name, variant] = pick([...node.mapping]) ?? [];
      return variant ? Object.fromEntries([...members(variant), [node.tag, name]]) : {};
    }
    default:
      return roll(100);
  }
}

const attempt = (action) => {
  try {
    return action();
  } catch (error) {
    if (error instanceof InvalidValueError) return undefined;
    throw error;
  }
};

const schemas = fc
  .oneof(
    schemaArbitrary(),
    unionSchemaArbitrary({ maxDepth: 2 }),
    schemaArbitrary({ names: awkwardText(), maxDepth: 2 }),
  )
  .map((schema) => decorate(JSON.parse(JSON.stringify(schema))));
const optionSets = fc.record({
  timestamps: fc.constantFrom("string", "date"),
  maxDepth: fc.nat(3),
  removeAdditional: fc.boolean(),
  keepUnknown: fc.boolean(),
  extensions: fc.subarray(["x:checks", "no-leap-seconds", "int64", "union"]),
});
const rolls = fc
  .infiniteStream(fc.noBias(fc.nat(9999)))
  .map((stream) => (bound) => stream.next().value % bound);

it("generated code and the interpreter give the same answers, in every function", () => {
  let [valid, invalid] = [0, 0];
  const property = fc.property(schemas, optionSets, rolls, (json, options, roll) => {
    const schema = requireSchema(json, options);
    const [fast, plain] = [compile(json, options), compile(json, { ...options, interpret: true })];
    // Taken by themselves, since `compile` would let the interpreter make up for a false refusal.
    const [guard, writer] = [false, true].map((writes) =>
      generateFunction(createCompilePlan(json, options), writes),
    );
    for (let round = 0; round < 10; round++) {
      const value = valueFor(schema, schema.root, options, roll);
      const isValid = plain.is(value);
      const text = attempt(() => plain.stringify(value));
      expect([fast.is(value), fast.errors(value).length === 0]).toEqual([isValid, isValid]);
      expect(fast.errors(value)).toEqual(plain.errors(value));
      expect(attempt(() => fast.stringify(value))).toBe(text);
      if (guard && !options.removeAdditional)
        expect([guard(value), writer(value)]).toEqual([isValid, isValid && text]);
      const hasDateForText = () =>
        plain.errors(value).some(({ message }) => /a Date\.$/.test(message));
      if (isValid || options.timestamps === "date" || !hasDateForText())
        expect(text !== undefined).toBe(isValid);
      if (isValid) valid++;
      else invalid++;
      if (text === undefined) continue;
      if (!options.keepUnknown) expect(validate(json, JSON.parse(text), options)).toEqual([]);
      expect(fast.stringify(fast.parse(text))).toBe(text);
      expect(plain.parse(text)).toEqual(fast.parse(text));
    }
  });
  fc.assert(property, { numRuns: 400 });
  expect(Math.min(valid, invalid)).toBeGreaterThan(800);
});
