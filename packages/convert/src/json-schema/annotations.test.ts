import { expect, test } from "vitest";
import { importChecked as convert } from "../test-values.js";

const text = { type: "string" };
const object = (properties, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});

test("a tag's description serves a variant that has none, and is reported otherwise", async () => {
  const tag = (value) => ({ const: value, default: value, title: "Pet Kind", description: value });
  const oneOf = [
    object({ pet_kind: tag("a") }),
    object({ pet_kind: tag("b") }, { description: "B" }),
  ];
  expect(await convert({ oneOf })).toMatchObject([
    { mapping: { a: { metadata: { description: "a" } }, b: { metadata: { description: "B" } } } },
    "annotation-dropped /oneOf/1/properties/pet_kind/description",
  ]);
});

test("an extension's words come before those of its base, which are reported", async () => {
  const source = {
    allOf: [{ $ref: "#/$defs/base" }, { properties: { id: { description: "Own" } } }],
    $defs: {
      base: object({ id: { ...text, description: "Any", title: "Id" } }, { title: "Base" }),
    },
  };
  expect(await convert(source)).toMatchObject([
    { properties: { id: { metadata: { description: "Own", title: "Id" } } } },
    "annotation-dropped /$defs/base/title",
    "annotation-dropped /$defs/base/properties/id/description",
  ]);
});

test("a base that is a definition too loses nothing", async () => {
  const $defs = {
    base: object({ id: text }, { description: "Base" }),
    more: { allOf: [{ $ref: "#/$defs/base" }, object({ name: text })] },
  };
  expect(await convert({ $defs })).toHaveLength(1);
});

test("the branches of a widened union are covered by its one warning", async () => {
  const anyOf = [
    { ...text, description: "Name" },
    { type: "boolean", description: "On" },
  ];
  expect(await convert({ anyOf })).toEqual([{}, "union-widened "]);
});

test.each([
  [
    { enum: ["a", "b"], enumDescriptions: ["A", "B"], deprecationMessage: "Gone" },
    { metadata: { enumDescription: { a: "A", b: "B" }, deprecated: "Gone" }, enum: ["a", "b"] },
  ],
  [
    { enum: ["a", "b"], "x-enum-descriptions": ["A"] },
    { metadata: { "x-enum-descriptions": ["A"] }, enum: ["a", "b"] },
  ],
  [
    { ...text, "x-nullable": true },
    { ...text, nullable: true },
  ],
])("reads the common extensions in %j", async (source, schema) => {
  expect(await convert(source)).toEqual([schema]);
});
