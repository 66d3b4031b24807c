import {
  findInhabited,
  formatPointer,
  mismatchesAt,
  parseExactJson,
  parsePointer,
  parseSchema,
  requireSchema,
  validate,
} from "@jtdkit/core";
import {
  awkwardText,
  corpusSchemas,
  extendedSchemaArbitrary,
  hasCorpus,
  schemaArbitrary,
  unionSchemaArbitrary,
  withExtensions,
} from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildModel, commonOptions, generate, html, markdown, resolveOptions } from "../index.js";
import { buildReference } from "./reference.js";

const string = { type: "string" };
const options = resolveOptions(commonOptions, {});

/** Each section, with the schema's node that it describes. */
function sectionsOf(json) {
  const model = buildModel(requireSchema(json, withExtensions), markdown, options);
  const sources = new Map(model.declarations.map(({ name, source }) => [name, source]));
  return buildReference(model, "root")
    .chapters.flatMap(({ main, nested }) => [main, ...nested])
    .map((section) => ({ ...section, source: sources.get(section.anchor) }));
}

const textOf = (phrase) => phrase.map((span) => span.text ?? span).join("");
const gridOf = ({ table }) => [table.columns, ...table.rows.map(({ cells }) => cells.map(textOf))];
const exampleOf = (json) => JSON.parse(sectionsOf(json)[0].example);
const pagesOf = (json) =>
  [markdown, html].map((target) => generate(json, target, withExtensions).files[0].content);

describe("sections", () => {
  it("describe each field by its key", () => {
    const [root] = sectionsOf({
      properties: {
        "max-size": { type: "uint8", "x:checks": { minimum: 1, exclusiveMaximum: 9 } },
        mode: { enum: ["a", "b"], metadata: { default: "a", description: "How it\nruns." } },
      },
      optionalProperties: {
        " tags": {
          elements: { ...string, nullable: true, "x:checks": { pattern: "^a\n" } },
          "x:checks": { minElements: 1, maxElements: 3, uniqueElements: true },
        },
        wait: { ref: "duration", metadata: { deprecated: "Use mode." } },
      },
      definitions: { duration: { ...string, metadata: { default: "5s" } } },
    });
    const ofTags = "1 to 3 items, no duplicates, each item: matches ^a\\u000a";
    expect(gridOf(root)).toEqual([
      ["Field", "Type", "Required", "Default", "Constraints", "Description"],
      ["max-size", "uint8", "yes", "", "at least 1, less than 9", ""],
      ["mode", '"a" | "b"', "yes", '"a"', "", "How it runs."],
      ['" tags"', "list of (string or null)", "no", "", ofTags, ""],
      ["wait", "duration (string)", "no", '"5s"', "", "Deprecated. Use mode."],
    ]);
  });

  it("are named by their path, list their members and link back to their users", () => {
    const state = { enum: ["on"], metadata: { enumDescription: { on: "Running." } } };
    const mapping = { start: { properties: { states: { elements: state }, by: { ref: "id" } } } };
    const sections = sectionsOf({
      definitions: { event: { discriminator: "op", mapping, nullable: true }, id: string },
    });
    expect(sections.map(({ label, usedBy }) => [label, textOf(usedBy)])).toEqual([
      ["event", ""],
      ["event(start)", "event"],
      ["event(start).states[]", "event(start)"],
      ["id", "event(start).by"],
    ]);
    expect(sections.slice(0, 3).map((section) => gridOf(section)[1])).toEqual([
      ['"start"', "event(start)"],
      ["op", '"start"', "yes"],
      ['"on"', "Running."],
    ]);
  });
});

