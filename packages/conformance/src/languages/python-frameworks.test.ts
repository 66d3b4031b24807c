import { generate, python } from "@jtdkit/codegen";
import { sample } from "@jtdkit/fuzz";
import { runOrThrow, scratchFolder } from "@jtdkit/testing";
import Ajv2020 from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { checked } from "../cases/checks.js";
import jsonSchemas from "./python/json_schemas.py?raw";
import typedUse from "./python/typed_use.py?raw";
import { checkTypes, hasMypy, hasPydantic, pythonFlags } from "./python.js";

const text = { type: "string" };
const union = (...branches) => ({ metadata: { union: branches } });
const extensions = ["union", "x:checks"];

const parcel = {
  definitions: {
    user: { properties: { name: checked(text, { pattern: "^[A-Z]" }) } },
    state: { enum: ["open", "done"] },
    shape: {
      discriminator: "@type",
      mapping: { box: { properties: { side: { type: "uint8" } } }, dot: { properties: {} } },
    },
    tree: union({ type: "boolean" }, { elements: { ref: "tree" } }),
  },
  properties: {
    owner: union(text, { ref: "user" }),
    count: { type: "uint8", metadata: { default: 1, "x:checks": { minimum: 1, maximum: 10 } } },
  },
  optionalProperties: {
    state: { ref: "state" },
    shape: { ref: "shape" },
    tree: { ref: "tree" },
    history: union({ elements: { ref: "state" } }, { elements: { ref: "user" } }),
    nickName: { ...text, nullable: true },
    weight: checked({ type: "float64" }, { exclusiveMinimum: 0 }),
    sizes: checked({ elements: { type: "int8" } }, { maxElements: 3, uniqueElements: true }),
    labels: checked({ properties: {}, additionalProperties: true }, { maxProperties: 1 }),
  },
};

const code = (schema, typingBackend, options) =>
  generate(schema, python, { rootName: "parcel", extensions, typingBackend, ...options }).files[0]
    .content;
const moduleOf = (backend) => `parcel_${backend.replace("-", "_")}`;
const runPython = (cwd, args, input) =>
  runOrThrow("python3", [...pythonFlags, ...args], { cwd, input });

describe.skipIf(!hasPydantic)("Python's frameworks", () => {
  it.skipIf(!hasMypy)("mypy and pyright are clean, and prove a match exhaustive", async () => {
    const tolerant = { keepUnknown: true, allowMissing: true, defaults: true };
    // Between them, the two schemas use all of the support code.
    const others = {
      ...parcel,
      definitions: { ...parcel.definitions, warning: { properties: {} } },
      properties: {
        warnings: { elements: { ref: "warning" } },
        at: checked({ type: "timestamp" }, { minimum: "2020-01-01T00:00:00Z" }),
        serial: { ...text, metadata: { format: "int64", deprecated: "Use at." } },
        code: checked(text, { maxLength: 3 }),
        own: { metadata: { pythonType: "List[int]" } },
        maps: { values: { type: "float32", nullable: true }, nullable: true },
        any: union({ ref: "shape" }, { ref: "user" }, { ref: "tree" }, { ref: "state" }, text, {}),
        old: { properties: {}, metadata: { deprecated: "Use any." } },
      },
    };
    const strict = { strict: true, subscriptable: true, extensions: [...extensions, "int64"] };
    const files = {};
    for (const backend of python.options.typingBackend.choices) {
      const module = moduleOf(backend);
      files[`${module}.py`] = code(parcel, backend, tolerant);
      files[`strict_${module}.py`] = code(others, backend, strict);
      if (backend !== "typed-dictionary")
        files[`use_${module}.py`] = typedUse.replaceAll("BACKEND", module);
    }
    const folder = scratchFolder(files);
    const names = Object.keys(files);
    await runPython(folder, ["-c", `import ${names.map((name) => name.slice(0, -3))}`]);
    await checkTypes(folder, names, "3.10");
    // Debian's mypy runs on another Python than the one that has pydantic.
    const { stdout } = await runPython(folder, ["-c", "import sys; print(sys.executable)"]);
    const flags = ["--strict", "--cache-dir=/dev/null", `--python-executable=${stdout.trim()}`];
    // Before version 1.1, mypy cannot work out the constructors of pydantic's classes.
    const readable = names.filter((name) => !name.startsWith("use_parcel_pydantic"));
    await runOrThrow("mypy", [...flags, ...readable], { cwd: folder });
  });

  it("pydantic's JSON Schema shows the bounds, and agrees with the model", async () => {
    const values = [
      ...sample(parcel, 40, { seed: 1, extensions }),
      ...sample(parcel, 120, { seed: 2, extensions, invalid: true }),
      ...Object.keys(parcel.optionalProperties).map((key) => ({
        owner: "",
        count: 2,
        [key]: null,
      })),
      { owner: "", count: 2, shape: { side: 1 } },
    ];
    const backends = ["pydantic", "pydantic-dataclass"];
    const folder = scratchFolder({
      "main.py": jsonSchemas,
      ...Object.fromEntries(
        backends.map((backend) => [
          `${moduleOf(backend)}.py`,
          code(parcel, backend, { strict: true, defaults: true }),
        ]),
      ),
    });
    const input = values.map((value) => JSON.stringify(value)).join("\n");
    const { stdout } = await runPython(folder, ["main.py", ...backends.map(moduleOf)], input);
    const reports = stdout.trim().split("\n");
    expect(reports).toHaveLength(2);
    for (const { validation, serialization, dumps, strictDumps } of reports.map(JSON.parse)) {
      expect(validation.properties.count).toMatchObject({ minimum: 1, maximum: 10, default: 1 });
      expect(validation.properties.weight).toEqual({
        title: "Weight",
        type: "number",
        exclusiveMinimum: 0,
      });
      const [reads, writes] = [validation, serialization].map((schema) =>
        new Ajv2020({ strict: false }).compile(schema),
      );
      const written = dumps.filter((dump) => dump !== null);
      expect(written.length).toBeGreaterThanOrEqual(40);
      expect(values.filter((value, at) => reads(value) !== (dumps[at] !== null))).toEqual([]);
      expect(written.filter((dump) => !writes(dump))).toEqual([]);
      expect(strictDumps).toEqual(dumps);
    }
  });
});
