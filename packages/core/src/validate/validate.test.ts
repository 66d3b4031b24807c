import { hasCorpus, projectPath, rfcCases, runOrThrow } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import {
  explain,
  formatDiagnostic,
  formatPointer,
  MaxDepthExceededError,
  validate,
} from "../index.js";

const list = { definitions: { list: { elements: { ref: "list" } } }, ref: "list" };
const nestedArrays = (depth) => JSON.parse("[".repeat(depth) + "]".repeat(depth));
const places = (errors) => errors.map(({ instancePath }) => formatPointer(instancePath));

describe("validate", () => {
  it.skipIf(!hasCorpus)("gives exactly the expected errors in the RFC's 316 cases", () => {
    const sorted = (errors) =>
      errors.map((error) => JSON.stringify([error.instancePath, error.schemaPath])).sort();
    const cases = rfcCases();
    expect(cases).toHaveLength(316);
    for (const { name, schema, instance, errors } of cases) {
      expect(sorted(validate(schema, instance)), name).toEqual(sorted(errors));
    }
  });

  it("orders errors as required, optional, then undeclared, and stops at maxErrors", () => {
    const schema = {
      optionalProperties: { b: { type: "string" } },
      properties: { a: { type: "string" } },
    };
    const instance = { c: 1, b: 1, a: 1 };
    expect(places(validate(schema, instance))).toEqual(["/a", "/b", "/c"]);
    expect(places(validate(schema, instance, { maxErrors: 2 }))).toEqual(["/a", "/b"]);
  });

  it("throws on entering the maxDepth-th nested ref", () => {
    expect(validate(list, [[]], { maxDepth: 3 })).toEqual([]);
    expect(() => validate(list, [[]], { maxDepth: 2 })).toThrow(MaxDepthExceededError);
  });

  it("validates against one definition", () => {
    expect(validate({ definitions: { id: { type: "string" } } }, 1, { ref: "id" })).toEqual([
      { instancePath: [], schemaPath: ["definitions", "id", "type"] },
    ]);
  });

  it("treats the names on Object.prototype as ordinary keys", () => {
    expect(
      places(validate({ properties: {} }, JSON.parse('{"toString":1,"__proto__":1}'))),
    ).toEqual(["/toString", "/__proto__"]);
    expect(validate({ properties: { constructor: {} } }, {})).toHaveLength(1);
    expect(validate({ discriminator: "t", mapping: {} }, { t: "constructor" })).toHaveLength(1);
    expect(
      validate({ properties: { a: {} } }, Object.assign(Object.create(null), { a: 1 })),
    ).toEqual([]);
    expect(() => validate({ definitions: {}, ref: "toString" }, 1)).toThrow(/ref-unknown/);
  });

  it("never takes the tag of a wide variant for an undeclared key", () => {
    const keys = Array.from({ length: 40 }, (_, index) => `f${index}`);
    const each = (value) => Object.fromEntries(keys.map((key) => [key, value]));
    const schema = { discriminator: "t", mapping: { wide: { properties: each({}) } } };
    expect(validate(schema, { ...each(1), t: "wide" })).toEqual([]);
  });

  it("names a ref cycle, a cyclic value and the depth limit instead of overflowing", () => {
    const cycle = { definitions: { a: { ref: "b" }, b: { ref: "a" } }, ref: "a" };
    const cyclic = [];
    cyclic.push([cyclic]);
    expect(() => validate(cycle, 1)).toThrow('"a" → "b" → "a"');
    expect(() => validate(cycle, 1, { maxDepth: 32 })).toThrow(MaxDepthExceededError);
    expect(() => validate(list, cyclic)).toThrow(/at \/0\/0: .*contains itself/);
    expect(validate(list, nestedArrays(1000))).toEqual([]);
    expect(() => validate(list, nestedArrays(1001))).toThrow("limit of 1000");
  });

  it("walks the deepest data through unions and refs, in a fresh process", async () => {
    const program = `
      const { validate } = require("./dist/core.cjs");
      const link = (ref) => ({ discriminator: "t", mapping: { a: { optionalProperties: { x: { ref } } } } });
      const definitions = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [at, link(String(at + 1))]));
      const data = JSON.parse('{"t":"a","x":'.repeat(999) + '{"t":"a"}' + "}".repeat(999));
      console.log(validate({ definitions, ref: "0" }, data).length);`;
    const flags = ["--stack-size=600", "-e", program];
    expect((await runOrThrow(process.execPath, flags, { cwd: projectPath() })).stdout).toBe("0\n");
  });

  it("sees a change to a large enum", () => {
    const schema = { enum: Array.from({ length: 100 }, (_, index) => `v${index}`) };
    expect(validate(schema, "v50")).toEqual([]);
    schema.enum[50] = "other";
    expect([validate(schema, "v50").length, validate(schema, "other").length]).toEqual([1, 0]);
  });

  it("follows a chain of refs longer than the stack", () => {
    const links = Array.from({ length: 50_000 }, (_, index) => [index, { ref: String(index + 1) }]);
    const definitions = { ...Object.fromEntries(links), 50000: { type: "string" } };
    expect(validate({ definitions, ref: "0" }, "text")).toEqual([]);
  });

  it.each([
    ["2024-02-29T10:00:00+05:45", true],
    ["0000-02-29T00:00:00.123456789012-00:00", true],
    ["1990-12-31T15:59:60-08:00", true],
    ["1991-01-01T00:29:60+00:30", true],
    ["1990-12-31T23:59:60+01:00", false],
    ["1900-02-29T10:00:00Z", false],
    ["2024-04-31T10:00:00Z", false],
    ["2024-03-00T10:00:00Z", false],
    ["2024-00-01T10:00:00Z", false],
    ["2024-03-01T24:00:00Z", false],
    ["2024-03-01T10:00:00+25:61", false],
    ["2024-03-01T10:00:00+0100", false],
    ["2024-03-01t10:00:00z", false],
    ["2024-03-01T10:00:00.Z", false],
    ["2024-03-01T10:00:00Z\n", false],
  ])("judges the timestamp %j as %s", (text, valid) => {
    expect(validate({ type: "timestamp" }, text).length === 0).toBe(valid);
  });
});

