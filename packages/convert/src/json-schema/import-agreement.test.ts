import { requireSchema, validate } from "@jtdkit/core";
import Ajv07 from "ajv";
import Ajv2019 from "ajv/dist/2019.js";
import Ajv2020 from "ajv/dist/2020.js";
import Ajv04 from "ajv-draft-04";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromJsonSchema } from "../index.js";
import {
  counts,
  extensions,
  keys,
  numbers,
  patterns,
  probesFor,
  runs,
  sampleTexts,
  sampleValues,
  someOf,
} from "../test-values.js";

const joined = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

function jsonSchemas(draft) {
  const holder = draft < 2019 ? "definitions" : "$defs";
  const typed = (type) =>
    fc.constantFrom({ type }, { type }, { type }, { type }, { type: [type, "null"] }, {});
  const bound = draft === 4 ? fc.boolean() : numbers;
  const leaves = [
    joined(
      typed("string"),
      someOf({
        minLength: counts,
        maxLength: counts,
        pattern: patterns,
        format: fc.constantFrom("date-time", "int64"),
      }),
    ),
    joined(
      fc.oneof(typed("integer"), typed("number")),
      someOf({ multipleOf: fc.constantFrom(0.5, 2, 3), format: fc.constant("int32") }, 1),
      ...["inimum", "aximum"].map((end) =>
        fc.oneof(
          fc.constant({}),
          fc.record({ [`m${end}`]: numbers }),
          fc.record({ [`m${end}`]: numbers, [`exclusiveM${end}`]: bound }),
        ),
      ),
    ),
    joined(
      someOf({ type: fc.constantFrom("string", "boolean", ["string", "null"]) }),
      fc.record({
        enum: fc.uniqueArray(fc.oneof(sampleTexts, sampleValues), { minLength: 1, maxLength: 3 }),
      }),
    ),
    fc.constantFrom(
      {},
      { type: "null" },
      { type: "boolean" },
      { type: ["string", "number"] },
      ...(draft > 4 ? [true, false, { const: "a" }] : []),
    ),
  ];
  // Ajv heeds what stands beside a ref in every draft, so only the later ones get siblings.
  const refs = (targets) =>
    joined(
      fc.record({ $ref: fc.constantFrom(...targets) }),
      draft < 2019
        ? fc.constant({})
        : fc.oneof(
            fc.constant({}),
            fc.constant({}),
            leaves[0],
            someOf({ required: fc.constant(["a"]) }),
          ),
    );
  const all = ["#", `#/${holder}/one`, `#/${holder}/two`, "#anchor", "two.json"];
  const node = (depth, bare) => {
    const simple = fc.oneof(...leaves, ...(bare.length > 0 ? [refs(bare), refs(bare)] : []));
    if (depth === 0) return simple;
    const inner = node(depth - 1, all);
    const orFlag = fc.oneof(fc.boolean(), inner);
    const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
    const array = joined(
      typed("array"),
      someOf({ items: inner, minItems: counts, maxItems: counts, uniqueItems: fc.boolean() }),
      fc.oneof(
        fc.constant({}),
        fc.constant({}),
        fc.record(
          draft === 2020
            ? { prefixItems: list(inner) }
            : { items: list(inner), additionalItems: orFlag },
        ),
      ),
    );
    const properties = fc.dictionary(keys, inner, { maxKeys: 2 });
    const object = joined(
      typed("object"),
      someOf({
        properties,
        required: fc.uniqueArray(keys, { minLength: 1, maxLength: 2 }),
        additionalProperties: orFlag,
      }),
      someOf(
        {
          patternProperties: fc.dictionary(fc.constantFrom("^x-", ".*", "^.*$", "^a$"), inner, {
            maxKeys: 2,
          }),
          minProperties: counts,
          maxProperties: counts,
        },
        1,
      ),
    );
    const variant = fc
      .tuple(object, fc.uniqueArray(sampleTexts, { minLength: 1, maxLength: 2 }))
      .map(([rest, tags]) => ({
        ...rest,
        properties: { ...rest.properties, kind: { enum: tags } },
        required: ["kind"],
      }));
    const branches = fc.oneof(
      list(node(depth - 1, bare)),
      list(object),
      list(variant),
      list(leaves[2]),
    );
    const combined = joined(
      fc.oneof(fc.constant({}), fc.constant({}), object),
      fc
        .tuple(fc.constantFrom("allOf", "anyOf", "oneOf"), branches)
        .map(([keyword, parts]) => ({ [keyword]: parts })),
      fc.oneof(
        fc.constant({}),
        someOf(
          { not: leaves[0], ...(draft >= 2019 && { unevaluatedProperties: fc.constant(false) }) },
          1,
        ),
      ),
    );
    // Against the specification, Ajv may count keys as evaluated by a branch of oneOf that failed.
    const sound = combined.filter(
      (one) =>
        one.unevaluatedProperties !== false ||
        !/additionalP|patternP|\$ref/.test(JSON.stringify(one.oneOf ?? [])),
    );
    const condition = fc.record(
      {
        if: fc.record({
          properties: fc.record({ kind: fc.record({ const: fc.constantFrom("a", "b") }) }),
        }),
        // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema
        then: node(depth - 1, bare),
        else: object,
      },
      { requiredKeys: ["if", "then"] },
    );
    const conditional = list(condition).map((allOf) => ({
      type: "object",
      properties: { kind: { enum: ["a", "b", "ab"] } },
      required: ["kind"],
      allOf,
    }));
    return fc.oneof(
      simple,
      array,
      object,
      sound,
      sound,
      ...(draft >= 7 && depth === 2 ? [conditional] : []),
    );
  };
  const anchor = draft < 2019 ? { [draft === 4 ? "id" : "$id"]: "#anchor" } : { $anchor: "anchor" };
  const id = draft === 4 ? "id" : "$id";
  const $schema =
    draft < 2019
      ? `http://json-schema.org/draft-0${draft}/schema#`
      : `https://json-schema.org/draft/${draft}-${draft === 2019 ? "09" : "12"}/schema`;
  return fc
    .tuple(node(2, all.slice(1)), node(1, all.slice(2)), node(1, []), fc.oneof(...leaves))
    .map(([root, one, anchored, two]) => ({
      $schema,
      [id]: "https://example.com/main.json",
      allOf: [root],
      // A definition that nothing uses would only add losses, and so hide a result that is too wide.
      [holder]: JSON.stringify(root).includes("$ref")
        ? {
            one,
            two: { [id]: "two.json", allOf: [two] },
            anchored: { ...anchor, allOf: [anchored] },
          }
        : {},
    }));
}

