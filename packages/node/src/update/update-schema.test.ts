import { chmodSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { corpusPath, hasCorpus, scratchFolder } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { readSchema } from "../read-schema.js";
import { validateFiles } from "../validate/validate-files.js";
import { updateSchema } from "./update-schema.js";

const small = "properties:\n  n: { type: uint8 } # count\n";

function setUp(files) {
  const folder = scratchFolder(files);
  const at = (name) => join(folder, name);
  return { at, read: (name) => readFileSync(at(name), "utf8") };
}

it("leaves a schema that fits untouched", async () => {
  const { at } = setUp({ "s.yaml": small, "d.jsonl": '{"n":1}\n' });
  const before = statSync(at("s.yaml"), { bigint: true }).ctimeNs;
  expect(await updateSchema(at("s.yaml"), at("d.jsonl"))).toMatchObject({
    status: "fits",
    records: 1,
  });
  expect(statSync(at("s.yaml"), { bigint: true }).ctimeNs).toBe(before);
});

it("writes nothing with check, without needed force, or after an unreadable record", async () => {
  const { at, read } = setUp({
    "s.yaml": small,
    "wide.jsonl": '{"n":1}\n{"n":300}\n',
    "text.jsonl": '{"n":"a","m":1}\n',
    "cut.jsonl": '{"n":300}\n{"n":',
  });
  expect(await updateSchema(at("s.yaml"), at("wide.jsonl"), { check: true })).toMatchObject({
    status: "outdated",
    changes: [{ location: { line: 2 }, first: { location: { file: at("wide.jsonl"), line: 2 } } }],
    files: [{ previous: small, text: small.replace("uint8", "uint16") }],
  });
  expect((await updateSchema(at("s.yaml"), at("text.jsonl"))).status).toBe("refused");
  expect(await updateSchema(at("s.yaml"), at("text.jsonl"), { check: true })).toMatchObject({
    status: "refused",
    files: [{ text: expect.stringContaining("n: {}") }],
  });
  await expect(updateSchema(at("s.yaml"), at("cut.jsonl"))).rejects.toThrow("cut short");
  chmodSync(at("s.yaml"), 0o444);
  await expect(updateSchema(at("s.yaml"), at("wide.jsonl"))).rejects.toThrow("read-only");
  expect(read("s.yaml")).toBe(small);
  await updateSchema(at("s.yaml"), at("text.jsonl"), { force: true });
  expect(read("s.yaml")).toBe(
    "properties:\n  n: {} # count\noptionalProperties:\n  m: { type: uint8 }\n",
  );
});

it("keeps what someone saves while the records are read", async () => {
  const { at, read } = setUp({ "s.yaml": small });
  async function* records() {
    writeFileSync(at("s.yaml"), "values: {}\n");
    yield '{"n":300}\n';
  }
  await expect(updateSchema(at("s.yaml"), records())).rejects.toThrow("changed while");
  expect(read("s.yaml")).toBe("values: {}\n");
});

it("pools what the aliases of an anchor need", async () => {
  const schema = "properties:\n  a: &n { type: uint8 }\n  b: *n\n";
  const { at, read } = setUp({ "s.yaml": schema, "d.jsonl": '{"a":-1,"b":70000}\n' });
  expect((await updateSchema(at("s.yaml"), at("d.jsonl"))).changes).toHaveLength(1);
  expect(read("s.yaml")).toBe(schema.replace("uint8", "int32"));
});

it("gives no variant its own tag, though its anchor gains that key", async () => {
  const schema =
    "properties:\n  a: &o { properties: {} }\n  b: { discriminator: t, mapping: { x: *o } }\n";
  const { at } = setUp({ "s.yaml": schema, "d.jsonl": '{"a":{"t":1},"b":{"t":"x"}}\n' });
  await updateSchema(at("s.yaml"), at("d.jsonl"));
  expect((await validateFiles(await readSchema(at("s.yaml")), at("d.jsonl"))).valid).toBe(true);
});

it("changes a template in the metadata, so that its aliases stay", async () => {
  const schema = "metadata:\n  n: &n { type: uint8 }\nproperties:\n  a: *n\n  b: *n\n";
  const { at, read } = setUp({ "s.yaml": schema, "d.jsonl": '{"a":300,"b":null}\n' });
  await updateSchema(at("s.yaml"), at("d.jsonl"));
  expect(read("s.yaml")).toBe(
    schema.replace("uint8", "uint16").replace("b: *n", "b:\n    <<: *n\n    nullable: true"),
  );
});

it("sees every item of a huge array, declared or new", async () => {
  const items = (last) => `[${"1,".repeat(6_000_000)}${last}]`;
  const { at } = setUp({
    "s.json": '{"properties":{"old":{"elements":{"type":"uint8"}}}}',
    "d.json": `{"old":${items(300)},"new":${items(0.5)}}`,
  });
  expect((await updateSchema(at("s.json"), at("d.json"))).schema).toEqual({
    properties: { old: { elements: { type: "uint16" } } },
    optionalProperties: { new: { elements: { type: "float64" } } },
  });
});

describe("in a project", () => {
  const project = {
    "base/jtd-codebuild.json": '{"include":["*.jtd.yaml"]}',
    "base/base.jtd.yaml":
      "Base:\n  properties:\n    id: { type: uint8 } # key\n    at: { type: string }\n",
    "app/jtd-codebuild.json": '{"include":["*.jtd.yaml"],"references":["../base"]}',
    "app/user.jtd.yaml": "User:\n  extends: Base\n  properties:\n    role: { enum: [admin] }\n",
    "app/event.jtd.yaml": "Event:\n  discriminator: t\n  mapping:\n    user: { ref: User }\n",
    "d.jsonl": '{"t":"user","id":300,"role":"guest","mail":"m"}\n',
  };

  it.each(["app", "app/user.jtd.yaml"])(
    "edits each source where it was written, given %s",
    async (path) => {
      const { at, read } = setUp(project);
      await updateSchema(at(path), at("d.jsonl"), { ref: "Event" });
      expect(read("base/base.jtd.yaml")).toBe(
        "Base:\n  properties:\n    id: { type: uint16 } # key\n  optionalProperties:\n    at: { type: string }\n",
      );
      expect(read("app/user.jtd.yaml")).toBe(
        "User:\n  extends: Base\n  properties:\n    role: { enum: [admin, guest] }\n  optionalProperties:\n    mail: { type: string }\n",
      );
      expect(read("app/event.jtd.yaml")).toBe(project["app/event.jtd.yaml"]);
      expect(
        (await validateFiles(await readSchema(at("app")), at("d.jsonl"), { ref: "Event" })).valid,
      ).toBe(true);
    },
  );

  it("refuses a change that a parent would undo", async () => {
    const user = "User:\n  extends: Base\n  properties:\n    id: { type: uint16 }\n";
    const { at, read } = setUp({
      ...project,
      "app/user.jtd.yaml": user,
      "d.jsonl": '{"id":"x","at":""}',
    });
    await expect(
      updateSchema(at("app"), at("d.jsonl"), { ref: "User", force: true }),
    ).rejects.toThrow("extends");
    expect(read("app/user.jtd.yaml")).toBe(user);
  });
});

it.skipIf(!hasCorpus)("makes the Senzing records fit, and only moves lines", async () => {
  const before = readFileSync(corpusPath("schemas", "senzing-sdk.jtd.json"), "utf8");
  const { at, read } = setUp({ "s.json": before });
  const [records, ref] = [
    corpusPath("data", "senzing-why-entities.jsonl"),
    "SzEngineWhyEntitiesResponse",
  ];
  await updateSchema(at("s.json"), records, { ref });
  expect((await validateFiles(await readSchema(at("s.json")), records, { ref })).valid).toBe(true);
  const content = (text) =>
    text
      .replace(/,$/gm, "")
      .split("\n")
      .filter((line) => !/^ *(}|"\w*[pP]roperties": {)$/.test(line))
      .sort();
  expect(content(read("s.json"))).toEqual(content(before));
});
