import { diffSchemas } from "@jtdkit/check";
import { isTimestamp, parseSchema, validate } from "@jtdkit/core";
import { corpusSchemas, hasCorpus, rfcCases, schemaArbitrary } from "@jtdkit/testing";
import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drafts, fromJsonSchema, toJsonSchema } from "../index.js";
import {
  counts,
  extensions,
  numbers,
  patterns,
  probesFor,
  runs,
  sampleTexts,
  someOf,
} from "../test-values.js";

const accepts = (schema, value, config = { extensions }) =>
  validate(schema, value, config).length === 0;

function exportJudges(schema, draft, options = { extensions }) {
  const exported = toJsonSchema(schema, { ...options, draft });
  const Ajv = draft === "2020-12" ? Ajv2020 : Ajv07;
  const settings = { strict: true, validateSchema: false, meta: false, code: { optimize: false } };
  const ajvs = [addFormats(new Ajv(settings)), new Ajv({ ...settings, validateFormats: false })];
  const text = JSON.stringify(exported.schema);
  return { ...exported, judges: ajvs.map((ajv) => ajv.compile(JSON.parse(text))) };
}

const checksByForm = {
  string: someOf({ minLength: counts, maxLength: counts, pattern: patterns }, 2),
  number: someOf(
    {
      minimum: numbers,
      maximum: numbers,
      exclusiveMinimum: numbers,
      exclusiveMaximum: numbers,
      multipleOf: fc.constantFrom(2, -3),
    },
    2,
  ),
  elements: someOf({ minElements: counts, maxElements: counts }),
  values: someOf({ minValues: counts, maxValues: counts }),
  properties: someOf({ minProperties: counts, maxProperties: counts }),
};

/** Gives each node checks of its form, where those drawn are correct for it. */
function withChecks(node, draw) {
  const copy = { ...node };
  for (const key of ["elements", "values"]) if (node[key]) copy[key] = withChecks(node[key], draw);
  for (const key of ["definitions", "properties", "optionalProperties", "mapping"]) {
    if (node[key])
      copy[key] = Object.fromEntries(
        Object.entries(node[key]).map(([name, child]) => [name, withChecks(child, draw)]),
      );
  }
  const form = /int|float/.test(node.type)
    ? "number"
    : (node.type ?? Object.keys(checksByForm).find((key) => node[key]));
  if (!checksByForm[form]) return copy;
  const metadata = { ...node.metadata, "x:checks": draw(() => checksByForm[form]) };
  const alone = node.type ? { type: node.type, metadata } : { [form]: {}, metadata };
  return parseSchema(alone, { extensions }).ok ? { ...copy, metadata } : copy;
}

const names = fc.constantFrom(
  "a",
  "b",
  "type",
  "",
  "0",
  "a/b~",
  "%20#",
  "$id",
  "$ref",
  "timestamp",
  "__proto__",
  "constructor",
  "é😀",
);
const jtdSchemas = fc
  .tuple(schemaArbitrary({ names, descriptions: sampleTexts, maxDepth: 2 }), fc.boolean(), fc.gen())
  .map(([schema, hasChecks, draw]) => (hasChecks ? withChecks(schema, draw) : schema));

