import { requireSchema, validate } from "@jtdkit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addItem,
  addRecord,
  addSkeleton,
  createSummary,
  infer,
  listHints,
  mergeSummary,
  startItems,
  summaryFromJson,
  summaryToJson,
  toSchema,
} from "./index.js";

// Few keys and few strings, so that records overlap and hints often match.
const key = fc.constantFrom("a", "b", "t", "0", "__proto__");
const label = fc.constantFrom("x", "y", "2020-01-01T00:00:00Z");
const number = fc.constantFrom(0, -1, 200, -200, 70_000, 2 ** 32, 2 ** 63, -1e300, 0.5);
const objectOf = (value) =>
  fc
    .tuple(fc.option(label, { freq: 8 }), fc.array(fc.tuple(key, value), { maxLength: 3 }))
    .map(([tag, entries]) => Object.fromEntries(tag ? [...entries, ["t", tag]] : entries));
const leaf = fc.oneof(label, label, number, fc.constantFrom(null, true));
const nest = (inner) =>
  fc.oneof(leaf, fc.array(inner, { maxLength: 3 }), { arbitrary: objectOf(inner), weight: 6 });
const value = nest(nest(leaf));
const records = fc.array(objectOf(value), { maxLength: 4 });

const pointer = fc
  .array(fc.oneof(key, fc.constant("-")), { maxLength: 2 })
  .map((tokens) => tokens.map((token) => `/${token}`).join(""));
const tagPointer = fc
  .tuple(pointer, fc.constantFrom("/t", "/t", "/a"))
  .map((parts) => parts.join(""));
const hints = fc.record({
  enum: fc.array(pointer, { maxLength: 3 }),
  values: fc.array(pointer, { maxLength: 1 }),
  discriminator: fc.array(tagPointer, { maxLength: 4 }),
  recursive: fc.oneof(fc.constant([]), fc.array(tagPointer, { maxLength: 2 })),
});
const extensions = fc.constantFrom([], ["union"]);
const shaping = fc.record({
  auto: fc.boolean(),
  definitions: fc.boolean(),
  open: fc.boolean(),
  extensions,
});

const check = (...args) => fc.assert(fc.property(...args), { numRuns: 300, seed: 8927 });
const text = (summary) => JSON.stringify(summaryToJson(summary));

function summarize(list, given, options) {
  const summary = createSummary(given, options);
  for (const record of list) addRecord(summary, record);
  return summary;
}

function merged(...summaries) {
  const result = createSummary(summaries[0].hints, { extensions: ["union"] });
  for (const summary of summaries) mergeSummary(result, summary);
  return result;
}

test("the schema is valid JTD and accepts every sample, under any hints", () => {
  const numberType = fc.constantFrom("uint8", "int16", "uint32", "float32");
  check(
    fc.oneof(records, fc.array(fc.jsonValue())),
    hints,
    numberType,
    shaping,
    (list, given, type, options) => {
      const schema = infer(list, { hints: given, defaultNumberType: type, ...options });
      requireSchema(schema, options);
      expect(list.flatMap((record) => validate(schema, record, options))).toEqual([]);
    },
  );
});

test("neither order, repeats nor splits change the summary, its schema or its warnings", () => {
  check(records, records, records, hints, shaping, (first, second, third, given, options) => {
    const all = [...first, ...second, ...third];
    const [a, b, c] = [first, second, third].map((list) => summarize(list, given, options));
    const before = [a, b, c].map(text);
    const whole = summarize(all, given, options);
    for (const other of [
      summarize([...all.toReversed(), ...second], given, options),
      merged(merged(a, b), c),
      merged(c, merged(b, a), a),
    ]) {
      expect(text(other)).toBe(text(whole));
      expect(JSON.stringify(toSchema(other, options))).toBe(
        JSON.stringify(toSchema(whole, options)),
      );
    }
    expect([a, b, c].map(text)).toEqual(before);
  });
});

test("adding a record tells exactly whether the summary changed", () => {
  check(records, hints, extensions, (list, given, extensions) => {
    const summary = createSummary(given, { extensions });
    for (const record of [...list, ...list]) {
      const before = text(summary);
      expect(addRecord(summary, record)).toBe(text(summary) !== before);
    }
  });
});

test("a hint that took no effect might as well be absent", () => {
  let contradictions = 0;
  // The nodes of a tree cannot be sorted back into their paths, so a recursive hint always counts.
  const withoutTrees = hints.map(({ recursive, ...others }) => others);
  check(records, withoutTrees, (list, given) => {
    const { schema, hints: applied, warnings } = toSchema(summarize(list, given));
    contradictions += warnings.filter(({ message }) => message.includes("not every")).length;
    expect(infer(list, { hints: applied })).toEqual(schema);
    const ignored = listHints(createSummary(given).hints).length - listHints(applied).length;
    expect(warnings.filter(({ code }) => code !== "hint-partly-applied")).toHaveLength(ignored);
  });
  expect(contradictions).toBeGreaterThan(20);
});

test("a summary survives being stored or cloned", () => {
  check(records, hints, extensions, (list, given, extensions) => {
    const summary = summarize(list, given, { extensions });
    for (const copy of [summaryFromJson(JSON.parse(text(summary))), structuredClone(summary)]) {
      expect(text(copy)).toBe(text(summary));
      expect(toSchema(copy)).toEqual(toSchema(summary));
      expect(list.some((record) => addRecord(copy, record))).toBe(false);
    }
  });
});

test("summaries that guessed differently merge in any order, and cover all their records", () => {
  const shard = fc.tuple(
    records,
    hints.map(({ recursive, ...others }) => others),
  );
  check(fc.array(shard, { minLength: 2, maxLength: 3 }), shaping, (shards, options) => {
    const [forwards, backwards] = [shards, shards.toReversed()].map((list) => {
      const [first, ...others] = list.map(([own, guessed]) => summarize(own, {}, { guessed }));
      for (const other of others) mergeSummary(first, other);
      return summaryFromJson(summaryToJson(first));
    });
    expect(text(backwards)).toBe(text(forwards));
    const { schema, warnings } = toSchema(forwards, options);
    const errors = shards.flatMap(([own]) =>
      own.flatMap((record) => validate(schema, record, options)),
    );
    expect([...warnings, ...errors]).toEqual([]);
  });
});

test("a skeleton with streamed items gives what the whole record does", () => {
  const path = fc.array(key, { maxLength: 2 });
  check(records, objectOf(value), path, records, hints, (earlier, rest, keys, items, all) => {
    // Inside a tree, the hints for an array depend on tags that may not have been read yet.
    const given = keys.length > 0 ? { ...all, recursive: [] } : all;
    const around = (array) =>
      keys.reduceRight((inner, name) => ({ ...rest, [name]: inner }), array);
    const summary = summarize(earlier, given);
    const streamed = startItems(summary, keys);
    for (const item of items) addItem(streamed, item);
    addSkeleton(summary, around([]), [streamed]);
    expect(text(summary)).toBe(text(summarize([...earlier, around(items)], given)));
  });
});
