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
    level: { ...byte, metadata: { enumValues: [1, 2], enumNames: { 1: "LOW", 2: "VALUE" } } },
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

const extensions = ["union", "x:checks"] as const;
const either = {
  definitions: {
    chain: {
      discriminator: "t",
      mapping: { end: { properties: {} }, link: { properties: { next: { ref: "chain" } } } },
    },
    code: { ...text, metadata: { "x:checks": { pattern: "^a" } } },
  },
  metadata: { union: [text, { elements: byte }, { elements: text }] },
};

const enumsNamed = (names) =>
  Object.fromEntries(names.map((name) => [name, { enum: [name], metadata: { name } }]));

// What the struct that stands for an enum has under --keep-unknown, or may not have.
const structNames =
  "Clone Deconstruct Equals Format Kind PrintMembers ToString TryParse Unset Value".split(" ");

// Enums and properties named after all that generated code mentions, in a schema that uses it all.
function shadowing() {
  const definitions = {
    ...order.definitions,
    ...either.definitions,
    either: { metadata: either.metadata },
  };
  const code = [overrides, { ...order, definitions }]
    .flatMap(
      (schema) => generate(schema, csharp, { namespace: "Shop", extensions, strict: true }).files,
    )
    .map(({ content }) => content.replace(/\/\/.*/g, ""))
    .join("");
  // Of the names that are made from the schema's own, one of each kind is enough.
  const fixed = code
    .match(/\b[A-Z]\w+/g)
    .filter((name) => !/^Root|.(Key|JsonConverter)$/.test(name));
  const made = ["RootJson", "RootStatusKind", "IdKey", "MoneyJsonConverter"];
  const names = new Set([...fixed, ...made, "HandleNull", "JsonConverterAttribute"]);
  const members = {
    optionalProperties: Object.fromEntries([...names].map((name) => [name, text])),
  };
  return { ...order, definitions: { ...definitions, ...enumsNamed([...names]), members } };
}

it.skipIf(!csharpToolchain.available)("works in a program without implicit usings", async () => {
  const usage = docExample("docs/reference/languages/csharp.md", "csharp");
  const output = (namespace, schema, options = {}) =>
    filesIn(namespace, generate(schema, csharp, { namespace, ...options }));
  const compat = {
    definitions: { type: text },
    properties: { type: { ref: "type" }, line_1: byte },
  };
  const bare = {
    definitions: { ...either.definitions, either: { metadata: either.metadata } },
    properties: { code: { ref: "code" } },
  };
  const folder = scratchFolder({
    "Program.cs": `${usage}Checks.Print();`,
    "Checks.cs": checks,
    ...output("Shop", order, { rootName: "order" }),
    ...output("Shop", note, { rootName: "note" }),
    ...output("Compat", compat, { compat: true }),
    ...output("Custom", overrides),
    ...output("Full", order, { rootName: "order", valueEquality: true, requiredMembers: true }),
    ...output("Lenient", order, { rootName: "order", keepUnknown: true, allowMissing: true }),
    ...output("Bare", bare, { extensions, keepUnknown: true, noBaseClass: true }),
    ...output("Either", either, { extensions }),
    ...output("Shadowing", shadowing(), { extensions }),
    ...output("OpenShadowing", { definitions: enumsNamed(structNames) }, { keepUnknown: true }),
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
    constants: "1 2",
    "custom Path": "$.ids[0]",
    deprecated: 'Use "cost".',
    "unset item": 'Expected "counts[]" of Note to be set, found null.',
    cycle: "thrown;thrown;",
    "path as data": '["counts","0",1]',
    syntax: "1",
    "foreign options": "True",
    "enum keys": '{"paid":1}',
    "unknown enum key": expect.stringContaining('found "Paid".'),
    "escaped key": '{"title":"last"}',
    stream: "True",
    segments: "True",
    "error in segments": '$.items[0].unitPrice.currency: Expected "EUR" or "USD", found "GBP".',
    string:
      "Order { Id = A1, Items = [OrderItem { Quantity = 1, Sku = s, UnitPrice = Money { Cents = 1, Currency = Eur }, Category = null }], " +
      "Payment = PaymentInvoice { DueInDays = 30 }, PlacedAt = 2024-05-06T07:08:09+02:00, Status = Open, GiftNote = null, GiftNoteIsNull = False, " +
      'Labels = { [aB] = 1, [c] = 2 }, Tracking = OrderTracking { Url = u, AdditionalProperties = { [more] = {"x":1,"y":[2]} } } }',
    "own string": "a note",
    "own base class": 'an entity {"code":"a"}',
    equal: "True 1",
    "wrongly equal": "none",
    "equal without the flag": "False",
    required: "Quantity Sku UnitPrice",
    "unknown value": "UnknownValue lost False",
    "unknown variant":
      "PaymentUnknownVariant { Method = cash, AdditionalProperties = { [tip] = 1 } }",
    missing: '{"cents":0}',
    "missing, then set": '{"cents":0,"currency":"EUR"}',
    branch: "1",
    conversion: '"a"',
    "no branch": "Expected one property of Root to be set, found 0.",
    "two branches": "Expected one property of Root to be set, found 2.",
    "late tags": '{"t":"link","next":{"t":"link","next":{"t":"end"}}}',
    "late unknown tag": '$.next.next.t: Expected "end" or "link", found "x".',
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

it("declares a nullable object as the original does with --compat, and wraps it otherwise", () => {
  const schema = { nullable: true, properties: { city: text } };
  const pathsWith = (compat) =>
    generate(schema, csharp, { namespace: "A", compat }).files.map(({ path }) => path);
  expect(pathsWith(true)).toEqual(["Root.cs", "RootJson.cs"]);
  expect(pathsWith(false)).toHaveLength(3);
});

it("refuses value equality without the base class that gives it", () => {
  const options = { namespace: "A", noBaseClass: true, valueEquality: true };
  expect(() => generate({}, csharp, options)).toThrow("needs the base class");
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
