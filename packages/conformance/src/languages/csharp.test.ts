import { csharp, generate } from "@jtdkit/codegen";
import { docExample, runOrThrow, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { exampleSchema } from "../cases/edges.js";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";
import { describeConformance } from "../suite.js";
import { filesIn } from "../toolchain.js";
import checks from "./csharp/Checks.cs?raw";
import { buildProgram, csharpToolchain } from "./csharp.js";

describeConformance(csharpToolchain);
itKeepsTheExample("--csharp-system-text-out", "csharp", "--csharp-system-text-namespace", "Shop");
itNamesTypesAsTheOriginal("csharp", csharp, { namespace: "Example" });

const order = exampleSchema();
const text = { type: "string" };
const byte = { type: "uint8" };

const note = {
  definitions: { money: order.definitions.money },
  properties: { title: text },
  optionalProperties: {
    text: { ...text, nullable: true },
    counts: { values: { elements: byte } },
  },
};

const as = (csharpSystemTextType, schema) => ({ ...schema, metadata: { csharpSystemTextType } });
const within = (csharpSystemTextContainer, schema) => ({
  ...schema,
  metadata: { csharpSystemTextContainer },
});
const overrides = {
  definitions: {
    price: as("decimal", { type: "float64" }),
    old: { enum: ["a"], metadata: { deprecated: true } },
  },
  properties: {
    ids: { elements: as("Guid", text) },
    price: { ref: "price" },
    shape: { discriminator: "kind", mapping: { dot: as("Dot", { properties: {} }) } },
  },
  optionalProperties: {
    cost: as("decimal", { type: "float64", nullable: true }),
    frozen: within("System.Collections.Immutable.ImmutableArray", {
      elements: byte,
      nullable: true,
    }),
    old: { ref: "old" },
    set: within("HashSet", { elements: byte }),
    sorted: within("SortedDictionary", { values: byte }),
    view: within("IReadOnlyDictionary", { values: within("List", { elements: byte }) }),
    weight: {
      type: "int32",
      metadata: { csharpSystemTextType: "long", deprecated: 'Use "cost".' },
    },
  },
};

// Enums named after everything that generated code itself mentions, in a schema that uses it all.
function shadowing() {
  const { files } = generate(overrides, csharp, { namespace: "Shop", strict: true });
  const code = [...files, ...generate(order, csharp, { namespace: "Shop" }).files]
    .map(({ content }) => content.replace(/\/\/.*/g, ""))
    .join("");
  const names = new Set([...code.match(/\b[A-Z]\w+/g), "HandleNull", "JsonConverterAttribute"]);
  const enums = [...names].map((name) => [name, { enum: ["a"], metadata: { name } }]);
  return { ...order, definitions: { ...order.definitions, ...Object.fromEntries(enums) } };
}

it.skipIf(!csharpToolchain.available)("works in a program without implicit usings", async () => {
  const usage = docExample("docs/languages/csharp.md", "csharp");
  const output = (namespace, schema, options = {}) =>
    filesIn(namespace, generate(schema, csharp, { namespace, ...options }));
  const compat = {
    definitions: { type: text },
    properties: { type: { ref: "type" }, line_1: byte },
  };
  const folder = scratchFolder({
    "Program.cs": `${usage}Checks.Print();`,
    "Checks.cs": checks,
    ...output("Shop", order, { rootName: "order" }),
    ...output("Shop", note, { rootName: "note" }),
    ...output("Compat", compat, { compat: true }),
    ...output("Custom", overrides),
    ...output("Shadowing", shadowing()),
    ...output("Nested.System.JsonElement", order),
  });
  const { program, args, env } = await buildProgram(folder, "disable");
  const lines = (await runOrThrow(program, args, { env })).stdout.trimEnd().split(/\r?\n/);

  const promised = [...usage.matchAll(/WriteLine.*; \/\/ (.*)/g)].map(([, line]) => line);
  expect(lines.slice(0, promised.length)).toEqual(promised);
  expect(Object.fromEntries(lines.slice(promised.length).map((line) => line.split("\t")))).toEqual({
    original:
      '{"id":"A1","items":[],"payment":{"method":"card","lastDigits":"0000"},"placedAt":"1970-01-01T00:00:00+00:00","status":"paid"}',
    tag: "card",
    compat: '{"line_1":1,"type":"t"}',
    absent: '{"title":"t"}',
    null: '{"title":"t","text":null}',
    present: '{"title":"t","text":"x"}',
    unset: 'Expected "title" of Note to be set, found null.',
    "undefined member": "Expected a member of OrderStatus, found 9.",
    "shared definition": '{"quantity":1,"sku":"s","unitPrice":{"cents":1,"currency":"EUR"}}',
    path: "$.items[0].quantity: Expected an integer from 0 to 65535, found -1.",
    Path: "$.counts['a\\'b'][1]",
    "outer Path": "$[1]",
    "unknown tag": '$.method: Expected "card" or "invoice", found "cash".',
    "other variant": '$.method: Expected "card", found "invoice".',
    "lone surrogate": "$.title: Expected Unicode text, found a lone surrogate or invalid UTF-8.",
    tiny: "$.dueInDays: Expected an integer from 0 to 255, found 1e-30.",
    deep: "501",
    overrides:
      '{"ids":["00000000-0000-0000-0000-000000000001"],"price":1.10,"shape":{"kind":"dot"},"cost":null,"frozen":[1],"set":[2],"sorted":{"a":2,"b":1},"view":{"a":[3]},"weight":0}',
    "custom variant": "Dot",
    "checked container": "$.set[0]",
    deprecated: 'Use "cost".',
  });
});

it.each([
  { enum: ["\ud800"] },
  { properties: { "\ud800": {} } },
  { discriminator: "\ud800", mapping: {} },
  { discriminator: "t", mapping: { "\ud800": { properties: {} } } },
])("refuses the lone surrogate in %j", (elements) => {
  expect(() => generate({ elements }, csharp, { namespace: "A" })).toThrow(
    /\/elements.*lone surrogate/,
  );
});

it("names no file after a Windows device", () => {
  const { files } = generate({}, csharp, { namespace: "A", rootName: "aux" });
  expect(files[0].path).toBe("Aux_.cs");
});

it.each(["", "a b", "A..B", "1A", "My.class", "A;class X{}"])(
  "refuses the namespace %j",
  (namespace) => {
    expect(() => generate({}, csharp, { namespace })).toThrow("Expected a C# namespace");
  },
);
