import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { isJsonArray, StreamedArray } from "@jtdkit/core";
import { scratchFolder } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readRecords } from "./read-records.js";

/** A copy that outlasts the streamed arrays inside `value`, and shows the order of keys. */
function show(value) {
  if (isJsonArray(value)) return `[${Array.from(value, show)}]#${value.length}`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, member]) => `${show(key)}:${show(member)}`)}}`;
}

function reader(name = "data.json") {
  const path = join(scratchFolder(), name);
  return async (content, options = {}, sink = {}) => {
    writeFileSync(path, content);
    const values = [];
    const places = [];
    const onRecord = (value, { number, locator }) => {
      const { line, column } = locator()([]).location;
      values.push(show(value));
      places.push(`${number}@${line}:${column}`);
    };
    return { ...(await readRecords(path, { onRecord, ...sink }, options)), values, places };
  };
}

const sizes = fc.record({
  buffer: fc.integer({ min: 1, max: 40 }),
  run: fc.integer({ min: 1, max: 40 }),
  whole: fc.integer({ min: 1, max: 40 }),
  spool: fc.nat(30),
});
const tiny = { buffer: 4, run: 4, whole: 4 };

describe("framing and encodings", () => {
  const records = [{ a: "é€" }, [1, { b: null }], "x", 12];
  const texts = records.map((record) => JSON.stringify(record));
  const clean = `${texts.join("\n")}\n`;
  test.each([
    ["CRLF and blank lines", `\r\n${texts.join("\r\n \r\n")}`],
    ["concatenated values", texts.join("")],
    ["pretty-printed values", records.map((record) => JSON.stringify(record, null, 2)).join("\n")],
    ["record separators", texts.map((text) => `\x1e${text}\n`).join("")],
    ["byte-order marks", texts.map((text) => `\ufeff${text}\n`).join("")],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["gzip of UTF-16BE", gzipSync(Buffer.from(clean, "utf16le").swap16())],
    ["joined gzip files", Buffer.concat(texts.map((text) => gzipSync(`${text}\n`)))],
    ["a code page", Buffer.from(clean.replace("€", "\x80"), "latin1"), "windows-1252"],
  ])("reads %s", async (_, content, encoding?) => {
    const read = reader();
    expect((await read(content, { encoding })).values).toEqual(records.map(show));
    expect((await read(content, { encoding, sizes: tiny })).values).toEqual(records.map(show));
  });

  test("reads the documents of a YAML file", async () => {
    const text = "%YAML 1.2\n---\na: no\na: 2\n---\n--- [x]\n...\n%YAML 1.2\n---\n|\n  ---\n";
    for (const options of [{}, { sizes: tiny }]) {
      const { values, places } = await reader("data.yml")(text, options);
      expect(values).toEqual([{ a: 2 }, ["x"], "---\n"].map(show));
      expect(places).toEqual(["1@3:1", "2@6:5", "3@10:1"]);
    }
  });
});

test.each([
  ['1\n{"a":NaN}', /:2:6: .*found NaN/],
  ['{"a":[1,2,\n]}', /:1:10: .*trailing comma/],
  ['{"é":1 /* note */}', /:1:8: .*comment/],
  ["{},\n{}", /:1:3: .*trailing comma/],
  ["{'a':1}", /:1:2: .*single quotes/],
  ["```json\n{}\n```", /:1:1: .*Markdown/],
  ['{"a":"b\n{"a":2}\n', /:1:8: .*cut short/],
  ['{}\n{"a":[1,2', /:2:10: .*cut short/],
  [Buffer.from('{}\n["caf\xe9"]\n', "latin1"), /:2:6: .*byte 0xE9.*--encoding/],
  [gzipSync("[1,2,3]").subarray(0, 15), /gzip data is damaged/],
  [`${"[".repeat(1001)}${"]".repeat(1001)}\n`, /:1:1001: .*limit of 1000/],
])("names the cause and the place, case %#", async (content, message) => {
  await expect(reader()(content)).rejects.toThrow(message);
  await expect(reader()(content, { sizes: tiny })).rejects.toThrow(message);
});

test.each([
  ['{"a":1\n{"a":2}\n', "1:7"],
  ['{"a":\n{"a":2}\n{"a":3}\n', "1:6"],
  ['{"a":[1,\r\n{"a":2}\r\n', "1:9"],
  ['[{"a":1},\n{"a":2}\n', "2:8"],
])("blames the line of %j that is cut short, not the record after it", async (text, place) => {
  await expect(reader()(text)).rejects.toThrow(new RegExp(`:${place}: .*cut short`));
});

test("reads the format that is named, and offers YAML for text that looks like it", async () => {
  for (const text of ["a: 1\n", "---\na: 1\n", "# About\na: 1\n"]) {
    await expect(reader()(text)).rejects.toThrow(/:1:1: .*--input-format yaml/);
    expect((await reader()(text, { format: "yaml" })).values).toEqual([show({ a: 1 })]);
  }
  await expect(reader()("1\nINFO: started\n")).rejects.toThrow(/found "INFO". \[/);
  expect((await reader("data.yaml")("1\n2\n", { format: "json" })).records).toBe(2);
});

test("finds the end of a long string, wherever its escapes fall", async () => {
  const read = reader();
  const piece = fc.oneof(
    fc.constantFrom('"', "\\", "\n"),
    fc.constantFrom(1, 2046, 2047, 2048, 4095, 4096).map((length) => "x".repeat(length)),
  );
  const agree = async (pieces) => {
    const text = JSON.stringify(pieces.join(""));
    expect((await read(`${text}[${text}]`)).values).toEqual([text, `[${text}]#1`]);
    await expect(read(`${text.slice(0, -1)}\n${text}`)).rejects.toThrow(/:1:\d+: .*cut short/);
  };
  await fc.assert(fc.asyncProperty(fc.array(piece), agree));
});