describe("untagged unions", () => {
  const extensions = ["union", "x:checks"];
  const union = (...branches) => ({ metadata: { union: branches } });
  const pageOf = (json) => generate(json, markdown, { extensions }).files[0].content;

  it("are spelt out where they are short, and otherwise list their branches", () => {
    const code = { ...string, "x:checks": { maxLength: 3 } };
    const page = pageOf({
      properties: {
        tags: union(string, { elements: { ...string, nullable: true } }),
        by: { ref: "who" },
      },
      definitions: { who: union(code, { properties: { id: string }, nullable: true }) },
    });
    expect(page).toContain("| `tags` | `string` or (list of (`string` or `null`)) |");
    expect(page).toContain("| `by` | [who](#type.who) or `null` |");
    expect(page).toContain("one of these types, or `null`");
    expect(page).toContain("| `string` | at most 3 characters |");
    expect(page).toContain("### who(object)");
  });

  it("have one section for each type, with a valid example", () => {
    const property = (json) => {
      const schema = requireSchema(json, { extensions });
      const model = buildModel(schema, markdown, options);
      const sources = new Map(model.declarations.map(({ name, source }) => [name, source]));
      const sections = buildReference(model, "root").chapters.flatMap(({ main, nested }) => [
        main,
        ...nested,
      ]);
      expect(new Set(sections.map(({ anchor }) => anchor)).size).toBe(sections.length);
      for (const { anchor, example } of sections.filter((section) => section.example))
        expect(mismatchesAt(schema, sources.get(anchor), JSON.parse(example))).toEqual([]);
    };
    fc.assert(fc.property(unionSchemaArbitrary(), property), { seed: 8927, numRuns: 200 });
  });

  it("show no default that holds a secret branch", () => {
    const branches = [
      { properties: { key: string } },
      { properties: { key: { ...string, metadata: { secret: true } } } },
    ];
    expect(pageOf({ metadata: { union: branches, default: { key: "hunter2" } } })).not.toContain(
      "hunter2",
    );
  });
});

describe("examples", () => {
  function expectValid(json, { source, kind, example }) {
    // A variant is judged by its union.
    const path = parsePointer(source.pointer).slice(0, kind === "variant" ? -2 : undefined);
    const own = path.reduce((parent, key) => parent[key], json);
    const schema = { ...own, definitions: json.definitions };
    const errors = validate(schema, parseExactJson(example), withExtensions);
    expect(errors, `${formatPointer(path)}: ${example}`).toEqual([]);
  }

  it("are valid, and exist for every type that has a value", () => {
    fc.assert(
      fc.property(schemaArbitrary({ names: awkwardText() }), (json) => {
        const inhabited = [...findInhabited(requireSchema(json)).smallest.keys()];
        for (const section of sectionsOf(json)) {
          const hasValue = inhabited.some(({ pointer }) => pointer === section.source.pointer);
          expect(section.example !== undefined, section.label).toBe(hasValue);
          if (hasValue) expectValid(json, section);
        }
      }),
      { numRuns: 60 },
    );
  });

  it("pass x:checks, and are the same on each run", () => {
    fc.assert(
      fc.property(extendedSchemaArbitrary(), (json) => {
        fc.pre(parseSchema(json, withExtensions).ok);
        const sections = sectionsOf(json);
        for (const section of sections) if (section.example) expectValid(json, section);
        expect(sectionsOf(json)).toEqual(sections);
      }),
      { numRuns: 60 },
    );
  });

  it.skipIf(!hasCorpus)("are valid, and never missing, for real schemas", () => {
    for (const { schema } of corpusSchemas()) {
      for (const section of sectionsOf(schema)) expectValid(schema, section);
    }
  });

  it.each([
    { ...string, "x:checks": { pattern: "^[A-Z]{3}-\\d+$", minLength: 9 } },
    { type: "int8", "x:checks": { minimum: -20, maximum: -10, multipleOf: 7 } },
    { type: "uint64", "x:checks": { minimum: "9007199254740993" } },
    { type: "timestamp", "x:checks": { exclusiveMinimum: "2040-01-01T00:00:00Z" } },
    {
      elements: { properties: { a: string } },
      "x:checks": { minElements: 9, uniqueElements: true },
    },
    { values: { type: "boolean" }, "x:checks": { minValues: 3 } },
    { properties: { key1: string }, additionalProperties: true, "x:checks": { minProperties: 3 } },
    { type: "float64", metadata: { default: Number.POSITIVE_INFINITY } },
  ])("are found for %j", (json) => {
    expectValid(json, sectionsOf(json)[0]);
  });

  it("take the author's valid examples, then the default, then what the key suggests", () => {
    const properties = {
      a: { ...string, metadata: { examples: [1, "shown"], default: "other" } },
      b: { ...string, metadata: { default: "usual" } },
      port: { type: "uint16", metadata: { default: "wrong" } },
      replyEmail: string,
      avatarUrl: {},
    };
    expect(exampleOf({ properties })).toEqual({
      a: "shown",
      b: "usual",
      port: 8080,
      avatarUrl: "https://example.com",
      replyEmail: "user@example.com",
    });
    const mapping = { x: { properties: { a: string }, metadata: { examples: [{ a: "mine" }] } } };
    expect(exampleOf({ discriminator: "t", mapping })).toEqual({ t: "x", a: "mine" });
  });

  it("end a recursion that checks demand", () => {
    const parts = { elements: { ref: "rule" }, "x:checks": { minElements: 2 } };
    const mapping = { all: { properties: { parts } }, one: { properties: { a: { values: {} } } } };
    const definitions = { rule: { discriminator: "op", mapping } };
    expect(exampleOf({ ref: "rule", definitions })).toMatchObject({
      parts: [{ op: "one" }, { op: "one" }],
    });
  });

  it.each([
    ["doubles", (next) => ({ properties: { a: next, b: next } })],
    ["is a chain", (next) => ({ properties: { a: next } })],
    ["repeats", (next) => ({ elements: next, "x:checks": { minElements: 1e9 } })],
    ["is long", () => ({ properties: { a: { ref: "last" } } })],
  ])("keep the page linear in a schema whose value %s", (_, step) => {
    const sizeAt = (count) => {
      const last = { ...string, metadata: { default: "x".repeat(count * 200) } };
      const steps = Array.from({ length: count }, (_, index) => [
        `t${index}`,
        step({ ref: index + 1 < count ? `t${index + 1}` : "last" }),
      ]);
      return JSON.stringify(sectionsOf({ definitions: { ...Object.fromEntries(steps), last } }))
        .length;
    };
    expect(sizeAt(300) / sizeAt(150)).toBeLessThan(2.2);
  });
});

