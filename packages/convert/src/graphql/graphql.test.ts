import { requireSchema, validate } from "@jtdkit/core";
import fc from "fast-check";
import { buildSchema, getIntrospectionQuery, graphqlSync, introspectionFromSchema } from "graphql";
import { expect, test } from "vitest";
import { fromGraphql } from "../index.js";

async function convert(source, options?) {
  const { schema, losses } = await fromGraphql(source, options);
  requireSchema(schema, { extensions: ["x:checks", "int64", "no-empty-mappings"] });
  const placed = losses.map(({ code, pointer, location }) => `${code} ${pointer ?? location.line}`);
  return { schema, types: schema.definitions, losses, placed };
}

const introspect = (sdl, options?) =>
  JSON.parse(JSON.stringify(introspectionFromSchema(buildSchema(sdl), options)));
const int = { type: "int32" };
const orNull = (schema) => ({ ...schema, nullable: true });

const zoo = `"The zoo" schema { query: Root }
  type Root { "Who" pet: Pet! found: [Found]! old: Int @deprecated(reason: "Gone") }
  interface Pet { id: ID! }
  type Cat implements Pet { id: ID! size: Size }
  type Keeper { born: Date! @deprecated }
  union Found = Cat | Keeper
  enum Size { "Tiny" S @deprecated(reason: "Use M") M }
  scalar Date @specifiedBy(url: "https://example.com/date")
  input Filter { size: Size! = M, not: Filter = null, count: Int! }`;

test("maps each kind of type", async () => {
  const { schema, types, losses } = await convert(zoo, { scalars: { Date: "timestamp" } });
  const cat = {
    properties: { id: { type: "string" } },
    optionalProperties: { size: orNull({ ref: "Size" }) },
  };
  const keeper = { properties: { born: { ref: "Date", metadata: { deprecated: true } } } };
  expect([schema.ref, schema.metadata, losses]).toEqual(["Root", { description: "The zoo" }, []]);
  expect(types).toEqual({
    Root: {
      properties: {
        pet: { ref: "Pet", metadata: { description: "Who" } },
        found: { elements: orNull({ ref: "Found" }) },
      },
      optionalProperties: {
        __typename: { enum: ["Root"] },
        old: orNull({ ...int, metadata: { deprecated: "Gone" } }),
      },
    },
    Pet: { discriminator: "__typename", mapping: { Cat: cat } },
    Cat: {
      ...cat,
      optionalProperties: { ...cat.optionalProperties, __typename: { enum: ["Cat"] } },
    },
    Keeper: { ...keeper, optionalProperties: { __typename: { enum: ["Keeper"] } } },
    Found: { discriminator: "__typename", mapping: { Cat: cat, Keeper: keeper } },
    Size: { enum: ["S", "M"], metadata: { enumDescription: { S: "Tiny\n\nDeprecated: Use M" } } },
    Date: { type: "timestamp", metadata: { specifiedBy: "https://example.com/date" } },
    Filter: {
      properties: { count: int },
      optionalProperties: {
        size: { ref: "Size", metadata: { default: "M" } },
        not: orNull({ ref: "Filter", metadata: { default: null } }),
      },
    },
  });
});

test("an introspection result, however it is wrapped, gives what its SDL does", async () => {
  const { schema } = await convert(zoo);
  const data = introspect(zoo);
  for (const source of [{ data }, data, data.__schema])
    expect((await convert(source)).schema).toEqual(schema);
});

test("lists of any depth keep the nullability of each level", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.boolean(), { maxLength: 30, size: "max" }), async (marks) => {
      let [written, expected] = ["Int", int];
      for (const isRequired of marks) {
        written = `[${written}${isRequired ? "!" : ""}]`;
        expected = { elements: isRequired ? expected : orNull(expected) };
      }
      const sdl = `type Query { a: ${written}! }`;
      const source = getIntrospectionQuery({ typeDepth: 61 });
      for (const each of [sdl, graphqlSync({ schema: buildSchema(sdl), source })])
        expect((await convert(each)).types.Query.properties.a).toEqual(expected);
    }),
    { numRuns: 10 },
  );
});

test("a list deeper than the query that found it is reported", async () => {
  const { types, placed } = await convert(
    introspect("type Query { a: [[Int!]!]! }", { typeDepth: 2 }),
  );
  expect(types.Query.properties.a).toEqual({ elements: {} });
  expect(placed).toEqual(["list-cut /__schema/types/0/fields/0"]);
});

test("defaults are coerced to their types", async () => {
  const { types } = await convert(`scalar Json
    input A { ids: [[ID]] = 12345678901234567890, a: [A] = {ids: [1]}, j: Json = {__proto__: [1.5, X]} }`);
  const fields = Object.values(types.A.optionalProperties);
  expect(JSON.stringify(fields.map(({ metadata }) => metadata.default))).toBe(
    '[[["12345678901234567890"]],[{"ids":[["1"]]}],{"__proto__":[1.5,"X"]}]',
  );
});

test("a default that is no GraphQL is reported, and the field stays optional", async () => {
  const data = introspect("input A { a: Int! = 1 } type Query { q: Int }");
  data.__schema.types[0].inputFields[0].defaultValue = "<object>";
  const { types, placed } = await convert({ data, errors: [{ message: "Hm" }] });
  expect(types.A).toEqual({ optionalProperties: { a: int } });
  expect(placed).toEqual([
    "graphql-errors /errors",
    "default-dropped /data/__schema/types/0/inputFields/0",
  ]);
});