test("refuses what cannot be streamed past the limit, but no array", async () => {
  const options = { sizes: { ...tiny, whole: 16, held: 100 } };
  const numbers = Array.from({ length: 100 }, (_, index) => index);
  const read = (value) => reader()(JSON.stringify(value), options);
  await expect(read(["x".repeat(200)])).rejects.toThrow(/record-too-large/);
  await expect(read({ ...numbers })).rejects.toThrow(/record-too-large/);
  expect((await read({ a: numbers, b: numbers })).records).toBe(1);
});

test("skips whole unreadable lines, and all of a broken pretty-printed record", async () => {
  const text = '1\n{"a":\n[404] Not found\n2\n{\n  "a": [\n    3\n  ],\n}\n"cut\n4';
  const { values, skipped, firstSkipped } = await reader()(text, { skipInvalid: true });
  expect(values).toEqual(["1", "2", "4"]);
  expect(skipped).toBe(8);
  expect(firstSkipped.message).toMatch(/:3:7: /);
});

test("skips a broken streamed record from its fault on, and counts all its lines", async () => {
  const text = `[\n${"1,\n".repeat(20)}x,\n  2]\n3\n`;
  for (const run of [4, 17, 100]) {
    const result = await reader()(text, { skipInvalid: true, sizes: { run, whole: 10 } });
    expect(result).toMatchObject({ values: ["3"], skipped: 23 });
  }
});

test("streams a long line even where the window holds all of it", async () => {
  const streamed = [];
  const onRecord = (value) => void streamed.push(value instanceof StreamedArray);
  await reader()("[1]\n[1,2,3,4,5,6]\n", { sizes: { whole: 10 } }, { onRecord });
  expect(streamed).toEqual([false, true]);
});

test("names the first of two faults, be it of syntax or of encoding", async () => {
  await expect(reader()(Buffer.from('[NaN,"\xe9"]', "latin1"))).rejects.toThrow(/NaN/);
  await expect(reader()(Buffer.from('["\xe9",NaN]', "latin1"))).rejects.toThrow(/0xE9/);
});

describe("any buffer sizes", () => {
  const space = fc.constantFrom("", "", " ", "\n", "\r\n  ");
  const key = fc.constantFrom('"a"', '"\\u0061"', '"b"', '"1"', '"__proto__"', '"é😀\\"]"');
  const { json } = fc.letrec((tie) => ({
    json: fc.tuple(space, tie("bare"), space).map((pieces) => pieces.join("")),
    bare: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(key, fc.constantFrom("null", "true", "-1.5e3", "0", '"\\\\"')),
      fc.array(tie("json"), { maxLength: 5 }).map((items) => `[${items}]`),
      fc
        .array(fc.tuple(key, tie("json")), { maxLength: 4 })
        .map((members) => `{${members.map((member) => member.join(":"))}}`),
    ),
  }));

  test("give the values of JSON.parse, at the same places", async () => {
    const read = reader();
    const agree = async (texts, sizes, gzip) => {
      const text = texts.join("\n");
      const result = await read(gzip ? gzipSync(text) : text, { sizes });
      expect(result.values).toEqual(texts.map((one) => show(JSON.parse(one))));
      expect(result).toEqual(await read(text));
    };
    const texts = fc.array(json, { maxLength: 3 });
    await fc.assert(fc.asyncProperty(texts, sizes, fc.boolean(), agree), { numRuns: 300 });
  });

  test("accept and refuse the same damaged texts, with or without a records pointer", async () => {
    const read = reader();
    const damaged = fc
      .tuple(json, fc.nat(40), fc.nat(1), fc.constantFrom("", ...'",:[]{}\\x\n'))
      .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
    const pointer = fc.constantFrom(undefined, undefined, [], ["a"], ["1"], ["1", "a"]);
    const agree = async (text, sizes, records) => {
      const outcome = (options) => read(text, options).catch((error) => error.name);
      expect(await outcome({ records, sizes })).toEqual(await outcome({ records }));
    };
    await fc.assert(fc.asyncProperty(damaged, sizes, pointer, agree), { numRuns: 1000 });
  });
});

test("takes the records from the last array at the pointer", async () => {
  const text = '{"a":[1,2],"other":[[3]],\n"a":[4, 5]}\n{"a":[6]}';
  for (const sizes of [{}, tiny]) {
    const { values, places } = await reader()(text, { records: ["a"], sizes });
    expect(values).toEqual(["4", "5", "6"]);
    expect(places).toEqual(["1@2:6", "2@2:9", "3@3:7"]);
  }
  await expect(reader()(text, { records: ["othr"] })).rejects.toThrow(/Did you mean "other"/);
  await expect(reader()("[1]", { records: [""] })).rejects.toThrow(/write --records= without/);
});
