import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { inferFiles } from "./infer-files.js";

const item = (side) => `{"side":"${side}","pad":[0,0,0,0,0,0,0,0]},`;
// Only the first item and the last have their key, so neither end of the array may get lost.
const items = `[{"first":true},${(item("buy") + item("sell")).repeat(60_000)}{"last":true}]`;
const itemSchema = {
  optionalProperties: {
    first: { type: "boolean" },
    last: { type: "boolean" },
    pad: { elements: { type: "uint8" } },
    side: { enum: ["buy", "sell"] },
  },
};

test.each([
  ["a top-level array", items, undefined, { elements: itemSchema }],
  ["an array of records", `{"rows":${items}}`, "/rows", itemSchema],
])(
  "guesses from the start of %s, and leaves the rest to the kernel",
  async (_, text, records, schema) => {
    const path = join(scratchFolder({ "data.json": text }), "data.json");
    const parse = vi.spyOn(JSON, "parse");
    onTestFinished(() => parse.mockRestore());
    const inferred = await inferFiles(path, { autoHints: true, records });
    const parsedLength = parse.mock.calls.reduce((sum, [json]) => sum + json.length, 0);
    expect(inferred.schema).toEqual(schema);
    expect(parsedLength).toBeLessThan(text.length / 2);
  },
);
