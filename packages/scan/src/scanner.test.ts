import { requireSchema } from "@jtdkit/core";
import { hasCorpus, rfcCases, seededRoll, shuffled } from "@jtdkit/testing";
import { describe, expect, test, vi } from "vitest";
import { cacheTable } from "./fast-path.js";
import { anything, documentMatcher } from "./matcher.js";
import { createScanner } from "./scanner.js";
import { schemaMatcher } from "./schema-matcher.js";
import { compileTable } from "./table.js";

const scanner = createScanner();

function runOver(text, matcher, sequence = "values", stop = undefined) {
  scanner.load(Buffer.from(text));
  return scanner.run({ table: compileTable(matcher), sequence, depth: 1000 }, 0, stop);
}

function passes(schema, text, options = {}) {
  return runOver(`${text}\n`, schemaMatcher(requireSchema(schema, options))).records === 1;
}

describe("a run", () => {
  test("counts records, lines and the units of its last line", () => {
    const text = `1\r\n\n\x1e[\n]{}"${"é😀a".repeat(30)}" `;
    const bytes = Buffer.byteLength(text);
    expect(runOver(`${text}x`, anything)).toMatchObject({
      bytes,
      records: 4,
      lines: 3,
      units: 126,
    });
  });

  test("counts a line feed in a key's spelling that an earlier run has learnt", () => {
    const schema = requireSchema({ properties: { a: {} } });
    const request = { table: compileTable(schemaMatcher(schema)), sequence: "values", depth: 9 };
    const linesOf = (text) => {
      scanner.load(Buffer.from(text));
      return scanner.run(request, 0).lines;
    };
    expect(['{"a":1}\n\n', '{\n"a":1}\n', '{\n"a":1}\n'].map(linesOf)).toEqual([2, 2, 2]);
  });

  test("never passes a value that the end of the input may have cut", () => {
    const text = '{"a":[12.5e3,"\\u00e9",true,null]} 123 false ';
    for (let length = 0; length <= text.length; length++) {
      const complete = [33, 38, 44].filter((end) => end <= length).length;
      expect(runOver(text.slice(0, length), anything).records).toBe(complete);
    }
  });

  test("passes lines only whole, and items only with their comma", () => {
    expect(runOver("1 2\n[3] oops\n", anything, "lines")).toMatchObject({ bytes: 4, records: 2 });
    expect(runOver(" 1 ,\n[2], 3]", anything, "items")).toMatchObject({ bytes: 9, records: 2 });
  });

  test("ends at the first value that reaches its stop", () => {
    expect(runOver("11\n22\n33\n44\n", anything, "values", 4).bytes).toBe(6);
  });

  test("counts the records of documents, by the last of a repeated key", () => {
    const matcher = documentMatcher(anything, ["a"]);
    expect(runOver('{"a":[1],"a":[[1,2,3],4],"b":[5]}{"a":[ ]}{}', matcher).records).toBe(2);
  });
});

test("leaves data past the depth limit to the plain path", () => {
  for (const [open, close] of [
    ["[", "]"],
    ['{"a":', "}"],
  ]) {
    const nested = (depth) => `${open.repeat(depth)}0${close.repeat(depth)}`;
    expect([1000, 1001, 1e6].map((depth) => passes({}, nested(depth)))).toEqual([
      true,
      false,
      false,
    ]);
  }
});

test("a repeated key does not stand in for a missing one, even around an object like it", () => {
  const node = { properties: { a: { ref: "node", nullable: true }, b: {} } };
  const schema = { definitions: { node }, ref: "node" };
  expect(passes(schema, '{"a":{"a":null,"b":0},"b":0,"a":null}')).toBe(true);
  expect(passes(schema, '{"a":{"a":null,"b":0},"a":null}')).toBe(false);
});

test("a malformed key does not take up a member of an earlier table", () => {
  expect(passes({ properties: { a: {}, b: {} } }, '{"b":0,"a":0}')).toBe(true);
  for (let length = 1; length < 200; length++) {
    expect(passes({ properties: { ["z".repeat(length)]: {} } }, "{x")).toBe(false);
  }
});

test("an open object with a lone surrogate in a key is not taken for anything", () => {
  const schema = { properties: { "\ud800": { type: "string" } }, additionalProperties: true };
  expect(passes(schema, "{}")).toBe(false);
});

test("tracks each of 50,000 required keys, in any order", () => {
  const keys = Array.from({ length: 50_000 }, (_, index) => `key number ${index}`);
  const schema = { properties: Object.fromEntries(keys.map((key) => [key, {}])) };
  const members = shuffled(seededRoll(1), keys).map((key) => `"${key}":0`);
  expect(passes(schema, `{${members}}`)).toBe(true);
  expect(passes(schema, `{${members.with(7, members[8])}}`)).toBe(false);
});

test("is not misled by an inner key that looks like the tag", () => {
  const mapping = { a: { properties: { x: {} } }, b: { properties: { y: {} } } };
  const schema = { discriminator: "is", mapping };
  expect(passes(schema, '{"x":{"is":"b"},"is":"a"}')).toBe(true);
  expect(passes(schema, '{"x":{"is":"a"},"is":"b"}')).toBe(false);
});

