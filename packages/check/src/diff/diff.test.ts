import { requireSchema, validate } from "@jtdkit/core";
import { corpusSchemas, hasCorpus } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { diffSchemas } from "../index.js";
import { startingClaims } from "./definitions.js";
import { findGaps } from "./inclusion/inclusion.js";
import { findSmallestValues } from "./samples/values.js";
import { createSide } from "./side.js";

const [string, int8, int32, boolean, timestamp] = "string int8 int32 boolean timestamp"
  .split(" ")
  .map((type) => ({ type }));
const nothing = { discriminator: "t", mapping: {} };
const endless = { definitions: { loop: { properties: { next: { ref: "loop" } } } } };
const object = (properties, rest = {}) => ({ properties, ...rest });
const optional = (optionalProperties, rest = {}) => ({ optionalProperties, ...rest });
const open = { additionalProperties: true };
const union = (discriminator, mapping) => ({ discriminator, mapping });
const oneOf = (...values) => ({ enum: values });

const breaksOf = (before, after, options?) =>
  diffSchemas(before, after, options).filter(({ breaking }) => breaking);
const codesOf = (...args: Parameters<typeof breaksOf>) => breaksOf(...args).map(({ code }) => code);

describe("schemas of one meaning", () => {
  it.each<[string, object, object]>([
    ["both floats", { type: "float32" }, { type: "float64" }],
    ["an open object and a map of anything", object({}, open), { values: {} }],
    ["an empty object and a map of nothing", object({}), { values: nothing }],
    [
      "an optional key that cannot exist",
      object({}),
      { ...endless, ...optional({ a: { ref: "loop" } }) },
    ],
    ["two lists of nothing", { elements: nothing }, { ...endless, elements: { ref: "loop" } }],
    [
      "two ways to hold only null",
      { ...nothing, nullable: true },
      object({ a: nothing }, { nullable: true }),
    ],
    [
      "an enum key and a union",
      object({ t: oneOf("a", "b") }),
      union("t", { a: object({}), b: object({}) }),
    ],
    [
      "unions with different tags",
      union("s", { a: object({ t: oneOf("x", "y") }), b: object({ t: oneOf("x") }) }),
      union("t", { x: object({ s: oneOf("a", "b") }), y: object({ s: oneOf("a") }) }),
    ],
    [
      "a recursion and its unrolling",
      { definitions: { a: { elements: { ref: "a" } } }, ref: "a" },
      { definitions: { b: { elements: { elements: { ref: "b" } } } }, elements: { ref: "b" } },
    ],
  ])("%s", (_, before, after) => {
    expect(breaksOf(before, after, { mode: "full" })).toEqual([]);
  });
});

describe("a narrowing breaks backward, and its reverse is listed as safe", () => {
  it.each<[string, object, object, unknown]>([
    ["type-narrowed", int32, int8, 128],
    ["type-narrowed", { type: "float32" }, int32, 0.5],
    ["type-narrowed", string, timestamp, ""],
    ["type-narrowed", string, oneOf("", "a"), "0"],
    ["type-narrowed", timestamp, oneOf("1970-01-01T00:00:00Z"), "1970-01-01T00:00:01Z"],
    ["type-changed", { elements: {} }, { elements: int8 }, [""]],
    ["type-changed", { elements: int8 }, { elements: nothing }, [0]],
    ["nullable-removed", { ...string, nullable: true }, string, null],
    ["enum-value-removed", oneOf("a", "b"), oneOf("a"), "b"],
    ["variant-removed", union("t", { a: object({}) }), nothing, { t: "a" }],
    ["property-made-required", optional({ a: int8 }), object({ a: int8 }), {}],
    ["property-removed", optional({ a: int8 }), object({}), { a: 0 }],
    ["required-property-added", object({}, open), object({ a: int8 }, open), {}],
    ["property-declared", object({}, open), optional({ a: int8 }, open), { a: "" }],
    ["object-closed", { values: int8 }, optional({ x: int8 }), { x2: 0 }],
  ])("%s: %j to %j", (code, wide, narrow, witness) => {
    expect(diffSchemas(wide, narrow)).toMatchObject([{ breaking: true, code, witness }]);
    const reverse = diffSchemas(narrow, wide);
    expect(reverse).toMatchObject([{ breaking: false, affects: "forward" }]);
    expect(reverse[0]).not.toHaveProperty("witness");
  });
});

it("sees a union's tag as a property", () => {
  const shapes = union("t", { a: object({ n: string }), b: object({}) });
  expect(codesOf(shapes, { values: string })).toEqual([]);
  expect(codesOf(shapes, object({ t: string }, optional({ n: string })))).toEqual([]);
  expect(codesOf(shapes, optional({ n: string }))).toEqual(["property-removed"]);
  expect(breaksOf(shapes, { values: timestamp })).toHaveLength(2);
});

