import { spawnSync } from "node:child_process";
import { chmodSync, closeSync, openSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { toJddf, toJsonSchema } from "@jtdkit/convert";
import { formatSchema, outputFormats } from "@jtdkit/files";
import {
  commandPath,
  projectPath,
  runCommand,
  schemaArbitrary,
  scratchFolder,
  writeTree,
} from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { refuseReplacing, writeSchema } from "../index.js";

const fileWith = (content) => join(scratchFolder({ out: content }), "out");

it.each([
  ["one record", '{"a":1}\n'],
  ["a record with a keyword", '{"type":"click"}\n'],
  ["records that are each a schema", "{}\n{}\n"],
  ["a list", "[]"],
  ["a config in YAML", "port: 80\n"],
  ["YAML documents", "type: string\n---\ntype: string\n"],
  ["prose", "Dear reader,\n"],
  ["a comment above", "# notes\ntype: string\n"],
  ["a comment beside", "type: string # always\n"],
  ["a comment after JSON", '{"type":"string"} # always\n'],
  ["a JSON Schema", '{"$schema":"http://json-schema.org/draft-07/schema#"}'],
  ["gzip", gzipSync("{}")],
  ["bytes", Buffer.from([0xff, 0, 0x80])],
])("replaces %s only by force", async (_, content) => {
  const path = fileWith(content);
  await expect(writeSchema(path, {})).rejects.toThrow("output-not-generated");
  expect(readFileSync(path)).toEqual(Buffer.from(content));
  await writeSchema(path, {}, { force: true });
  expect(readFileSync(path, "utf8")).toBe("{}\n");
});

it.each([
  ["nothing", "\n"],
  ["a # inside a string", 'enum:\n  - "a #b"\n'],
  ["what PowerShell redirected", Buffer.from('\ufeff{"type":"string"}\r\n', "utf16le")],
])("replaces a file that holds %s", async (_, content) => {
  const path = fileWith(content);
  await writeSchema(path, {});
  expect(readFileSync(path, "utf8")).toBe("{}\n");
});

it("replaces a read-only file only by force, and keeps it read-only", async () => {
  const path = fileWith("{}\n");
  chmodSync(path, 0o444);
  await expect(writeSchema(path, { type: "string" })).rejects.toThrow("output-read-only");
  await writeSchema(path, { type: "string" }, { force: true });
  expect(readFileSync(path, "utf8")).toContain("string");
  expect(statSync(path).mode & 0o777).toBe(0o444);
});

it("recognises every schema that it writes, in every format and dialect", async () => {
  const folder = scratchFolder();
  const formats = fc.constantFrom(...outputFormats);
  const property = fc.asyncProperty(schemaArbitrary(), formats, async (schema, format) => {
    for (const [kind, written] of [
      ["jtd", schema],
      ["jtd", toJddf(schema).schema],
      ["json-schema", toJsonSchema(schema).schema],
    ]) {
      writeTree(folder, { "out.json": formatSchema(written, format) });
      await expect(refuseReplacing(join(folder, "out.json"), [kind])).resolves.toBeUndefined();
    }
  });
  await fc.assert(property, { numRuns: 50 });
});

it.each([
  ['{"type":"string","x:checks":{"minLength":1}}', "x:checks"],
  ['{"type":"string","metadata":{"x:checks":{"minLength":1}}}', "x:checks"],
  ['{"type":"string","metadata":{"format":"email"}}', "metadata.format"],
  ['{"type":"string","metadata":{"x:owner":"billing"}}', "metadata.x:owner"],
])("does not take %s for an inferred schema", async (content, found) => {
  await expect(refuseReplacing(fileWith(content), ["inferred"])).rejects.toThrow(found);
});

describe("-o", () => {
  const events = projectPath("fixtures/events/events.jsonl");

  it("lets jtd infer replace each of its own results, but not a described schema", async () => {
    const cwd = scratchFolder({ described: '{"elements":{"metadata":{"description":"Mine"}}}' });
    const infer = (...args) => runCommand("jtd-infer", [events, "--auto-hints", ...args], { cwd });
    for (const flags of [["--summary"], ["--dialect=jddf"], ["--output-format=yaml"], []]) {
      expect(await infer("-o", "out.json", ...flags)).toMatchObject({ status: 0 });
    }
    expect(await infer("-o", "described")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("metadata.description"),
    });
    expect(await infer("-o", "described", "--force")).toMatchObject({ status: 0 });
  });

  it("keeps jtd convert off a source when the output's name is forgotten", async () => {
    const cwd = scratchFolder({
      "p/jtd-codebuild.json": '{"include":["."]}',
      "p/a.yaml": "A: {type: string}",
      "a.jtd.json": "{}",
    });
    const convert = (...args) =>
      runCommand("jtd", ["convert", "--to=json-schema", "p", "-o", ...args], { cwd });
    expect((await convert("a.jtd.json")).stderr).toContain("found a JTD schema");
    expect((await convert("p/a.yaml", "--force")).stderr).toContain("output-is-input");
    expect(await convert("a.json")).toMatchObject({ status: 0 });
    expect(readFileSync(join(cwd, "a.json"), "utf8")).toContain('"A":{"type":"string"}');
  });

  it("appends through a path that leads to the command's own stdout", () => {
    const log = fileWith("earlier\n");
    symlinkSync(log, `${log}.link`);
    const stdout = openSync(log, "a");
    const args = [commandPath("jtd-infer"), "-o", `${log}.link`];
    spawnSync(process.execPath, args, { input: "true", stdio: ["pipe", stdout, "pipe"] });
    closeSync(stdout);
    expect(readFileSync(log, "utf8")).toBe('earlier\n{"type":"boolean"}\n');
  });
});