describe.each(drafts)("an export to %s", (draft) => {
  const metaJudge = draft === "2020-12" ? new Ajv2020() : new Ajv07();

  test("is a correct schema with our verdicts, unless it says otherwise", () => {
    const property = fc.property(jtdSchemas, fc.integer(), (schema, seed) => {
      const { schema: exported, losses, judges } = exportJudges(schema, draft);
      expect(metaJudge.validateSchema(exported)).toBe(true);
      for (const value of probesFor(schema, seed)) {
        const text = JSON.stringify(value);
        if (losses.some(({ code }) => code !== "text-unit" || /[\ud800-\udfff]/.test(text)))
          continue;
        const ours = accepts(schema, value);
        if (judges.some((judge) => judge(value) !== ours)) expect.fail(`We say ${ours} to ${text}`);
      }
    });
    fc.assert(property, { numRuns: runs });
  });

  async function expectRoundTrip(schema) {
    const exported = toJsonSchema(schema, { draft, extensions });
    if (exported.losses.some(({ code }) => code === "check-dropped")) return;
    const imported = await fromJsonSchema(exported.schema);
    // A part that no value fits is left out, and its description with it.
    expect(imported.losses.filter(({ message }) => !/no value can stand/.test(message))).toEqual(
      [],
    );
    const changes = diffSchemas(schema, imported.schema, { mode: "full", extensions });
    expect(changes.filter(({ breaking }) => breaking)).toEqual([]);
  }

  test("imports again as an equivalent schema", () =>
    fc.assert(fc.asyncProperty(jtdSchemas, expectRoundTrip), { numRuns: runs * 2 }));

  test.skipIf(!hasCorpus)(
    "passes the cases of RFC 8927, and round-trips real schemas",
    async () => {
      const bySchema = new Map();
      for (const { name, schema, instance, errors } of rfcCases()) {
        const key = JSON.stringify(schema);
        if (!bySchema.has(key)) bySchema.set(key, exportJudges(schema, draft).judges);
        for (const judge of bySchema.get(key))
          expect(judge(instance), name).toBe(errors.length === 0);
      }
      for (const { schema } of corpusSchemas()) await expectRoundTrip(schema);
    },
  );
});

test("an exported timestamp has our days, and our leap seconds in every zone", () => {
  const two = (number) => String(number).padStart(2, "0");
  const clock = (minute) => `${two(Math.floor(minute / 60) % 24)}:${two(minute % 60)}`;
  const candidates = [
    "2020-01-01t00:00:00Z",
    "2020-01-01T00:00:00z",
    "2020-01-01 00:00:00Z",
    "2020-01-01T00:00:00+01",
    "2020-01-01T24:00:00Z",
    "2020-01-01T00:00:00Z\n",
  ];
  for (let year = 0; year < 2500; year++)
    candidates.push(`${String(year).padStart(4, "0")}-02-29T00:00:00Z`);
  for (let day = 0; day < 14 * 33; day++)
    candidates.push(`2021-${two(day % 14)}-${two(Math.floor(day / 14))}T00:00:00.5Z`);
  for (let minute = 0; minute < 1440; minute++) {
    const near = [0, 1, 2, 61, 1381].flatMap((step) => [
      `+${clock(minute + step)}`,
      `-${clock(1438 - minute + step + 1440)}`,
    ]);
    for (const zone of ["Z", ...near])
      candidates.push(`2016-12-31T${clock(minute)}:60${minute % 2 ? ".25" : ""}${zone}`);
  }
  const { judges } = exportJudges({ type: "timestamp" }, "2020-12");
  expect(
    candidates.filter((text) => judges.some((judge) => judge(text) !== isTimestamp(text))),
  ).toEqual([]);
  const [judge] = exportJudges({ type: "timestamp" }, "2020-12", {
    extensions: ["no-leap-seconds"],
  }).judges;
  expect(["2016-12-31T23:59:59Z", "2016-12-31T23:59:60Z"].map((text) => judge(text))).toEqual([
    true,
    false,
  ]);
});

test.each(["int64", "uint64"])(
  "an exported %s in quotes has our range, and imports again",
  async (format) => {
    const schema = { metadata: { format }, type: "string" };
    const options = { extensions: ["int64"] };
    const {
      judges: [judge],
      schema: exported,
    } = exportJudges(schema, "2020-12", options);
    const near = [0n, 2n ** 63n, 2n ** 64n].flatMap((limit) =>
      Array.from({ length: 20 }, (_, power) =>
        [-1n, 0n, 1n].map((sign) => limit + sign * 10n ** BigInt(power)),
      ).flat(),
    );
    for (const text of ["-0", "01", "", ...near.flatMap((one) => [`${one}`, `-${one}`])])
      expect(judge(text), text).toBe(accepts(schema, text, options));
    expect(await fromJsonSchema(exported, options)).toEqual({ schema, losses: [] });
  },
);