describe("each break is told once", () => {
  it("under a shared definition, at its place, with the shortest witness", () => {
    const id = { ref: "id" };
    const holding = (definition) => ({
      definitions: { id: definition },
      ...optional({ deep: { elements: id }, near: id, other: { values: id } }),
    });
    const place = { oldPointer: "/definitions/id", newPointer: "/definitions/id" };
    expect(diffSchemas(holding({ ...int32, nullable: true }), holding(int8))).toMatchObject([
      { code: "nullable-removed", witness: { near: null }, ...place },
      { code: "type-narrowed", witness: { near: 128 }, ...place },
    ]);
  });

  it("at each ref that now names another definition", () => {
    const holding = (ref) => ({
      definitions: { int8, int32 },
      ...object({ a: { ref }, b: { ref } }),
    });
    const changes = diffSchemas(holding("int32"), holding("int8"), { code: true });
    expect(changes.map(({ newPointer }) => newPointer)).toEqual(["/properties/a", "/properties/b"]);
  });

  it("where all variants lack a key", () => {
    const before = union("t", { a: object({}), b: object({}) });
    expect(codesOf(before, object({ t: string, n: int8 }))).toEqual(["required-property-added"]);
  });

  it("though it shows in the other direction and in code", () => {
    const changes = diffSchemas(object({ a: string }), object({ a: boolean }), { code: true });
    expect(changes).toMatchObject([{ code: "type-changed", witness: { a: "" } }]);
  });
});

describe("bundles", () => {
  const bundle = (definitions) => ({ definitions });

  it("are compared by name, and a witness names its definition", () => {
    const users = { elements: { ref: "id" } };
    expect(diffSchemas(bundle({ users, id: int32 }), bundle({ users, id: int8 }))).toMatchObject([
      { breaking: true, ref: "id", witness: 128 },
    ]);
  });

  it("break when a definition goes, and never when one comes", () => {
    const [one, two] = [bundle({ a: int8 }), bundle({ a: int8, b: string })];
    expect(diffSchemas(two, one)).toMatchObject([
      { breaking: true, code: "definition-removed", ref: "b", witness: "" },
    ]);
    expect(diffSchemas(one, two, { mode: "full", code: true })).toMatchObject([
      { breaking: false, code: "definition-added" },
    ]);
  });

  it("may rename and inline definitions", () => {
    const before = bundle({ user: object({ id: { ref: "id" } }), id: int8 });
    const after = bundle({ person: object({ id: int8 }) });
    expect(codesOf(before, after, { mode: "full" })).toEqual([]);
    expect(codesOf(before, after, { code: true })).toEqual(["type-removed", "type-renamed"]);
  });

  it("may rename a definition and write it in another form", () => {
    expect(codesOf(bundle({ bag: object({}, open) }), bundle({ map: { values: {} } }))).toEqual([]);
  });

  it("may rename more definitions than could each be tried with every other", () => {
    const numbers = Array.from({ length: 500 }, (_, at) => at);
    const named = (prefix, order) =>
      bundle(Object.fromEntries(order.map((at) => [prefix + at, object({ [`k${at}`]: string })])));
    expect(codesOf(named("old", numbers), named("new", numbers.toReversed()))).toEqual([]);
  });

  it("do not count as renamed what differs only far down", () => {
    const deep = (leaf) => Array.from({ length: 8 }).reduce((elements) => ({ elements }), leaf);
    const [before, after] = [bundle({ a: deep(int8) }), bundle({ b: deep(int32) })];
    expect(codesOf(before, after)).toEqual(["definition-removed"]);
  });
});

