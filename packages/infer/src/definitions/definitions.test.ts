import { requireSchema, validate } from "@jtdkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addRecord, createSummary, infer, toSchema } from "../index.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const define = (records, options) => infer(records, { definitions: true, ...options });
const namesIn = (record) => Object.keys(define([record]).definitions ?? {});
const user = (id) => ({ id, login: `u${id}`, admin: false });
const [string, uint8] = [{ type: "string" }, { type: "uint8" }];

describe("objects that are alike", () => {
  test("pool their optional keys, nullability and ranges", () => {
    const base = { a: "", b: "", c: "" };
    const schema = define([
      { home: { ...base, floor: 1, note: null }, work: { ...base, floor: 300, note: "", fax: "" } },
    ]);
    expect(schema.properties.home).toEqual(schema.properties.work);
    expect(Object.values(schema.definitions)).toEqual([
      {
        properties: {
          a: string,
          b: string,
          c: string,
          floor: { type: "uint16" },
          note: { nullable: true, ...string },
        },
        optionalProperties: { fax: string },
      },
    ]);
  });

  test("are one type across variants, with one enum", () => {
    const records = times(60, (n) =>
      n % 2
        ? { action: "opened", ticket: { state: "open", closed: null } }
        : { action: "closed", reason: "", ticket: { state: "closed", closed: true } },
    );
    expect(infer(records, { auto: true }).definitions).toEqual({
      ticket: {
        properties: {
          closed: { nullable: true, type: "boolean" },
          state: { enum: ["closed", "open"] },
        },
      },
    });
  });

  test("stay nullable only where they were null", () => {
    const { properties } = define([
      { author: user(1), assignee: null },
      { author: user(1), assignee: user(2) },
    ]);
    expect(properties).toEqual({
      author: { ref: "user" },
      assignee: { nullable: true, ref: "user" },
    });
  });

  test.each([
    ["share a few keys", { id: 1, name: "", email: "" }, { id: 1, name: "", price: 1 }],
    ["hold other kinds under the same keys", { id: 1, value: "" }, { id: "", value: [1] }],
    ["wrap different things", { page: 1, data: { a: 1, b: 1 } }, { page: 1, data: { x: 1, y: 1 } }],
  ])("are not those that only %s", (_, left, right) => {
    expect(define([{ left, right }])).toEqual(infer([{ left, right }]));
  });

  test("keep an enum that was asked for", () => {
    const schema = define([{ author: user(1), owner: user(2) }], {
      hints: { enum: ["/author/login"] },
    });
    expect(schema.properties.author.properties.login).toEqual({ enum: ["u1"] });
  });

  test("include unions on one tag that share a variant", () => {
    const [dot, line] = [
      { kind: "dot", x: 1 },
      { kind: "line", length: 1 },
    ];
    const record = { shapes: [dot, line], overlays: [dot, { kind: "text", words: "" }] };
    const hints = { discriminator: ["/shapes/-/kind", "/overlays/-/kind"] };
    const [union, ...others] = Object.values(define([record], { hints }).definitions);
    expect([Object.keys(union.mapping), others]).toEqual([["dot", "line", "text"], []]);
  });
});

describe("recursion", () => {
  const folder = (depth) => ({ name: "", ...(depth > 0 && { children: [folder(depth - 1)] }) });

  test("is found although the leaves lack the key that recurs", () => {
    expect(define([folder(2)])).toEqual({
      ref: "node",
      definitions: {
        node: {
          properties: { name: string },
          optionalProperties: { children: { elements: { ref: "node" } } },
        },
      },
    });
  });

  test("does not swallow a kind of value that ends the chain", () => {
    expect(validate(define([{ a: { a: { a: 1 } } }]), { a: { a: { a: "" } } })).toHaveLength(1);
  });

  test("does not take in a root that only has the same key", () => {
    const entry = (depth) => ({
      version: "",
      needs: [""],
      ...(depth > 0 && { inner: [entry(depth - 1)] }),
    });
    const schema = define([{ version: "", needs: true, inner: [entry(3)] }]);
    expect(schema.properties.needs).toEqual({ type: "boolean" });
    expect(Object.keys(schema.definitions)).toHaveLength(1);
  });

  test("is noted without definitions, once, on request", () => {
    const summary = createSummary();
    addRecord(summary, { top: folder(5) });
    expect(toSchema(summary).notes).toEqual([]);
    expect(toSchema(summary, { explain: true }).notes).toMatchObject([
      {
        code: "looks-recursive",
        pointer: "/top/children/-",
        message: expect.stringContaining("those at /top,"),
      },
    ]);
  });

  test("goes through a union of kinds, with the extension", () => {
    const post = (depth) => ({ text: "", replies: depth > 0 ? { posts: [post(depth - 1)] } : "" });
    const options = { auto: true, extensions: ["union"] };
    const schema = infer([post(2), post(0)], options);
    expect(validate(schema, post(9), options)).toEqual([]);
    expect(
      validate(schema, { text: "", replies: { posts: [{ text: 1, replies: "" }] } }, options),
    ).not.toEqual([]);
    expect(infer([post(2), post(0)], { auto: true }).properties.replies).toEqual({});
  });
});

