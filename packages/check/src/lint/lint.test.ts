import { go, typescript } from "@jtdkit/codegen";
import { findInhabited, nodesOf, requireSchema } from "@jtdkit/core";
import { corpusSchemas, hasCorpus, schemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lintSchema } from "./lint.js";

const lint = (schema, options) =>
  lintSchema(schema, options).map(({ code, pointer }) => `${code} ${pointer}`);
const text = { type: "string" };
const object = { properties: {} };
const needs = (ref) => ({ properties: { next: { ref } } });

it("gives the errors of a wrong schema, and no warnings", () => {
  const schema = { properties: { a: { type: "int" }, b: { ref: "c" } }, metadata: { nmae: "A" } };
  expect(lint(schema)).toEqual([
    "type-unknown /properties/a/type",
    "ref-unknown /properties/b/ref",
  ]);
});

describe("unused-definition", () => {
  const definitions = { a: { elements: { ref: "b" } }, b: text, loop: { values: { ref: "loop" } } };

  it("finds what the root does not reach, though it refers to itself", () => {
    expect(lint({ definitions, ref: "a" })).toEqual(["unused-definition /definitions/loop"]);
  });

  it("leaves a library alone, and what a kept definition needs", () => {
    expect(lint({ definitions })).toEqual([]);
    const a = { ...definitions.a, metadata: { disableRules: ["unused-definition"] } };
    expect(lint({ definitions: { ...definitions, a }, ref: "loop" })).toEqual([]);
  });
});

describe("no-value", () => {
  it("reports each cause once, wherever it stands", () => {
    const definitions = { a: needs("b"), b: needs("a"), c: needs("a") };
    const never = { discriminator: "kind", mapping: {} };
    expect(lint({ definitions, ...needs("c"), optionalProperties: { never } })).toEqual([
      "no-value /definitions/b/properties/next",
      "no-value /optionalProperties/never/mapping",
    ]);
  });

  it("warns exactly where some part has no value", () => {
    fc.assert(
      fc.property(schemaArbitrary(), (json) => {
        const schema = requireSchema(json);
        const { smallest } = findInhabited(schema);
        expect(lintSchema(json).some(({ code }) => code === "no-value")).toBe(
          nodesOf(schema).some((node) => !smallest.has(node)),
        );
      }),
    );
  });
});

it("holds enumDescription to its enum, also through a ref", () => {
  const metadata = { enumDescription: { red: "", gren: "", constructor: "" } };
  const schema = { definitions: { colour: { enum: ["red", "green"] } }, ref: "colour", metadata };
  expect(lintSchema(schema).map(({ message }) => message)).toEqual([
    'Expected a value of the enum, found "gren". Did you mean "green"?',
    'Expected a value of the enum, found "constructor".',
  ]);
});

describe("metadata-misspelt", () => {
  it.each([
    ["descripton", "", "description"],
    ["Description", "", "description"],
    ["enumDescriptions", {}, "enumDescription"],
    ["enum_description", {}, "enumDescription"],
    ["typeScriptType", "", "typescriptType"],
    ["gotype", "", "goType"],
    ["depreciated", true, "deprecated"],
    ["exmaples", [], "examples"],
    ["defualt", 1, "default"],
  ])("takes %s for a known key", (key, value, meant) => {
    expect(lintSchema({ metadata: { [key]: value } })).toMatchObject([
      { code: "metadata-misspelt", message: expect.stringContaining(`mean "${meant}"`) },
    ]);
  });

  it("leaves other conventions alone", () => {
    const keys = `title label version game namespace example tsType zodType ioType javaType jsonType
      subscription descriptor deprecatedIn description_de descriptionFr x-description _name $comment
      rustOptions __proto__ constructor`;
    const metadata = Object.fromEntries(keys.split(/\s+/).map((key) => [key, "text"]));
    expect(lint({ metadata: { ...metadata, descriptions: { de: "" }, names: [] } })).toEqual([]);
  });
});

