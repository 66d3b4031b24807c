import { describe, expect, it } from "vitest";
import { compile } from "../index.js";

const text = { type: "string" };
const byte = { type: "uint8" };

describe.each([false, true])("with interpret: %s", (interpret) => {
  describe("keepUnknown", () => {
    const schema = {
      discriminator: "kind",
      mapping: { lamp: { properties: { colour: { enum: ["red"] } } } },
    };
    const event = compile(schema, { keepUnknown: true, interpret });

    it.each([
      '{"kind":"lamp","colour":"te\\"al"}',
      '{"watts":[9],"kind":"lamp","colour":"red"}',
      '{"speed":{"max":3},"kind":"fan"}',
    ])("reads %s and writes it back", (json) => {
      expect(event.stringify(event.parse(json))).toBe(json);
      expect(compile(schema).is(JSON.parse(json))).toBe(false);
    });

    it.each([
      [{ kind: "lamp", colour: 1 }, "enum-mismatch"],
      [{ kind: "lamp" }, "property-missing"],
      [{ kind: 1 }, "tag-not-string"],
      [{}, "tag-missing"],
      [{ kind: "fan", speed: Number.NaN }, "not-json"],
    ])("still refuses %j", (value, code) => {
      expect([event.is(value), event.errors(value)]).toMatchObject([false, [{ code }]]);
    });

    it("leaves undeclared keys to removeAdditional", () => {
      const { stringify } = compile(schema, {
        keepUnknown: true,
        removeAdditional: true,
        interpret,
      });
      expect(stringify({ kind: "lamp", colour: "teal", secret: 1 })).toBe(
        '{"kind":"lamp","colour":"teal"}',
      );
    });

    it("converts by the branch that knows the value", () => {
      const branch = (kind, at) => ({ properties: { kind: { enum: [kind] }, at } });
      const union = [branch("a", text), branch("b", { type: "timestamp" })];
      const options = { keepUnknown: true, timestamps: "date", extensions: ["union"], interpret };
      const { parse } = compile({ metadata: { union } }, options);
      expect(parse('{"kind":"b","at":"1970-01-01T00:00:00Z","new":1}').at).toEqual(new Date(0));
    });
  });

  describe("defaults", () => {
    const schema = {
      definitions: { since: { type: "timestamp", metadata: { default: "1970-01-01T00:00:00Z" } } },
      properties: { port: { ...byte, nullable: true, metadata: { default: 80 } } },
      optionalProperties: {
        name: text,
        log: {
          optionalProperties: {
            since: { ref: "since" },
            tags: { elements: text, metadata: { default: [] } },
          },
          metadata: { default: {} },
        },
      },
    };
    const config = compile(schema, { defaults: true, timestamps: "date", interpret });
    const filled = { port: 80, log: { since: new Date(0), tags: [] } };

    it("fills absent keys, through refs and inside other defaults", () => {
      expect(config.parse("{}")).toEqual(filled);
      expect(config.assert(Object.freeze({ port: undefined }))).toEqual(filled);
      expect(config["~standard"].validate({}).value).toEqual(filled);
    });

    it("keeps a null, and shares no default between values", () => {
      config.parse("{}").log.tags.push("changed");
      expect(config.parse('{"port":null}')).toEqual({ ...filled, port: null });
    });

    it("fills nothing for is or stringify", () => {
      expect([config.is({}), config.stringify({ port: 1 })]).toEqual([false, '{"port":1}']);
    });

    it("refuses a default that contains itself without end", () => {
      const node = { optionalProperties: { next: { ref: "node" } }, metadata: { default: {} } };
      const { parse } = compile(
        { definitions: { node }, ref: "node" },
        { defaults: true, interpret },
      );
      expect(() => parse("{}")).toThrow("nests deeper");
    });
  });

  describe("coerce", () => {
    const schema = {
      optionalProperties: {
        page: byte,
        id: { type: "int64" },
        all: { type: "boolean" },
        max: { type: "float64", nullable: true },
        q: { ...text, nullable: true },
        sizes: { elements: byte },
        limit: { metadata: { union: [byte, { enum: ["none"] }] } },
      },
    };
    const query = compile(schema, { coerce: true, extensions: ["int64", "union"], interpret });

    it.each([
      ["page=2&all=false&max=-1.5e2", { page: 2, all: false, max: -150 }],
      ["id=9007199254740993", { id: 9007199254740993n }],
      ["max=&q=", { max: null, q: "" }],
      ["q=007&sizes=1", { q: "007", sizes: [1] }],
      ["sizes=1&sizes=2&limit=5", { sizes: [1, 2], limit: 5 }],
      ["limit=none", { limit: "none" }],
    ])("reads %s", (search, value) => {
      expect(query.assert(new URLSearchParams(search))).toEqual(value);
    });

    it.each([
      "page=",
      "page=0x10",
      "page=+1",
      "page=256",
      "page=true",
      "all=1",
      "max=1e999",
      "page=1&page=2",
      "id=1.5",
    ])("refuses %s", (search) => {
      expect(() => query.assert(new URLSearchParams(search))).toThrow(
        `at /${search.split("=")[0]},`,
      );
    });

    it("takes a framework's object, but is judges a value as it stands", () => {
      expect(query["~standard"].validate({ page: "2", all: true }).value).toEqual({
        page: 2,
        all: true,
      });
      expect(query.is({ page: "2" })).toBe(false);
    });
  });
});
