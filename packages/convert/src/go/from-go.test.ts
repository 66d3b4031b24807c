import { formatDiagnostic, type ReadonlySchema, requireSchema } from "@jtdkit/core";
import { describe, expect, it } from "vitest";
import type { ConversionInput } from "../format.js";
import { fromGo } from "./from-go.js";
import { goFormat } from "./index.js";

/** Apostrophes stand for backquotes. The root is `T`, and the source starts on line 2. */
async function convert(source, options = {}) {
  const text = `package p\n${source.replaceAll("'", "`")}`;
  const { schema, losses } = await fromGo({ "p.go": text }, { root: "T", ...options });
  requireSchema(schema, options);
  const places = losses.map(
    ({ code, location }) => `${location?.line}:${location?.column} ${code}`,
  );
  return { schema: JSON.parse(JSON.stringify(schema)), losses, places };
}

const string = { type: "string" };

describe("types", () => {
  it.each([
    ["[]*string", { elements: { ...string, nullable: true }, nullable: true }],
    ["map[string]any", { values: {}, nullable: true }],
    ["*interface{}", {}],
    ["(rune)", { type: "int32" }],
    ["time.Time", { type: "timestamp" }],
    [
      "[size]string",
      { metadata: { "x:checks": { minElements: 2, maxElements: 2 } }, elements: string },
    ],
    [
      "[]byte",
      { metadata: { contentEncoding: "base64", goType: "[]byte" }, ...string, nullable: true },
    ],
    ["*int", { metadata: { goType: "*int" }, type: "int64", nullable: true }],
    ["time.Duration", { metadata: { goType: "time.Duration", goImport: "time" }, type: "int64" }],
    ["j.RawMessage", { metadata: { goType: "json.RawMessage", goImport: "encoding/json" } }],
  ])("converts %s", async (type, expected) => {
    const source = `import ("time"; j "encoding/json")\nconst size = 2\ntype T struct { F ${type} }`;
    const { schema, places } = await convert(source, { extensions: ["int64"] });
    expect([schema, places]).toEqual([{ properties: { F: expected } }, []]);
  });

  it.each([
    ["int64", "integer-widened"],
    ["zap.Level", "type-unresolved"],
    ["Elsewhere", "type-unresolved"],
    ["func()", "type-widened"],
    ["error", "type-widened"],
    ["interface{ Close() }", "type-widened"],
    ["map[uint8]string", "type-widened"],
    ["[1 << 2]string", "type-widened"],
  ])("reports %s at its place", async (type, code) => {
    expect((await convert(`type T struct {\n\tF ${type}\n}`)).places).toEqual([`3:4 ${code}`]);
  });

  it("keeps a type of another package for generated Go", async () => {
    const { schema, losses } = await convert(`import (
      "example.com/go-zoo/v2"
      "k8s.io/api/core/v1"
    )
    type T struct { A *zoo.Animal; P v1.Pod }`);
    expect(schema.properties).toEqual({
      A: { metadata: { goType: "*zoo.Animal", goImport: "example.com/go-zoo/v2" } },
      P: { metadata: { goType: "v1.Pod", goImport: "k8s.io/api/core/v1" } },
    });
    expect(losses.map(formatDiagnostic)[0]).toBe(
      'p.go:6:24: warning: Became {}: "zoo.Animal" is declared in another package, example.com/go-zoo/v2. [type-unresolved]',
    );
  });

  it("defines a recursive root, and each instance of a generic type once", async () => {
    const { schema } = await convert(`type T struct { A, B Box[T]; C Many[string] }
      type Box[V any] struct { V *V }
      type Many[V any] = Box[[]V]
      type BoxT bool`);
    expect(schema.ref).toBe("T");
    expect(Object.keys(schema.definitions)).toEqual(["T", "BoxT2", "ManyString", "BoxListString"]);
    expect(schema.definitions.BoxT2).toEqual({ properties: { V: { ref: "T", nullable: true } } });
  });

  it("defines every exported struct where there is no root", async () => {
    const source = "type A struct{ B b }\ntype b bool\ntype c struct{}\ntype D struct{}";
    const { schema } = await convert(source, { root: undefined });
    expect(Object.keys(schema.definitions)).toEqual(["A", "D", "b"]);
  });
});

