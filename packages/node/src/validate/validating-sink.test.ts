import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describeMismatch, MaxDepthExceededError, requireSchema, validate } from "@jtdkit/core";
import { readRecords } from "@jtdkit/records";
import { schemaArbitrary, scratchFolder } from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createItemFilter } from "./item-filters.js";
import { validatingSink } from "./validating-sink.js";

async function report(path, schema, rules, options) {
  const findings = [];
  const sink = validatingSink(requireSchema(schema), rules, {
    onMismatch({ mismatch, record, locate }) {
      const { instancePath, schemaPath } = mismatch;
      const message = describeMismatch(mismatch);
      findings.push({ instancePath, schemaPath, message, record, ...locate().location });
    },
    onInvalid: ({ number }) => findings.push({ invalid: number }),
  });
  const outcome = await readRecords(path, sink, options).then(
    ({ records }) => records,
    ({ message }) => message,
  );
  return { findings, outcome };
}

const names = fc.constantFrom("a", "b", "1", "__proto__");

/** JSON text that mostly follows the schema, with keys shuffled and repeated. */
function nearText(root, random) {
  const pick = (choices) => choices[random.next().value % choices.length];
  const some = (make) => Array.from({ length: pick([0, 1, 3, 5]) }, make);
  const write = (schema, depth, tag = []) => {
    if (depth > 5 || pick([...Array(14).keys()]) === 0) return pick(["null", '"é"', "[7]", "{}"]);
    if (schema.ref !== undefined) return write(root.definitions[schema.ref], depth + 1);
    if (schema.elements)
      return `[${some(() => pick(["", "\n "]) + write(schema.elements, depth + 1))}]`;
    const variants = Object.entries(schema.mapping ?? {});
    if (variants.length > 0) {
      const tags = variants.map(([name]) => [schema.discriminator, { enum: [name] }]);
      return write(pick(variants)[1], depth, [pick(tags), pick(tags)]);
    }
    const members = schema.values
      ? some(() => [pick(["a", "b", "1"]), schema.values])
      : [...Object.entries({ ...schema.properties, ...schema.optionalProperties }), ...tag];
    if (members.length > 0) {
      const texts = [];
      for (const [key, member] of [...members, pick(members)]) {
        const at = pick([0, texts.length]);
        texts.splice(at, 0, `${JSON.stringify(key)}: ${write(member, depth + 1)}`);
      }
      return `{${texts}}`;
    }
    const scalars = { string: '"x"', boolean: "true", timestamp: '"2024-05-31T09:30:00Z"' };
    return schema.enum ? JSON.stringify(pick(schema.enum)) : (scalars[schema.type] ?? "1");
  };
  return write(root, 0);
}

test("a streamed record gets the errors of the in-memory validator, in order and in place", async () => {
  const path = join(scratchFolder(), "data.json");
  const small = fc.integer({ min: 1, max: 30 });
  const lateTag = fc
    .tuple(schemaArbitrary({ names, maxDepth: 2 }), schemaArbitrary({ names, maxDepth: 1 }))
    .map(([{ definitions, ...first }, { type }]) => ({
      definitions: definitions ?? {},
      discriminator: "tag",
      mapping: {
        x: { properties: { a: { elements: first } } },
        y: { optionalProperties: { a: { elements: type ? { type } : {} } } },
      },
    }));
  const cases = fc.record({
    schema: fc.oneof(schemaArbitrary({ names }), lateTag),
    random: fc.infiniteStream(fc.noBias(fc.nat())),
    rules: fc.record({ all: fc.boolean(), maxErrors: fc.nat(3), maxDepth: fc.nat(4) }),
    sizes: fc.record({ buffer: small, run: small, whole: small, spool: small }),
    asRecords: fc.boolean(),
    gzip: fc.boolean(),
  });
  const agree = async ({ schema, random, rules, sizes, asRecords, gzip }) => {
    const record = () => nearText(schema, random);
    const text = asRecords
      ? `{"r":[${record()}],"r":[${record()},${record()},${record()}]}`
      : record();
    const records = asRecords ? ["r"] : undefined;
    writeFileSync(path, gzip ? gzipSync(text) : text);
    const streamed = await report(path, schema, rules, { records, sizes });
    expect(streamed).toEqual(await report(path, schema, rules, { records }));
    if (asRecords) return;
    const inMemory = () => validate(schema, JSON.parse(text), rules);
    if (streamed.outcome !== 1) expect(inMemory).toThrow(MaxDepthExceededError);
    else expect(streamed.findings.slice(0, -1)).toMatchObject(inMemory());
  };
  await fc.assert(fc.asyncProperty(cases, agree), { numRuns: 500 });
});

test("only items that can still add an error are set aside", () => {
  const schema = { values: { elements: { type: "uint8" } } };
  const { canDiscard } = createItemFilter(schema, { maxErrors: 1 }, ["a"]);
  expect([[1, 2], [3, -4], [-5]].map(canDiscard)).toEqual([true, false, true]);
  expect(createItemFilter(schema, {}, ["a", "0"]).canDiscard(["anything"])).toBe(true);
});
