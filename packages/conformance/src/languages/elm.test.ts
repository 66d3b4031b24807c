import { elm, generate } from "@jtdkit/codegen";
import { elmFormatComplaints, scratchFolder, writeTree } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { itKeepsTheExample } from "../committed-output.js";
import { allCases, describeConformance } from "../suite.js";
import { filesIn } from "../toolchain.js";
import { elmToolchain } from "./elm.js";

describeConformance(elmToolchain);
itKeepsTheExample("--elm-out", "elm", "--elm-module", "Shop");

it("lays out every case as elm-format would", async () => {
  const folder = scratchFolder();
  for (const [index, { schema, options }] of allCases().entries()) {
    writeTree(
      folder,
      filesIn("src", generate(schema, elm, { ...options, module: `Case${index}` })),
    );
  }
  expect(await elmFormatComplaints(folder)).toBe("");
});
