// The kernel may be unsure of anything, but what it passes the plain path must pass too. And so
// that it stays useful, it must pass every usual spelling of a value that fits.
import { isUtf8 } from "node:buffer";
import { findInhabited, isTimestamp, requireSchema, validate } from "@jtdkit/core";
import { generator } from "@jtdkit/fuzz";
import { addRecord, createSummary } from "@jtdkit/infer";
import {
  caseCount,
  damage,
  pick,
  schemaArbitrary,
  seededRoll,
  seeds,
  spell,
} from "@jtdkit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anything } from "./matcher.js";
import { createScanner } from "./scanner.js";
import { depthWithinRefs, schemaMatcher } from "./schema-matcher.js";
import { summaryMatcher } from "./summary-matcher.js";
import { compileTable } from "./table.js";

const scanner = createScanner();

/** Says whether the kernel passes a text as one record. It learns from each, as in a real run. */
function judge(matcher, depth = 1000) {
  const request = { table: compileTable(matcher), sequence: "values", depth };
  return (text) => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from("\n")]);
    if (!isUtf8(bytes) || bytes.includes(0x1e)) return false;
    scanner.load(bytes);
    const run = scanner.run(request, 0);
    return run.records === 1 && run.bytes === bytes.length;
  };
}

const keys = ["a", "b", "type", "", "a/b", 'q"\\\n', "__proto__", "é€😀", "k".repeat(40)];
const names = fc.constantFrom(...keys, `${"k".repeat(39)}x`, "k".repeat(15), "k".repeat(29));
const schemas = (options) =>
  schemaArbitrary(options)
    .map((json) => requireSchema(json))
    .filter((schema) => findInhabited(schema).smallest.has(schema.root));

/** Right and wrong texts for a schema. */
function* textsFor(json, seed) {
  const roll = seededRoll(seed);
  const valid = generator(json, { seed: roll(1e9) });
  let invalid = valid;
  try {
    invalid = generator(json, { seed: roll(1e9), invalid: true });
  } catch {
    // The schema accepts everything.
  }
  for (let count = 0; count < 15; count++) {
    const text = Buffer.from(spell(valid(), roll));
    yield* [text, spell(invalid(), roll), damage(text, roll), damage(damage(text, roll), roll)];
    yield text.subarray(0, roll(text.length));
  }
}

test("what the kernel passes is valid, within any bound on refs", () => {
  const awkward = fc.oneof(names, fc.constantFrom("\ud800", "\ufffd"));
  const property = (schema, seed, maxDepth) => {
    const depth = depthWithinRefs(schema, maxDepth);
    const passes = judge(schemaMatcher(schema), depth);
    for (const text of depth < 0 ? [] : textsFor(schema.json, seed)) {
      if (!passes(text)) continue;
      expect(validate(schema.json, JSON.parse(String(text)), { maxDepth }), `${text}`).toEqual([]);
    }
  };
  const maxDepths = fc.constantFrom(0, 0, 0, 2, 3, 5);
  fc.assert(fc.property(schemas({ names: awkward }), seeds(), maxDepths, property), caseCount(400));
});

test("the kernel passes valid values in every usual spelling", () => {
  const property = (schema, seed) => {
    const passes = judge(schemaMatcher(schema));
    const roll = seededRoll(seed);
    const next = generator(schema.json, { seed: roll(1e9) });
    for (let count = 0; count < 20; count++) {
      const value = next();
      const text = spell(value, roll, false);
      const timestamps = JSON.stringify(value).match(/"\d{4}-\d\d-[^"]*"/g) ?? [];
      // A timestamp with a leap second or an escape is left to the plain path.
      if (timestamps.length === 0) expect(passes(text), text).toBe(true);
      else if (!/:60/.test(`${timestamps}`)) expect(passes(JSON.stringify(value))).toBe(true);
    }
  };
  fc.assert(fc.property(schemas({ names }), seeds(), property), caseCount(200));
});

test("what the kernel passes does not change a summary, under any hints", () => {
  const pointers = fc.array(
    fc.constantFrom("", "/-", "/a", "/b", "/type", "/-/-", "/-/a", "/-/type", "/a/b"),
    { maxLength: 2 },
  );
  const hints = fc.record({
    enum: pointers,
    values: pointers,
    discriminator: pointers.map((list) => list.filter(Boolean)),
  });
  const property = (schema, hints, extensions, seed) => {
    const summary = createSummary(hints, { extensions });
    let passes = judge(summaryMatcher(summary.root));
    for (const text of textsFor(schema.json, seed)) {
      if (passes(text)) {
        expect(addRecord(summary, JSON.parse(String(text))), `${text}`).toBe(false);
      } else if (isJson(text) && addRecord(summary, JSON.parse(String(text)))) {
        passes = judge(summaryMatcher(summary.root));
      }
    }
  };
  const fewNames = fc.constantFrom("a", "b", "type", "é");
  fc.assert(
    fc.property(schemas({ names: fewNames }), hints, fc.subarray(["union"]), seeds(), property),
    caseCount(300),
  );
});