/**
 * None where Ajv is at fault. It finds the least float a multiple of 3, compares objects through
 * their own `constructor` or `toString`, and throws on some keys that it marks as evaluated.
 */
function verdictOf(judge, value) {
  if (/5e-324|"constructor"/.test(JSON.stringify(value))) return undefined;
  try {
    return judge(value);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

describe("an import takes all that its source does, and no more unless it says so", () => {
  test.each(
    [
      [4, Ajv04],
      [6, Ajv07],
      [7, Ajv07],
      [2019, Ajv2019],
      [2020, Ajv2020],
      [7, Ajv07, "union"],
      [2020, Ajv2020, "union"],
    ].map(([draft, Ajv, ...more]) => [draft, more, Ajv]),
  )("in draft %s, with the extensions %j", async (draft, more, Ajv) => {
    const seen = { accepted: 0, lossless: 0 };
    const property = fc.asyncProperty(jsonSchemas(draft), fc.integer(), async (source, seed) => {
      const { schema, losses: all } = await fromJsonSchema(source, { extensions: more });
      const losses = all.filter(({ code }) => code !== "schema-unsatisfiable");
      requireSchema(schema, { extensions: [...extensions, ...more] });
      const ajv = new Ajv({
        strict: false,
        validateFormats: false,
        validateSchema: false,
        meta: false,
        code: { optimize: false },
      });
      const judge = ajv.compile(structuredClone(source));
      seen.lossless += Number(losses.length === 0);
      for (const value of probesFor(schema, seed, more)) {
        const verdict = verdictOf(judge, value);
        if (verdict === undefined) continue;
        seen.accepted += Number(verdict);
        const ours =
          validate(schema, value, { extensions: ["x:checks", "int64", ...more] }).length === 0;
        if (ours !== verdict && (verdict || losses.length === 0))
          expect.fail(`Ajv says ${verdict} to ${JSON.stringify(value)}: ${JSON.stringify(schema)}`);
      }
    });
    await fc.assert(property, { numRuns: runs });
    expect(seen.accepted).toBeGreaterThan(runs * 10);
    expect(seen.lossless).toBeGreaterThan(runs / 20);
  });
});