describe("examples and defaults", () => {
  it("are judged by their own schema, and placed at the wrong part", () => {
    const metadata = { examples: [[1], [2, 256, 257]], default: null };
    const schema = {
      definitions: { byte: { type: "uint8" } },
      properties: { mapping: { elements: { ref: "byte" }, metadata } },
    };
    expect(lint(schema)).toEqual([
      "example-invalid /properties/mapping/metadata/examples/1/1",
      "default-invalid /properties/mapping/metadata/default",
    ]);
  });

  it("count the defaults of the keys that a default leaves out, as Go does", () => {
    const retry = { properties: { wait: { ...text, metadata: { default: "1s" } }, why: text } };
    const withDefault = (value) => ({ ref: "retry", metadata: { default: value } });
    const properties = { whole: withDefault({ why: "" }), short: withDefault({ wait: "2s" }) };
    expect(lint({ definitions: { retry }, properties })).toEqual([
      "default-invalid /properties/short/metadata/default",
    ]);
  });

  it("are a finding, not a failure, where a default grows past the limit", () => {
    const links = Array.from({ length: 300 }, (_, at) => [`d${at}`, needs(`d${at + 1}`)]);
    const definitions = { ...Object.fromEntries(links), d300: { metadata: { default: 1 } } };
    expect(lint({ definitions, ref: "d0", metadata: { default: {} } })).toEqual([
      "default-invalid /metadata/default",
    ]);
  });

  it("may give a variant its tag or leave it out", () => {
    const examples = [{}, { kind: "a" }, { kind: "b" }];
    const mapping = { a: { ...object, metadata: { examples } }, b: object };
    expect(lint({ discriminator: "kind", mapping })).toEqual([
      "example-invalid /mapping/a/metadata/examples/2/kind",
    ]);
  });

  it("follow the extensions that are on", () => {
    const schema = {
      type: "uint64",
      "x:checks": { minimum: 5 },
      metadata: { examples: [2 ** 60, 4, 1e30] },
    };
    expect(lint(schema, { extensions: ["int64", "x:checks"] })).toEqual([
      "example-invalid /metadata/examples/1",
      "example-invalid /metadata/examples/2",
    ]);
  });
});

describe("name-clash", () => {
  const keys = { properties: { userId: text, user_id: text } };
  const named = { ...object, metadata: { name: "Same" } };

  it.each([
    ["/properties/userId", keys],
    ["/properties/userId", { properties: { userId: object, user_id: object } }],
    ["/enum/0", { enum: ["ON", "on"] }],
    ["/definitions/User", { definitions: { user: text, User: text } }],
    ["/definitions/b", { definitions: { a: named, b: named } }],
    ["/mapping/a-b", { discriminator: "t", mapping: { "a-b": object, a_b: object } }],
    [
      "/mapping/a/properties/T",
      { discriminator: "t", mapping: { a: { properties: { T: text } } } },
    ],
    [
      "/definitions/a/properties/b",
      { definitions: { a: { properties: { b: object } }, a_b: text } },
    ],
  ])("reports %s once for all languages", (pointer, schema) => {
    expect(lint(schema)).toEqual([`name-clash ${pointer}`]);
  });

  it("passes what no author would mind", () => {
    const definitions = {
      root: { properties: { class: text, root: text } },
      data: { elements: object },
      maybe: { ...object, nullable: true },
      sign: { enum: ["<", ">", "UTC+2", "UTC-2", "kind"] },
      sign_kind: text,
      event: { discriminator: "kind", mapping: { a: object } },
      event_kind: { enum: ["a"] },
    };
    expect(lint({ definitions })).toEqual([]);
  });

  it("asks only the languages given", () => {
    expect(lint(keys, { targets: [{ target: typescript }] })).toEqual([]);
    expect(lint(keys, { targets: [{ target: go }] })).toHaveLength(1);
  });
});

it("turns a rule off everywhere, or inside the schema that says so", () => {
  const wrong = { ...text, metadata: { default: 1 } };
  const metadata = { disableRules: ["default-invalid"] };
  const schema = { properties: { a: { elements: wrong, metadata }, ab: wrong } };
  expect(lint(schema)).toEqual(["default-invalid /properties/ab/metadata/default"]);
  expect(lint(schema, { disable: ["default-invalid"] })).toEqual([]);
  expect(lint({ definitions: { a: wrong }, metadata })).toEqual([]);
});

it.skipIf(!hasCorpus)("raises no false alarm on real schemas", () => {
  expect(corpusSchemas().flatMap(({ schema }) => lint(schema))).toEqual([
    "unused-definition /definitions/cardinality",
    "name-clash /definitions/associationTableCellOption/mapping/other",
    "name-clash /definitions/tableAssociationLayerData/mapping/other",
    "name-clash /definitions/tableCellOption/mapping/other",
    "unused-definition /definitions/$exercise~1interface",
  ]);
});

it("looks inside the branches of a union", () => {
  const schema = {
    definitions: { used: { type: "uint8" }, unused: {} },
    metadata: {
      union: [{ ref: "used" }, { type: "string", metadata: { default: 1 } }],
      examples: [1, "a", true],
    },
  };
  const found = lintSchema(schema, { extensions: ["union"] });
  expect(found.map(({ code, pointer }) => `${code} ${pointer}`)).toEqual([
    "unused-definition /definitions/unused",
    "example-invalid /metadata/examples/2",
    "default-invalid /metadata/union/1/metadata/default",
  ]);
});