describe("changes to generated types break only under `code`", () => {
  const named = (name, definition) => ({
    definitions: { [name]: definition },
    ...object({ a: { ref: name }, b: { elements: { ref: name } } }),
  });
  const user = object({ role: oneOf("admin") });
  it.each<[string, object, object]>([
    ["type-renamed", named("user", user), named("person", user)],
    ["type-renamed", object({ a: user }), object({ a: { ...user, metadata: { name: "User" } } })],
    ["type-removed", { definitions: { unused: string }, ...int8 }, int8],
    ["generated-type-changed", object({ a: int8 }), object({ a: int32 })],
    ["generated-type-changed", { values: { type: "float32" } }, { values: { type: "float64" } }],
    ["generated-type-changed", object({ a: oneOf("x") }), object({ a: string })],
    ["nullable-changed", object({ a: int8 }), object({ a: { ...int8, nullable: true } })],
    ["member-changed", object({ a: int8 }), optional({ a: int8 })],
    ["member-removed", optional({ a: nothing }), object({})],
    ["custom-type-changed", string, { ...string, metadata: { goType: "uuid.UUID" } }],
  ])("%s: %j to %j", (code, before, after) => {
    expect(diffSchemas(before, after)).toMatchObject([{ breaking: false }]);
    expect(diffSchemas(before, after, { code: true })).toMatchObject([{ breaking: true, code }]);
  });

  const either = (...branches) => ({ metadata: { union: branches } });
  const withUnions = { code: true, extensions: ["union"] };
  it.each<[string[], object, object]>([
    [[], either(string, int8), either(int8, boolean, string)],
    [["generated-type-changed"], either(string, int8), either(string, int32)],
    [["generated-type-changed"], either(string, int8), {}],
    [["member-removed"], either(string, int8, timestamp), either(string, int8)],
    [
      ["member-renamed", "type-renamed"],
      { definitions: { user }, ...either(string, { ref: "user" }) },
      { definitions: { person: user }, ...either(string, { ref: "person" }) },
    ],
  ])("%j for a union: %j to %j", (codes, before, after) => {
    expect(codesOf(before, after, withUnions).sort()).toEqual(codes);
  });

  it("and additions, descriptions and a definition's spelling do not", () => {
    const grown = object({ role: oneOf("admin", "guest") }, optional({ note: string }));
    const after = named("User", { ...grown, metadata: { description: "New." } });
    expect(codesOf(named("user", user), after, { code: true })).toEqual([]);
  });
});

describe("large schemas", () => {
  const chain = (length, link, end) => ({
    definitions: Object.fromEntries(
      Array.from({ length: length + 1 }, (_, at) => [
        `d${at}`,
        at < length ? link({ ref: `d${at + 1}` }) : end,
      ]),
    ),
    ref: "d0",
  });

  it("follow a chain of refs that is longer than the stack is deep", () => {
    const [inner, outer] = [chain(30_000, (ref) => ref, int32), int8].map((schema) =>
      findSmallestValues(createSide(requireSchema(schema))),
    );
    const gaps = findGaps({ inner, outer }, startingClaims({ inner, outer }), new Map());
    expect([...gaps]).toMatchObject([{ inner: { pointer: "/definitions/d30000" } }]);
  });

  it("visit a shared definition once, not once for each path", () => {
    const fork = (ref) => optional({ a: ref, b: ref });
    expect(breaksOf(chain(200, fork, int32), chain(200, fork, int8))).toMatchObject([
      { witness: expect.any(Object) },
    ]);
  });

  it.each([
    ["exponential", 100, (ref) => object({ a: ref, b: ref })],
    ["too deep", 3000, (ref) => ({ elements: ref })],
  ])("still break where every witness is %s", (_, length, link) => {
    const breaks = breaksOf(chain(length, link, int32), chain(length, link, int8));
    expect(breaks).toMatchObject([{ message: expect.stringContaining("too large") }]);
    expect(breaks[0]).not.toHaveProperty("witness");
  });

  it("report every key of a wide object, and show a bounded amount of witnesses", () => {
    const wide = (type) =>
      object(Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`k${at}`, type])));
    const breaks = breaksOf(wide(int32), wide(int8));
    expect(breaks.map(({ code }) => code)).toEqual(Array(2000).fill("type-narrowed"));
    const { witness } = breaks.findLast((change) => "witness" in change);
    expect([validate(wide(int32), witness), validate(wide(int8), witness)]).toMatchObject([
      [],
      [{ instancePath: [expect.stringMatching(/^k\d{3}$/)] }],
    ]);
    expect(breaks.at(-1).message).toContain("too large to show after so many");
  });

  it.skipIf(!hasCorpus)("of the corpus equal themselves, and prove every edit", () => {
    let proofs = 0;
    for (const { schema } of corpusSchemas()) {
      expect(diffSchemas(schema, schema, { mode: "full", code: true })).toEqual([]);
      const after = JSON.parse(
        JSON.stringify(schema).replaceAll('"type":"string"', '"type":"int8"'),
      );
      for (const { witness, ref } of breaksOf(schema, after)) {
        expect(validate(schema, witness, { ref })).toEqual([]);
        expect(validate(after, witness, { ref })).not.toEqual([]);
        proofs++;
      }
    }
    expect(proofs).toBeGreaterThan(100);
  });
});

it("refuses an unknown mode", () => {
  expect(() => diffSchemas({}, {}, { mode: "backwards" })).toThrow(
    '"backward", "forward" or "full"',
  );
});
