import { expect, it } from "vitest";
import { elm, generate } from "../../index.js";

const codeOf = (schema) => generate(schema, elm, { module: "M" }).files[0].content;

it("puts a module at the path of its name, and refuses one that Elm would", () => {
  expect(generate({}, elm, { module: "Api.Order" }).files[0].path).toBe("Api/Order.elm");
  for (const module of ["order", "Api..Order", "../Order", "A B", "Json.Decode"]) {
    expect(() => generate({}, elm, { module })).toThrow(/option-invalid/);
  }
});

it("holds only the helpers and imports that it uses", () => {
  expect(codeOf({ type: "string" }).match(/^import .*|^\w+(?= :)/gm)).toEqual([
    "import Json.Decode",
    "import Json.Encode",
    "rootDecoder",
    "encodeRoot",
  ]);
});

it("imports elm/regex only to check a pattern", () => {
  const importsRegex = (checks) => {
    const schema = { type: "string", metadata: { "x:checks": checks } };
    const { files } = generate(schema, elm, { module: "M", extensions: ["x:checks"] });
    return files[0].content.includes("import Regex");
  };
  expect([{ pattern: "^a" }, { minLength: 1 }].map(importsRegex)).toEqual([true, false]);
});

it("wraps a record only where no custom type breaks its cycle", () => {
  const next = { optionalProperties: { next: { ref: "a" } } };
  expect(codeOf({ definitions: { a: next } })).toContain("type A\n    = A AFields");
  const union = { discriminator: "t", mapping: { b: next } };
  expect(codeOf({ definitions: { a: union } })).toContain("type alias AB =");
});

it("wraps every 32nd link of a chain of aliases", () => {
  const links = Array.from({ length: 70 }, (_, at) => [`d${at + 2}`, { ref: `d${at + 1}` }]);
  const definitions = { d1: { type: "string" }, ...Object.fromEntries(links) };
  expect(codeOf({ definitions }).match(/(?<=^type )D\d+/gm)).toEqual(["D32", "D64"]);
});

it("refuses text that Elm cannot write", () => {
  for (const value of ["\ud800", "a\uffff"]) {
    expect(() => codeOf({ enum: [value] })).toThrow(/text-unsupported/);
  }
});

it("escapes the characters that are newer than elm-format, and no older one", () => {
  expect(codeOf({ enum: ["\u{1fae8}\u{1fae9}"] })).toContain('"\u{1fae8}\\u{1FAE9}"');
});

it("marks what is deprecated", () => {
  const old = { properties: {}, metadata: { deprecated: "Use b." } };
  const code = codeOf({ discriminator: "t", mapping: { a: old } });
  expect(code).toContain("= -- @deprecated Use b.\n      RootTA RootA");
  expect(code).toContain("{-| @deprecated Use b.\n-}\ntype alias RootA");
});
