import { projectPath, typeErrors } from "@jtdkit/testing";
import { expect, it } from "vitest";

const prelude = `
  import { compile, type SchemaFor } from "jtdkit";
  type Circle = { kind: "circle"; r: number };
  type Square = { kind: "square"; label?: string };
  type Json = boolean | number | string | Json[] | { [key: string]: Json };
  const num = { type: "float64" } as const, text = { type: "string" } as const, flag = { type: "boolean" } as const;
  const circle = { properties: { r: num } } as const, square = { optionalProperties: { label: text } } as const;
  const shape = { discriminator: "kind", mapping: { circle, square } } as const;
  const whole = { properties: { kind: { enum: ["circle"] }, r: num } } as const;`;

const union = (branches) => `{ metadata: { union: [${branches}] } }`;
const tagged = (mapping, tag = "kind") => `{ discriminator: "${tag}", mapping: { ${mapping} } }`;

/** A type, schemas that fit it, and schemas that do not. */
const cases = [
  [
    "number",
    ["num", '{ type: "int32" }', "{ ...num, metadata: { a: 1 } }"],
    ['{ type: "int64" }', "text", "{}"],
  ],
  ["1 | 2", [], ["num"]],
  ["number | null", ["{ ...num, nullable: true }"], ["num"]],
  ["boolean", ["flag"], ["{ ...flag, nullable: true }"]],
  ["true", [], ["flag"]],
  ["{ ok: true }", [], ["{ properties: { ok: flag } }"]],
  ["null", [], ["{ nullable: true }", "{ ...flag, nullable: true }"]],
  ["string", ["text", '{ type: "timestamp" }'], ['{ enum: ["a"] }']],
  ["Date | null", ['{ type: "timestamp", nullable: true }'], ["{ ...text, nullable: true }"]],
  ['"a" | "b"', ['{ enum: ["b", "a"] }'], ["text", '{ enum: ["a"] }']],
  ['"a" | 5', [], ['{ enum: ["a"] }', union('{ enum: ["a"] }, num')]],
  ["readonly number[]", ["{ elements: num }"], ["{ elements: text }"]],
  ["[number, number]", [], ["{ elements: num }"]],
  ["[number, ...number[]]", [], ["{ elements: num }"]],
  ["[number, string]", [], ["{ elements: num }", "{ elements: text }"]],
  ["(Circle | Square)[]", ["{ elements: shape }"], [`{ elements: ${tagged("circle")} }`]],
  ["Circle[] | Square[]", [], ["{ elements: shape }"]],
  ["Readonly<Record<string, number>>", ["{ values: num }"], ["{ properties: {} }"]],
  [
    "{ a: number }",
    ["{ properties: { a: num }, additionalProperties: true }"],
    ["{ values: num }", "{}"],
  ],
  ["Record<string, Circle | Square>", ["{ values: shape }"], []],
  ["Record<string, Circle> | Record<string, Square>", [], ["{ values: shape }"]],
  [
    "{ a: number; b?: string }",
    ["{ properties: { a: num }, optionalProperties: { b: text } }"],
    ["{ properties: { a: num } }", "{ properties: { a: num, b: text } }"],
  ],
  [
    "{}",
    [
      "{ properties: {} }",
      "{ optionalProperties: {} }",
      "{ properties: {}, optionalProperties: {}, nullable: false }",
    ],
    ["{ properties: {}, nullable: true }", "{}"],
  ],
  ["{} | null", ["{ properties: {}, nullable: true }"], ["{ properties: {} }"]],
  ["Record<string, never>", ["{ properties: {} }"], ["{ properties: { a: num } }"]],
  ["Record<string, never> | null", ["{ properties: {}, nullable: true }"], []],
  ["unknown", ["{}", "{ nullable: true }", "{ nullable: false, metadata: { a: 1 } }"], ["text"]],
  [
    "Circle | Square",
    ["shape"],
    [
      tagged("circle"),
      tagged("circle, square: circle"),
      tagged("circle: { properties: { r: text } }, square"),
      tagged("circle, square", "r"),
      "whole",
    ],
  ],
  ["Circle | Square | null", ["{ ...shape, nullable: true }"], ["shape"]],
  [
    'Circle | { kind: "dot" }',
    [tagged("circle, dot: { properties: {} }")],
    [tagged("dot: { properties: {} }")],
  ],
  [
    '{ a: "x"; b: "p" } | { a: "y"; b: "q" }',
    [
      tagged(
        'x: { properties: { b: { enum: ["p"] } } }, y: { properties: { b: { enum: ["q"] } } }',
        "a",
      ),
      tagged(
        'p: { properties: { a: { enum: ["x"] } } }, q: { properties: { a: { enum: ["y"] } } }',
        "b",
      ),
    ],
    [],
  ],
  ['{ a: "x" } | { b: "y" }', [], [tagged("x: { properties: {} }", "a")]],
  [
    "number[], { n: number }",
    ['{ definitions: { n: num }, elements: { ref: "n" } }'],
    ['{ definitions: {}, elements: { ref: "n" } }'],
  ],
  ["number[]", ["{ definitions: {}, elements: num }"], ['{ elements: { ref: "n" } }']],
  [
    "number | null, { n: number }",
    ['{ definitions: { n: num }, ref: "n", nullable: true }'],
    ['{ definitions: { n: num }, ref: "n" }'],
  ],
  [
    "number | null, { n: number | null }",
    [
      '{ definitions: { n: { ...num, nullable: true } }, ref: "n" }',
      '{ definitions: { n: { ...num, nullable: true } }, ref: "n", nullable: true }',
    ],
    [],
  ],
  [
    "string | string[]",
    [union("text, { elements: text }"), union("{ elements: text }, text")],
    ["text", union("text"), union("text, text"), union("text, { elements: num }")],
  ],
  [
    '"a" | "b" | boolean | null',
    ['{ metadata: { union: [flag, { enum: ["a", "b"] }] }, nullable: true }'],
    [union('flag, { enum: ["a", "b"] }')],
  ],
  ["string | Circle", [union("text, whole")], [union("text, circle")]],
  ["string | Circle | Square", [union("text, shape")], [union("text, whole")]],
  [
    "Json, { j: Json }",
    [
      `{ definitions: { j: ${union('text, num, flag, { values: { ref: "j" } }, { elements: { ref: "j" } }')} }, ref: "j" }`,
    ],
    [],
  ],
  [
    "string | number | boolean | string[] | Circle | { n: number }",
    [union("text, num, flag, { elements: text }, whole, { properties: { n: num } }")],
    [union("text, num")],
  ],
];

const options = {
  paths: { jtdkit: [projectPath("packages/core/src/public.ts")] },
  noUnusedLocals: false,
};

it("takes the schemas that fit a type, and no others", () => {
  const lines = cases.flatMap(([type, right, wrong]) => [
    ...right.map((schema) => `{ const it: SchemaFor<${type}> = ${schema}; }`),
    ...wrong.map(
      (schema) =>
        `// @ts-expect-error ${type}: ${schema}\n{ const it: SchemaFor<${type}> = ${schema}; }`,
    ),
  ]);
  expect(typeErrors({ "cases.ts": [prelude, ...lines].join("\n") }, options)).toEqual([]);
});

it("asks for strictNullChecks, once for each use", () => {
  const code = `
    import { compile, type SchemaFor } from "jtdkit";
    const schema: SchemaFor<{ name: string }> = { properties: { name: { type: "string" } } };
    compile({ properties: { name: { type: "string" } } });
    compile(JSON.parse("{}")).is(1);`;
  const errors = typeErrors({ "loose.ts": code }, { ...options, strict: false });
  expect(errors).toEqual(Array(2).fill(expect.stringContaining('need \\"strictNullChecks\\"')));
});