test("the kernel passes the records that a summary was made of", () => {
  const tagged = fc.record(
    { a: fc.jsonValue({ maxDepth: 2 }), type: fc.constantFrom("x", "y", null, 1) },
    { requiredKeys: [] },
  );
  const property = (records, hints, extensions) => {
    const summary = createSummary(hints, { extensions });
    for (const record of records) addRecord(summary, record);
    const passes = judge(summaryMatcher(summary.root));
    const texts = records.map((record) => JSON.stringify(record));
    expect(texts.filter((text) => !/e\+|\d{20}/.test(text) && !passes(text))).toEqual([]);
  };
  const hints = fc.constantFrom({}, { discriminator: ["/type"], enum: ["/a"] });
  fc.assert(fc.property(fc.array(tagged), hints, fc.subarray(["union"]), property), caseCount(100));
});

function isJson(text) {
  try {
    JSON.parse(String(text));
    return true;
  } catch {
    return false;
  }
}

test("the kernel knows exactly the grammar of JSON", () => {
  const passes = judge(anything);
  const property = (value, seed) => {
    const roll = seededRoll(seed);
    const text = Buffer.from(spell(value, roll));
    for (const variant of [text, ...Array.from({ length: 30 }, () => damage(text, roll))]) {
      expect(passes(variant), `${variant}`).toBe(isUtf8(variant) && isJson(variant));
    }
  };
  fc.assert(fc.property(fc.jsonValue({ stringUnit: "binary" }), seeds(), property), caseCount(500));
});

test("the kernel finds the end of a string among any escapes", () => {
  const passes = judge({ array: { string: "any" } });
  const right = [
    "\\\\",
    "\\\\\\\\",
    '\\"',
    "\\n",
    "\\r",
    "\\/",
    "\\u00e9",
    "a",
    "n",
    "é",
    "a".repeat(29),
  ];
  const wrong = ["\\", '"', "\\u00g0", "\\é", "\n", '","'];
  const property = (seed) => {
    const roll = seededRoll(seed);
    for (let count = 0; count < 200; count++) {
      const pieces = Array.from({ length: roll(90) }, () => pick(roll, roll(60) ? right : wrong));
      const text = `["${pieces.join("")}"]`;
      expect(passes(text), text).toBe(isJson(text));
    }
  };
  fc.assert(fc.property(seeds(), property), caseCount(50));
});

test("the kernel knows exactly what is UTF-8", () => {
  const table = compileTable(anything);
  const edges = [
    0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef,
  ];
  const bytes = [...edges, 0xf0, 0xf4, 0xf5, 0xff];
  const property = (seed) => {
    const roll = seededRoll(seed);
    for (let count = 0; count < 500; count++) {
      const after = Array.from({ length: roll(4) }, () => pick(roll, edges.slice(0, 7)));
      const start = Buffer.from(`"${pick(roll, ["", "é", "😀"])}${"a".repeat(roll(70))}`);
      const text = Buffer.from([...start, pick(roll, bytes), ...after, 0x22]);
      expect(scanner.accepts(table, text, 1), text.toString("hex")).toBe(isUtf8(text));
    }
  };
  fc.assert(fc.property(seeds(), property), caseCount(40));
});

test("the kernel reads every spelling of a number as JSON.parse does", () => {
  const digits = (roll) => Array.from({ length: 1 + roll(36) }, () => roll(10)).join("");
  const bounds = [2n ** 7n, 2n ** 8n, 2n ** 31n, 2n ** 32n, 10n ** 8n, 2n ** 63n, 2n ** 64n];
  const piece = (roll) =>
    pick(roll, [..."--..0019eE+/", digits(roll), pick(roll, bounds) - BigInt(roll(3)) + 1n]);
  const property = (below, above, seed) => {
    const roll = seededRoll(seed);
    const texts = Array.from({ length: 200 }, () =>
      Array.from({ length: 1 + roll(5) }, () => piece(roll)).join(""),
    );
    const isNumber = judge({ array: { number: "any" } });
    for (const text of texts) expect(isNumber(`[${text}]`), text).toBe(isJson(text));
    const isInRange = judge({ number: [1n - below, above - 1n] });
    for (const text of texts) {
      const whole = /^(-?(?:0|[1-9]\d*))(\.0+)?$/.exec(text)?.[1];
      const expected = whole !== undefined && BigInt(whole) > -below && BigInt(whole) < above;
      expect(isInRange(text), text).toBe(expected);
    }
  };
  const bound = fc.constantFrom(1n, ...bounds);
  fc.assert(fc.property(bound, bound, seeds(), property), caseCount(100));
});

test("the kernel passes exactly the timestamps that have no leap second", () => {
  const passes = judge({ string: "timestamp" });
  const property = (seed) => {
    const roll = seededRoll(seed);
    const upTo = (most) => String(roll(2) ? roll(most + 2) : most + 1 - roll(5)).padStart(2, "0");
    for (let count = 0; count < 200; count++) {
      const date = `${pick(roll, ["0000", "1900", "2000", "2023", "2024"])}-${roll(3) ? upTo(12) : "02"}-${upTo(31)}`;
      const fraction = roll(2) ? "" : `.${"5".repeat(roll(20))}`;
      const zone = roll(2) ? "Z" : `${pick(roll, ["+", "-"])}${upTo(23)}:${upTo(59)}`;
      const whole = Buffer.from(`${date}T${upTo(23)}:${upTo(59)}:${upTo(59)}${fraction}${zone}`);
      const text = String(roll(2) ? whole : damage(whole, roll));
      expect(passes(JSON.stringify(text)), text).toBe(isTimestamp(text) && text[17] !== "6");
    }
  };
  fc.assert(fc.property(seeds(), property), caseCount(100));
});
