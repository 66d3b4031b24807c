import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DiagnosticError, parseExactJson, requireSchema, validate, writeJson } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import { readRecords, startScanSession } from "@jtdkit/records";
import {
  caseCount,
  extendedSchemaArbitrary,
  runCommand,
  scratchFolder,
  seeds,
  tinySizes,
  withExtensions,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { validateFiles } from "./validate-files.js";
import { validatingSink } from "./validating-sink.js";

async function findings(path, schema, sizes) {
  const found = [];
  const onMismatch = ({ mismatch: { instancePath, schemaPath } }) =>
    found.push({ instancePath, schemaPath });
  const rules = { ...withExtensions, all: true };
  const sink = validatingSink(requireSchema(schema, rules), rules, { onMismatch, onInvalid() {} });
  await readRecords(path, sink, { sizes, scanSession: startScanSession({ sizes, jobs: 1 }) });
  return found;
}

const agreesInMemory = (path) => async (schema, texts, sizes) => {
  writeFileSync(path, texts.join("\n"));
  const expected = texts.flatMap((text) => validate(schema, parseExactJson(text), withExtensions));
  expect(await findings(path, schema, sizes)).toEqual(expected);
};

test("neither streaming nor the fast path changes a finding", async () => {
  const agrees = agreesInMemory(join(scratchFolder(), "data.json"));
  const property = (schema, sizes, seed) => {
    const values = [false, true].flatMap((invalid) => {
      try {
        return sample(schema, 8, { ...withExtensions, invalid, seed });
      } catch (error) {
        if (error instanceof DiagnosticError) return [];
        throw error;
      }
    });
    return agrees(
      schema,
      values.map((value) => writeJson(value)),
      sizes,
    );
  };
  await fc.assert(
    fc.asyncProperty(extendedSchemaArbitrary(), tinySizes(), seeds(), property),
    caseCount(150),
  );
});

test("checks see all of a streamed array, in any variant and inside a unique one", async () => {
  const agrees = agreesInMemory(join(scratchFolder(), "data.json"));
  const lists = (type) => ({ a: { elements: { elements: { type } } } });
  const mapping = {
    plain: { properties: lists("uint16") },
    counted: { properties: lists("uint8"), "x:checks": { minProperties: 3 } },
    unique: { properties: { b: { ...lists("uint16").a, "x:checks": { uniqueElements: true } } } },
  };
  const run = Array.from({ length: 40 }, (_, index) => index * 7);
  const records = [
    { a: [run], t: "counted" },
    { b: [run, run], t: "unique" },
    { b: [run, run.with(20, 1)], t: "unique" },
  ];
  const texts = records.map((record) => JSON.stringify(record));
  await fc.assert(
    fc.asyncProperty(tinySizes(), (sizes) => agrees({ discriminator: "t", mapping }, texts, sizes)),
    { numRuns: 30 },
  );
});

const checked = (schema, checks) => ({ ...schema, "x:checks": checks });
const optional = { optionalProperties: { a: {}, b: {} } };
const variant = (schema) => ({ discriminator: "t", mapping: { x: schema } });

/** A schema with one check, a value that passes, and one that fails nothing but that check. */
const checkedForms = [
  ["a number", checked({ type: "uint8" }, { minimum: 2 }), 2, 1],
  ["a float", checked({ type: "float64" }, { maximum: 1 }), 0.5, 1.5],
  ["a 64-bit integer", checked({ type: "int64" }, { multipleOf: 2 }), 2, 3],
  ["a string", checked({ type: "string" }, { pattern: "^a" }), "a", "b"],
  [
    "a timestamp",
    checked({ type: "timestamp" }, { minimum: "2020-01-01T00:00:00Z" }),
    "2021-01-01T00:00:00Z",
    "2019-01-01T00:00:00Z",
  ],
  ["an array", checked({ elements: {} }, { uniqueElements: true }), [1, 2], [1, 1]],
  ["a map", checked({ values: {} }, { minValues: 1 }), { a: 1 }, {}],
  ["an object", checked(optional, { maxProperties: 1 }), { a: 1 }, { a: 1, b: 1 }],
  ["a variant", variant(checked(optional, { minProperties: 2 })), { t: "x", a: 1 }, { t: "x" }],
  [
    "a variant, in its metadata",
    variant({ ...optional, metadata: checked({}, { maxProperties: 2 }) }),
    { a: 1, t: "x" },
    { a: 1, b: 1, t: "x" },
  ],
];

const enclosures = [
  [(schema) => schema, (value) => value],
  [(schema) => ({ ...schema, nullable: true }), (value) => value],
  [(schema) => ({ definitions: { d: schema }, ref: "d" }), (value) => value],
  [(schema) => ({ elements: schema }), (value) => [value, value]],
  [(schema) => ({ values: schema }), (value) => ({ k: value })],
  [(schema) => variant({ properties: { p: schema } }), (value) => ({ t: "x", p: value })],
];

test.each(checkedForms)("the fast path never passes the failed check of %s", async (...row) => {
  const [, inner, good, bad] = row;
  for (const [wrapSchema, wrapValue] of enclosures) {
    // Enough bytes for the kernel to start, and enough bad records for it to meet one.
    const pair = [good, bad].map((value) => `${JSON.stringify(wrapValue(value))}\n`.padStart(200));
    const path = join(scratchFolder({ "data.json": pair.join("").repeat(200) }), "data.json");
    const result = await validateFiles(wrapSchema(inner), path, { ...withExtensions, all: true });
    expect(result).toMatchObject({ records: 400, invalidRecords: 200 });
    expect(result.errors[0]).toMatchObject({ record: 2, code: "check-failed" });
  }
});

const right = ["1e3", "9007199254740993.0", "9223372036854775807", "-9.223372036854775808e18"];
const wrong = [
  "9223372036854775808",
  "-9223372036854775809",
  "9007199254740993.5",
  "4503599627370497.5",
  "1e19",
  "1e-400",
];

test.each([
  ["data.json", [], []],
  [
    "data.yaml",
    ["0x7fffffffffffffff", "0o17", "007", "-0", "+1.", ".0", "+09223372036854775807.", "-.9e19"],
    ["0x8000000000000000", "+.99999999999999999"],
  ],
])("int64 is exact in %s", async (file, alsoRight, alsoWrong) => {
  const mistakes = [...wrong, ...alsoWrong];
  const data = `[${[...mistakes, ...right, ...alsoRight].join(", ")}]`;
  const cwd = scratchFolder({ "s.json": '{"elements":{"type":"int64"}}', [file]: data });
  const { stdout } = await runCommand("jtd-validate", ["s.json", file, "--extension", "int64"], {
    cwd,
  });
  expect(stdout.match(/(?<=")\/\d+/g)).toEqual(mistakes.map((_, index) => `/${index}`));
});

test("an extension that is off names its switch", async () => {
  const cwd = scratchFolder({ "s.json": '{"type":"string","x:checks":{}}' });
  const { status, stderr } = await runCommand("jtd-validate", ["s.json"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("--extension x:checks")]);
});
