import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findJsonFault } from "../syntax/json-syntax.js";
import { parseDocument, readDocument } from "./read-document.js";
import { readSchemaFile } from "./read-schema.js";

const yaml = async (text, options?) => (await parseDocument(text, "s.yaml", options)).value;

describe("encodings", () => {
  const text = '{"enum":["é€"]}';
  test.each([
    ["a UTF-8 mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16()],
    ["gzip", gzipSync(text)],
  ])("reads %s", async (_, bytes) => {
    expect((await parseDocument(bytes, "s.json")).value).toEqual(JSON.parse(text));
  });

  test("reads a code page only when it is named", async () => {
    const bytes = Buffer.from('{"enum":["\xe9\x80"]}', "latin1");
    await expect(parseDocument(bytes, "s.json")).rejects.toThrow(/^s.json:1:11: .*byte 0xE9/);
    const { value } = await parseDocument(bytes, "s.json", { encoding: "windows-1252" });
    expect(value).toEqual(JSON.parse(text));
  });
});

test.each([
  ["s.json", '{"a":1,\n "\\u0061":2}', /^s.json:2:2: .*key-repeated/],
  ["s.json", '{"a":1,\n}', /^s.json:1:7: .*trailing comma/],
  ["s.json", "{\n// note\n}", /^s.json:2:1: .*comment/],
  ["s.json", "{'a':1}", /single quotes/],
  ["s.json", '{"a":-Infinity}', /found -Infinity/],
  ["s.json", '{"a":[1', /cut short/],
  ["s.json", " \n", /empty file/],
  ["s.json", '{"elements":'.repeat(5000), /limit of 200/],
  ["<stdin>", "```json\n{}\n```", /Markdown/],
  ["s.yaml", "a: 1\n'a': 2", /^s.yaml:2:1: .*key-repeated/],
  ["s.yaml", "a: &x [*x]", /inside its own anchor/],
  ["s.yaml", "```yaml\na: 1\n```", /Markdown/],
  ["s.yaml", "a: 1\ra: 2\r", /key-repeated/],
  ["s.yaml", "a: *x", /no anchor/],
  ["s.yaml", "a: 1\n---\nb: 1", /one document/],
  ["s.yaml", "a: [1\nb: 2", /yaml-syntax/],
  ["s.yaml", `${"{elements: ".repeat(5000)}${"}".repeat(5000)}`, /limit of 200/],
])("names the fault in %s, case %#", async (file, text, message) => {
  await expect(parseDocument(text, file)).rejects.toThrow(message);
});

test("finds a fault in exactly the texts that JSON.parse refuses", () => {
  const edited = fc
    .tuple(fc.json(), fc.nat(30), fc.nat(2), fc.constantFrom("", ...'",:[]{}\\0.e- \n'))
    .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
  const agrees = (text) => {
    if (findJsonFault(text)) expect(() => JSON.parse(text)).toThrow();
    else expect(() => JSON.parse(text)).not.toThrow();
  };
  fc.assert(fc.property(edited, agrees), { numRuns: 2000 });
});

describe("YAML", () => {
  test("keeps keys as they are written", async () => {
    const value = await yaml("z: 1\nnull: 2\n1.0: 3\n0x1F: 4\n__proto__: 5");
    expect(Object.keys(value)).toEqual(["z", "null", "1.0", "0x1F", "__proto__"]);
  });

  test("merges maps: own keys win, then earlier sources", async () => {
    const { c } = await yaml("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 0, <<: [*a, *b]}");
    expect(c).toEqual({ x: 0, y: 1, z: 2 });
  });

  test("reads yes and no as booleans only where JTD wants one", async () => {
    const text = "metadata: &m {nullable: yes}\nproperties: {metadata: *m, on: {enum: [no]}}";
    expect(await yaml(text)).toEqual({
      metadata: { nullable: "yes" },
      properties: { metadata: { nullable: true }, on: { enum: ["no"] } },
    });
    expect(await yaml("A: {nullable: Off}\nB: {nullable: 'no'}", { kind: "definitions" })).toEqual({
      A: { nullable: false },
      B: { nullable: "no" },
    });
  });

  test("refuses aliases that expand past the limit", async () => {
    const levels = Array.from({ length: 40 }, (_, n) => `k${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    await expect(yaml(`k0: &a0 x\n${levels.join("\n")}`)).rejects.toThrow(/limit of 64 MB/);
  });
});

test("locates every mistake of a schema, in source order", async () => {
  const folder = scratchFolder({
    "s.yaml": "properties:\n  a/b: {type: integer}\ndefinitions:\n  x: {ref: y}\n",
    "s.json": '{"values":\r\n  {"enum": ["a", 1]}}',
  });
  const places = (file) =>
    readSchemaFile(join(folder, file)).catch(({ diagnostics }) =>
      diagnostics.map(({ location }) => `${location.line}:${location.column}`),
    );
  expect(await places("s.yaml")).toEqual(["2:9", "4:7"]);
  expect(await places("s.json")).toEqual(["2:18"]);
  await expect(readDocument(join(folder, "absent.json"))).rejects.toThrow(/no such file/);
  await expect(readDocument(folder)).rejects.toThrow(/it is a folder/);
});