describe("comments", () => {
  it("around a struct on one line are not its field's", async () => {
    const { schema } = await convert("// Above.\ntype T struct { A string } // After.");
    expect(schema).toEqual({ metadata: { description: "Above." }, properties: { A: string } });
  });

  it("become descriptions and deprecations, on any line ending", async () => {
    const source = `// Not this.

      // T is it.
      //
      // Deprecated: Use U,
      // which is better.
      //
      // More.
      //go:generate stringer
      type T struct { // Nor this.
        A bool // After.
        B bool
        /*
         * Before.
         */
        C bool /* Not this either. */
        // Deprecated:
        D bool
      }`;
    for (const text of [source, source.replaceAll("\n", "\r\n")]) {
      const { metadata, properties } = (await convert(text)).schema;
      expect(metadata).toEqual({
        description: "T is it.\n\nMore.",
        deprecated: "Use U, which is better.",
      });
      expect(Object.values<ReadonlySchema>(properties).map((field) => field.metadata)).toEqual([
        { description: "After." },
        undefined,
        { description: "Before." },
        { deprecated: true },
      ]);
    }
  });
});

describe("constants", () => {
  it("make an enum of a string type", async () => {
    const { schema } = await convert(`type T string
      type Alias = T
      const (
        // First.
        A T = "a"
        Again
        Untyped = "untyped"
        B, C Alias = prefix + "b", '\\c'
        D = T("\\303\\251\\n") // Deprecated: No.
        Default = A
      )
      const prefix = "x-"`);
    expect(schema).toEqual({
      metadata: { enumDescription: { a: "First.", "é\n": "Deprecated: No." } },
      enum: ["a", "x-b", "\\c", "é\n"],
    });
  });

  it.each([
    ['type T string\nconst DefaultT T = "a"', string, []],
    ['type T string\nconst A, B T = "a", other.B', string, ["3:10 enum-widened"]],
    ["type T uint8\nconst (A T = iota; B)", { type: "uint8" }, ["2:6 enum-widened"]],
  ])("leave %j open", async (source, schema, places) => {
    expect(await convert(source)).toMatchObject({ schema, places });
  });
});

describe("configuration", () => {
  const source = `import "time"
    type T struct {
      Base  'mapstructure:",squash" yaml:",inline"'
      Plain
      Wait  time.Duration  'mapstructure:"timeout" default:"5s" env:"WAIT"'
      Skip  string         'mapstructure:"-" yaml:"-"'
      Rest  map[string]any 'mapstructure:",remain" yaml:",inline"'
    }
    type Base struct { Port *uint16 'mapstructure:"port" default:"80"' }
    type Plain struct{}`;

  it("follows the commonest tag, and requires no key", async () => {
    const { schema, places } = await convert(source);
    expect(places).toEqual([]);
    expect(schema).toEqual({
      optionalProperties: {
        port: {
          metadata: { default: 80, goTags: { default: "80" } },
          type: "uint16",
          nullable: true,
        },
        Plain: { metadata: { goOptional: "value" }, ref: "Plain" },
        timeout: {
          metadata: {
            format: "duration",
            default: "5s",
            goName: "Wait",
            goOptional: "value",
            goTags: { default: "5s", env: "WAIT" },
          },
          type: "string",
        },
      },
      additionalProperties: true,
      definitions: { Plain: { properties: {} } },
    });
  });

  it("follows the tag that is asked for", async () => {
    const { schema } = await convert(source, { tag: "yaml" });
    expect(Object.keys(schema.optionalProperties)).toEqual(["port", "plain", "wait"]);
  });

  it("reports tags that have no effect, and keys that it cannot know", async () => {
    const { schema, places } = await convert(`type T struct {
      A, B bool 'json:"a"'
      C bool 'yaml:"c"'
      D bool 'json: "d"'
      other.Base
    }`);
    expect(schema).toMatchObject({ additionalProperties: true });
    expect(Object.keys(schema.properties)).toEqual(["C", "D"]);
    expect(places).toEqual([
      "3:10 key-conflict",
      "4:7 tag-ignored",
      "5:7 tag-invalid",
      "6:7 type-unresolved",
    ]);
  });

  it.each([
    ["int8", "UnmarshalText", string],
    ["string", "UnmarshalYAML", {}],
    [
      `struct{ A any 'yaml:"a"' }`,
      "UnmarshalYAML",
      { optionalProperties: { a: {} }, additionalProperties: true },
    ],
  ])("widens %s for its %s", async (type, method, schema) => {
    const found = await convert(`type T ${type}\nfunc (t *T) ${method}() {}`, { tag: "yaml" });
    expect([found.schema, found.places]).toEqual([schema, ["2:6 custom-marshaller"]]);
  });
});

