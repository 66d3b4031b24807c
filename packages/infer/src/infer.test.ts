import { parseExactJson, requireSchema, validate } from "@jtdkit/core";
import { describe, expect, test } from "vitest";
import { addRecord, createSummary, infer, mergeSummary, toSchema } from "./index.js";

function summarize(records, hints = {}) {
  const summary = createSummary(hints);
  for (const record of records) addRecord(summary, record);
  return summary;
}

const inferred = (records, hints) => toSchema(summarize(records, hints));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const string = { type: "string" };
const uint8 = { type: "uint8" };

test.each([
  [[], {}],
  [[null], {}],
  [[1, "a", null], {}],
  [[null, true], { nullable: true, type: "boolean" }],
  [["2020-02-29T00:00:00Z"], { type: "timestamp" }],
  [["2020-02-29T00:00:00Z", "2021-02-29T00:00:00Z"], string],
  [[[], [1], [2]], { elements: uint8 }],
  [[{}], { properties: {} }],
  [[{}, { a: 1 }], { optionalProperties: { a: uint8 } }],
  [[{ a: 1 }, { a: 1, b: "" }], { properties: { a: uint8 }, optionalProperties: { b: string } }],
  [[{ constructor: 1 }, {}], { optionalProperties: { constructor: uint8 } }],
])("%j gives %j", (records, schema) => {
  expect(infer(records)).toEqual(schema);
});

test.each([
  [[0, 255], "uint8", "uint8"],
  [[-128, 127], "uint8", "int8"],
  [[-1, 128], "uint8", "int16"],
  [[256, 65_535], "uint8", "uint16"],
  [[-1, 32_768], "uint8", "int32"],
  [[2 ** 32 - 1], "uint8", "uint32"],
  [[2 ** 32], "uint8", "float64"],
  [[-1, 2 ** 31], "uint8", "float64"],
  [[1, 0.5], "int32", "float64"],
  [[Infinity], "uint8", "float64"],
  [[127], "int8", "int8"],
  [[128], "int8", "uint8"],
  [[2 ** 31 - 1], "int32", "int32"],
  [[2 ** 31], "int32", "uint32"],
  [[1], "float64", "float64"],
  [[0.5], "float32", "float32"],
])("the numbers %j, by default %s, are %s", (records, defaultNumberType, type) => {
  expect(infer(records, { defaultNumberType })).toEqual({ type });
});

test("rising numbers widen a summary only a few times", () => {
  const summary = createSummary();
  const numbers = times(2000, (index) => Math.round(1.1 ** index));
  expect(numbers.filter((number) => addRecord(summary, number))).toHaveLength(8);
});

test.each([
  [[1, 255], "uint8"],
  [[1_700_000_000_000], "int64"],
  [[-1, 2 ** 32 - 1], "int64"],
  [[5n], "int64"],
  [[-(2n ** 63n), 2n ** 63n - 1n], "int64"],
  [[0, 2n ** 63n], "uint64"],
  [[2n ** 64n - 1n], "uint64"],
  [[2n ** 64n], "float64"],
  [[-(2n ** 63n) - 1n], "float64"],
  [[-1, 2n ** 63n], "float64"],
  [[2 ** 53], "float64"],
  [[2n ** 60n, 0.5], "float64"],
])("with int64, the numbers %o are %s", (records, type) => {
  const options = { extensions: ["int64"] };
  expect(infer(records, options)).toEqual({ type });
  expect(records.flatMap((record) => validate({ type }, record, options))).toEqual([]);
});

