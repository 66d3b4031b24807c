import { describe, expect, it } from "vitest";
import { widenSchema } from "./widen-schema.js";

const widened = (schema, records, options?) => widenSchema(schema, records, options).schema;
const [string, int32] = [{ type: "string" }, { type: "int32" }];
const user = { properties: { id: int32, login: string } };
const ada = { id: 1, login: "ada" };

it.each([
  ["uint8", [256], "uint16"],
  ["uint8", [-1], "int16"],
  ["int8", [200], "int16"],
  ["uint32", [-1], "float64"],
  ["int32", [0.5], "float64"],
  ["timestamp", ["soon"], "string"],
])("widens %s for %j to %s", (type, records, wider) => {
  expect(widened({ type }, records)).toEqual({ type: wider });
});

it("takes 64-bit types under their extension", () => {
  const options = { extensions: ["int64"] };
  expect(widened({ type: "uint32" }, [-1], options)).toEqual({ type: "int64" });
  expect(widened({ type: "uint8" }, [2n ** 63n], options)).toEqual({ type: "uint64" });
  expect(widened({ type: "int8" }, [2n ** 63n], options)).toEqual({ type: "float64" });
});

it("appends enum values, until the enum proves to be an open set", () => {
  expect(widened({ enum: ["z"] }, ["b", "a"])).toEqual({ enum: ["z", "a", "b"] });
  expect(
    widened(
      { enum: ["z"] },
      Array.from({ length: 1001 }, (_, n) => `v${n}`),
    ),
  ).toEqual(string);
});

it("counts records, not values, and names the first value", () => {
  const { changes } = widenSchema({ elements: { type: "uint8" } }, [[1], [2, 300, 400], [500]]);
  expect(changes).toMatchObject([
    { pointer: "/elements/type", records: 2, first: { pointer: "/1" } },
  ]);
});

it("widens a definition for all its uses, but allows null at one", () => {
  const schema = { definitions: { user }, properties: { a: { ref: "user" }, b: { ref: "user" } } };
  expect(widened(schema, [{ a: null, b: { id: 2 } }])).toEqual({
    definitions: { user: { properties: { id: int32 }, optionalProperties: { login: string } } },
    properties: { a: { ref: "user", nullable: true }, b: { ref: "user" } },
  });
});

describe("changes that need force", () => {
  it("gives up a type at its place, and keeps the metadata", () => {
    const schema = {
      definitions: { user },
      values: { ref: "user", metadata: { description: "D" } },
    };
    const result = widenSchema(schema, [{ a: 1 }]);
    expect(result.schema).toEqual({
      definitions: { user },
      values: { metadata: { description: "D" } },
    });
    expect(result.changes).toMatchObject([{ code: "update-any", needsForce: true }]);
  });

  it.each([
    [
      { type: "int8", "x:checks": { exclusiveMinimum: 0, maximum: 9 } },
      [0, -3],
      { type: "int8", "x:checks": { minimum: -3, maximum: 9 } },
    ],
    [{ type: "string", metadata: { "x:checks": { pattern: "^a" } } }, ["b"], string],
    [{ type: "int8", "x:checks": { multipleOf: 2 } }, [0.5], { type: "float64" }],
  ])("loosens %j for %j", (schema, records, wanted) => {
    const result = widenSchema(schema, records, { extensions: ["x:checks"] });
    expect(result.schema).toEqual(wanted);
    expect(result.changes.filter(({ needsForce }) => needsForce)).toHaveLength(1);
  });
});

describe("with unions", () => {
  const options = { extensions: ["union"] };

  it("adds a branch in place of giving up a type", () => {
    const result = widenSchema(string, [["a"]], options);
    expect(result.schema).toEqual({ metadata: { union: [string, { elements: string }] } });
    expect(result.changes).toMatchObject([{ code: "update-branch", needsForce: false }]);
  });

  it("widens the nearest branch", () => {
    const link = { properties: { url: string } };
    expect(
      widened({ metadata: { union: [string, link, user] } }, [{ ...ada, admin: true }], options),
    ).toEqual({
      metadata: {
        union: [string, link, { ...user, optionalProperties: { admin: { type: "boolean" } } }],
      },
    });
  });
});

