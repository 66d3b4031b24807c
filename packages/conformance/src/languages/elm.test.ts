import { readFileSync } from "node:fs";
import { elm, generate } from "@jtdkit/codegen";
import {
  docExample,
  elmFormatComplaints,
  hasElm,
  makeElm,
  scratchFolder,
  withElmCompiler,
  writeTree,
} from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { examplePath } from "../cases/edges.js";
import { itKeepsTheExample } from "../committed-output.js";
import { allCases, describeConformance } from "../suite.js";
import { filesIn } from "../toolchain.js";
import { elmToolchain } from "./elm.js";

describeConformance(elmToolchain);
itKeepsTheExample("--elm-out", "elm", "--elm-module", "Shop");

it("lays out every case as elm-format would", async () => {
  const folder = scratchFolder();
  const cases = await allCases({ ...elmToolchain, unavailableGroups: [] });
  for (const [index, { schema, options }] of cases.entries()) {
    writeTree(
      folder,
      filesIn("src", generate(schema, elm, { ...options, module: `Case${index}` })),
    );
  }
  expect(await elmFormatComplaints(folder)).toBe("");
});

describe.skipIf(!hasElm)(withElmCompiler, () => {
  it("builds the example of the doc page", async () => {
    const order = parse(readFileSync(examplePath, "utf8"));
    const folder = scratchFolder({
      ...filesIn("src", generate(order, elm, { module: "Api.Shop", rootName: "order" })),
      "src/Main.elm": docExample("docs/reference/languages/elm.md", "elm"),
    });
    expect(readFileSync(await makeElm(folder), "utf8")).toContain("Card ending in");
  });
});
