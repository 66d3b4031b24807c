import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, scratchFolder, writeTree } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { itKeepsTheExample } from "./committed-output.js";

itKeepsTheExample("--markdown-out", "markdown", "--html-out", "html");

it("checks and replaces a project's reference docs, but not a page written by hand", async () => {
  const targets = ["markdown", "html"].map((language) => ({ language, path: "docs" }));
  const cwd = scratchFolder({
    "jtd-codebuild.json": JSON.stringify({ include: ["types.yaml"], targets }),
    "types.yaml": "User: { properties: { first_name: { type: string } } }",
  });
  const build = (...args) => runCommand("jtd-codebuild", args, { cwd });
  const read = (file) => readFileSync(join(cwd, "docs", file), "utf8");
  expect((await build()).status).toBe(0);
  expect((await build("--check")).status).toBe(0);

  writeTree(cwd, { "types.yaml": "User: { properties: { last_name: { type: string } } }" });
  const stale = await build("--check");
  expect(stale.status).toBe(1);
  expect((await build()).status).toBe(0);
  for (const file of ["schema.md", "index.html"]) {
    expect(stale.stdout).toContain(`docs/${file}`);
    expect(read(file)).toContain("last_name");
  }

  writeTree(cwd, { "docs/index.html": "<h1>Mine</h1>" });
  expect((await build()).status).toBe(2);
  expect(read("index.html")).toBe("<h1>Mine</h1>");
});