describe("secrets", () => {
  const given = (value) => ({ default: value, examples: [value] });
  const secret = { ...string, metadata: { secret: true } };
  const token = { ...string, metadata: given("hunter2") };
  const login = { properties: { password: secret } };

  it.each([
    { properties: { a: { ...string, metadata: { secret: true, ...given("hunter2") } } } },
    { properties: { a: { ref: "token", metadata: { secret: true } } }, definitions: { token } },
    { properties: { a: { ref: "secret", metadata: given("hunter2") } }, definitions: { secret } },
    { properties: { token }, metadata: { secret: true } },
    { elements: login, metadata: given([{ password: "hunter2" }]) },
    { ...login, metadata: given({ misspelt: "hunter2" }) },
    { ...login, metadata: given("user:hunter2") },
    {
      discriminator: "t",
      mapping: { login },
      metadata: given({ t: "login", password: "hunter2" }),
    },
    { discriminator: "t", mapping: { a: { ...login, metadata: given({ password: "hunter2" }) } } },
  ])("are not shown in %j", (json) => {
    for (const page of pagesOf(json)) expect(page).not.toContain("hunter2");
    const open = JSON.parse(JSON.stringify(json).replaceAll('"secret":true', '"secret":false'));
    for (const page of pagesOf(open)) expect(page).toContain("hunter2");
  });

  it("have a placeholder, and do not hide the values beside them", () => {
    const user = { ...string, metadata: { default: "ada" } };
    const json = { optionalProperties: { user, password: secret } };
    expect(exampleOf(json)).toEqual({ user: "ada", password: "<secret>" });
    expect(exampleOf({ ...json, metadata: given({ user: "bo" }) })).toEqual({ user: "bo" });
  });
});
