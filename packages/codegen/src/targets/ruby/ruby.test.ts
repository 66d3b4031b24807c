import { describe, expect, it } from "vitest";
import { generate } from "../../generate.js";
import { ruby, rubySig } from "./index.js";

const fileOf = (target, schema, module = "Shop") => generate(schema, target, { module }).files[0];

describe.each([
  [ruby, "rb"],
  [rubySig, "rbs"],
])("target %#", (target, extension) => {
  it.each([
    ["JTDCodegenE2E", "jtdcodegen_e2e"],
    ["WebShop::Api", "web_shop_api"],
  ])("names the file of %s", (module, stem) => {
    expect(fileOf(target, {}, module).path).toBe(`${stem}.${extension}`);
  });

  it.each(["", "shop", "Shop::", "::Shop", "Shop\n", "../Shop", "END", "Time::Api"])(
    "refuses the module %j",
    (module) => expect(() => fileOf(target, {}, module)).toThrow(/Expected a .*name/),
  );

  it("marks what is deprecated", () => {
    const { content } = fileOf(target, { metadata: { deprecated: "Use Cart." } });
    expect(content).toMatch(/# @deprecated Use Cart\.\n( +%a\{deprecated\}\n)? +class Root/);
  });

  it("refuses a lone surrogate", () => {
    const schema = { elements: { enum: ["\ud800"] } };
    expect(() => fileOf(target, schema)).toThrow(/\/elements.*lone surrogate/);
  });
});

it("holds only the helpers that are used", () => {
  const { content } = fileOf(ruby, { type: "boolean" });
  expect(content.match(/(?<=def )as_\w+/g)).toEqual(["as_boolean"]);
});

it("keeps its own names apart from the schema's", () => {
  const schema = { definitions: { root_codec: {}, decode_error: {} } };
  const classes = fileOf(ruby, schema).content.match(/(?<=^ {2}(?:class|module) )\w+/gm);
  expect(classes).toEqual(["RootCodec2", "DecodeError", "Root", "DecodeError_", "RootCodec"]);
});
