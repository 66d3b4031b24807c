import { generate, python } from "@jtdkit/codegen";
import { sample } from "@jtdkit/fuzz";
import { docExample, runOrThrow, scratchFolder } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { exampleSchema } from "../cases/edges.js";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";
import { describeConformance } from "../suite.js";
import byHand from "./python/by_hand.py?raw";
import originalInterface from "./python/original_interface.py?raw";
import own from "./python/own.py?raw";
import { checkTypes, hasPydantic, hasPython, pythonFlags, pythonToolchain } from "./python.js";

const code = (schema, options) => generate(schema, python, options).files[0].content;
const runPython = (cwd, ...args) => runOrThrow("python3", [...pythonFlags, ...args], { cwd });
const example = exampleSchema();

for (const backend of python.options.typingBackend.choices) {
  describeConformance(pythonToolchain(backend));
}
itKeepsTheExample("--python-out", "python");
itNamesTypesAsTheOriginal("python", python);

const custom = (pythonType, schema = {}) => ({ ...schema, metadata: { pythonType } });
const notes = {
  properties: { userId: { type: "uint8" } },
  optionalProperties: {
    items: { elements: { type: "string" } },
    nickName: { type: "string", nullable: true },
    sentAt: { type: "timestamp" },
    serials: { elements: { type: "string", metadata: { format: "int64" } } },
    shape: { ref: "shape" },
  },
  definitions: {
    length: { type: "float64" },
    level: { type: "uint8", metadata: { enumValues: [1, 2], enumNames: { 1: "low", 2: "high" } } },
    shape: {
      discriminator: "@type",
      mapping: { round: { properties: { radius: { ref: "length" } } } },
    },
    open: { optionalProperties: { explicit_nulls: {} }, additionalProperties: true },
    point: custom("own.Point"),
    custom: {
      properties: {
        list: { elements: custom("own.Point") },
        named: { ref: "point" },
        union: { discriminator: "t", mapping: { own: custom("own.Tagged", { properties: {} }) } },
        raw: custom("List[Optional[object]]"),
      },
    },
  },
};

describe.each([
  ["dataclass", "standard", hasPython],
  ["pydantic", "pydantic_model", hasPydantic],
  ["pydantic-dataclass", "pydantic_dataclass", hasPydantic],
])("Python classes, %s", (typingBackend, module, available) => {
  it.skipIf(!available)("can be built by hand, subscripted and given custom types", async () => {
    const options = { rootName: "note", strict: true, subscriptable: true, extensions: ["int64"] };
    const generated = code(notes, { ...options, typingBackend });
    const files = { [`${module}.py`]: generated, "own.py": own, "main.py": byHand };
    await runPython(scratchFolder(files), "main.py", module);
  });

  it.skipIf(!available)("take every name that their bases and helpers use", async () => {
    const options = { typingBackend, subscriptable: true };
    const listing = `import json, shop
print(json.dumps(dir(shop) + dir(shop.Money) + dir(type(shop.Money))))`;
    const folder = scratchFolder({ "shop.py": code(example, options) });
    const names = [...JSON.parse((await runPython(folder, "-c", listing)).stdout), "ValueError"];
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const schema = {
      definitions: { ...each({ type: "timestamp" }), shop: { elements: { type: "uint8" } } },
      properties: each({ ref: "shop" }),
    };
    const program = `import json, sys, names
data = json.loads(sys.argv[1])
assert names.Root.from_json_data(data).to_json_data() == data`;
    const files = { "names.py": code(schema, options) };
    await runPython(scratchFolder(files), "-c", program, JSON.stringify(each([1])));
  });
});

describe("Python", () => {
  it.skipIf(!hasPython)("runs code written for the original, and types JSON data", async () => {
    const literal = (value) =>
      JSON.stringify(value).replace(/"(?:[^"\\]|\\.)*"|null/g, (token) =>
        token === "null" ? "None" : token,
      );
    const valid = sample(example, 30, { seed: 1 }).map(({ tracking, ...order }) => order);
    const wrong = [
      { ...valid[0], placedAt: undefined },
      { ...valid[0], labels: null },
      { ...valid[0], status: "lost" },
      { ...valid[0], gift_note: "" },
      { ...valid[0], payment: { method: "card", dueInDays: 1 } },
    ];
    const assignments = [
      "from typed_shop import Order",
      ...valid.map((order) => `order: Order = ${literal(order)}`),
      ...wrong.map((order) => `order: Order = ${literal(order)}  # pyright: ignore`),
    ];
    const folder = scratchFolder({
      "dataclass_shop.py": code(example, { rootName: "order" }),
      "typed_shop.py": code(example, { rootName: "order", typingBackend: "typed-dictionary" }),
      "original.py": originalInterface,
      "typed.py": assignments.join("\n"),
    });
    await checkTypes(folder, ["original.py", "typed.py"]);
    // With no site packages, so that only the standard library can serve.
    await runPython(folder, "-S", "original.py");
  });

  it.skipIf(!hasPydantic)("runs the examples of its page", async () => {
    const block = (title) => docExample("docs/reference/languages/python.md", title);
    const task = (options) => code(parse(block("task.jtd.yaml")), { rootName: "task", ...options });
    const programs = ["main.py", "with_pydantic.py", "with_dicts.py", "with_match.py"];
    const folder = scratchFolder({
      ...Object.fromEntries(programs.map((title) => [title, block(title)])),
      "events/__init__.py": code(parse(block("event.jtd.yaml")), {
        rootName: "event",
        keepUnknown: true,
        extensions: ["union"],
      }),
      "tasks/__init__.py": task({}),
      "task_models/__init__.py": task({ typingBackend: "pydantic" }),
      "task_dicts/__init__.py": task({ typingBackend: "typed-dictionary" }),
    });
    await checkTypes(folder, programs, "3.10");
    await runPython(folder, "-c", "import main, with_pydantic, with_dicts, with_match");
  });

  it.skipIf(!hasPython)("keeps a timestamp's text on request", async () => {
    const folder = scratchFolder({ "at.py": code({ type: "timestamp" }, { timestamp: "str" }) });
    const text = "0000-02-29T23:59:60.123456789Z";
    const program = `import at; print(at.Root.from_json_data("${text}").value)`;
    expect((await runPython(folder, "-c", program)).stdout.trim()).toBe(text);
  });

  it.each([
    ["snake", "user_id"],
    ["camel", "userId"],
    ["pascal", "UserId"],
  ])("names attributes in %s case, and leaves keys alone", (propertyFormat, attribute) => {
    const schema = { properties: { "user-id": { type: "string" } } };
    const inBackend = (typingBackend) => code(schema, { propertyFormat, typingBackend });
    expect(inBackend("dataclass")).toContain(`{"user-id": self.${attribute}}`);
    expect(inBackend("pydantic")).toContain(
      `${attribute}: Annotated[StrictStr, Field(alias="user-id")]`,
    );
    expect(inBackend("typed-dictionary")).toContain('"user-id": str,');
  });

  it("marks what is deprecated", () => {
    const schema = { properties: { old: { metadata: { deprecated: "Use new." } } } };
    expect(code(schema)).toContain('"""Deprecated: Use new."""');
    expect(code(schema, { typingBackend: "pydantic" })).toContain('Field(deprecated="Use new.")');
  });

  it("refuses a lone surrogate, which pydantic cannot hold", () => {
    const schema = { elements: { enum: ["\ud800"] } };
    expect(code(schema)).toContain('"\\ud800"');
    expect(() => code(schema, { typingBackend: "pydantic" })).toThrow(
      /\/elements.*text-unsupported/,
    );
  });
});
