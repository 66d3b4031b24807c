import { validate } from "@jtdkit/core";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { fromJsonSchema } from "../index.js";
import { importChecked as convert } from "../test-values.js";

const draft07 = "http://json-schema.org/draft-07/schema#";
const text = { type: "string" };
const closed = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const checked = (checks, form) => ({ metadata: { "x:checks": checks }, ...form });

test.each([
  [
    "an object is open",
    { type: "object", properties: { a: text } },
    { optionalProperties: { a: text }, additionalProperties: true },
  ],
  [
    "a map",
    { type: "object", additionalProperties: text, maxProperties: 2 },
    checked({ maxValues: 2 }, { values: text }),
  ],
  [
    "a map by pattern",
    { type: "object", patternProperties: { "^x-": text }, additionalProperties: false },
    { values: text },
    "keyword-dropped /patternProperties/^x-",
  ],
  [
    "a range of integers",
    { type: "integer", minimum: 0, exclusiveMaximum: 65536 },
    { type: "uint16" },
  ],
  [
    "bounds inside a type",
    { type: "integer", minimum: -1.5, maximum: 9 },
    checked({ minimum: -1, maximum: 9 }, { type: "int8" }),
  ],
  ["an integer without bounds", { type: "integer" }, { type: "float64" }, "integer-widened /type"],
  ["keywords without a type", { properties: { a: text } }, {}, "type-missing "],
  ["null in an enum", { enum: ["a", null, "a"] }, { enum: ["a"], nullable: true }],
  ["null that the type refuses", { type: "string", enum: ["a", null] }, { enum: ["a"] }],
  [
    "described constants",
    { oneOf: [{ const: "a", description: "First" }, { const: "b" }] },
    { metadata: { enumDescription: { a: "First" } }, enum: ["a", "b"] },
  ],
  ["mixed types", { type: ["string", "array"] }, {}, "union-widened "],
  [
    "a format",
    { type: "string", format: "date-time" },
    { metadata: { format: "date-time" }, ...text },
  ],
  [
    "a length",
    { type: "string", maxLength: 4 },
    checked({ maxLength: 8 }, text),
    "text-unit /maxLength",
  ],
  [
    "a length of plain text",
    { type: "string", maxLength: 4, pattern: "^\\w+$" },
    checked({ maxLength: 4, pattern: "^\\w+$" }, text),
  ],
  ["a Unicode pattern", { type: "string", pattern: "^\\p{L}$" }, text, "keyword-dropped /pattern"],
  [
    "a tuple",
    { type: "array", prefixItems: [text, text], items: false },
    { elements: text },
    "tuple-widened /prefixItems",
  ],
  [
    "a lone object with an enum",
    { oneOf: [closed({ a: { enum: ["x", "y"] } })] },
    { properties: { a: { enum: ["x", "y"] } } },
  ],
  [
    "a format that an extension enforces",
    { ...text, format: "int64" },
    text,
    "keyword-dropped /format",
  ],
  ["no value", false, { discriminator: "type", mapping: {} }],
  ["a misspelt keyword", { type: "array", item: text }, { elements: {} }, "keyword-unknown /item"],
  ["a malformed keyword", { type: "string", minLength: "2" }, text, "keyword-invalid /minLength"],
  [
    "a keyword of a later draft",
    { $schema: draft07, type: "array", prefixItems: [text] },
    { elements: {} },
    "keyword-ignored /prefixItems",
  ],
  [
    "keys that objects inherit",
    closed(JSON.parse('{"__proto__":true,"constructor":true}')),
    JSON.parse('{"properties":{"__proto__":{},"constructor":{}}}'),
  ],
])("%s", async (_, source, ...expected) => {
  expect(await convert(source)).toEqual(expected);
});

