import { isValidSchema } from "@jtdkit/core";
import { expect, test } from "vitest";
import { fromCompact } from "../index.js";

const placed = (diagnostics) => diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);
const number = { type: "float64" };
const string = { type: "string" };
const recursive = (root) => ({ ref: "root", definitions: { root } });
const self = { ref: "root" };

test.each([
  [number, ["number", Number, { type: "number" }, { kind: "simple", type: "number" }]],
  [{ elements: number }, [["number"], [Number], { kind: "array", type: "number" }, "number[]"]],
  [{ values: { elements: string } }, ["string[][string]"]],
  [
    { properties: { kind: string } },
    [
      { kind: "object", fields: { kind: "string" } },
      { fields: { kind: String } },
      { object: { kind: "string" } },
    ],
  ],
  [
    { ...string, nullable: true },
    [
      { type: "string", nullable: true },
      { kind: "union", types: ["string", "null"] },
      { types: [{ union: ["null", "string"] }, "string", "bottom"] },
      { union: ["string"], nullable: true },
    ],
  ],
  [
    { optionalProperties: { a: { ...string, nullable: true } } },
    [{ fields: { a: { type: "string", nullable: true } } }],
  ],
  [recursive({ elements: self }), [["$"]]],
  [recursive({ values: self }), ["$[string]"]],
  [
    recursive({ optionalProperties: { next: self }, nullable: true }),
    [{ fields: { next: "$" }, nullable: true }],
  ],
])("every spelling gives %j", (schema, spellings) => {
  expect(isValidSchema(schema)).toBe(true);
  for (const type of spellings) expect(fromCompact(type)).toEqual({ schema, losses: [] });
});

test("widens what JTD cannot say, and says where", () => {
  const fields = { a: "null", b: ["bottom"], c: { union: ["number", ["$"], "null"] } };
  const { schema, losses } = fromCompact({ fields });
  const c = { metadata: { union: [number, { elements: self }] }, nullable: true };
  expect(schema).toEqual(recursive({ properties: { a: {}, b: { elements: {} }, c } }));
  expect(placed(losses)).toEqual([
    "null-widened /fields/a",
    "bottom-widened /fields/b/0",
    "union-widened /fields/c",
  ]);
});

test("__proto__ is an ordinary field", () => {
  const { schema } = fromCompact(JSON.parse('{"fields": {"__proto__": "string"}}'));
  expect(JSON.stringify(schema)).toBe('{"properties":{"__proto__":{"type":"string"}}}');
});

test.each([
  [{ x: "string" }, 'go inside {"fields"'],
  [{ type: "string", name: "string" }, "at /name: "],
  [{ fields: { a: "strng", b: 1 } }, /fields\/a.*Did you mean "string".*\n.*fields\/b/],
  ["string[number]", "keys of a map"],
  [["string", "number"], "one item type, found 2"],
  [{ type: ["string"] }, 'needs "kind": "array"'],
  [{ kind: "constructor" }, "at /kind"],
  [{ kind: "object" }, '"fields" or "object"'],
  [{ union: "string" }, "an array of types"],
  [{ type: "string", nullable: "yes" }, "true or false"],
  [{ union: ["$", "null"] }, "as the whole type"],
  [`string${"[]".repeat(200)}`, "schema-too-deep"],
])("refuses %j", (type, message) => {
  expect(() => fromCompact(type)).toThrow(message);
});
