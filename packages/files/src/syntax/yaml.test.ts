import { expect, it } from "vitest";
import { parseYaml } from "./yaml.js";

const read = (text, options = {}) =>
  Array.from(
    parseYaml(text, { kind: "data", uniqueKeys: false, ...options }),
    ({ value }) => value,
  );
const faultOf = (text) => {
  try {
    return read(text);
  } catch (fault) {
    return fault;
  }
};

it.each([
  ["!!float 1", 1],
  ['!!float "2.5"', 2.5],
  ['!!int "0x10"', 16],
  ["!!str 1", "1"],
  ["!!bool yes", true],
  ["!!null ~", null],
  ["!!timestamp 2020-01-02", "2020-01-02"],
  ["!Ref bucket", "bucket"],
  ["[yes, 010, 1_000, 1:30]", ["yes", 10, "1_000", "1:30"]],
  [
    "%YAML 1.1\n---\n[yes, 'no', Off, 010, -1_000, 0b11, 1:30, 1.5]",
    [true, "no", false, 8, -1000, 3, 90, 1.5],
  ],
])("reads %j", (text, value) => {
  expect(read(text)).toEqual([value]);
  expect(read(text, { exactIntegers: true })).toEqual([value]);
});

it.each([
  "!!int x",
  "!!int 1.5",
  "!!float x",
  "!!bool 1",
  "!!null x",
  "!!map [1]",
  "!!seq x",
  "!!str {}",
])("refuses %s", (text) => {
  expect(faultOf(text)).toMatchObject({
    message: expect.stringContaining(`the tag ${text.split(" ")[0]}`),
  });
});

it("keeps the enum values of a YAML 1.1 schema as strings", () => {
  expect(read("%YAML 1.1\n---\nenum: [yes, no]", { kind: "schema" })).toEqual([
    { enum: ["yes", "no"] },
  ]);
});

it("reads documents that each have a byte-order mark", () => {
  expect(read("---\na: 1\n\uFEFF---\na: 2\n")).toEqual([{ a: 1 }, { a: 2 }]);
});

const nestings = {
  "flow lists": (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`,
  "flow maps": (depth) => `${"{a: ".repeat(depth)}1${"}".repeat(depth)}`,
  "block lists": (depth) => `${"- ".repeat(depth)}1`,
  "block maps": (depth) =>
    `${Array.from({ length: depth }, (_, at) => `${" ".repeat(at)}a:`).join("\n")} 1`,
};

it.each(Object.entries(nestings))("reads %s as deep as JSON, and no deeper", (name, nest) => {
  const [open, close] = name.endsWith("lists") ? ["[", "]"] : ['{"a":', "}"];
  const json = `[${open.repeat(1000)}1${close.repeat(1000)},2]`;
  expect(JSON.stringify(read(`%YAML 1.2\n---\n${nest(1000)}\n---\n2`))).toBe(json);
  for (const depth of [1001, 3000])
    expect(faultOf(nest(depth))).toMatchObject({ code: "data-too-deep" });
});

it("finds a mistake deep inside", () => {
  expect(faultOf(`${"[".repeat(990)}a,,b${"]".repeat(990)}`)).toMatchObject({
    code: "yaml-syntax",
    offset: 992,
  });
});

it.each([
  ["- a: 1\n\tb: 2", "tab"],
  ["a:\u00a01\nb: 2", "no-break space"],
])("names the whitespace that breaks %j", (text, cause) => {
  expect(faultOf(text)).toMatchObject({ message: expect.stringContaining(cause) });
});
