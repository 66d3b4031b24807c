import { createRequire } from "node:module";
import { formOfKeyword, parseSchema } from "@jtdkit/core";
import {
  corpusSchemas,
  hasCorpus,
  projectPath,
  readCorpusJson,
  schemaArbitrary,
} from "@jtdkit/testing";
import Ajv from "ajv";
import fc from "fast-check";
import { expect, it } from "vitest";

const shipped = createRequire(projectPath("package.json"))("jtdkit/jtd.schema.json");
const fits = new Ajv({ strictTypes: true }).compile(shipped);

const beyondJsonSchema = ["ref-unknown", "ref-cycle", "property-repeated", "variant-declares-tag"];

function expectAgreement(json) {
  const { diagnostics = [] } = parseSchema(json, { extensions: ["int64", "x:checks"] });
  const isCorrect = diagnostics.every(({ code }) => beyondJsonSchema.includes(code));
  // Checks that stand in metadata, are left to `jtd check`.
  if (diagnostics.some(({ pointer }) => pointer.includes("/metadata/x:checks"))) return isCorrect;
  expect(fits(json), JSON.stringify(json)).toBe(isCorrect);
  return isCorrect;
}

const containersIn = (value) =>
  typeof value === "object" && value ? [value, ...Object.values(value).flatMap(containersIn)] : [];

const keywords = [...formOfKeyword.keys(), "definitions", "nullable", "metadata", "x:checks", "a"];
const values = [
  undefined,
  null,
  true,
  false,
  1,
  "a",
  "string",
  "int64",
  [],
  ["a"],
  ["a", "a"],
  [1],
  {},
  { a: {} },
  { a: { properties: {} } },
];

it("agrees with parseSchema on schemas with up to two edits", () => {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(...keywords), fc.constantFrom(...values));
  const verdicts = new Set();
  fc.assert(
    fc.property(
      schemaArbitrary({ maxDepth: 2 }),
      fc.array(edit, { maxLength: 2 }),
      (schema, edits) => {
        const copy = JSON.parse(JSON.stringify(schema));
        const containers = containersIn(copy);
        for (const [index, keyword, value] of edits) {
          containers[index % containers.length][keyword] = value;
        }
        verdicts.add(expectAgreement(JSON.parse(JSON.stringify(copy))));
      },
    ),
    { numRuns: 1500 },
  );
  expect(verdicts.size).toBe(2);
});

it("agrees with parseSchema on every pair of keywords, at the root and in a variant", () => {
  const members = keywords.flatMap((keyword) =>
    values.slice(1).map((value) => ({ [keyword]: value })),
  );
  for (const first of [{}, { discriminator: "a" }, ...members.filter((member) => fits(member))]) {
    for (const second of members) {
      expectAgreement({ ...first, ...second });
      expectAgreement({ discriminator: "tag", mapping: { variant: { ...first, ...second } } });
    }
  }
});

it("knows each check and its kind of operand", () => {
  expect(fits({ type: "uint64", "x:checks": { minimum: 1, maximum: "9007199254740993" } })).toBe(
    true,
  );
  expect(fits({ type: "string", "x:checks": { minLength: "1" } })).toBe(false);
  expect(fits({ type: "string", "x:checks": { minLenght: 1 } })).toBe(false);
});

it("describes every keyword", () => {
  const { properties } = shipped;
  const all = Object.entries({ ...properties, ...properties.metadata.properties });
  expect(all.filter(([, { description }]) => !description)).toEqual([]);
});

it.skipIf(!hasCorpus)("agrees with parseSchema on real schemas and the RFC's wrong ones", () => {
  const wrong = Object.values(readCorpusJson("rfc8927", "invalid_schemas.json"));
  for (const json of [...wrong, ...corpusSchemas().map(({ schema }) => schema)])
    expectAgreement(json);
});