test.each([
  ["types", { required: ["a"] }, { properties: { a: {} }, additionalProperties: true }],
  [
    "formats",
    { type: "string", format: "date-time" },
    { metadata: { format: "date-time" }, type: "timestamp" },
  ],
  [
    "utf-16",
    { type: "string", maxLength: 4, pattern: "^..$" },
    checked({ maxLength: 4, pattern: "^..$" }, text),
  ],
  ["int32", { type: "integer", minimum: 1 }, checked({ minimum: 1 }, { type: "int32" })],
  [
    "formats",
    {
      anyOf: [
        { ...text, format: "date-time" },
        { ...text, format: "date" },
      ],
    },
    text,
    "annotation-dropped /anyOf/0/format",
    "annotation-dropped /anyOf/1/format",
  ],
  ["int64", { type: "integer" }, { type: "int64" }],
])("assuming %s", async (assumption, source, ...expected) => {
  expect(await convert(source, { assume: [assumption] })).toEqual(expected);
});

describe("refs", () => {
  test("keep their names, through null and annotations", async () => {
    const a = { description: "A", anyOf: [{ $ref: "#/$defs/a%20b~1" }, { type: "null" }] };
    expect(
      await convert({ ...closed({ a, next: { $ref: "#" } }, []), $defs: { "a b/": text } }),
    ).toEqual([
      {
        ref: "root",
        definitions: {
          "a b/": text,
          root: {
            optionalProperties: {
              a: { metadata: { description: "A" }, ref: "a b/", nullable: true },
              next: { ref: "root" },
            },
          },
        },
      },
    ]);
  });

  test("heed their siblings from 2019-09 on", async () => {
    const source = { $ref: "#/definitions/a", minLength: 1, definitions: { a: text } };
    expect(await convert(source)).toEqual([checked({ minLength: 1 }, text)]);
    expect(await convert({ $schema: draft07, ...source })).toEqual([
      { ref: "a", definitions: { a: text } },
      "keyword-ignored /minLength",
    ]);
  });

  test("in a bare cycle are cut", async () => {
    const [, ...losses] = await convert({
      $ref: "#/$defs/a",
      $defs: { a: { $ref: "#/$defs/b" }, b: { allOf: [{ $ref: "#/$defs/a" }] } },
    });
    expect(losses).toEqual(["ref-cycle /$defs/b/allOf/0/$ref"]);
  });

  test("lead to other files, relative to the one that they stand in, and never to the network", async () => {
    const files = {
      "sub/a.json": { $ref: "../b#/$defs/id" },
      "b.yaml": { $defs: { id: text } },
      "c.json": { $defs: { id: { $anchor: "here", type: "boolean" } } },
    };
    const refs = [
      "sub/a.json",
      "https://example.com/api/c.json#here",
      "https://example.org/c.json",
      "gone.json",
    ];
    const source = {
      $id: "https://example.com/api/main.json",
      ...closed({ ...refs.map(($ref) => ({ $ref })) }),
    };
    const [schema, ...losses] = await convert(source, { files });
    expect(schema.definitions).toEqual({ a: { ref: "b_id" }, id: { type: "boolean" }, b_id: text });
    expect(losses).toEqual([
      "ref-unresolved /properties/2/$ref",
      "ref-unresolved /properties/3/$ref",
    ]);
  });

  test("that are merged into themselves or into one another stay finite", async () => {
    const level = (next) => {
      const extended = () => ({ $ref: `#/$defs/${next}`, required: ["left"] });
      return { type: "object", properties: { left: extended(), right: extended() } };
    };
    const $defs = { ...Array.from({ length: 300 }, (_, index) => level((index + 1) % 300)) };
    const [schema, ...losses] = await convert({ $ref: "#/$defs/0", $defs });
    expect(losses).toEqual([]);
    expect(JSON.stringify(schema).length).toBeLessThan(200_000);
  });
});

