// The differential properties of `x:checks` and untagged unions. The kernel must agree with
// `validate` on every usual spelling, and may only be unsure of the others.
import { isUtf8 } from "node:buffer";
import { parseExactJson, requireSchema, safeRegExp, validate, writeJson } from "@jtdkit/core";
import { generator } from "@jtdkit/fuzz";
import {
  caseCount,
  damage,
  extendedSchemaArbitrary,
  pick,
  seededRoll,
  seeds,
  spell,
  unionSchemaArbitrary,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createScanner } from "./scanner.js";
import { depthWithinRefs, schemaMatcher } from "./schema-matcher.js";
import { compileTable } from "./table.js";

const extensions = ["x:checks", "int64", "union"];
const scanner = createScanner();

function judges(json, maxDepth = 0) {
  const schema = requireSchema(json, { extensions });
  const table = structuredClone(compileTable(schemaMatcher(schema)));
  const depth = depthWithinRefs(schema, maxDepth);
  return {
    passes: (text) => depth >= 0 && scanner.accepts(table, Buffer.from(text), depth),
    isValid: (text) =>
      isUtf8(Buffer.from(text)) &&
      validate(json, parseExactJson(String(text)), { extensions, maxDepth }).length === 0,
  };
}

function hasValues(json) {
  try {
    generator(json, { seed: 1, extensions })();
    return true;
  } catch {
    return false;
  }
}

const checkedBranch = extendedSchemaArbitrary({ maxDepth: 2 }).filter((json) => !json.definitions);
const schemas = fc
  .oneof(
    extendedSchemaArbitrary(),
    unionSchemaArbitrary(),
    fc
      .array(checkedBranch, { minLength: 2, maxLength: 5 })
      .map((union) => ({ elements: { metadata: { union } } })),
  )
  .filter(hasValues);

test("what the kernel passes is valid, within any bound on refs", () => {
  const property = (json, seed, maxDepth) => {
    const { passes, isValid } = judges(json, maxDepth);
    const roll = seededRoll(seed);
    // Without the checks, many of the values break one.
    const unchecked = JSON.parse(JSON.stringify(json), (key, part) =>
      key === "x:checks" && roll(2) ? undefined : part,
    );
    const next = generator(unchecked, { seed: roll(1e9), extensions });
    for (let count = 0; count < 15; count++) {
      const text = writeJson(next());
      const spelt = Buffer.from(spell(JSON.parse(text), roll));
      for (const variant of [text, spelt, damage(spelt, roll), damage(Buffer.from(text), roll)])
        if (passes(variant)) expect(isValid(variant), `${variant}`).toBe(true);
    }
  };
  const maxDepths = fc.constantFrom(0, 0, 0, 3, 5, 8);
  fc.assert(fc.property(schemas, seeds(), maxDepths, property), caseCount(300));
});

test("the kernel passes valid values", () => {
  const property = (json, seed) => {
    const { passes } = judges(json);
    const next = generator(json, { seed: seededRoll(seed)(1e9), extensions });
    for (let count = 0; count < 15; count++) {
      const text = writeJson(next());
      if (!/:60[.Z+-]/.test(text)) expect(passes(text), text).toBe(true);
    }
  };
  fc.assert(fc.property(schemas, seeds(), property), caseCount(200));
});

/** For schemas and texts that crowd around the limits, the kernel gives `validate`'s verdict. */
function agrees(makeCase, isUsual = () => true) {
  const verdicts = new Set();
  const property = (seed) => {
    const { schema, nextText } = makeCase(seededRoll(seed));
    const { passes, isValid } = judges(schema);
    for (let count = 0; count < 60; count++) {
      const text = nextText();
      const verdict = passes(text);
      verdicts.add(verdict);
      if (verdict || isUsual(text))
        expect(verdict, JSON.stringify([schema, text])).toBe(isValid(text));
    }
  };
  fc.assert(fc.property(seeds(), property), caseCount(100));
  expect(verdicts.size).toBe(2);
}

const boundNames = ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum"];
const times = (count, make) => Array.from({ length: count }, make);

test("bounds on floats", () => {
  const limits = ["0", "1", "-1", "0.1", "-2.5", "179.99999999999997", "1000000000000000000"];
  agrees((roll) => {
    const limit = pick(roll, limits);
    const start = () => (roll(4) ? limit : pick(roll, [...limits, "-0", "0.0", "0.0999999999"]));
    const longer = (text) =>
      `${text}${text.includes(".") ? "" : "."}${pick(roll, ["0", "9"]).repeat(roll(20))}${roll(10)}`;
    return {
      schema: { type: "float64", "x:checks": { [pick(roll, boundNames)]: Number(limit) } },
      nextText: () => (roll(3) ? longer(start()) : start()) + pick(roll, ["", "", "e0", "E-1"]),
    };
  });
});

test("bounds and multiples of integers, also of 64 bits and in strings", () => {
  agrees((roll) => {
    const limit =
      pick(roll, [1n, -1n]) * pick(roll, [0n, 7n, 10n ** 9n, 10n ** 15n, 10n ** 18n + 1n]);
    const isQuoted = roll(2) === 0;
    const checks = {
      [pick(roll, boundNames)]: `${limit}`,
      ...(roll(2) && { multipleOf: pick(roll, [2, -3]) }),
      ...(isQuoted && roll(3) === 0 && { maxLength: 10 }),
    };
    const type = isQuoted ? { type: "string", metadata: { format: "int64" } } : { type: "int64" };
    const digits = () => limit * pick(roll, [1n, 1n, 1n, -1n, 3n]) + BigInt(roll(7) - 3);
    return {
      schema: { ...type, "x:checks": checks },
      nextText: () => (isQuoted ? `"${digits()}"` : `${digits()}${pick(roll, ["", "", ".0"])}`),
    };
  });
});

