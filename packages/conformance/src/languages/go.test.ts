import { readFileSync } from "node:fs";
import { generate, go } from "@jtdkit/codegen";
import { awkwardPieces, docExample, projectPath, runOrThrow, scratchFolder } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";
import { runCases } from "../run-cases.js";
import { describeConformance } from "../suite.js";
import agreementTests from "./go/agreement_test.go?raw";
import ownTypes from "./go/own_types.go?raw";
import tolerantSchema from "./go/tolerant.jtd.yaml?raw";
import tolerantTests from "./go/tolerant_test.go?raw";
import usageSchema from "./go/usage.jtd.yaml?raw";
import usageTests from "./go/usage_test.go?raw";
import { buildGo, goToolchain, promisedOutput, runGo, writeModule } from "./go.js";

describeConformance(goToolchain);
itKeepsTheExample("--go-out", "go", "--go-package", "shop");
itNamesTypesAsTheOriginal("go", go, { package: "example" });

const codeOf = (schema, options = {}) =>
  generate(schema, go, { package: "usage", ...options }).files[0].content;

describe.skipIf(!goToolchain.available)("generated Go", () => {
  it("serves code written for the original, values built by hand, custom types, embedding and a second schema", async () => {
    const folder = scratchFolder();
    await writeModule(folder, {
      "usage.go": codeOf(parse(usageSchema), { embeddable: true }),
      "tolerant.go": codeOf(parse(tolerantSchema), {
        ...{ fileName: "tolerant", rootName: "feed", extensions: ["union"] },
        ...{ keepUnknown: true, allowMissing: true, defaults: true },
      }),
      "tolerant_test.go": tolerantTests,
      "agreement_test.go": agreementTests,
      "own_types.go": ownTypes,
      "usage_test.go": usageTests,
    });
    expect((await runGo(folder, "test", "-vet=all")).stdout).toMatch(/^ok\s/m);
  });

  it("runs the example of its doc page", async () => {
    const main = docExample("docs/reference/languages/go.md", "main.go");
    const shop = readFileSync(projectPath("fixtures/shop/go/shop.go"), "utf8");
    const files = { "main.go": main, "shop/shop.go": shop };
    const { program } = await buildGo(scratchFolder(), files);
    expect((await runOrThrow(program, [])).stdout).toBe(promisedOutput(main));
  });

  it("lets several outputs share a package, with --compat", async () => {
    const schema = { optionalProperties: { jtdList: { elements: { type: "timestamp" } } } };
    const named = (rootName) => codeOf(schema, { rootName, compat: true });
    const folder = scratchFolder();
    await writeModule(folder, { "a.go": named("a"), "b.go": named("b") });
    await runGo(folder, "vet");
    expect(named("a")).toContain('w.key(`"jtdList"`)');
  });

  it("is exact for a root that is a ref to a number or a timestamp", async () => {
    const values = ["2.0", '"2016-12-31T23:59:60Z"', "null"].map((text) => ({ text }));
    const cases = [{ type: "uint8" }, { type: "timestamp", nullable: true }].map((leaf) => ({
      name: leaf.type,
      schema: { ref: "leaf", definitions: { leaf, list: { elements: { ref: "leaf" } } } },
      options: {},
      values: [...values, ...values.map(({ text }) => ({ text: `[${text}]`, ref: "list" }))],
    }));
    const outcomes = await runCases(goToolchain, cases, scratchFolder());
    expect(outcomes.flatMap(({ fault }) => fault ?? [])).toEqual([]);
  });

  it("compiles where a cycle passes through aliases, whichever type comes first", async () => {
    const names = ["a", "b", "c", "d"];
    const refAmong = (list) => fc.record({ ref: fc.constantFrom(...list), nullable: fc.boolean() });
    const use = refAmong(names);
    const members = fc.record({ x: use, y: fc.record({ values: use }) });
    const object = fc.record({ properties: members, optionalProperties: fc.record({ z: use }) });
    const holder = fc
      .tuple(fc.oneof(object, fc.record({ elements: use })), fc.boolean())
      .map(([schema, nullable]) => ({ ...schema, nullable }));
    const definitions = fc.record({
      a: refAmong(["b", "c"]),
      b: holder,
      c: refAmong(["d"]),
      d: holder,
    });
    const files = fc
      .sample(fc.tuple(fc.oneof(use, holder), definitions), 20)
      .map(([root, definitions], at) => [`p${at}/a.go`, codeOf({ ...root, definitions })]);
    const folder = scratchFolder();
    await writeModule(folder, Object.fromEntries(files));
    expect((await runGo(folder, "vet", "./...")).stderr).toBe("");
  });

  it("has comments that gofmt and go vet leave alone", async () => {
    const markup = [
      "Title",
      "A",
      "#  h",
      "- a",
      "  1. b",
      "[a]: https://example.com",
      "``",
      "''",
      "{",
      "}",
    ];
    const piece = fc.oneof(fc.constantFrom(...markup), fc.constantFrom(...awkwardPieces()));
    const line = fc.tuple(piece, fc.constantFrom("", " ", "\n", "\n\n", "\n\n", "\n\n\n", "\n  "));
    const text = fc.array(line, { maxLength: 30 }).map((lines) => lines.flat().join(""));
    const described = fc.sample(text, 1000).map((description, at) => {
      const metadata = { description, deprecated: at % 5 === 0 && description };
      const schema = at % 50 === 0 ? { properties: { a: { metadata } } } : { type: "string" };
      return [`d${at}`, { ...schema, metadata }];
    });
    const folder = scratchFolder();
    await writeModule(folder, { "a.go": codeOf({ definitions: Object.fromEntries(described) }) });
    expect((await runGo(folder, "vet")).stderr).toBe("");
  });
});
