import { DiagnosticError, validate } from "@jtdkit/core";
import { sample } from "@jtdkit/fuzz";
import { caseCount, schemaArbitrary, seededRoll, seeds } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diffSchemas } from "../index.js";
import {
  addChecks,
  edited,
  mutations,
  randomSchema,
  rewrites,
  tinyUniverse,
} from "./test-schemas.js";

const extensions = ["x:checks"] as const;
const universe = tinyUniverse();
const accepts = (schema, value, ref?) =>
  validate(schema, value, { extensions, ref, maxErrors: 1 }).length === 0;
const breaksOf = (before, after, mode?) =>
  diffSchemas(before, after, { extensions, mode }).filter(({ breaking }) => breaking);

function fuzzed(schema) {
  try {
    return sample(schema, 40, { seed: 1, extensions });
  } catch (error) {
    // It found no value, which leaves the tiny universe as the judge.
    if (error instanceof DiagnosticError) return [];
    throw error;
  }
}

/** Holds the verdict to the validator's, and returns it. */
function expectExact(before, after) {
  const breaks = breaksOf(before, after);
  for (const { witness, code } of breaks) {
    // Counting the different objects or lists that a unique list can hold is beyond the search.
    if (code === "undecidable" && JSON.stringify(before).includes("uniqueElements")) continue;
    expect(witness).toBeDefined();
    expect([accepts(before, witness), accepts(after, witness)]).toEqual([true, false]);
  }
  if (breaks.length > 0) return false;
  const values = [...universe, ...fuzzed(before)];
  expect(values.filter((value) => accepts(before, value) && !accepts(after, value))).toEqual([]);
  return true;
}

function forPairs(count, makePair, check) {
  const pairs = seeds().map((seed) => makePair(seededRoll(seed)));
  fc.assert(
    fc.property(pairs, ([before, after]) => void check(before, after)),
    caseCount(count),
  );
}

const mutated = (roll) => {
  const before = randomSchema(roll);
  return [before, edited(edited(before, rewrites, roll, roll(4)), mutations, roll, 1 + roll(3))];
};
const checked = (roll) => {
  const before = edited(randomSchema(roll), [addChecks], roll, 6);
  return [before, edited(before, [addChecks, addChecks, ...mutations.slice(roll(20))], roll, 3)];
};
const unrelated = (roll) => [randomSchema(roll), randomSchema(roll)];

describe("witnesses separate the schemas, and without a break no value does", () => {
  it.each(Object.entries({ mutated, checked, unrelated }))("for %s schemas", (_, makePair) => {
    const verdicts = new Set();
    forPairs(150, makePair, (before, after) =>
      verdicts.add(expectExact(before, after)).add(expectExact(after, before)),
    );
    expect(verdicts.size).toBe(2);
  });
});

it("finds no break in rewrites that keep the meaning", () => {
  const rewritten = (roll) => {
    const schema = randomSchema(roll);
    return [edited(schema, rewrites, roll, roll(6)), edited(schema, rewrites, roll, 6)];
  };
  forPairs(400, rewritten, (before, after) => expect(breaksOf(before, after, "full")).toEqual([]));
});

it("takes forward as the reverse of backward, and full as both", () => {
  const witnesses = (...args: [unknown, unknown, string]) =>
    breaksOf(...args).map(({ witness }) => witness);
  forPairs(200, mutated, (before, after) => {
    const forward = witnesses(before, after, "forward");
    expect(forward).toEqual(witnesses(after, before, "backward"));
    const backward = witnesses(before, after, "backward");
    expect(witnesses(before, after, "full")).toEqual([...backward, ...forward]);
  });
});

it("finds no change at all between a schema and itself", () => {
  const expectNone = (schema) => {
    expect(diffSchemas(schema, schema, { extensions, mode: "full", code: true })).toEqual([]);
  };
  fc.assert(fc.property(schemaArbitrary(), expectNone), caseCount(100));
  forPairs(200, checked, expectNone);
});

describe("untagged unions", () => {
  const union = (...branches) => ({ metadata: { union: branches } });
  const [text, small, large] = [{ type: "string" }, { type: "int8" }, { type: "int16" }];
  const holding = (key) => ({ properties: { [key]: small } });
  const options = { extensions: ["union"] } as const;
  const unionBreaks = (before, after) =>
    diffSchemas(before, after, options).filter(({ breaking }) => breaking);

  it.each([
    [text, union(small, text), []],
    [union(text, small), union(large, text), []],
    [union(text, large), union(text, small), [128]],
    [union(text, small), small, [""]],
    [union(text, { ...small, nullable: true }), union({ ...text, nullable: true }, small), []],
    [union(text, { ...small, nullable: true }), union(text, small), [null]],
    [{}, union(text, small), [false]],
    [{ enum: ["a", "b", "c"] }, union({ enum: ["a"] }, { enum: ["b"] }), ["c"]],
    [union(holding("a"), holding("b")), union(holding("b"), holding("c"), holding("a")), []],
  ])("compares %j with %j", (before, after, witnesses) => {
    expect(unionBreaks(before, after).map(({ witness }) => witness)).toEqual(witnesses);
  });

  it("passes no change that rejects a value, and no break of a schema with itself", () => {
    const isValid = (schema, value) => validate(schema, value, options).length === 0;
    const random = (roll) => {
      const { definitions, ...first } = randomSchema(roll);
      const pool = [
        first,
        text,
        small,
        large,
        holding("a"),
        holding("b"),
        { enum: ["a"], nullable: true },
      ];
      const pick = () =>
        union(pool[roll(7)], pool[roll(7)], { elements: union(pool[roll(7)], pool[roll(7)]) });
      return [
        { definitions, ...pick() },
        { definitions, ...pick() },
      ].map((each) => JSON.parse(JSON.stringify(each)));
    };
    forPairs(150, random, (before, after) => {
      expect(unionBreaks(before, before)).toEqual([]);
      if (unionBreaks(before, after).length > 0) return;
      const values = [...universe, ...sample(before, 20, { seed: 1, ...options })];
      expect(values.filter((value) => isValid(before, value) && !isValid(after, value))).toEqual(
        [],
      );
    });
  });
});

it("judges generated readers as a closed writer and an open reader", () => {
  const withAdditional = (schema, additionalProperties) =>
    JSON.parse(JSON.stringify(schema), (_, node) =>
      node?.properties || node?.optionalProperties ? { ...node, additionalProperties } : node,
    );
  forPairs(200, mutated, (before, after) => {
    const breaks = diffSchemas(before, after, { readers: "generated" }).filter(
      ({ breaking }) => breaking,
    );
    expect(breaks).toEqual(breaksOf(withAdditional(before, false), withAdditional(after, true)));
  });
});