describe("new parts", () => {
  const base = { definitions: { user }, properties: { by: { ref: "user" } } };
  const added = (records, options?) => widened(base, records, options).optionalProperties;

  it("are inferred from all their values, with the schema's integer type", () => {
    expect(
      added([
        { by: ada, x: { n: 1, s: "a" } },
        { by: ada, x: { n: null } },
      ]),
    ).toEqual({
      x: { properties: { n: { ...int32, nullable: true } }, optionalProperties: { s: string } },
    });
  });

  it("use a definition that fits once it is widened", () => {
    const bot = { ...ada, bot: true };
    expect(added([{ by: bot, cc: [bot, null] }])).toEqual({
      cc: { elements: { ref: "user", nullable: true } },
    });
  });

  it("do not widen a definition in order to use it", () => {
    expect(added([{ by: ada, team: { ...ada, size: 3 } }]).team.properties).toHaveProperty("size");
  });

  it("let a definition refer to itself", () => {
    const by = { ...ada, boss: { ...ada, boss: { ...ada, boss: null } } };
    expect(widened(base, [{ by }]).definitions.user.optionalProperties).toEqual({
      boss: { ref: "user", nullable: true },
    });
  });

  it("follow hints", () => {
    const hints = { values: ["/x"], enum: ["/x/-"] };
    expect(added([{ by: ada, x: { p: "on", q: "off" } }], { hints })).toEqual({
      x: { values: { enum: ["off", "on"] } },
    });
  });

  it("get guessed hints and roomy numbers with auto", () => {
    const records = Array.from({ length: 300 }, (_, n) => ({
      by: ada,
      level: ["debug", "info", "error"][n % 3],
      hits: { [`${n}a3f9c${n * 7919}`]: 1 },
    }));
    expect(added(records, { auto: true })).toEqual({
      hits: { values: int32 },
      level: { enum: ["debug", "error", "info"] },
    });
  });

  it("name the hint for a map with too many keys from the record's root", () => {
    const map = Object.fromEntries(Array.from({ length: 100_001 }, (_, n) => [`k${n}`, 1]));
    expect(() => added([{ by: ada, x: { map } }])).toThrow("--values-hint=/x/map");
  });

  it("take no leap second for a timestamp where that is refused", () => {
    const records = [{ by: ada, at: "2016-12-31T23:59:60Z" }];
    expect(added(records, { extensions: ["no-leap-seconds"] })).toEqual({ at: string });
  });

  it("take the subtrees of a new variant to their recursive union", () => {
    const node = { ref: "node" };
    const mapping = { not: { properties: { of: node } }, id: { properties: { name: string } } };
    const schema = { definitions: { node: { discriminator: "t", mapping } }, ...node };
    const tree = {
      t: "all",
      parts: [
        { t: "id", name: null },
        { t: "all", parts: [{ t: "one" }] },
      ],
    };
    expect(widened(schema, [tree]).definitions.node.mapping).toEqual({
      not: mapping.not,
      id: { properties: { name: { ...string, nullable: true } } },
      all: { properties: { parts: { elements: node } } },
      one: { properties: {} },
    });
  });
});

it.each([
  [[null], " It is {} because only null was seen."],
  [[1, "one"], " It is {} because numbers and strings met here."],
  [[{ a: [], b: null }], " Inside it, /a/- is {} because no value was seen. So is 1 more place."],
  [[1, null], ""],
])("says where a new key with the values %j has no type", (values, remark) => {
  const records = values.map((note) => ({ note }));
  const [{ message }] = widenSchema({ properties: {} }, records).changes;
  expect(message).toBe(`Add the optional property "note".${remark}`);
});