test("bounds on timestamps, in any zone", () => {
  agrees((roll) => {
    const day = pick(roll, ["0001-01-01", "1900-03-01", "1970-01-01", "2000-02-29", "9998-12-31"]);
    const instant = Date.parse(day) + pick(roll, [0, 500, roll(1e9)]);
    const write = (time, east) => {
      const zone = new Date(Math.abs(east) * 60_000).toJSON().slice(11, 16);
      const local = new Date(time + east * 60_000).toJSON();
      return east ? local.replace("Z", (east < 0 ? "-" : "+") + zone) : local;
    };
    const near = () => instant + (roll(7) - 3) * pick(roll, [1, 600, 60_000, 86_400_000]);
    return {
      schema: { type: "timestamp", "x:checks": { [pick(roll, boundNames)]: write(instant, 0) } },
      nextText: () => `"${write(near(), pick(roll, [0, 0, 330, -480, 1439]))}"`.replace(".000", ""),
    };
  });
});

test("lengths and patterns of strings", () => {
  const pieces = ["a", "a", "b", "é", "😀", "\n", "\\", '"', "\ud800", "\ufeff", "a".repeat(15)];
  agrees((roll) => {
    const checks = {
      ...(roll(3) && { [pick(roll, ["minLength", "maxLength"])]: pick(roll, [0, 1, 3, 17, 33]) }),
      ...(roll(2) && { pattern: pick(roll, ["^a*$", "^.{3}$", "b$", "\\\\", "^\ufeff"]) }),
    };
    const string = () => times(roll(7), () => pick(roll, roll(2) ? pieces : ["a"])).join("");
    return {
      schema: { elements: { type: "string", "x:checks": checks } },
      nextText: () => spell(times(1 + roll(2), string), roll),
    };
  });
});

test("patterns that the kernel matches by itself, and their neighbours that it must not", () => {
  const atoms = ["a", "-", ".", "\\d", "[a-c]", "[^a]", "\\W", "\\\\", '"', "é"];
  const groups = ["(a\\d)", "(?:a|-)", "(?!a)", "\\b", "$", "^", "|"];
  const counts = ["", "", "+", "*", "?", "{2}", "{1,3}", "{17,}", "+?", "{0}"];
  const pieces = ["a", "a", "b", "-", "7", "a".repeat(16), "\\", '"', "\n", "é", "\x7f"];
  agrees((roll) => {
    const term = () => (roll(6) ? pick(roll, atoms) + pick(roll, counts) : pick(roll, groups));
    const pattern = (roll(4) ? "^" : "") + times(roll(4), term).join("") + (roll(3) ? "$" : "");
    return {
      schema: { type: "string", "x:checks": { pattern } },
      nextText: () => JSON.stringify(times(roll(4), () => pick(roll, pieces)).join("")),
    };
  });
});

test("a row of character classes needs no help from JavaScript", () => {
  const pattern = "^(?:id-)[\\da-f]{8}-\\w+@.*$";
  const { passes } = judges({ type: "string", "x:checks": { pattern } });
  const asked = vi.spyOn(safeRegExp(pattern), "test");
  expect(passes(`"id-0123abcd-${"w".repeat(40)}@"`)).toBe(true);
  expect(asked).not.toHaveBeenCalled();
  expect(passes('"id-0123abcd-w@é"')).toBe(true);
  expect(asked).toHaveBeenCalledOnce();
});

test("counts of items, and unique ones", () => {
  const items = ['"a"', '"\\u0061"', '"1"', "1", "1.0", "10", "1e1", "0", "-0", "-1", "null", "[]"];
  const objects = ['{"a":1,"b":2}', '{"b":2,"a":0,"a":1}', "9007199254740993", "9007199254740992"];
  agrees((roll) => {
    const checks = {
      [pick(roll, ["minElements", "maxElements"])]: roll(5),
      uniqueElements: !roll(2),
    };
    const item = () => (roll(2) ? `"${roll(20)}"` : pick(roll, [...items, ...objects]));
    return {
      schema: { elements: {}, "x:checks": checks },
      nextText: () => `[${times(roll(7), item).join(pick(roll, [",", " , "]))}]`,
    };
  });
});

test("counts of keys, in which a repeated one counts once", () => {
  const keys = ['"a"', '"\\u0061"', '"b"', '"c"', '"d"', '""'];
  const hasNoRepeat = (text) =>
    text.split("null").length - 1 === Object.keys(JSON.parse(text)).length;
  agrees(
    (roll) => {
      const side = pick(roll, ["min", "max"]);
      const open = {
        optionalProperties: { a: {}, b: {} },
        additionalProperties: true,
        "x:checks": { [`${side}Properties`]: 2 + roll(2) },
      };
      const map = { values: {}, "x:checks": { [`${side}Values`]: roll(4) } };
      const schema = pick(roll, [open, map, { discriminator: "is", mapping: { x: open } }]);
      const member = () => `${pick(roll, keys)}: ${pick(roll, ["null", '{"z":[null,"},"]}'])}`;
      const tag = schema.mapping ? ['"is":"x"'] : [];
      return { schema, nextText: () => `{${[...times(roll(5), member), ...tag]}}` };
    },
    (text) => hasNoRepeat(text.replace(/,?"is":"x"/, "")),
  );
});

test("a pattern that gives up leaves the string to the plain path", () => {
  const { passes } = judges({ type: "string", "x:checks": { pattern: "^(a+)+\\1$" } });
  expect(passes('"aa"')).toBe(true);
  expect(passes(`"${"a".repeat(60)}!"`)).toBe(false);
});
