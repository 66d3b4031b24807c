import { validate } from "@jtdkit/core";
import { describe, expect, test } from "vitest";
import { importChecked as convert } from "../test-values.js";

const text = { type: "string" };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
});
const api = (schemas, rest = {}) => ({ openapi: "3.0.3", components: { schemas }, ...rest });
const unions = { extensions: ["union"] };
const fits = (schema, name, value) =>
  validate({ ...schema, ref: name }, value, unions).length === 0;
const tagged = (kind, more = {}) => object({ kind: { enum: [kind] }, ...more });

describe("with the extension union", () => {
  const unionOf = async (schema, schemas = {}, options = {}) => {
    const source = api({ It: schema, ...schemas });
    const [{ definitions }, ...losses] = await convert(source, { ...unions, ...options });
    return [definitions.It, ...losses];
  };

  test("branches keep their order, their refs and their descriptions", async () => {
    const oneOf = [{ ...text, description: "An id." }, ref("User"), { type: "null" }];
    expect(await unionOf({ description: "Who.", oneOf }, { User: object({ id: text }) })).toEqual([
      {
        metadata: {
          description: "Who.",
          union: [{ metadata: { description: "An id." }, ...text }, { ref: "User" }],
        },
        nullable: true,
      },
    ]);
  });

  test("objects with an integer tag stay apart", async () => {
    const [A, B] = [1, 2].map((tag) => object({ t: { enum: [tag] } }));
    expect(await unionOf({ type: "object", oneOf: [ref("A"), ref("B")] }, { A, B })).toEqual([
      { metadata: { union: [{ ref: "A" }, { ref: "B" }] } },
    ]);
  });

  test("a plain form is kept wherever it does as well", async () => {
    expect(await unionOf({ anyOf: [text, { enum: ["a"] }] })).toEqual([text]);
    expect(await unionOf({ oneOf: [tagged("a"), tagged("b")] })).toMatchObject([
      { discriminator: "kind" },
    ]);
    const anyOf = [{ required: ["a"] }, { required: ["b"] }];
    const [either] = await unionOf({ ...object({ a: text, b: text }, []), anyOf });
    expect(either.optionalProperties).toEqual({ a: text, b: text });
  });

  test("a oneOf whose objects overlap is reported", async () => {
    const [, ...losses] = await unionOf({ oneOf: [object({ a: text }), object({ b: text })] });
    expect(losses).toEqual(["union-widened /components/schemas/It/oneOf"]);
  });

  test("properties imply an object, with a warning", async () => {
    expect(await unionOf({ properties: { a: text } })).toEqual([
      { optionalProperties: { a: text }, additionalProperties: true },
      "type-assumed /components/schemas/It",
    ]);
  });

  test("and sourceNames, a variant that is used elsewhere stays one type", async () => {
    const schemas = { A: tagged("a"), B: tagged("b"), Other: object({ a: ref("A") }) };
    expect(await unionOf({ oneOf: [ref("A"), ref("B")] }, schemas, { sourceNames: true })).toEqual([
      { metadata: { union: [{ ref: "A" }, { ref: "B" }] } },
    ]);
  });
});

describe("nothing is refused in silence", () => {
  test("an optional tag stays optional, unless tags are assumed", async () => {
    const source = api({
      Mail: { oneOf: [ref("Letter"), ref("Parcel")], discriminator: { propertyName: "kind" } },
      Letter: { ...tagged("letter", { to: text }), required: ["to"] },
      Parcel: tagged("parcel"),
    });
    for (const options of [{}, unions])
      expect(fits((await convert(source, options))[0], "Mail", { to: "Bo" })).toBe(true);
    const [{ definitions }] = await convert(source, { assume: ["tags"] });
    expect(Object.keys(definitions.Mail.mapping)).toEqual(["letter", "parcel"]);
  });

  test("a branch keeps the tags that the mapping forgot", async () => {
    const discriminator = { propertyName: "kind", mapping: { a: "A", c: "C" } };
    const A = object({ kind: { enum: ["a", "b"] } });
    const source = api({ It: { oneOf: [ref("A"), ref("C")], discriminator }, A, C: tagged("c") });
    expect(Object.keys((await convert(source))[0].definitions.It.mapping)).toEqual(["a", "b", "c"]);
  });

  test.each([
    ["3.0.3", true],
    ["3.1.0", false],
  ])(
    "in OpenAPI %s, a required readOnly or writeOnly key may be absent: %s",
    async (openapi, may) => {
      const Note = object({ id: ref("Id"), secret: { ...text, writeOnly: true } });
      const [schema] = await convert(api({ Note, Id: { ...text, readOnly: true } }, { openapi }));
      expect(fits(schema, "Note", {})).toBe(may);
    },
  );

  test.each([
    [{ type: "string", enum: [1] }, ["schema-unsatisfiable /properties/a"]],
    [{ type: "integer", minimum: 2, maximum: 1 }, ["schema-unsatisfiable /properties/a"]],
    [false, []],
  ])("%j takes no value", async (a, expected) => {
    expect((await convert(object({ a }))).slice(1)).toEqual(expected);
  });
});

