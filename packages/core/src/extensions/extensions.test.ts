import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  compile,
  explain,
  InvalidValueError,
  parseExactJson,
  parseSchema,
  requireSchema,
  validate,
} from "../index.js";
import { isUnique } from "./checks.js";

const on = { extensions: ["x:checks", "no-leap-seconds", "no-empty-mappings", "int64"] };
const checked = (form, checks) => ({ ...form, "x:checks": checks });
const mistakes = (schema, options = on) =>
  (parseSchema(schema, options).diagnostics ?? []).map(({ code, pointer }) => `${code} ${pointer}`);
const sentences = (schema, value) => explain(schema, value, on).map(({ message }) => message);
const digits = { type: "string", metadata: { format: "uint64" } };

describe("the switches", () => {
  it.each([
    [checked({ type: "string" }, {}), "x:checks"],
    [{ type: "uint64" }, "int64"],
  ])("are named when %j needs one", (schema, name) => {
    const advice = new RegExp(`--extension ${name}.*"extensions".*extension-off`);
    expect(() => requireSchema(schema)).toThrow(advice);
    expect(() => validate(schema, "")).toThrow(advice);
  });

  it("leave metadata alone while off", () => {
    const schema = { type: "string", metadata: { format: "int64", "x:checks": { minLength: -1 } } };
    expect(requireSchema(schema).root.checks).toBeUndefined();
    expect(validate(schema, "")).toEqual([]);
  });

  it("refuse an unknown name", () => {
    expect(() => parseSchema({}, { extensions: ["checks"] })).toThrow("extension-unknown");
    expect(() => validate({}, 1, { extensions: ["checks"] })).toThrow('"x:checks"');
  });

  it("refuse leap seconds and empty mappings", () => {
    expect(explain({ type: "timestamp" }, "1990-12-31T23:59:60Z", on)).toMatchObject([
      { code: "leap-second", schemaPath: ["type"] },
    ]);
    const empty = { discriminator: "t", mapping: {} };
    expect([mistakes(empty), mistakes(empty, {})]).toEqual([["mapping-empty /discriminator"], []]);
  });
});

describe("x:checks", () => {
  it.each([
    [{ type: "string" }, { minLength: 2, maxLength: 2 }, "😀", "a"],
    [{ type: "string" }, { pattern: "b+" }, "abc", "ac"],
    [{ type: "float64" }, { minimum: 0.5 }, 0.5, 0.4],
    [{ type: "float64" }, { exclusiveMaximum: 1 }, 0.9, 1],
    [{ type: "int8" }, { exclusiveMinimum: 1 }, 2, 1],
    [{ type: "int8" }, { multipleOf: 3 }, -6, 4],
    [{ type: "int64" }, { maximum: "9007199254740993" }, 9007199254740993n, 9007199254740994n],
    [digits, { minimum: 10, multipleOf: 2 }, "10", "8"],
    [
      { type: "timestamp" },
      { minimum: "2020-01-01T01:00:00+01:00" },
      "2020-01-01T00:00:00Z",
      "2019-12-31T23:59:60Z",
    ],
    [{ elements: {} }, { minElements: 1 }, [1], []],
    [
      { elements: {} },
      { uniqueElements: true },
      [1, "1", [1], { 0: 1 }, null, "null"],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
    ],
    [{ values: {} }, { maxValues: 1 }, { a: 1 }, { a: 1, b: 1 }],
    [{ optionalProperties: { a: {} } }, { minProperties: 1 }, { a: 1 }, {}],
  ])("holds %j to %j, beside the form or in metadata", (form, checks, good, bad) => {
    const options = { extensions: ["x:checks", "int64"] };
    const metadata = { ...form.metadata, "x:checks": checks };
    for (const schema of [checked(form, checks), { ...form, metadata }]) {
      expect(Object.keys(requireSchema(schema, options).root.checks)).toEqual(Object.keys(checks));
      expect(validate(schema, good, options)).toEqual([]);
      expect(validate({ ...schema, nullable: true }, null, options)).toEqual([]);
      expect(validate(schema, true, options)).toHaveLength(1);
      expect(explain(schema, bad, options)).toMatchObject([
        { code: "check-failed", instancePath: [], schemaPath: [Object.keys(form)[0]] },
      ]);
    }
  });

  it("finds a repeat among more items than one set holds", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(20)), fc.integer({ min: 1, max: 4 }), (items, setSize) => {
        expect(isUnique(items, setSize)).toBe(new Set(items).size === items.length);
      }),
    );
  });

  it("reports every failing check, a container's before its children's", () => {
    const word = checked({ type: "string" }, { pattern: "^a", minLength: 2 });
    const schema = checked({ elements: word }, { uniqueElements: true, maxElements: 2 });
    expect(sentences(schema, ["ab", "ab", "b"])).toEqual([
      "Expected maxElements 2 at the root, found 3.",
      "Expected unique elements at the root, found one repeated.",
      "Expected minLength 2 at /2, found 1.",
      'Expected pattern "^a" at /2, found the string "b".',
    ]);
  });

  it.each([
    [{ type: "string" }, [], "checks-not-object /x:checks"],
    [{ type: "string" }, { minimum: 1 }, "check-unknown /x:checks/minimum"],
    [{ enum: ["a"] }, { minLength: 1 }, "check-unknown /x:checks/minLength"],
    [{ type: "float64" }, { multipleOf: 2 }, "check-unknown /x:checks/multipleOf"],
    [{ type: "string" }, { minLength: 1.5 }, "check-invalid /x:checks/minLength"],
    [{ type: "string" }, { pattern: "(" }, "check-invalid /x:checks/pattern"],
    [{ type: "int8" }, { multipleOf: 0 }, "check-invalid /x:checks/multipleOf"],
    [{ type: "int8" }, { maximum: 128 }, "check-invalid /x:checks/maximum"],
    [{ type: "int64" }, { maximum: 2 ** 60 }, "check-invalid /x:checks/maximum"],
    [{ type: "timestamp" }, { minimum: "2020-01-01" }, "check-invalid /x:checks/minimum"],
    [{ values: {} }, { minValues: 2, maxValues: 1 }, "checks-conflict /x:checks"],
    [{ type: "int8" }, { minimum: 1, exclusiveMinimum: 0 }, "checks-conflict /x:checks"],
    [{ type: "int8" }, { minimum: 1, exclusiveMaximum: 1 }, "checks-conflict /x:checks"],
    [{ metadata: { "x:checks": {} } }, {}, "checks-conflict /x:checks"],
  ])("refuses %j with %j", (form, checks, mistake) => {
    expect(mistakes(checked(form, checks))).toEqual([mistake]);
  });
});

