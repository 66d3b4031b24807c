import { sValidator } from "@hono/standard-validator";
import { hasCorpus, hasUserReports, rfcCases, userReports } from "@jtdkit/testing";
import { Hono } from "hono";
import { describe, expect, it } from "vitest";
import { compile, InvalidValueError } from "../index.js";

const codes = (compiled, value) => compiled.errors(value).map(({ code }) => code);
const thrownBy = (action) => {
  try {
    action();
  } catch (error) {
    return error;
  }
};
const text = { type: "string" };
const cyclic = [];
cyclic.push(cyclic, cyclic);

describe.each(["generated code", "the interpreter"])("compile, with %s", (engine) => {
  const build = (schema, options) =>
    compile(schema, { ...options, interpret: engine === "the interpreter" });

  it.skipIf(!hasCorpus)("gives the errors of the RFC's 316 cases", () => {
    const sorted = (errors) => errors.map((one) => `${one.instancePath} ${one.schemaPath}`).sort();
    for (const { name, schema, instance, errors } of rfcCases()) {
      const compiled = build(schema);
      expect(sorted(compiled.errors(instance)), name).toEqual(sorted(errors));
      expect(compiled.is(instance), name).toBe(errors.length === 0);
    }
  });

  it.skipIf(!hasUserReports)(
    "has none of the faults reported of other parsers and serializers",
    () => {
      const outcomes = userReports()
        .filter(({ tool }) => tool === "parser" || tool === "serializer")
        .flatMap(({ schema, instances }) => {
          const { parse, stringify } = build(schema);
          return instances.map(
            (json) => thrownBy(() => parse(json))?.name ?? stringify(parse(json)),
          );
        });
      expect(outcomes).toEqual([
        '{"cmd":"ping"}',
        '{"text":"hi","cmd":"say"}',
        ...Array(3).fill("20"),
        ...Array(4).fill("InvalidValueError"),
        '{"due":"2023-08-09T10:11:12.345Z"}',
      ]);
    },
  );

  it("throws the same issues from assert, parse and stringify", () => {
    const { errors, assert, parse, stringify } = build({ properties: { label: text } });
    for (const action of [() => assert({}), () => parse("{}"), () => stringify({})]) {
      const error = thrownBy(action);
      expect(error).toBeInstanceOf(InvalidValueError);
      expect(error.issues).toEqual(errors({}));
      expect(error.message).toBe('Expected the property "label" at the root, but it is missing.');
    }
    expect(thrownBy(() => parse("{")).issues).toMatchObject([{ code: "invalid-json" }]);
  });

  it.each([
    [{ properties: { a: {} } }, { a: undefined }, "property-missing"],
    [{ properties: { a: text } }, Object.create({ a: "" }), "property-missing"],
    [
      { properties: { a: text } },
      Object.defineProperty({}, "a", { value: "" }),
      "property-missing",
    ],
    [{ properties: { constructor: {} } }, {}, "property-missing"],
    [{ properties: {} }, JSON.parse('{"__proto__":1}'), "property-unknown"],
    [{ properties: {} }, { toJSON: () => ({}) }, "property-unknown"],
    [
      { discriminator: "t", mapping: { a: { properties: {} } } },
      Object.create({ t: "a" }),
      "tag-missing",
    ],
    [{ type: "float64" }, Number.NaN, "type-mismatch"],
    [{ elements: { type: "float32" } }, [1, Infinity], "type-mismatch"],
    [{ elements: { type: "float32", nullable: true } }, Array(1), "type-mismatch"],
    [{ values: text }, { a: undefined }, "type-mismatch"],
    [{ values: text }, new Map([["a", ""]]), "not-object"],
    [{ type: "timestamp" }, new Date(Number.NaN), "type-mismatch"],
    [{}, { a: [1n] }, "not-json"],
    [{}, [new Date()], "not-json"],
    [{ properties: {}, additionalProperties: true }, { toJSON: () => 1 }, "not-json"],
    [{}, cyclic, "data-too-deep"],
  ])("refuses in every way odd value %#", (schema, value, code) => {
    const compiled = build(schema);
    expect([compiled.is(value), codes(compiled, value)]).toEqual([false, [code]]);
    expect(() => compiled.stringify(value)).toThrow(InvalidValueError);
  });

  it.each([
    [{ optionalProperties: { a: text } }, { a: undefined, b: undefined }, "{}"],
    [{ optionalProperties: { a: text } }, Object.create({ a: 1, toJSON: () => 1 }), "{}"],
    [{}, { a: undefined, b: 1 }, '{"b":1}'],
    [{ values: text }, JSON.parse('{"__proto__":"\\ud800"}'), '{"__proto__":"\\ud800"}'],
    [{ values: {} }, Object.assign(Object.create(null), { '"': -0 }), '{"\\"":0}'],
  ])("takes and writes odd value %#", (schema, value, json) => {
    const { is, errors, stringify } = build(schema);
    expect([is(value), errors(value), stringify(value)]).toEqual([true, [], json]);
  });

  it("is not misled by additions to Object.prototype", () => {
    const pollution = { role: "admin", type: "boolean", nullable: true, toJSON: () => 1 };
    Object.assign(Object.prototype, pollution);
    let answers = [];
    try {
      const compiled = build({ properties: { role: text, rest: {} } });
      answers = [
        codes(compiled, { rest: 1 }),
        compiled.is(null),
        compiled.stringify({ role: "", rest: {} }),
      ];
    } finally {
      for (const key of Object.keys(pollution)) delete Object.prototype[key];
    }
    expect(answers).toEqual([["property-missing"], false, '{"role":"","rest":{}}']);
  });

  it("takes data at the limit of depth, and refuses deeper", () => {
    const nested = (depth) =>
      `${'{"t":"a","x":'.repeat(depth - 1)}{"t":"a"}${"}".repeat(depth - 1)}`;
    const link = {
      discriminator: "t",
      mapping: { a: { optionalProperties: { x: { ref: "link" } } } },
    };
    for (const schema of [{ definitions: { link }, ref: "link" }, {}]) {
      const compiled = build(schema, { removeAdditional: true });
      expect(compiled.stringify(compiled.parse(nested(1000)))).toBe(nested(1000));
      expect(codes(compiled, JSON.parse(nested(1001)))).toEqual(["data-too-deep"]);
    }
  });

  it("follows a chain of refs longer than the stack", () => {
    const links = Array.from({ length: 20_000 }, (_, index) => [index, { ref: String(index + 1) }]);
    const definitions = { ...Object.fromEntries(links), 20000: text };
    expect(build({ definitions, ref: "0" }).stringify("a")).toBe('"a"');
  });

  it("takes a schema of thousands of keys, variants and enum values", () => {
    const names = Array.from({ length: 2000 }, (_, index) => `n${index}`);
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const mapping = { ...each({ properties: {} }), wide: { properties: each({ ref: "name" }) } };
    const { is, stringify } = build({
      definitions: { name: { enum: names } },
      discriminator: "t",
      mapping,
    });
    const value = { ...each("n7"), t: "wide" };
    expect(stringify(value)).toBe(JSON.stringify(value));
    expect([value, { ...value, n9: "n" }, { t: "n5" }, { t: "wide" }].map(is)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it("honours ref, maxDepth and maxErrors", () => {
    const schema = { definitions: { list: { elements: { ref: "list" } } } };
    const lists = build(schema, { ref: "list", maxDepth: 2, maxErrors: 2 });
    expect([lists.is([[]]), lists.is([[[]]])]).toEqual([true, false]);
    expect(codes(lists, [[[]]])).toEqual(["max-depth-exceeded"]);
    expect(codes(lists, [1, 2, 3])).toEqual(["not-array", "not-array"]);
    expect(() => build(schema, { ref: "lsit" })).toThrow('Did you mean "list"?');
  });

  it("holds timestamps as text or as Dates, and writes a Date in either case", () => {
    const date = new Date(0);
    const strings = build({ type: "timestamp" });
    const dates = build({ type: "timestamp" }, { timestamps: "date" });
    expect([strings.is(date), dates.is(date), dates.is(date.toJSON())]).toEqual([
      false,
      true,
      false,
    ]);
    expect([strings.stringify(date), dates.stringify(date)]).toEqual(
      Array(2).fill(JSON.stringify(date)),
    );
    expect(dates.parse('"1970-01-01T01:00:00+01:00"')).toEqual(date);
    expect(dates.parse('"1990-12-31T23:59:60Z"').toJSON()).toBe("1990-12-31T23:59:59.999Z");
    expect(() => dates.assert(date.toJSON())).toThrow("Expected a Date");
    expect(() => dates.parse('"1970-02-30T00:00:00Z"')).toThrow("RFC 3339");
    expect(() => dates.stringify(new Date(8e15))).toThrow(InvalidValueError);
  });

  it("removes undeclared keys from a copy", () => {
    const open = { properties: {}, additionalProperties: true };
    const compiled = build({ elements: { properties: { open } } }, { removeAdditional: true });
    const input = [{ open: { kept: 1 }, secret: 1 }];
    const cleaned = [{ open: { kept: 1 } }];
    expect(compiled.is(input)).toBe(true);
    expect(compiled.assert(input)).toEqual(cleaned);
    expect(compiled.parse(JSON.stringify(input))).toEqual(cleaned);
    expect(compiled.stringify(input)).toBe(JSON.stringify(cleaned));
    expect(input[0].secret).toBe(1);
  });

  it("reads and writes 64-bit integers as bigints", () => {
    const quoted = { type: "string", metadata: { format: "int64" } };
    const properties = {
      id: { type: "uint64" },
      quoted,
      small: { type: "int64" },
      float: { type: "float64" },
      any: {},
    };
    const { is, parse, stringify } = build({ properties }, { extensions: ["int64"] });
    const json =
      '{"id":18446744073709551615,"quoted":"-9223372036854775808","small":1,"float":10000000000000000,"any":9007199254740993}';
    const value = {
      id: 2n ** 64n - 1n,
      quoted: -(2n ** 63n),
      small: 1n,
      float: 1e16,
      any: 2n ** 53n + 1n,
    };
    expect(parse(json)).toEqual(value);
    expect(stringify(value)).toBe(json);
    expect([is({ ...value, id: 2n ** 64n }), is({ ...value, small: 1 })]).toEqual([false, false]);
    expect(() => parse(json.replace("551615", "551616"))).toThrow("at /id");
    expect(() => parse(json.replace(/"(-\d+)"/, "$1"))).toThrow("at /quoted");
  });

  it("serves a Standard Schema consumer", async () => {
    const event = build({ properties: { at: { type: "timestamp" } } }, { timestamps: "date" });
    const app = new Hono().post("/", sValidator("json", event), (context) =>
      context.json(context.req.valid("json").at.getTime()),
    );
    const headers = { "content-type": "application/json" };
    const post = (body) => app.request("/", { method: "POST", headers, body });
    expect(await (await post('{"at":"1970-01-01T00:00:01Z"}')).json()).toBe(1000);
    const refusal = await post("{}");
    expect(refusal.status).toBe(400);
    expect((await refusal.json()).error).toMatchObject([
      { path: ["at"], code: "property-missing" },
    ]);
  });
});

it.each([
  [{ type: "strng" }, 'at /type: Invalid schema: type unknown: "strng". Did you mean "string"?'],
  [{ definitions: { user: {} }, ref: "usr" }, 'Did you mean "user"? [ref-unknown]'],
  [{ enum: [] }, "Invalid schema: enum empty."],
  [{ nullable: 1 }, "nullable not boolean: the number 1."],
  [{ type: "int64" }, '{ extensions: ["int64"] }'],
])("compile refuses %j", (schema, message) => {
  expect(() => compile(schema)).toThrow(message);
});

it("keeps the control characters of a text out of its syntax error", () => {
  expect(thrownBy(() => compile({}).parse("\x1b[31m")).message).not.toContain("\x1b");
});

it("names the refs of a cycle", () => {
  const definitions = { a: { ref: "b" }, b: { ref: "a" } };
  expect(() => compile({ definitions })).toThrow('"a", "b", "a"');
});
