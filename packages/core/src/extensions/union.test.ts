import { unionSchemaArbitrary } from "@jtdkit/testing";
import Ajv from "ajv/dist/jtd.js";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  compile,
  explain,
  explainEachNoValue,
  kindsOf,
  parseSchema,
  requireSchema,
  validate,
} from "../index.js";
import { plausibleValue } from "../test-values.js";

const on = { extensions: ["union"] };
const union = (...branches) => ({ metadata: { union: branches } });
const text = { type: "string" };
const mistakesOf = (schema) =>
  parseSchema(schema, on).diagnostics?.map(({ code, pointer }) => `${code} ${pointer}`);
const messagesOf = (schema, value) => explain(schema, value, on).map(({ message }) => message);

it("is plain metadata while the extension is off", () => {
  expect(validate(union(text), 1)).toEqual([]);
  expect(compile(union(text)).is(1)).toBe(true);
  expect(requireSchema({ metadata: { union: 1 } }).root).not.toHaveProperty("union");
});

it.each([
  [{ metadata: { union: {} } }, "union-not-array /metadata/union"],
  [union(), "union-empty /metadata/union"],
  [{ ...text, ...union(text) }, "union-not-alone /metadata/union"],
  [union(text, { type: "txt" }), "type-unknown /metadata/union/1/type"],
  [union({ ref: "a" }), "ref-unknown /metadata/union/0/ref"],
  [
    { definitions: { a: union(text, union({ ref: "b" })), b: { ref: "a" } } },
    "ref-cycle /definitions/a/metadata/union/1/metadata/union/0/ref",
  ],
])("refuses %j", (schema, mistake) => {
  expect(mistakesOf(schema)).toEqual([mistake]);
});

it("has a value if any branch has one", () => {
  const endless = { properties: { next: { ref: "a" } } };
  const causes = (a) => explainEachNoValue(requireSchema({ definitions: { a } }, on)).length;
  expect([causes(union(endless)), causes(union(endless, text))]).toEqual([1, 0]);
});

it("tells the kinds of a node through refs and unions", () => {
  const definitions = { list: { elements: {}, nullable: true } };
  const schema = requireSchema(
    { definitions, ...union({ type: "timestamp" }, union({ ref: "list" })) },
    on,
  );
  expect([...kindsOf(schema, schema.root)]).toEqual(["string", "array", "null"]);
});

it("names every kind where no branch has the value's", () => {
  const schema = { ...union(text, { enum: ["a"] }, union({ elements: text })), nullable: true };
  expect(explain(schema, 1, on)).toEqual([
    {
      instancePath: [],
      schemaPath: ["metadata", "union"],
      code: "union-mismatch",
      message: "Expected a string, an array or null at the root, found the number 1.",
    },
  ]);
  expect(validate(schema, null, on)).toEqual([]);
});

it("explains only the nearest branch", () => {
  const card = { properties: { kind: { enum: ["card"] }, last4: text, holder: text } };
  const cash = { properties: { kind: { enum: ["cash"] } }, additionalProperties: true };
  const schema = {
    definitions: { card },
    ...union(text, cash, { ref: "card" }, { elements: text }),
  };
  expect(messagesOf(schema, { kind: "card", last4: 1 })).toEqual([
    "Expected a string at /last4, found the number 1.",
    'Expected the property "holder" at the root, but it is missing.',
  ]);
  expect(validate(schema, { kind: "card", last4: "" }, on)[0].schemaPath).toEqual([
    "definitions",
    "card",
    "properties",
    "holder",
  ]);
  expect(validate(schema, ["a", 1], on)).toEqual([
    { instancePath: ["1"], schemaPath: ["metadata", "union", "3", "elements", "type"] },
  ]);
});

// Either case would take 2^100 steps or more without memory of what was tried.
it("finishes on nested unions, as deep as data may be", () => {
  const step = (last) => ({ properties: { next: { ref: "a" }, last } });
  const schema = {
    definitions: { a: union(step({ type: "int8" }), step(text), { type: "timestamp" }) },
    ref: "a",
  };
  const nested = (leaf, depth) => (depth ? { next: nested(leaf, depth - 1), last: "" } : leaf);
  const { is, parse, stringify } = compile(schema, { ...on, timestamps: "date" });
  expect(validate(schema, nested("2020-01-01T00:00:00Z", 999), on)).toEqual([]);
  expect(validate(schema, nested(1, 999), on)).toMatchObject([{ instancePath: { length: 999 } }]);
  expect([is(nested(new Date(0), 999)), is(nested(1, 999))]).toEqual([true, false]);
  expect(parse(stringify(nested(new Date(0), 300)))).toEqual(nested(new Date(0), 300));
});

it("finishes on unions that share their branches", () => {
  const definitions = { d100: text };
  for (let at = 0; at < 100; at++)
    definitions[`d${at}`] = union({ ref: `d${at + 1}` }, { ref: `d${at + 1}` });
  const schema = { definitions, ref: "d0" };
  expect(validate(schema, 1, on)).toHaveLength(1);
  expect(compile(schema, on).is(1)).toBe(false);
});

it("converts by the branch that fits and loses nothing", () => {
  const short = { properties: { at: text } };
  const long = { properties: { at: { type: "timestamp" }, id: { type: "uint64" } } };
  const options = { extensions: ["union", "int64"], timestamps: "date", removeAdditional: true };
  const { parse } = compile(union(text, short, long), options);
  expect(parse('{"at":"1970-01-01T00:00:00Z","id":1,"x":1}')).toEqual({ at: new Date(0), id: 1n });
  expect(parse('{"at":"now","id":1}')).toEqual({ at: "now" });
});

/** The same schema, spelled so that Ajv checks the kind of a container that may hold anything. */
function forAjv(schema) {
  const respelled = JSON.parse(JSON.stringify(schema), (key, node) => {
    if (node.additionalProperties)
      return { ...node, optionalProperties: { ...node.optionalProperties, unused: text } };
    const isItem = key === "elements" || key === "values";
    return isItem && Object.keys(node).every((name) => name === "nullable") ? { ref: "any" } : node;
  });
  return { ...respelled, definitions: { ...respelled.definitions, any: {} } };
}

it("gives Ajv's verdicts, in validate and in compile", () => {
  const ajv = new Ajv({ meta: false, validateSchema: false, strict: false, logger: false });
  const schemas = unionSchemaArbitrary({ names: fc.constantFrom("a", "b", "c"), maxDepth: 2 });
  const rolls = fc.infiniteStream(fc.noBias(fc.nat(9999)));
  const verdicts = [0, 0];
  const property = fc.property(schemas, rolls, (json, stream) => {
    const schema = requireSchema(json, on);
    const [peer, ours] = [ajv.compile(forAjv(json)), compile(json, on)];
    for (let round = 0; round < 20; round++) {
      const value = plausibleValue(schema, schema.root, (bound) => stream.next().value % bound);
      const isValid = peer(value);
      expect([validate(json, value, on).length === 0, ours.is(value)]).toEqual([isValid, isValid]);
      if (isValid) expect(ours.stringify(value)).toBe(JSON.stringify(value));
      verdicts[Number(isValid)]++;
    }
  });
  fc.assert(property, { numRuns: 200 });
  expect(Math.min(...verdicts)).toBeGreaterThan(300);
});
