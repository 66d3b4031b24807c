import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { scratchFolder } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { parseDocument } from "../documents/read-document.js";
import { editDocument, editText } from "./edit-document.js";

const lines = (...all) => `${all.join("\n")}\n`;

/** `after` must be what editing `before` gives, when asked for the value of `after`. */
async function expectEdit(file, before, after) {
  expect(await editText(before, file, (await parseDocument(after, file)).value)).toBe(after);
}

describe("JSON", () => {
  it.each([
    ["one line", '{"enum":["a"]}', '{"enum":["a","b"],"nullable":true}'],
    [
      "padding",
      '{ "values": { "type": "int8" } }',
      '{ "values": { "type": "int16", "nullable": true } }',
    ],
    ["a spaced colon", '{\n  "type" : "int8"\n}', '{\n  "type" : "int8",\n  "nullable" : true\n}'],
    [
      "escapes and digits",
      '{"metadata":{"n":1.50,"s":"\\u00e9"},"enum":["a"]}',
      '{"metadata":{"n":1.50,"s":"\\u00e9"},"enum":["a","\\u00fc"]}',
    ],
    [
      "tabs, with short schemas on one line",
      lines(
        "{",
        '\t"properties": {',
        '\t\t"a": {"type": "int8"},',
        '\t\t"b": {"ref":  "b"}',
        "\t}",
        "}",
      ),
      lines(
        "{",
        '\t"properties": {',
        '\t\t"a": {"type": "int8"}',
        "\t},",
        '\t"optionalProperties": {',
        '\t\t"b": {"ref":  "b"},',
        '\t\t"c": {"type": "string"}',
        "\t}",
        "}",
      ),
    ],
  ])("keeps %s", (_, before, after) => expectEdit("s.json", before, after));
});

describe("YAML", () => {
  it.each([
    [
      "quotes and flush lists",
      lines("enum:", "- 'a' # first"),
      lines("enum:", "- 'a' # first", "- 'it''s'"),
    ],
    [
      "words bare, beside one that was quoted for its dot",
      lines('enum: [a, "b.c"]'),
      lines('enum: [a, "b.c", d]'),
    ],
    ["text that is no boolean", lines("enum: [a]"), lines('enum: [a, "no", "1", "a, b"]')],
    ["a switch", lines("type: int8", "nullable: no"), lines("type: int8", "nullable: yes")],
    [
      "a trailing comma and comments in brackets",
      lines("enum: [", "  a, # A", "]"),
      lines("enum: [", "  a, # A", "  b,", "]"),
    ],
    [
      "the comments of a property that moves, and of those that stay",
      lines(
        "# Title",
        "properties:",
        "   # About a",
        "   a: {type: int8} # A",
        "   # old: {}",
        "",
        "   b: {}",
        "# End",
      ),
      lines(
        "# Title",
        "properties:",
        "   # old: {}",
        "",
        "   b: {}",
        "optionalProperties:",
        "   # About a",
        "   a: {type: int8} # A",
        "# End",
      ),
    ],
    [
      "an alias whose anchor changes",
      lines("properties:", "  a: &n {type: int8}", "  b: *n"),
      lines("properties:", "  a: &n {type: int16}", "  b: *n"),
    ],
    [
      "the anchor, when one alias changes",
      lines("properties:", "  a: &n {type: int8}", "  b: *n # B"),
      lines("properties:", "  a: &n {type: int8}", "  b: {<<: *n, nullable: true} # B"),
    ],
    [
      "the aliases, when only the anchor's place changes",
      lines("properties:", "  a: &n", "    type: int8", "  b: *n"),
      lines(
        "properties:",
        "  a:",
        "    <<: &n",
        "      type: int8",
        "    nullable: true",
        "  b: *n",
      ),
    ],
    [
      "a merge key",
      lines("definitions:", "  a: &a {type: int8}", "values:", "  <<: *a"),
      lines("definitions:", "  a: &a {type: int8}", "values:", "  <<: *a", "  type: int16"),
    ],
    [
      "a form that becomes a branch",
      lines(
        "values:",
        "  metadata:",
        "    description: |",
        "      Text.",
        "  # Why",
        "  type: int8 # Small",
      ),
      lines(
        "values:",
        "  metadata:",
        "    description: |",
        "      Text.",
        "    union:",
        "      - # Why",
        "        type: int8 # Small",
        "      - type: string",
      ),
    ],
  ])("keeps %s", (_, before, after) => expectEdit("s.yaml", before, after));

  it("keeps each of mixed line endings", () =>
    expectEdit("s.yaml", "enum:\r\n  - a\n  - b\r\n", "enum:\r\n  - a\n  - b\n  - c\r\n"));
});

const utf16 = (text) => Buffer.from(text, "utf16le");

it.each([
  ["a byte-order mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["lone carriage returns", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16BE without a mark", (text) => utf16(text).swap16()],
  ["a code page", (text) => Buffer.from(text.replace("中", '"\\u4e2d"'), "latin1")],
])("keeps %s", async (_, encode) => {
  const path = join(scratchFolder({ "s.yaml": encode("# café\nenum:\n  - a\n") }), "s.yaml");
  const before = readFileSync(path);
  const { content } = await editDocument(path, () => ({ enum: ["a", "中"] }), {
    encoding: "latin1",
  });
  expect(content).toEqual(encode("# café\nenum:\n  - a\n  - 中\n"));
  expect(readFileSync(path)).toEqual(before);
});

it("compresses a compressed file again", async () => {
  const path = join(scratchFolder({ "s.json.gz": gzipSync('{"type":"int8"}') }), "s.json.gz");
  const { content } = await editDocument(path, () => ({ type: "int16" }));
  expect(String(gunzipSync(content))).toBe('{"type":"int16"}');
});
