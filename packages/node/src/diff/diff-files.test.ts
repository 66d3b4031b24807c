import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { diffFiles } from "./diff-files.js";

function projects(before, after) {
  const config = '{"include":["src"]}';
  const root = scratchFolder({
    "old/jtd-codebuild.json": config,
    "new/jtd-codebuild.json": config,
    "old/src/all.yaml": before,
    "new/src/all.yaml": after,
  });
  return [join(root, "old"), join(root, "new")] as const;
}

describe("an edit to a parent", () => {
  const family = (base) => `A: { extends: Base }\nBase: ${base}\nB: { extends: A }\n`;
  const object = "{ properties: { a: { type: int16 } } }";

  it.each([
    ["required-property-added", object, "{ properties: { a: { type: int16 }, b: {} } }"],
    ["property-removed", object, "{ properties: {} }"],
    ["type-narrowed", object, "{ properties: { a: { type: int8 } } }"],
    ["property-made-required", "{ optionalProperties: { a: { type: int16 } } }", object],
    ["object-closed", "{ properties: {}, additionalProperties: true }", "{ properties: {} }"],
    ["nullable-removed", "{ type: int8, nullable: true }", "{ type: int8 }"],
    ["enum-value-removed", "{ enum: [a, b] }", "{ enum: [a] }"],
    ["type-changed", "{ type: int8 }", "{ type: string }"],
  ])("is told once: %s", async (code, before, after) => {
    const { changes } = await diffFiles(...projects(family(before), family(after)));
    expect(changes.filter(({ breaking }) => breaking)).toMatchObject([
      { code, ref: "Base", inheritedBy: ["A", "B"], new: { location: { line: 2 } } },
    ]);
  });

  it("is not confused with two edits that inline one definition", async () => {
    const holders = (shape) =>
      `Base: ${object}\nA: { elements: ${shape} }\nB: { elements: ${shape} }`;
    const { changes } = await diffFiles(
      ...projects(holders("{ ref: Base }"), holders("{ properties: {} }")),
    );
    expect(changes.filter(({ breaking }) => breaking).map(({ ref }) => ref)).toEqual(["A", "B"]);
  });

  it("is not confused with the same edit to two children", async () => {
    const children = (own) =>
      `Base: ${object}\nA: { extends: Base, ${own} }\nB: { extends: Base, ${own} }`;
    const { changes } = await diffFiles(
      ...projects(children(""), children("properties: { a: { type: int8 } }")),
    );
    expect(changes.map(({ ref }) => ref)).toEqual(["A", "B"]);
  });
});

describe("allow", () => {
  const paths = () => projects("Role: { enum: [a, b, c] }", "Role: { enum: [a] }");
  const waiver = { code: "enum-value-removed", pointer: "/Role", reason: "Never stored." };
  const waiverFile = (text) => join(scratchFolder({ "allow.yaml": text }), "allow.yaml");

  it("accepts only the breaks that match", async () => {
    const [before, after] = paths();
    const breaksUnder = async (keys) => {
      const { changes } = await diffFiles(before, after, { allow: [{ ...waiver, ...keys }] });
      return changes.filter(({ breaking }) => breaking).map(({ witness }) => witness);
    };
    expect(await breaksUnder({})).toEqual([]);
    expect(await breaksUnder({ subject: "b" })).toEqual(["c"]);
    expect(await breaksUnder({ file: join(after, "src/all.yaml") })).toEqual([]);
    for (const keys of [{ file: "other.yaml" }, { pointer: "" }, { code: "type-changed" }]) {
      expect(await breaksUnder(keys)).toEqual(["b", "c"]);
    }
  });

  it("gives the reason, and warns of a stale waiver at its line", async () => {
    const allow = waiverFile(
      `- ${JSON.stringify(waiver)}\n- ${JSON.stringify({ ...waiver, subject: "z" })}`,
    );
    expect(await diffFiles(...paths(), { allow })).toMatchObject({
      compatible: true,
      changes: [{ waived: "Never stored." }, { waived: "Never stored." }],
      warnings: [{ code: "waiver-stale", location: { file: allow, line: 2 } }],
    });
  });

  it("refuses a waiver without a reason or with a misspelt key, and takes an empty file", async () => {
    const allow = waiverFile("- code: x\n  pointer: ''\n  subjct: b\n");
    await expect(diffFiles(...paths(), { allow })).rejects.toThrow(
      /:1:.*"reason".*:3:.*"subject"/s,
    );
    expect(await diffFiles(...paths(), { allow: waiverFile("# None\n") })).toMatchObject({
      compatible: false,
    });
  });
});

it("stops at a signal", async () => {
  const signal = AbortSignal.abort(new Error("Enough"));
  await expect(diffFiles(...projects("A: {}", "A: {}"), { signal })).rejects.toThrow("Enough");
});