test("finds late tags inside late tags", () => {
  const branch = { properties: { inner: { ref: "tree" } } };
  const leaf = { properties: { inner: {} } };
  const schema = {
    definitions: { tree: { discriminator: "is", mapping: { branch, leaf } } },
    ref: "tree",
  };
  const tree = (name) =>
    `${'{"inner":'.repeat(990)}[${'{"is":"]"},'.repeat(1e5)}0],"is":"${name}"}${',"is":"branch"}'.repeat(989)}`;
  expect(passes(schema, tree("leaf"))).toBe(true);
  expect(passes(schema, tree("branch"))).toBe(false);
});

test("checks 64-bit integers from their digits", () => {
  const check = (type, text) => passes({ type }, text, { extensions: ["int64"] });
  expect(check("uint64", "18446744073709551615")).toBe(true);
  expect(check("uint64", "18446744073709551616")).toBe(false);
  expect(check("int64", "-9223372036854775808")).toBe(true);
  expect(check("int64", "9223372036854775808")).toBe(false);
});

test("checks 64-bit integers in strings, which must be canonical", () => {
  const schema = { type: "string", metadata: { format: "int64" } };
  const check = (text) => passes(schema, text, { extensions: ["int64"] });
  const right = ["0", "-1", "12345678", "-9223372036854775808", "9223372036854775807"];
  const wrong = [
    "",
    "-",
    "-0",
    "01",
    "0123456789",
    "+1",
    "1.0",
    "1e3",
    "1 ",
    "9223372036854775808",
  ];
  expect([...right, ...wrong].filter((digits) => check(`"${digits}"`))).toEqual(right);
  expect(check("1")).toBe(false);
});

describe("an untagged union", () => {
  const sum = (operator) => ({ properties: { left: { ref: "term" }, [operator]: {} } });
  const term = {
    metadata: { union: [{ type: "uint8" }, sum("plus"), sum("minus"), sum("times")] },
  };
  const schema = { definitions: { term }, ref: "term" };
  const check = (text) => passes(schema, text, { extensions: ["union"] });
  const closers = [',"plus":0}', ',"minus":0}', ',"times":0}'];
  const nested = (leaf) =>
    '{"left":'.repeat(900) +
    leaf +
    Array.from({ length: 900 }, (_, at) => closers[at % 3]).join("");

  // Each branch is told from the others only after its whole subtree: 3^900 walks without a memory.
  test("is not walked once for each choice of the unions around it", () => {
    expect(check(nested("7"))).toBe(true);
    expect(check(nested("256"))).toBe(false);
  });

  test("gives a fraction to the float after the integer has stopped at its point", () => {
    const numbers = { elements: { metadata: { union: [{ type: "int8" }, { type: "float64" }] } } };
    expect(passes(numbers, "[1,1.5,1,1.05,1,1e3,1,300]", { extensions: ["union"] })).toBe(true);
  });
});

test("matchers that are alike share their part of the table", () => {
  const point = () => ({ properties: { x: { type: "int8" }, y: { type: "int8" } } });
  const sizeWith = (member) => {
    const properties = Object.fromEntries(Array.from({ length: 500 }, (_, key) => [key, member()]));
    return compileTable(schemaMatcher(requireSchema({ properties }))).bytes.length;
  };
  expect(sizeWith(point) - sizeWith(() => ({ type: "int8" }))).toBeLessThan(1000);
});

test("a matcher that keeps widening is compiled ever more rarely", () => {
  const values = [];
  const matcher = vi.fn(() => ({ string: values }));
  const tableAfter = cacheTable({ matcher, version: () => values.length });
  for (let count = 0; count < 20_000; count++) tableAfter(values.push(`value ${count}`) && 2000);
  expect(matcher.mock.calls.length).toBeGreaterThan(5);
  expect(matcher.mock.calls.length).toBeLessThan(40);
});

test("a matcher that has stopped widening is compiled again soon, however often it was before", () => {
  const members = [];
  const tableAfter = cacheTable({
    matcher: () => ({ object: { members } }),
    version: () => members.length,
  });
  const widen = () => members.push({ key: `${members.length}`, required: false, matcher: {} });
  while (members.length < 5000) tableAfter(widen() && 20_000);
  const outdated = tableAfter(widen() && 1);
  expect(tableAfter(2e6)).not.toBe(outdated);
});

test.skipIf(!hasCorpus)("agrees with the cases of RFC 8927, leap seconds apart", () => {
  for (const { name, schema, instance, errors } of rfcCases()) {
    const text = JSON.stringify(instance);
    expect(passes(schema, text), name).toBe(errors.length === 0 && !text.includes(":60"));
  }
});

test("judges an object by its own tag, when that lies too far ahead for a guess", () => {
  const variant = (type) => ({ properties: { text: { type: "string" }, size: { type } } });
  const mapping = { a: variant("uint8"), b: variant("boolean") };
  const schema = { elements: { discriminator: "kind", mapping } };
  const far = (kind, size) => ({ text: "x".repeat(70_000), size, kind });
  const passesAfterA = (last) => passes(schema, JSON.stringify([far("a", 1), ...fill, last]));
  // Enough objects for guessing to resume after the first one's miss.
  const fill = new Array(100).fill({ kind: "b", text: "", size: true });
  expect([far("a", 2), far("b", true)].map(passesAfterA)).toEqual([true, true]);
  const invalid = [far("b", 2), far("a", true), far("c", 2), far(undefined, 2)];
  expect(invalid.map(passesAfterA)).toEqual([false, false, false, false]);
});