test("a subgraph converts, with its lone extensions and its framework's scalars", async () => {
  const { types, placed } = await convert(
    `extend type Query @key(fields: "a") { a: AWSDateTime! }
     extend type Query { __proto__: Int!, constructor: Int! }`,
    { scalars: { AWSDateTime: "timestamp", Int: "int64" }, extensions: ["int64"] },
  );
  expect(Object.entries(types.Query.properties)).toEqual([
    ["a", { type: "timestamp" }],
    ["__proto__", { type: "int64" }],
    ["constructor", { type: "int64" }],
  ]);
  expect(placed).toEqual(["directive-dropped 1"]);
});

test("reports each kind of loss at its place", async () => {
  const sdl = `scalar Json
    type Query implements Node { id(a: Int): ID }
    interface Node { "Its id" id: ID }
    interface Unused { a: Int! }
    input By @oneOf { a: Int }
    input Ids { id: ID }
    directive @auth on FIELD_DEFINITION
    query Mine { id }`;
  const { types, placed } = await convert(sdl);
  expect(placed).toEqual([
    "scalar-widened 1",
    "arguments-dropped 2",
    "interface-note-dropped 3",
    "union-widened 4",
    "one-of-widened 5",
    "input-narrowed 6",
    "directive-dropped 7",
    "operation-dropped 8",
  ]);
  expect(types.Unused).toEqual({ properties: { a: int }, additionalProperties: true });
  expect(types.By).toEqual({
    optionalProperties: { a: int },
    metadata: { "x:checks": { minProperties: 1, maxProperties: 1 } },
  });
  const checked = await convert(sdl, { extensions: ["x:checks"] });
  expect(checked.placed).not.toContain("one-of-widened 5");
});

test("one warning stands for all of a kind, unless each is asked for", async () => {
  const sdl = `type Query {${[..."abcde"].map((name) => `\n${name}(x: Int): Int`)}}`;
  const { losses } = await convert(sdl);
  expect(losses.map(({ message }) => message)).toEqual([
    expect.stringContaining("Query.a, Query.b, Query.c and 2 more"),
  ]);
  const { placed } = await convert(sdl, { losses: "each" });
  expect(placed).toEqual([2, 3, 4, 5, 6].map((line) => `arguments-dropped ${line}`));
});

test.each([
  ["type Query {\n a Int }", '<sdl>:2:4: error: Expected ":"'],
  ["type A { a: Strng, b: Gone }", /1:10.*Did you mean "String".*\n.*1:20.*--scalar/],
  ["type A { a: Int a: ID  } enum A { X }", /1:17.*"a" again.*\n.*1:31.*"A" again/],
  ["enum E { X } union U = E", 'an object type, found "E"'],
  ["type A implements B { a: Int }", 'an interface type, found "B"'],
  ["schema { query: Gone } scalar S", "<sdl>:1:17"],
  ["{ hero }", "A query is no schema"],
  ["# nothing", "<sdl>: error: Expected the types"],
  [{ data: null, errors: [{ message: "Not allowed" }] }, 'errors: "Not allowed"'],
  [{ data: {} }, 'no "__schema"'],
  [{ __schema: { types: [{ kind: "OBJECT", name: "A" }] } }, /at \/__schema\/types\/0.*"fields"/],
])("refuses %j", async (source, message) => {
  await expect(fromGraphql(source)).rejects.toThrow(message);
});

test.each([198, 20_000])("refuses lists %i deep", async (depth) => {
  const sdl = `type A { a: ${"[".repeat(depth)}Int${"]".repeat(depth)} }`;
  await expect(fromGraphql(sdl)).rejects.toThrow("schema-too-deep");
});

test.each([
  [{ Dat: "string" }, 'Did you mean "Date"'],
  [{ Cat: "string" }, "name of a scalar"],
  [{ Date: "int64" }, "--extension int64"],
])("refuses the scalars %j", async (scalars, message) => {
  await expect(fromGraphql(zoo, { scalars })).rejects.toThrow(message);
});

test.each([
  ["type Mutation { a: Int } type Subscription { a: Int }", "Mutation", "Subscription"],
  ["schema { query: Query, mutation: M } type M { a: Int } type Subscription { a: Int }", "M"],
])("records the other roots of %s", async (rest, mutationType, subscriptionType?) => {
  const sdl = `type Query { a: Int } ${rest}`;
  for (const source of [sdl, introspect(sdl)]) {
    expect((await convert(source)).schema.metadata).toEqual({ mutationType, subscriptionType });
  }
});

test("a repeated field is a warning, unless its types differ", async () => {
  const { schema, losses } = await fromGraphql("type Query { a: Int a: Int }");
  expect(Object.keys(schema.definitions.Query.optionalProperties)).toEqual(["__typename", "a"]);
  expect(losses).toMatchObject([{ code: "member-repeated", location: { column: 21 } }]);
  await expect(fromGraphql("type Query { a: Int a: ID }")).rejects.toThrow("again");
});

test("the extension union says what a discriminator cannot", async () => {
  const options = { extensions: ["union"], selection: "partial" };
  const { schema, losses } = await fromGraphql(
    `type Query { pet: Pet } union Pet = Cat | Dog type Cat { lives: Int! } type Dog { name: String! }
     input By @oneOf { id: Int, name: String }`,
    options,
  );
  const fits = (ref, value) => validate({ ...schema, ref }, value, options).length === 0;
  expect(losses).toEqual([]);
  expect([{ lives: 9 }, { __typename: "Cat", lives: "9" }].map((pet) => fits("Pet", pet))).toEqual([
    true,
    false,
  ]);
  expect([{ id: 1 }, {}, { id: 1, name: "" }].map((by) => fits("By", by))).toEqual([
    true,
    false,
    false,
  ]);
});