describe("composition", () => {
  const $defs = { base: { type: "object", properties: { id: text }, required: ["id"] } };

  test("allOf is flattened, and unevaluatedProperties closes it", async () => {
    const source = {
      allOf: [{ $ref: "#/$defs/base" }, { properties: { note: text } }],
      unevaluatedProperties: false,
      $defs,
    };
    expect(await convert(source)).toEqual([
      { properties: { id: text }, optionalProperties: { note: text } },
    ]);
  });

  test.each(["oneOf", "anyOf"])("a tagged %s becomes a discriminator", async (keyword) => {
    const branches = [
      { description: "A", ...closed({ id: text, kind: { const: "a" } }) },
      closed({ id: text, kind: { enum: ["b", "c"] } }),
      { type: "null" },
    ];
    const variant = { properties: { id: text } };
    const mapping = { a: { metadata: { description: "A" }, ...variant }, b: variant, c: variant };
    expect(await convert({ [keyword]: branches })).toEqual([
      { discriminator: "kind", mapping, nullable: true },
    ]);
  });

  test("branches may leave their type to the schema around them", async () => {
    const oneOf = ["a", "b"].map((tag) => ({ properties: { kind: { const: tag } } }));
    const open = { properties: {}, additionalProperties: true };
    expect(await convert({ type: "object", required: ["kind"], oneOf })).toEqual([
      { discriminator: "kind", mapping: { a: open, b: open } },
    ]);
  });

  test("a value that fits two branches of a oneOf is reported", async () => {
    expect(await convert({ oneOf: [{ type: "object" }, {}] })).toEqual([
      {},
      "union-widened /oneOf",
    ]);
  });

  test("objects without a tag are merged", async () => {
    expect(await convert({ oneOf: [closed({ id: text, a: text }), closed({ id: text })] })).toEqual(
      [{ properties: { id: text }, optionalProperties: { a: text } }, "union-widened "],
    );
  });

  test("unions that multiply are given up", async () => {
    const allOf = Array.from({ length: 40 }, (_, index) => ({
      anyOf: [{ required: [`a${index}`] }, { required: [`b${index}`] }],
    }));
    expect(await convert({ type: "object", allOf })).toContain("union-widened /allOf/39");
  });
});

test("OpenAPI's components become definitions", async () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const schemas = {
    Pet: {
      oneOf: [ref("Cat"), ref("Dog")],
      discriminator: { propertyName: "kind", mapping: { cat: ref("Cat").$ref } },
    },
    Cat: closed({ kind: text, lives: { type: "integer", format: "int32", example: 9 } }),
    Dog: closed({ kind: text, friend: { type: "object", nullable: true, allOf: [ref("Pet")] } }),
  };
  const document = { openapi: "3.0.3", paths: {}, components: { schemas } };
  const [{ definitions, ...root }, ...losses] = await convert(document);
  expect([root, losses, Object.keys(definitions)]).toEqual([{}, [], ["Pet", "Cat", "Dog"]]);
  expect(definitions.Pet).toEqual({
    discriminator: "kind",
    mapping: {
      cat: {
        properties: { lives: { metadata: { format: "int32", examples: [9] }, type: "int32" } },
      },
      Dog: { properties: { friend: { ref: "Pet", nullable: true } } },
    },
  });
  const [dog] = await convert(document, { pointer: "/components/schemas/Dog" });
  expect(Object.keys(dog.definitions)).toEqual(["Pet"]);
});

test("OpenAPI's unnamed schemas are reported, unless the pointer leaves them out", async () => {
  const parameters = [{ schema: { $ref: "#/components/schemas/Id" } }, { schema: text }];
  const document = {
    openapi: "3.1.0",
    paths: { "/": { get: { parameters }, put: { parameters, example: { schema: {} } } } },
    components: { schemas: { Id: closed({ schema: text }) } },
  };
  expect((await fromJsonSchema(document)).losses).toMatchObject([
    { pointer: "/paths/~1/get/parameters/1/schema", message: expect.stringContaining("1 more") },
  ]);
  expect((await fromJsonSchema(document, { pointer: "/components" })).losses).toEqual([]);
});

test("what is no schema is refused", async () => {
  await expect(fromJsonSchema([])).rejects.toThrow("Expected a JSON Schema, found an array.");
  await expect(fromJsonSchema({ config: {} }, { pointer: "/confg" })).rejects.toThrow(
    'Did you mean "config"?',
  );
  await expect(fromJsonSchema({}, { pointer: "config" })).rejects.toThrow(
    "Expected a JSON Pointer",
  );
  const endless = { type: "array" };
  endless.items = endless;
  await expect(fromJsonSchema(endless)).rejects.toThrow("contains itself");
});

