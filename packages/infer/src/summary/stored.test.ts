import { readFileSync } from "node:fs";
import { projectPath } from "@jtdkit/testing";
import { expect, test } from "vitest";
import { addRecord, createSummary, summaryFromJson, summaryToJson, toSchema } from "../index.js";

const text = readFileSync(projectPath("fixtures", "summaries", "version-1.json"), "utf8");

test("a summary of version 1 still opens, with the same meaning", () => {
  expect(toSchema(summaryFromJson(JSON.parse(text))).schema).toEqual({
    discriminator: "type",
    mapping: {
      order: {
        properties: {
          at: { type: "timestamp" },
          id: { type: "float64" },
          prices: { values: { type: "float64" } },
          status: { nullable: true, enum: ["open", "paid"] },
        },
        optionalProperties: { gift: { type: "boolean" } },
      },
      scan: { properties: { codes: { elements: {} }, note: {}, offset: { type: "int16" } } },
    },
  });
});

const version2 = readFileSync(projectPath("fixtures", "summaries", "version-2.json"), "utf8");

test("a summary of version 2 keeps its tree and its kinds", () => {
  const { schema } = toSchema(summaryFromJson(JSON.parse(version2)), { extensions: ["union"] });
  const value = { metadata: { union: [{ type: "uint8" }, { type: "string" }] } };
  expect(schema.definitions.node.mapping).toEqual({
    add: { properties: { left: { ref: "node" }, right: { ref: "node" } } },
    number: { properties: { unit: { enum: ["em", "px"] }, value } },
  });
});

test.each([
  ['"nodes":["add"', '"nodes":["sub"', 'only nodes that "trees" holds'],
  ['"trees":{"/op"', '"trees":{"/kind"', "nodes only for a recursive hint"],
  ['"tagValues":["add"]', '"tagValues":[]', "a value for the tag"],
  ['{"kind":"integer","min":0,"max":127},', "", "branches of several kinds"],
])("with %s changed to %s, version 2 is refused", (from, to, message) => {
  expect(() => summaryFromJson(JSON.parse(version2.replace(from, to)))).toThrow(message);
});

test("a summary of the deepest data opens again", () => {
  const summary = createSummary();
  addRecord(summary, JSON.parse(`${'{"a":'.repeat(1000)}1${"}".repeat(1000)}`));
  const stored = JSON.stringify(summaryToJson(summary));
  expect(JSON.stringify(summaryToJson(summaryFromJson(JSON.parse(stored))))).toBe(stored);
});

test.each([
  ['"jtdkit-summary"', '"other"', "summary-expected"],
  ['"version":1', '"version":3', "A later jtdkit"],
  ['"kind":"float"', '"kind":"flot"', 'Did you mean "float"?'],
  ['"timestamps":true', '"timestamps":1', "/root/variants/0/required/at/timestamps"],
  ['"min":-32768', '"min":1e9', '"min" to be at most "max"'],
  ['"values":["/prices"]', '"values":[]', "a map exactly where a values hint is"],
  ['"enum":["/status"]', '"enum":[]', "values only for an enum hint"],
  ['"enum":["/status"]', '"enum":["status"]', "hint-malformed"],
  ['"tagValues":["scan"]', '"tagValues":["order"]', "distinct variants"],
  ['"tagValues":["scan"]', '"tagValues":[]', "a value for each hinted tag"],
  ['"gift"', '"id"', "each key once"],
])("with %s changed to %s, it is refused", (from, to, message) => {
  expect(() => summaryFromJson(JSON.parse(text.replace(from, to)))).toThrow(message);
});