describe("a tagged tree", () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 5 },
      fc.record({ op: fc.constant("number"), value: fc.nat(9) }),
      fc.record({ op: fc.constant("negate"), operand: tie("node") }),
      fc.record({ op: fc.constant("add"), left: tie("node"), right: tie("node") }),
      fc.record({
        op: fc.constant("call"),
        name: fc.constant("f"),
        args: fc.array(tie("argument"), { maxLength: 2 }),
      }),
    ),
    argument: fc.record({ op: fc.constant("named_argument"), value: tie("node") }),
  }));
  const trees = fc.sample(node, { numRuns: 80, seed: 1 });

  test("is one union at every depth, and a node that stands alone is a type of its own", () => {
    const schema = infer(trees, { auto: true });
    expect(Object.keys(schema.definitions)).toEqual(["named_argument", "node"]);
    expect(Object.keys(schema.definitions.node.mapping)).toEqual([
      "add",
      "call",
      "negate",
      "number",
    ]);
    const others = fc.sample(node, { numRuns: 50, seed: 2 });
    expect(others.flatMap((tree) => validate(schema, tree))).toEqual([]);
    expect(JSON.stringify(infer(trees.toReversed(), { auto: true }))).toBe(JSON.stringify(schema));
  });

  test("may be deeper than a schema can nest", () => {
    const chain = times(900, Number).reduce((operand) => ({ op: "negate", operand }), {
      op: "number",
      value: 1,
    });
    const { definitions } = infer([chain], { hints: { recursive: ["/op"] } });
    expect(definitions.node.mapping).toEqual({
      negate: { properties: { operand: { ref: "node" } } },
      number: { properties: { value: uint8 } },
    });
  });

  test("is given up, with a warning, where its nodes meet objects without the tag", () => {
    const record = { op: "list", items: [{ op: "list", items: [] }, { size: 1 }] };
    const summary = createSummary({ recursive: ["/op"] });
    addRecord(summary, record);
    const { schema, warnings } = toSchema(summary);
    expect(validate(schema, record)).toEqual([]);
    expect(warnings).toMatchObject([{ code: "hint-partly-applied", pointer: "/items/-" }]);
  });

  test("has a limit to its variants", () => {
    const records = times(10_001, (n) => ({ op: `op${n}` }));
    expect(() => infer(records, { hints: { recursive: ["/op"] } })).toThrow("more than 10,000");
  });
});

describe("names", () => {
  const place = { a: "", b: "", c: "" };
  const wide = Object.fromEntries(times(12, (n) => [`field${n}`, n]));

  test.each([
    ["user", { author: user(1), assignee: user(2), reviewers: [user(3)] }],
    ["address", { billing_address: place, shipping_address: place }],
    ["repository", { repo: place, fork: { repository: place } }],
    ["size", { sizes: { small: place, large: place, thumb: place } }],
    ["address", { home: { street: "", city: "" }, work: { street: "", city: "" } }],
    ["person", { name: "", manager: { name: "", manager: null } }],
    ["team", { team1: place, team2: place }],
    ["lineItem", { lineItems: [wide] }],
    ["status", { ...wide, retweeted_status: wide }],
    [
      "id_name",
      Object.fromEntries(
        ["team", "player", "outcome", "height", "card"].map((key) => [key, { id: 1, name: "" }]),
      ),
    ],
  ])("include %s", (name, record) => {
    expect(namesIn(record)).toEqual([name]);
  });

  test("that clash are told apart by their owners", () => {
    const other = Object.fromEntries(times(11, (n) => [`other${n}`, n]));
    expect(namesIn({ order: { invoice: wide }, refund: { invoice: other } })).toEqual([
      "invoice",
      "refund_invoice",
    ]);
  });

  test("of variants do not repeat the union's", () => {
    const records = times(20, (n) =>
      n % 2 ? { type: "PushEvent", size: 1 } : { type: "ForkEvent", to: "" },
    );
    expect(infer(records, { auto: true }).mapping.PushEvent.metadata).toEqual({
      name: "PushEvent",
    });
  });

  test("are distinct and the schema is sound, whatever the keys", () => {
    const key = fc.constantFrom("a", "A", "a_", "", "1", "__proto__", "data", "users", "user", "é");
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 5, depthSize: "max" },
        fc.constantFrom(1, "", null),
        fc.array(tie("value"), { maxLength: 2 }),
        {
          arbitrary: fc
            .array(fc.tuple(key, tie("value")), { maxLength: 3 })
            .map(Object.fromEntries),
          weight: 5,
        },
      ),
    }));
    const property = (records, extensions) => {
      const schema = infer(records, { auto: true, extensions });
      requireSchema(schema, { extensions });
      expect(records.flatMap((record) => validate(schema, record, { extensions }))).toEqual([]);
      expect(Object.keys(schema.definitions ?? {})).not.toContain("");
      expect(JSON.stringify(infer(records.toReversed(), { auto: true, extensions }))).toBe(
        JSON.stringify(schema),
      );
    };
    fc.assert(
      fc.property(fc.array(value, { maxLength: 4 }), fc.constantFrom([], ["union"]), property),
      { numRuns: 200, seed: 14 },
    );
  });
});

test("auto gives numbers room, unless a type is given", () => {
  const record = { small: 1, large: 3e9 };
  const typesOf = (options) =>
    Object.values(infer([record], { auto: true, ...options }).properties).map(({ type }) => type);
  expect(typesOf({})).toEqual(["float64", "int32"]);
  expect(typesOf({ extensions: ["int64"] })).toEqual(["int64", "int32"]);
  expect(typesOf({ defaultNumberType: "uint8" })).toEqual(["uint32", "uint8"]);
});

test("every object can be open, and timestamps can stay strings", () => {
  const record = { type: "a", inner: { at: "2024-01-01T00:00:00Z" } };
  const { mapping } = infer([record], {
    hints: { discriminator: ["/type"] },
    open: true,
    timestamps: false,
  });
  const inner = { properties: { at: string }, additionalProperties: true };
  expect(mapping.a).toEqual({ properties: { inner }, additionalProperties: true });
});