test.each([
  ["file:///C:/my%20api/a.json", "C:/my api"],
  ["file:///c%3A/api/a.json", "c:/api"],
  ["FILE://localhost/C:/api/a.json", "C:/api"],
  ["file:/C:/api/a.json", "C:/api"],
  ["file://C:/api/a.json", "C:/api"],
  ["C:\\api\\a.json", "C:/api"],
  ["file:///C:/../api/a.json", "C:/api"],
  ["file://localhost/api/a.json", "/api"],
])("follows %s from a subfolder, and the refs in that file", async ($ref, folder) => {
  const files = {
    "sub/first.json": { $ref },
    [`${folder}/a.json`]: { $ref: "./b.json" },
    [`${folder}/b.json`]: text,
  };
  const [schema, ...losses] = await convert({ $ref: "sub/first.json" }, { files });
  expect([schema.definitions.b, losses]).toEqual([text, []]);
});

test("does not read a file URL that names another host", async () => {
  const files = { "//host/a.json": text, "host/a.json": text, "/a.json": text };
  expect(await convert({ $ref: "file://host/a.json" }, { files })).toEqual([
    { metadata: { $ref: "file://host/a.json" } },
    "ref-unresolved /$ref",
  ]);
});

describe.each(["number", "integer"])("bounds of a JSON Schema %s", (type) => {
  const keywords = ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum"];
  const probes = [0, 0.5, 1, 1.5, 2, 2.5, 3];
  // Each keyword is absent, 1 or 2. Random bounds would almost never be equal, and these often are.
  const combinations = keywords.reduce(
    (all, keyword) =>
      all.flatMap((bounds) => [bounds, ...[1, 2].map((n) => ({ ...bounds, [keyword]: n }))]),
    [{}],
  );

  test("keep their verdicts where inclusive and exclusive ones coincide", async () => {
    const ajv = new Ajv();
    for (const bounds of combinations) {
      const source = { type, ...bounds };
      const [schema] = await convert(source, { assume: ["int32"] });
      const accepts = (value) => validate(schema, value, { extensions: ["x:checks"] }).length === 0;
      const expected = probes.filter((value) => ajv.validate(source, value));
      expect(probes.filter(accepts), JSON.stringify(source)).toEqual(expected);
    }
  });
});

describe("a dynamic ref", () => {
  const list = (anchor, ref) => ({ ...anchor, type: "array", items: ref });
  const recursive = list({ $recursiveAnchor: true }, { $recursiveRef: "#" });
  const dynamic = list({ $dynamicAnchor: "item" }, { $dynamicRef: "#item" });

  test.each([
    ["at the root", recursive],
    ["to a definition", { $ref: "#/$defs/a", $defs: { a: dynamic } }],
    ["to a resource", { $ref: "a", $defs: { a: { $id: "a", ...recursive } } }],
    ["to the nearest anchor", { $ref: "#/$defs/a", $defs: { a: recursive, b: recursive } }],
  ])("is a plain ref %s", async (_, source) => {
    const [schema, ...losses] = await convert(source);
    expect(losses).toEqual([]);
    expect(validate(schema, [[[]], []])).toEqual([]);
    expect(validate(schema, [[[1]]])).toHaveLength(1);
  });

  test.each([
    ["$recursiveRef", { $recursiveAnchor: true }, recursive],
    ["$dynamicRef", { $dynamicAnchor: "item" }, dynamic],
  ])("is left out where another schema can take over its %s", async (keyword, anchor, inner) => {
    const [schema, ...losses] = await convert({
      ...anchor,
      anyOf: [{ $ref: "a" }],
      $defs: { a: { $id: "a", ...inner } },
    });
    expect(losses).toEqual([`keyword-dropped /$defs/a/items/${keyword}`]);
    expect(validate(schema, [1])).toEqual([]);
  });
});