describe("a discriminator comes from", () => {
  const child = (base, members) => ({ allOf: [ref(base), object(members)] });
  const family = (Base) => ({
    Base,
    Car: child("Base", { doors: text }),
    Van: child("Car", { load: text }),
    Garage: object({ v: { description: "Parked.", allOf: [ref("Base")] } }),
  });
  const base = object({ kind: text });

  test("a base type and what extends it", async () => {
    const discriminator = { propertyName: "kind", mapping: { car: ref("Car").$ref } };
    const [schema, ...losses] = await convert(api(family({ ...base, discriminator })));
    const { Base, Car, Garage } = schema.definitions;
    expect([Object.keys(Base.mapping), losses]).toEqual([["car", "Van"], []]);
    expect(Base.mapping.Van.properties).toEqual({ doors: text, load: text });
    expect([Car.properties, Garage.properties.v.ref]).toEqual([
      { kind: text, doors: text },
      "Base",
    ]);
  });

  test("Swagger's spelling, where the base is a variant too", async () => {
    const [{ definitions }] = await convert(api(family({ ...base, discriminator: "kind" })));
    expect(Object.keys(definitions.Base.mapping)).toEqual(["Car", "Van", "Base"]);
  });

  test("a base that also lists its children", async () => {
    const Base = { ...base, oneOf: [ref("A"), ref("B")], discriminator: { propertyName: "kind" } };
    const source = api({ Base, A: child("Base", { a: text }), B: child("Base", { b: text }) });
    const [{ definitions }, ...losses] = await convert(source);
    expect([definitions.Base.mapping.A.properties, losses]).toEqual([{ a: text }, []]);
  });

  test("conditions on a tag, chained through else", async () => {
    const when = (kind, members, rest) => ({
      if: { properties: { kind: { const: kind } } },
      // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema
      then: object(members),
      else: rest,
    });
    const conditions = when("a", { a: text }, when("b", { b: text }, true));
    const [{ mapping }, ...losses] = await convert({
      ...object({ kind: { enum: ["a", "b", "c"] } }),
      ...conditions,
    });
    const members = Object.values(mapping).map(({ properties }) => properties);
    expect([members, losses]).toEqual([[{ a: text }, { b: text }, {}], []]);
  });

  test("branches of which two share a tag", async () => {
    const oneOf = [tagged("a", { x: text }), tagged("a", { y: text }), tagged("b", { z: text })];
    const [{ mapping }, ...losses] = await convert({ oneOf });
    expect([Object.keys(mapping.a.optionalProperties), mapping.b.properties, losses]).toEqual([
      ["x", "y"],
      { z: text },
      ["union-widened "],
    ]);
  });
});

test("integers keep their width, their values and their names", async () => {
  const [{ definitions }] = await convert(
    api({
      Id: { type: "integer", format: "int64" },
      Ratio: { type: "number", format: "int64" },
      Level: { type: "integer", enum: [5, 1], "x-enum-varnames": ["HIGH", "LOW"] },
    }),
  );
  expect(definitions.Id).toMatchObject({ type: "float64", metadata: { integerType: "int64" } });
  expect(definitions.Ratio.metadata).not.toHaveProperty("integerType");
  expect(definitions.Level.metadata).toMatchObject({
    enumValues: [5, 1],
    enumNames: { 5: "HIGH", 1: "LOW" },
  });
});

test("sourceNames takes titles, variants' definitions and the names of values", async () => {
  const source = api({
    Pet: { oneOf: [ref("Cat"), ref("Dog")] },
    Cat: tagged("cat", { toy: { title: "Toy", ...object({}), additionalProperties: false } }),
    Dog: tagged("dog"),
    "com.example.v1.APIKey": { enum: ["+"], "x-enum-varnames": ["Plus"] },
  });
  expect(JSON.stringify(await convert(source))).not.toMatch(/"name"|enumNames/);
  const [{ definitions }] = await convert(source, { sourceNames: true });
  expect(Object.keys(definitions)).not.toContain("Cat");
  expect(definitions.Pet.mapping.cat.metadata.name).toBe("Cat");
  expect(JSON.stringify(definitions)).toContain('"name":"Toy"');
  expect(definitions["com.example.v1.APIKey"].metadata).toMatchObject({
    name: "API Key",
    enumNames: { "+": "Plus" },
  });
});

test.each([
  ["patterns", { type: "object", patternProperties: { "^a": text } }, { values: text }],
  [
    "closed",
    { allOf: [object({ a: text }), object({ b: text })] },
    { properties: { a: text, b: text } },
  ],
  ["closed", { type: "object" }, { values: {} }],
])("assuming %s", async (assumption, source, expected) => {
  expect((await convert(source, { assume: [assumption] }))[0]).toEqual(expected);
});

test("paths gives the bodies that are written in place, named after their operations", async () => {
  const body = (schema) => ({ content: { "application/json": { schema } } });
  const paths = {
    "/notes/{id}": {
      get: { responses: { 200: body(ref("Note")), 404: body(object({ why: text })) } },
      put: {
        operationId: "notes/replace",
        requestBody: body(object({ text })),
        responses: { 201: body({ type: "array", items: ref("Note") }) },
      },
    },
  };
  const [{ definitions }, ...losses] = await convert(api({ Note: text }, { paths }), {
    paths: true,
  });
  expect([Object.keys(definitions), losses]).toEqual([
    ["Note", "GetNotesById404Response", "NotesReplaceRequest", "NotesReplaceResponse"],
    [],
  ]);
});