describe("hints", () => {
  test("pointers decode ~0 and ~1", () => {
    expect(infer([{ "a/b": "x", "~1": "y" }], { hints: { enum: ["/a~1b", "/~01"] } })).toEqual({
      properties: { "a/b": { enum: ["x"] }, "~1": { enum: ["y"] } },
    });
  });

  test("a map remembers every sample, and wins over a union", () => {
    const result = inferred([{ t: "x" }, { u: null }, {}], { values: [""], discriminator: ["/t"] });
    expect(result.schema).toEqual({ values: { nullable: true, type: "string" } });
    expect(codes(result)).toEqual(["hint-overridden"]);
  });

  test("they reach under maps, arrays and unions", () => {
    const records = [{ k: [{ t: "a", v: "x" }, null, { t: "b", v: 1 }] }];
    const result = inferred(records, { values: [""], discriminator: ["/k/0/t"], enum: ["/-/-/v"] });
    const mapping = { a: { properties: { v: { enum: ["x"] } } }, b: { properties: { v: uint8 } } };
    expect(result.schema).toEqual({
      values: { elements: { nullable: true, discriminator: "t", mapping } },
    });
    expect(result.warnings).toEqual([]);
  });

  test.each([
    ["enum", ["x", 1], ""],
    ["enum", [1], ""],
    ["values", [{}, []], ""],
    ["discriminator", [{ t: "a", v: 1 }, { v: "" }], "/t"],
    ["discriminator", [{ t: "2020-01-01T00:00:00Z" }, { t: null }], "/t"],
    ["discriminator", [{ t: 1 }], "/t"],
  ])("a contradicted %s hint on %j is ignored with a warning", (kind, records, pointer) => {
    const result = inferred(records, { [kind]: [pointer] });
    expect(result.schema).toEqual(infer(records));
    expect(codes(result)).toEqual(["hint-contradicted"]);
  });

  test("a contradicted wildcard goes everywhere, and a hint that overlaps it stays", () => {
    const tagged = { t: "x" };
    const records = [
      { a: tagged, b: tagged, c: tagged },
      { a: tagged, b: {}, c: tagged },
    ];
    const result = inferred(records, { discriminator: ["/-/t", "/a/t"] });
    expect(result.schema).toEqual(infer(records, { hints: { discriminator: ["/a/t"] } }));
    expect(result.schema.properties.a.discriminator).toBe("t");
    expect(result.warnings).toMatchObject([{ code: "hint-contradicted", pointer: "/b" }]);
  });

  test("a second tag serves where the first is contradicted", () => {
    const result = inferred([{ a: "x", b: "y" }, { b: "z" }], { discriminator: ["/a", "/b"] });
    expect(result.schema.discriminator).toBe("b");
  });

  test("a values hint that holds elsewhere is reported where it does not", () => {
    const result = inferred([{ a: {}, b: {} }, { b: 1 }], { values: ["/-"] });
    expect(result.warnings).toMatchObject([{ code: "hint-partly-applied", pointer: "/b" }]);
  });

  test.each([
    ["enum", 100_001],
    ["discriminator", 10_001],
  ])("the %s hint is contradicted by %i values, however they are split", (kind, count) => {
    const records = times(count, (index) => ({ t: `v${index}` }));
    const hints = { [kind]: ["/t"] };
    const whole = summarize(records, hints);
    const halves = summarize(records.slice(0, 5000), hints);
    mergeSummary(halves, summarize(records.slice(5000), hints));
    const late = summarize(records.slice(0, 2), hints);
    mergeSummary(late, whole);
    for (const summary of [whole, halves, late]) {
      expect(toSchema(summary).schema).toEqual({ properties: { t: string } });
      expect(codes(toSchema(summary))).toEqual(["hint-contradicted"]);
    }
  });

  test.each([{ enum: ["a"] }, { values: ["/~2"] }, { discriminator: [""] }])(
    "the library refuses %j",
    (hints) => expect(() => createSummary(hints)).toThrow("hint-malformed"),
  );
});

describe("limits", () => {
  test("too many keys are refused, in one summary or on merging, with the hint to give", () => {
    const keyed = (from) => ({ m: Object.fromEntries(times(50_001, (i) => [`k${from + i}`, 1])) });
    const records = [keyed(0), keyed(50_001)];
    const [first, second] = records.map((record) => summarize([record]));
    expect(() => infer(records)).toThrow("--values-hint=/m");
    expect(() => mergeSummary(first, second)).toThrow("--values-hint=/m");
    expect(infer(records, { hints: { values: ["/m"] } }).properties.m).toEqual({ values: uint8 });
  });

  test.each([
    ["arrays", (inner) => [inner], {}],
    ["objects", (inner) => ({ a: inner }), {}],
    ["unions", (a) => ({ t: "x", a }), { discriminator: times(150, (n) => `${"/a".repeat(n)}/t`) }],
  ])("%s nested 1,000 deep give a schema that is within the limit", (_, wrap, hints) => {
    const record = times(1000, () => 0).reduce(wrap, 1);
    const result = inferred([record], hints);
    requireSchema(result.schema);
    expect(validate(result.schema, record)).toEqual([]);
    expect(codes(result)).toContain("nested-too-deep");
  });

  test("what is not JSON is refused with its place", () => {
    expect(() => infer([{ a: [undefined] }])).toThrow("at /a/-: Expected a JSON value");
  });
});

test("takes a fraction too fine for a double for a float, since int64 would refuse it", () => {
  const records = ["[1700000000123]", "[4503599627370497.5]"].map((text) => parseExactJson(text));
  for (const order of [records, records.toReversed()]) {
    expect(infer(order, { extensions: ["int64"] })).toEqual({ elements: { type: "float64" } });
  }
});
