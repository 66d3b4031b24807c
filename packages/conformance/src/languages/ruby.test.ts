import { generate, ruby } from "@jtdkit/codegen";
import { docExample, projectPath, run, scratchFolder } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { exampleSchema } from "../cases/edges.js";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";
import { describeConformance } from "../suite.js";
import { rubyProgram, rubyToolchain, rubyWithSignatures, validateSignatures } from "./ruby.js";

describeConformance(rubyToolchain);
itKeepsTheExample(
  ...["--ruby-out", "ruby", "--ruby-module", "Shop"],
  ...["--ruby-sig-out", "ruby", "--ruby-sig-module", "Shop"],
);
itNamesTypesAsTheOriginal("ruby", ruby, { module: "Types" });

const text = { type: "string" };
const custom = (rubyType, schema = {}) => ({ ...schema, metadata: { rubyType } });

const magicComments = [
  "frozen_string_literal: false",
  "-*- Warn-Indent : loud; shareable_constant_value: x -*-",
  "coding: nonsense",
];

const note = {
  metadata: { description: magicComments.join("\n"), deprecated: true },
  properties: { title: { ...text, metadata: { deprecated: "Use a heading." } } },
  optionalProperties: { größe: { type: "uint8", nullable: true }, hash: text, send: text },
};

const overrides = {
  definitions: { total: custom("Cents", { type: "int32" }) },
  properties: {
    at: custom("DateTime", text),
    byName: custom("Hash[String, Array[Cents]]"),
    prices: { elements: custom("Cents", { type: "int32", nullable: true }) },
    raw: custom("Object", { properties: { unchecked: text } }),
    shape: {
      discriminator: "kind",
      mapping: { new: { properties: {} }, old: custom("Legacy", { properties: {} }) },
    },
    total: { ref: "total" },
  },
};

const deep = {
  definitions: { level: { elements: { values: { ref: "level" } } } },
  ref: "level",
};

const job = {
  definitions: {
    level: { type: "uint8", metadata: { enumValues: [1, 5], enumNames: { 1: "LOW", 5: "HIGH" } } },
  },
  properties: {
    needs: { metadata: { union: [text, { elements: text }] } },
    state: { enum: ["done"] },
    step: { discriminator: "type", mapping: { run: { properties: {} } } },
  },
};

function output(folder, schema, options) {
  const { files } = generate(schema, rubyWithSignatures, options);
  return Object.fromEntries(files.map(({ path, content }) => [`${folder}/${path}`, content]));
}

function project() {
  const order = exampleSchema();
  return scratchFolder({
    ...output("order", order, { module: "Shop", rootName: "order" }),
    ...output("note", note, { module: "Shop", rootName: "note" }),
    ...output(
      "compat",
      { properties: { hash: text }, optionalProperties: { to_h: text } },
      { module: "Compat", compat: true },
    ),
    ...output("jobs", job, { module: "Jobs", keepUnknown: true, extensions: ["union"] }),
    ...output("stamp", { type: "timestamp" }, { module: "Stamp" }),
    ...output("deep", deep, { module: "Deep" }),
    ...output("custom", overrides, { module: "Custom" }),
    "custom/own.rbs": "class Cents\nend\nclass Legacy < Cents\nend\n",
  });
}

describe.skipIf(!rubyToolchain.available)("Ruby in a program", () => {
  const typedChecks = [
    "original_interface",
    "three_states",
    "open_objects",
    "custom_types",
    "hashes_and_patterns",
    "newer_data",
  ];
  const otherChecks = [
    "value_equality",
    "timestamps",
    "error_places",
    "error_paths",
    "inspection",
    "deep_values",
  ];
  const passed = { status: 0, stdout: "", stderr: "" };

  it.each([...typedChecks, ...otherChecks])("passes the check of %s", async (check) => {
    const args = ["-w", rubyProgram("checks.rb"), check];
    expect(await run("ruby", args, { cwd: project() })).toEqual(passed);
  });

  it("satisfies RBS's runtime checker, which catches a wrong type", async () => {
    const cwd = project();
    await validateSignatures(cwd);
    const env = {
      RBS_TEST_TARGET: "Shop::*,Custom::*,Jobs::*",
      RBS_TEST_OPT: "-I . -r date",
      RBS_TEST_LOGLEVEL: "error",
    };
    const watched = (...checks) =>
      run("ruby", ["-Eutf-8", "-rrbs/test/setup", rubyProgram("checks.rb"), ...checks], {
        cwd,
        env,
      });
    expect(await watched(...typedChecks)).toEqual(passed);
    expect((await watched("wrong_type")).stderr).toMatch(
      /Shop::Note#initialize.*ArgumentTypeError/,
    );
  });

  it("runs the example of the doc page", async () => {
    const input = docExample("docs/reference/languages/ruby.md", "ruby");
    const stdout = [...input.matchAll(/# => (.*\n)/g)].map(([, line]) => line).join("");
    const args = ["-w", "-I", projectPath("fixtures", "shop", "ruby")];
    expect(await run("ruby", args, { input })).toEqual({ ...passed, stdout });
  });
});
