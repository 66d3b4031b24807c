import { parseDocument } from "@jtdkit/files";
import { infer } from "@jtdkit/infer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { formatSchema, outputFormats } from "./format-schema.js";

const awkward = [
  "<<",
  "no",
  "y",
  "~",
  "",
  "1e3",
  "0o7",
  "e3",
  "_1",
  "1:30",
  "__proto__",
  "a: b",
  " ",
  "\n",
];
const text = fc.oneof(
  fc.constantFrom(
    ...awkward,
    "\u0085",
    "\u2028",
    "\ufeff",
    "\ud800",
    "=",
    "2001-01-01",
    "k".repeat(2000),
  ),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..." \n\t\r#:-?'\"\\a") }),
  fc.string({ unit: fc.constantFrom(..." \na"), minLength: 40 }),
);

test("every format reads back as the same schema, also as YAML 1.1", async () => {
  const property = fc.asyncProperty(fc.array(fc.tuple(text, text)), async (entries) => {
    const schema = infer([Object.fromEntries(entries)], { hints: { enum: ["/-"] } });
    expect(JSON.parse(formatSchema(schema, "json"))).toEqual(schema);
    expect(JSON.parse(formatSchema(schema, "pretty"))).toEqual(schema);
    const yaml = formatSchema(schema, "yaml");
    expect((await parseDocument(yaml, "schema.yaml")).value).toEqual(schema);
    expect(parse(yaml, { version: "1.1" })).toEqual(schema);
  });
  await fc.assert(property, { numRuns: 300 });
});

test.each(outputFormats)("%s sorts names by code point, integers included", (format) => {
  const names = ["!", "10", "9", "mapping", "\ue000", "😀"];
  const schema = infer([Object.fromEntries(names.toReversed().map((name) => [name, [null, {}]]))]);
  const output = formatSchema(schema, format);
  expect([...parse(output, { mapAsMap: true }).get("properties").keys()]).toEqual(names);
  expect(output).toMatch(/nullable\W+true\W+properties/);
});

test("pretty output is laid out as JSON.stringify does it", () => {
  const schema = infer([{ a: "x", b: {} }], { hints: { enum: ["/a"] } });
  expect(formatSchema(schema, "pretty")).toBe(`${JSON.stringify(schema, null, 2)}\n`);
});

test("the deepest schema reads back from YAML", async () => {
  const schema = infer([JSON.parse(`${'{"a":'.repeat(300)}1${"}".repeat(300)}`)]);
  const yaml = formatSchema(schema, "yaml");
  expect((await parseDocument(yaml, "schema.yaml")).value).toEqual(schema);
});

test("any JSON in metadata reads back", async () => {
  const property = fc.asyncProperty(
    fc.jsonValue(),
    fc.constantFrom(1e21, -1e-7),
    async (value, number) => {
      const schema = JSON.parse(
        JSON.stringify({ metadata: { default: value, examples: [[value, number], []] } }),
      );
      expect(formatSchema(schema, "pretty", "given")).toBe(`${JSON.stringify(schema, null, 2)}\n`);
      const yaml = formatSchema(schema, "yaml", "given");
      expect((await parseDocument(yaml, "schema.yaml")).value).toEqual(schema);
      expect(parse(yaml, { version: "1.1" })).toEqual(schema);
    },
  );
  await fc.assert(property);
});
