import { describe, expect, it } from "vitest";
import { generateElmPorts } from "../index.js";

const text = { type: "string" };
const object = (properties = {}) => ({ properties });
const outgoing = (schema) => ({
  ...schema,
  metadata: { direction: "ElmToJs", ...schema.metadata },
});
const file = (ports, definitions = {}) => ({
  definitions,
  modules: {
    Main: {
      ports: Object.fromEntries(
        Object.entries(ports).map(([name, each]) => [name, outgoing(each)]),
      ),
    },
  },
});

/** The Elm module, with each run of white space as one space. */
const elmOf = (...args) => generateElmPorts(file(...args)).elm[0].content.replace(/\s+/g, " ");
const typesOf = (...args) => elmOf(...args).match(/(?<= type (alias )?)[A-Z]\w*/g);

function mistakesIn(json) {
  try {
    return generateElmPorts(json).warnings.map(({ code, pointer }) => `warning ${code} ${pointer}`);
  } catch ({ diagnostics }) {
    return diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);
  }
}

describe("names", () => {
  it("come from the place of use, inner types first", () => {
    const colour = { enum: ["red", "dark-blue"], metadata: { constructorPrefix: "ui" } };
    const ports = {
      paint: object({ start: { ref: "colour" }, layers: { values: { elements: object() } } }),
      saveColour: { ref: "colour" },
      count: { type: "uint8" },
    };
    const definitions = { colour, unused: object() };
    expect(typesOf(ports, definitions)).toEqual(
      "Count LayersValuesElements Start Paint SaveColour".split(" "),
    );
    expect(elmOf(ports, definitions)).toContain("type Start = UiStartDarkBlue | UiStartRed");
  });

  it("are cased as elm-duet cases them", () => {
    const elm = elmOf({ xAxis: object({ userID: text, HTTPServer: text, v1beta: text }) });
    expect(elm).toContain("Xaxis = { httpserver : String , userID : String , v1Beta : String }");
    expect(elm).toContain("xAxisDecoder : Json.Decode.Decoder Xaxis");
    expect(elm).toContain("sendXaxis : Xaxis -> Cmd msg");
  });

  it("sort required and optional fields together", () => {
    const elm = elmOf({ p: { properties: { b: text }, optionalProperties: { a: text } } });
    expect(elm).toContain("{ a : Maybe String , b : String }");
  });

  it("are declared once for one definition, and told apart for two schemas", () => {
    const note = { ...object(), metadata: { name: "Note" } };
    expect(typesOf({ a: { ref: "note" }, b: { ref: "note" } }, { note })).toEqual(["Note"]);
    const holder = object({ size: object() });
    expect(typesOf({ a: holder, b: holder })).toEqual(["Size", "A", "BSize", "B"]);
    expect(typesOf({ a: { ...object(), nullable: true } })).toEqual(["AValue", "A"]);
  });

  it("let a type and a constructor be alike where Elm does", () => {
    const elm = elmOf({ a: { enum: ["b"] }, "a b": { enum: ["c"] } });
    expect(elm).toContain("type A = AB ");
    expect(elm).toContain("type AB = ABC ");
  });

  it("of recursive definitions are their own", () => {
    const tree = object({ kids: { elements: { ref: "tree" } } });
    expect(typesOf({ show: { ref: "tree" }, tree: { ref: "tree" } }, { tree })).toEqual([
      "Tree",
      "TreeFields",
      "Show",
    ]);
  });

  it("of ports are the same on both sides", () => {
    const { elm, typescript } = generateElmPorts(file({ a_b: {}, "c-d": {}, type: {} }));
    expect(elm[0].content.match(/(?<=^port )\w+(?= :)/gm)).toEqual(["a_b", "cD", "type_"]);
    expect(typescript.match(/\w+(?=\?: \{)/g)).toEqual(["a_b", "cD", "type_"]);
  });
});

it("keeps the notes on flags, ports and variants that are refs or {}", () => {
  const noted = (description, schema) => ({
    ...schema,
    metadata: { description, deprecated: true },
  });
  const mapping = { a: noted("Bare.", {}), b: noted("Borrowed.", { ref: "b" }) };
  const union = { discriminator: "t", mapping };
  const input = file({ p: noted("Port.", { ref: "union" }) }, { union, b: object() });
  input.modules.Main.flags = noted("Flags.", text);
  const { elm, typescript } = generateElmPorts(input);
  const notes = (code) => code.match(/\w+(?=\.[\s*]+@deprecated)/g);
  expect(notes(typescript)).toEqual(["Flags", "Port", "Bare", "Borrowed"]);
  expect(notes(elm[0].content + elm[1].content)).toEqual(["Flags", "Bare", "Borrowed", "Port"]);

  const live = { discriminator: "t", mapping: { a: {} } };
  expect(elmOf({ p: union, q: live }, { b: object() })).toContain("type Q = QA TA");
});

it("encodes no value as a plain null", () => {
  expect(elmOf({ reset: {} })).toContain("encodeReset () = Json.Encode.null ");
});

it("writes a module only for what is given", () => {
  const modules = { B: { flags: {}, ports: {} }, "B.C": { flags: text }, A: null };
  const { elm, typescript } = generateElmPorts({ modules });
  expect(elm.map(({ path }) => path)).toEqual(["B/C/Flags.elm", "B/Flags.elm"]);
  expect(typescript.match(/^ *namespace \w+/gm)).toEqual([
    "  namespace A",
    "  namespace B",
    "    namespace C",
  ]);
});

it("stays linear in a long chain of definitions that each use the next twice", () => {
  const chain = (length) => {
    const link = (at) =>
      at === length ? text : object({ a: { ref: `d${at}` }, b: { ref: `d${at}` } });
    const definitions = Object.fromEntries(
      Array.from({ length }, (_, at) => [`d${at}`, link(at + 1)]),
    );
    const { elm, typescript } = generateElmPorts(file({ p: { ref: "d0" } }, definitions));
    return elm[0].content.length + typescript.length;
  };
  expect(chain(200) / chain(100)).toBeLessThan(2.2);
});

describe("mistakes", () => {
  it("are all reported, at their places in the file", () => {
    const ports = {
      a: { metadata: { direction: "elmToJs" } },
      b: outgoing({ ref: "mine", definitions: { mine: { type: "integer" } } }),
      c: outgoing({ elements: { ref: "mine" } }),
    };
    const modules = { "../x": { flags: { enum: [] }, ports }, Y: [] };
    expect(mistakesIn({ definitions: { loop: { ref: "loop" } }, modules }).toSorted()).toEqual([
      "direction-invalid /modules/..~1x/ports/a/metadata/direction",
      "enum-empty /modules/..~1x/flags/enum",
      "module-name-invalid /modules/..~1x",
      "not-object /modules/Y",
      "ref-cycle /definitions/loop/ref",
      "ref-unknown /modules/..~1x/ports/c/elements/ref",
      "type-unknown /modules/..~1x/ports/b/definitions/mine/type",
    ]);
    expect(mistakesIn(text)).toEqual(["modules-missing "]);
    expect(mistakesIn(null)).toEqual(["not-object "]);
  });

  it("include a variant that refers to what cannot carry the tag", () => {
    const definitions = { a: text, b: { ...object(), nullable: true }, c: object({ t: text }) };
    const mapping = { a: { ref: "a" }, b: { ref: "b" }, c: { ref: "c" } };
    expect(mistakesIn(file({ p: { discriminator: "t", mapping } }, definitions))).toEqual([
      "variant-not-properties /modules/Main/ports/p/mapping/a",
      "variant-not-properties /modules/Main/ports/p/mapping/b",
      "variant-declares-tag /modules/Main/ports/p/mapping/c",
    ]);
  });

  it("include an extension, for which no switch is offered", () => {
    expect(() => generateElmPorts(file({ p: { type: "int64" } }))).toThrow("ports take none");
  });

  it("include lists that nest too deep through refs", () => {
    const lists = Array.from({ length: 250 }, (_, at) => [
      `d${at}`,
      { elements: { ref: `d${at + 1}` } },
    ]);
    const definitions = { ...Object.fromEntries(lists), d250: text };
    expect(mistakesIn(file({ p: { ref: "d0" } }, definitions))).toEqual([
      "schema-too-deep /definitions/d199/elements",
    ]);
  });

  it("are only warnings where elm-duet ignores a key", () => {
    const named = { p: { ...object(), metadata: { name: "Other" } } };
    expect(typesOf(named)).toEqual(["P"]);
    expect(mistakesIn(file(named))).toEqual([
      "warning key-ignored /modules/Main/ports/p/metadata/name",
    ]);
    expect(mistakesIn({ modules: { A: { port: {} } } })).toEqual([
      "warning key-ignored /modules/A/port",
    ]);
  });
});