describe("explain", () => {
  const sentences = (schema, instance) => explain(schema, instance).map(({ message }) => message);

  it("says what was expected, where, and what was found", () => {
    const schema = {
      properties: { host: {}, port: { type: "uint16" }, proto: { enum: ["tcp", "udp"] } },
    };
    expect(sentences(schema, { port: "80", proto: "icmp", hots: 1 })).toEqual([
      'Expected the property "host" at the root, but it is missing.',
      'Expected uint16 (an integer from 0 to 65535) at /port, found the string "80".',
      'Expected "tcp" or "udp" at /proto, found the string "icmp".',
      'Expected only declared properties, found "hots" at /hots. Did you mean "host"?',
    ]);
  });

  it("covers unions and containers", () => {
    const union = {
      elements: { discriminator: "t", mapping: { on: { properties: {} } }, nullable: true },
    };
    expect(sentences(union, [{}, { t: 1 }, []])).toEqual([
      'Expected the tag "t" at /0, but it is missing.',
      'Expected "on" as the tag at /1/t, found the number 1.',
      "Expected an object or null at /2, found an array.",
    ]);
  });

  it("lets no control character through", () => {
    const text = "\u001b[2J\n\u009b\u202e";
    const [sentence] = sentences({ values: { type: "boolean" } }, { [text]: text });
    const line = formatDiagnostic({
      severity: "error",
      code: "c",
      message: text,
      location: { file: text },
    });
    expect(sentence + line).toMatch(/^[ -~]+$/);
  });
});

it("refuses a part of the schema that is no object, which would pass anything", () => {
  for (const a of ["string", null])
    expect(() => validate({ properties: { a } }, { a: 1 })).toThrow("[schema-not-object]");
});
