import { DiagnosticError, explain, findInhabited, requireSchema, validate } from "@jtdkit/core";
import { corpusSchemas, hasCorpus, schemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { arbitrary, invalidArbitrary, sample } from "./index.js";

const seed = 1;
const draw = (schema, count = 2000, options = {}) => sample(schema, count, { seed, ...options });
const shrunk = (values, holds) =>
  fc.check(fc.property(values, holds), { numRuns: 1000 }).counterexample?.[0];
const codeOf = (action) => {
  try {
    action();
  } catch (error) {
    if (error instanceof DiagnosticError)
      return error.diagnostics.map(({ code, pointer }) => [code, pointer])[0];
    throw error;
  }
};

/** Checks the number of errors in values of a schema, and returns the length of the longest. */
function checkValues(schema, count, ref?) {
  let longest = 0;
  for (const invalid of [false, true]) {
    if (invalid && codeOf(() => draw(schema, 0, { ref, invalid }))?.[0] === "no-invalid-value")
      break;
    for (const value of draw(schema, count, { ref, invalid })) {
      const text = JSON.stringify(value);
      expect(validate(schema, JSON.parse(text), { ref }), text).toHaveLength(invalid ? 1 : 0);
      longest = Math.max(longest, text.length);
    }
  }
  return longest;
}

const inhabitedSchemas = schemaArbitrary().filter((json) => {
  const schema = requireSchema(json);
  return findInhabited(schema).smallest.has(schema.root);
});

describe("any schema", () => {
  it("gets valid values, and invalid ones with exactly one error", () => {
    fc.assert(
      fc.property(inhabitedSchemas, (schema) => checkValues(schema, 20) > 0),
      { numRuns: 300 },
    );
  });

  it("keeps those promises while shrinking", () => {
    for (const member of fc.sample(inhabitedSchemas, 60)) {
      const { definitions = {}, ...elements } = member as { definitions?: object };
      const schema = { definitions, elements };
      for (const [errors, values] of [arbitrary(schema), invalidArbitrary(schema)].entries()) {
        const counts = new Set();
        shrunk(values, (value) => {
          counts.add(validate(schema, value).length);
          return JSON.stringify(value).length < 30;
        });
        expect([...counts]).toEqual([errors]);
      }
    }
  }, 60_000);

  it.skipIf(!hasCorpus)(
    "stays small on every definition of the real schemas",
    () => {
      for (const { schema } of corpusSchemas()) {
        for (const ref of [undefined, ...requireSchema(schema).definitions.keys()]) {
          expect(checkValues(schema, 5, ref)).toBeLessThan(100_000);
        }
      }
    },
    120_000,
  );
});

describe("valid values", () => {
  it("reach the ends of each range", () => {
    expect(draw({ type: "int8" })).toEqual(expect.arrayContaining([-128, 0, 127]));
    expect(draw({ type: "uint32" })).toEqual(expect.arrayContaining([0, 4294967295]));
    expect(draw({ type: "float64" })).toContain(-Number.MAX_VALUE);
    expect(Math.max(...draw({ type: "float32" }).map((n) => Math.abs(Number(n))))).toBe(
      3.4028234663852886e38,
    );
  });

  it("reach the corners of the calendar", () => {
    const text = draw({ type: "timestamp" }).join("\n");
    for (const corner of [
      /^0000/m,
      /^9999/m,
      /-02-29/,
      /:60Z/,
      /:60[+-]0[1-9]/,
      /\.\d{9}/,
      /-23:59/,
    ]) {
      expect(text).toMatch(corner);
    }
  });

  it("tell absent from null, and hold empty containers", () => {
    const schema = { optionalProperties: { a: { elements: {}, nullable: true } } };
    expect(draw(schema)).toEqual(expect.arrayContaining([{}, { a: null }, { a: [] }]));
  });

  it("survive JSON, with __proto__ as an own key", () => {
    const values = draw({ values: {} }, 500);
    const text = JSON.stringify(values);
    expect(JSON.parse(text)).toEqual(values);
    expect(text).toContain('"__proto__":');
    expect(text).toContain("😀");
    expect(text).not.toMatch(/\\ud[89a-f]/);
  });

  it("give the last member of a wide object its share", () => {
    const keys = Array.from({ length: 1000 }, (_, index) => [`key${index}`, { elements: {} }]);
    const values = draw({ optionalProperties: Object.fromEntries(keys) }, 300);
    expect(JSON.stringify(values)).toContain('"key999"');
  });

  it("stay bounded where most variants multiply", () => {
    const branch = {
      properties: Object.fromEntries([..."abcdefgh"].map((key) => [key, { ref: "tree" }])),
    };
    const tree = {
      discriminator: "is",
      mapping: { x: branch, y: branch, z: branch, leaf: { properties: {} } },
    };
    expect(checkValues({ definitions: { tree }, ref: "tree" }, 100)).toBeLessThan(20_000);
  });

  it("shrink to the least that fails", () => {
    const schema = {
      properties: { name: { type: "string" }, sizes: { elements: { type: "uint16" } } },
    };
    const holds = ({ sizes }) => sizes.every((size) => size < 1000);
    expect(shrunk(arbitrary(schema), holds)).toEqual({ name: "", sizes: [1000] });
  });

  it("depend on all 64 bits of the seed, and not on the count", () => {
    const texts = (count, seed) => sample({ type: "string" }, count, { seed });
    expect(texts(20, 7).slice(0, 5)).toEqual(texts(5, 7n));
    expect(texts(5, 2n ** 63n + 7n)).not.toEqual(texts(5, 7n));
  });
});

describe("invalid values", () => {
  it("make every kind of mistake, however deep", () => {
    const properties = { n: { type: "uint8" }, e: { enum: ["On"] }, list: { elements: {} } };
    const schema = {
      elements: { values: { discriminator: "is", mapping: { a: { properties } } } },
    };
    const values = draw(schema, 3000, { invalid: true });
    const issues = values.flatMap((value) => explain(schema, value));
    expect(new Set(issues.map(({ code }) => code)).size).toBe(9);
    for (const mistake of ['"n":256', '"n":-1', '"n":0.5', '"n":null', '"n":"1"', '"e":"ON"']) {
      expect(JSON.stringify(values).includes(mistake), mistake).toBe(true);
    }
  });

  it("hold no timestamp that is right after all", () => {
    expect(checkValues({ type: "timestamp" }, 1000)).toBeGreaterThan(0);
  });
});

describe("refusals", () => {
  const never = { discriminator: "is", mapping: {} };
  const doubling = Array.from({ length: 60 }, (_, level) => {
    const next = level < 59 ? { ref: `d${level + 1}` } : {};
    return [`d${level}`, { properties: { left: next, right: next } }];
  });

  it.each([
    [{ type: "integer" }, {}, [expect.any(String), "/type"]],
    [{}, { ref: "absent" }, ["ref-unknown", undefined]],
    [{ properties: { a: never } }, {}, ["no-value", "/properties/a/mapping"]],
    [{ definitions: { a: {} }, ref: "a" }, { invalid: true }, ["no-invalid-value", ""]],
    [
      { definitions: Object.fromEntries(doubling) },
      { ref: "d0" },
      ["value-too-large", "/definitions/d0"],
    ],
  ])("name the cause and the place (%#)", (schema, options, expected) => {
    expect(codeOf(() => draw(schema, 1, options))).toEqual(expected);
  });
});
