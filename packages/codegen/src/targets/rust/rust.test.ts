import { describe, expect, it } from "vitest";
import { generate, rust } from "../../index.js";

const code = (schema, options) => generate(schema, rust, options).files[0].content;

/** What each struct derives beyond the usual traits. */
const derives = (text) =>
  Object.fromEntries(
    Array.from(text.matchAll(/PartialEq, (.*), Serialize\)\]\npub struct (\w+)/g), (match) => [
      match[2],
      match[1],
    ]),
  );

describe("the Rust target", () => {
  it("writes no helper or import that the types do not use", () => {
    expect(code({ elements: { type: "string" } })).not.toMatch(/\b(mod|use) /);
    expect(code({ properties: { on: { type: "boolean" } } })).not.toMatch(
      /chrono|list_of|HashMap|regex/,
    );
  });

  it("keeps an alias unless it needs checks or contains itself", () => {
    const definitions = {
      names: { elements: { type: "string" } },
      port: { type: "uint16" },
      times: { elements: { type: "timestamp" } },
      tree: { elements: { ref: "tree" } },
    };
    const newtypes = (options) =>
      code({ definitions, ref: "port" }, options).match(/(?<=^pub struct )\w+/gm);
    expect(newtypes({})).toEqual(["Port", "Times", "Tree"]);
    expect(newtypes({ compat: true })).toEqual(["Root", "Times", "Tree"]);
  });

  it("marks a deprecated variant, since a match need not name its struct", () => {
    const mapping = { Old: { properties: {}, metadata: { deprecated: true } } };
    expect(code({ discriminator: "t", mapping })).toContain("#[deprecated]\n    Old(RootOld),");
  });

  it("follows a chain of refs that is longer than the call stack", () => {
    const links = Array.from({ length: 10_000 }, (_, at) => [`d${at}`, { ref: `d${at + 1}` }]);
    const definitions = { ...Object.fromEntries(links), d10000: { type: "int8" } };
    expect(code({ definitions, ref: "d0" }, { compat: true })).toContain(
      "read_integer::<i8>(input)",
    );
  });

  it("derives a standard trait only where it compiles, and any other everywhere", () => {
    const definitions = {
      price: { properties: { amount: { type: "float64" } } },
      cart: { properties: { prices: { elements: { ref: "price" } } } },
      user: { properties: { name: { type: "string" } } },
    };
    const derive = ["std::hash::Hash", "Debug", "schemars::JsonSchema"];
    expect(derives(code({ definitions }, { derive }))).toEqual({
      Cart: "schemars::JsonSchema",
      Price: "schemars::JsonSchema",
      User: "Hash, schemars::JsonSchema",
    });
  });

  it("passes a standard trait in rustDerive on to what the type holds, or warns", () => {
    const schema = (type) => ({
      properties: { inner: { properties: { id: { type } } } },
      metadata: { rustDerive: "Eq, sqlx::FromRow" },
    });
    expect(derives(code(schema("string")))).toEqual({ Root: "Eq, sqlx::FromRow", RootInner: "Eq" });
    expect(generate(schema("float32"), rust).warnings).toMatchObject([
      { message: "Root cannot derive Eq, since it holds a float." },
    ]);
  });

  it("takes nothing but paths for derives", () => {
    const derive = "Eq)] fn main() {";
    expect(() => code({}, { derive })).toThrow(/names or paths of derive macros/);
    const { files, warnings } = generate({ enum: ["a"], metadata: { rustDerive: derive } }, rust);
    expect(warnings).toMatchObject([{ code: "metadata-invalid" }]);
    expect(files[0].content).not.toContain("fn main");
  });

  it("refuses text that a string cannot hold, and says where it is", () => {
    expect(() => code({ elements: { enum: ["\ud800"] } })).toThrow(/\/elements.*lone surrogate/);
  });
});
