/** Holds the update of random schemas, in random spellings, to the validator and to the diff. */
import { diffSchemas } from "@jtdkit/check";
import { requireSchema, validate } from "@jtdkit/core";
import { editText, parseDocument } from "@jtdkit/files";
import { sample } from "@jtdkit/fuzz";
import { widenSchema } from "@jtdkit/infer";
import {
  extendedSchemaArbitrary,
  schemaArbitrary,
  unionSchemaArbitrary,
  withExtensions,
} from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Document, visit } from "yaml";

const numRuns = Number(process.env.JTDKIT_RANDOM_SCHEMAS ?? 25);

function samplesOf(schema, seed, options) {
  try {
    return sample(schema, 6, { seed, ...options });
  } catch {
    // The schema has no value of that kind.
    return [];
  }
}

/** Values of the schema, values that nearly are, and values of another schema. */
const cases = (schemas, options) =>
  fc.tuple(schemas, schemas, fc.nat(), fc.boolean()).map(([schema, other, seed, isMixed]) => ({
    schema,
    old: samplesOf(schema, seed, options),
    records: [
      ...samplesOf(schema, seed + 1, { ...options, invalid: true }),
      ...(isMixed ? samplesOf(other, seed, options) : []),
    ],
  }));

describe.each([
  ["plain schemas", schemaArbitrary(), {}],
  ["checks and int64", extendedSchemaArbitrary(), withExtensions],
  ["unions", unionSchemaArbitrary(), { extensions: ["union"] }],
])("with %s", (_, schemas, options) => {
  it("accepts the old values and the new, whatever their order, and then stays", () => {
    const property = fc.property(cases(schemas, options), ({ schema, old, records }) => {
      const widened = widenSchema(schema, records, options);
      requireSchema(widened.schema, options);
      for (const value of [...old, ...records])
        expect(validate(widened.schema, value, options)).toEqual([]);
      const isInvalid = (record) => validate(schema, record, options).length > 0;
      expect(widened.changes.length > 0).toBe(records.some(isInvalid));
      const reordered = widenSchema(schema, [...old, ...records].reverse(), options);
      expect(JSON.stringify(reordered.schema)).toBe(JSON.stringify(widened.schema));
      expect(widenSchema(widened.schema, records, options).changes).toEqual([]);
    });
    fc.assert(property, { numRuns });
  });

  it("makes no backward break", () => {
    const property = fc.property(cases(schemas, options), ({ schema, records }) => {
      const changes = diffSchemas(schema, widenSchema(schema, records, options).schema, options);
      expect(changes.filter(({ breaking, code }) => breaking && code !== "undecidable")).toEqual(
        [],
      );
    });
    fc.assert(property, { numRuns });
  });

  it("writes the result into any spelling of the schema", async () => {
    const property = fc.asyncProperty(
      cases(schemas, options),
      fc.nat(),
      async ({ schema, records }, seed) => {
        const { schema: wanted, changes } = widenSchema(schema, records, options);
        for (const [file, text] of spellings(schema, seed)) {
          expect(await editText(text, file, (await parseDocument(text, file)).value)).toBe(text);
          const edited = await editText(text, file, wanted);
          const readBack = await parseDocument(edited, file).catch((error) => ({
            value: error.message,
          }));
          expect(readBack.value, `${text}\n=>\n${edited}`).toEqual(wanted);
          // A type that is given up takes its comments along, and a copy of an alias has none.
          if (changes.some(({ needsForce }) => needsForce)) continue;
          for (const comment of text.match(/#note\d+\./g) ?? [])
            expect(edited, text).toContain(comment);
        }
      },
    );
    await fc.assert(property, { numRuns, endOnFailure: true });
  });
});

function spellings(schema, seed) {
  const rolls = fc.sample(fc.nat(9), { seed, numRuns: 300 });
  let turn = 0;
  const roll = () => rolls[turn++ % rolls.length];
  const equalParts = new Map();
  const shared = JSON.parse(JSON.stringify(schema), (_, value) => {
    const text = JSON.stringify(value);
    if (!equalParts.has(text)) equalParts.set(text, value);
    return equalParts.get(text);
  });
  const yaml = (value, options) => {
    const document = new Document(value);
    visit(document, {
      Collection(_, node) {
        node.flow = roll() < 3;
      },
      Pair(_, { key, value }) {
        if (roll() < 2) key.commentBefore = `note${turn}.`;
        if (roll() < 2 && !value.items) value.comment = `note${turn}.`;
      },
    });
    return document.toString({ ...options, commentString: (note) => `#${note}` });
  };
  return [
    ["s.json", JSON.stringify(schema)],
    ["s.json", `${JSON.stringify(schema, null, "\t")}\n`.replaceAll("\n", "\r\n")],
    ["s.yaml", yaml(schema, { indent: 4, indentSeq: false })],
    ["s.yaml", yaml(shared, { lineWidth: 30 })],
  ];
}