describe("int64", () => {
  const accepts = (schema, text) => validate(schema, parseExactJson(text), on).length === 0;

  it.each([
    ["int64", "-9223372036854775808", true],
    ["int64", "-9223372036854775809", false],
    ["int64", "9.223372036854775807e18", true],
    ["int64", "9223372036854775808", false],
    ["int64", "9007199254740993.5", false],
    ["int64", "4503599627370497.5", false],
    ["int64", "-9007199254740.0001", false],
    ["int64", "1.00000000000000001", false],
    ["uint64", "0.99999999999999999", false],
    ["uint64", "1e-400", false],
    ["uint64", "0e999999999", true],
    ["float64", "4503599627370497.5", true],
    ["uint8", "1.00000000000000001", true],
    ["int64", "2.0", true],
    ["int64", '"2"', false],
    ["uint64", "18446744073709551615.00", true],
    ["uint64", "18446744073709551616", false],
    ["uint64", "-1", false],
    ["float64", "9007199254740993", true],
    ["int32", "9007199254740993", false],
  ])("judges the %s %s as %s", (type, text, valid) => {
    expect(accepts({ type }, text)).toBe(valid);
    const parse = () => compile({ type }, on).parse(text);
    if (!valid) expect(parse).toThrow(InvalidValueError);
    else expect(parse()).toBeTypeOf(type.endsWith("int64") ? "bigint" : "number");
  });

  it("takes no fraction for an integer, however fine", () => {
    const whole = fc.nat(64).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits)));
    fc.assert(
      fc.property(whole, fc.constantFrom("0", "9"), fc.nat(25), (integer, digit, length) => {
        const text = `${integer}.${digit.repeat(length)}5`;
        expect(accepts({ type: "uint64" }, text)).toBe(false);
        expect(accepts({ values: {} }, text)).toBe(false);
        expect(compile({ type: "float64" }, on).parse(text)).toBe(Number(text));
      }),
    );
  });

  it("keeps the digits of a fine fraction in a message, and where the schema is open", () => {
    const text = "4503599627370497.5";
    expect(() => compile({ type: "int64" }, on).parse(text)).toThrow(`found the number ${text}.`);
    const { parse, stringify } = compile({}, on);
    expect(stringify(parse(`[${text}]`))).toBe(`[${text}]`);
  });

  it("takes only canonical digits in quotes", () => {
    const texts = ['"0"', '"18446744073709551615"', '"-0"', '"+1"', '"01"', '"1.0"', '""', "1"];
    const all = [...texts, "18446744073709551615"];
    expect(all.filter((text) => accepts(digits, text))).toEqual(texts.slice(0, 2));
  });

  it("reads long integers exactly and all else as JSON.parse does", () => {
    const long = fc.bigInt(2n ** 53n, 2n ** 64n);
    fc.assert(
      fc.property(fc.string(), fc.json(), long, (key, json, integer) => {
        const text = `[${JSON.stringify(`${key}\\"${integer}`)},${json},{"__proto__":-${integer}}]`;
        const [string, other, object] = parseExactJson(text);
        const rounded = (_, value) => (typeof value === "bigint" ? Number(value) : value);
        expect(JSON.stringify([string, other], rounded)).toBe(
          JSON.stringify(JSON.parse(text).slice(0, 2)),
        );
        expect(Object.entries(object)).toEqual([["__proto__", -integer]]);
      }),
    );
  });
});