describe("source", () => {
  it("may hold what the parser alone refuses", async () => {
    const { schema } = await convert(`const on = true
      const _64, half = 0x1p-2 /* quarter */, .5
      const table = ${'"a" +\n'.repeat(3000)} "z"
      var handler = func() { type T int }
      func (t *T) run() { ok := true
        for range 3 { println("}", '{') } }
      type T struct { true bool /* no */
        Yes bool }`);
    expect(Object.keys(schema.properties)).toEqual(["Yes"]);
  });

  it.each([
    ["type T struct {\n A bool", 'p.go:2:15: error: This "{" is never closed.'],
    ["type T struct { A [}", 'p.go:2:20: error: Expected "]", found "}".'],
    ["type T struct { A bool 'json }", 'p.go:2:24: error: This "`" is never closed.'],
    ["type T struct {\n A bool = 1\n}", 'p.go:3:9: error: Unexpected "=".'],
    ["type T U\ntype U T", "never comes to an end"],
    ["type T *T", "never comes to an end"],
    ["type T G[T]\ntype G[V any] struct { N *G[[]V] }", "never comes to an end"],
    ["type T G[T]\ntype G[V any] struct { *G[P[V, V]] }", "never comes to an end"],
    [`type T ${"[]".repeat(250)}bool`, "[schema-too-deep]"],
    ["type T[V any] struct{}", "Expected a type without parameters"],
    ["type Config struct{}", 'found "T". Try "Config".'],
  ])("is refused: %j", async (source, message) => {
    await expect(convert(source)).rejects.toThrow(message);
  });

  const folder = (files): ConversionInput => ({
    path: "pkg",
    document: () => expect.unreachable(),
    findAbove: () => undefined,
    list: () => Object.keys(files),
    text: async (file = "") => ({ file, text: files[file] }),
  });

  it("is read from the files that Go would build", async () => {
    const files = {
      "README.md": "#",
      "_old.go": "?",
      "a.go": "package p\ntype T struct { U U }",
      "a_test.go": "package p_test",
      "gen.go": "//go:build ignore\n\npackage main",
      "u_linux.go": "package p\ntype U string",
      "u_windows.go": "package p\ntype U bool",
    };
    expect(await goFormat.from?.convert(folder(files), { root: "T" })).toMatchObject({
      schema: { definitions: { U: string } },
      losses: [{ code: "type-redeclared", location: { file: "u_windows.go", line: 2 } }],
    });
  });

  it.each([
    [{ "a.txt": "" }, "input-empty"],
    [{ "a.go": "" }, "go-syntax"],
    [{ "a.go": "package a", "b.go": "package b" }, "go-package-mixed"],
  ])("is no package: %j", async (files, code) => {
    await expect(goFormat.from?.convert(folder(files), {})).rejects.toThrow(code);
  });
});
