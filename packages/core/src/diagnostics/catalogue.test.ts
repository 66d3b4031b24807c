import { readFileSync } from "node:fs";
import { projectPath, typeErrors } from "@jtdkit/testing";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { catalogue } from "./catalogue/index.js";
import { codesPage } from "./codes-page.js";

const codes = catalogue.flatMap((area) => Object.keys(area.codes));

it("matches the reference page, which `npm run docs:codes` writes", () => {
  expect(readFileSync(projectPath("docs/reference/diagnostics.md"), "utf8")).toBe(codesPage());
});

it("lists each code once, in kebab-case", () => {
  expect(codes.filter((code, at) => codes.indexOf(code) !== at)).toEqual([]);
  expect(codes.filter((code) => !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(code))).toEqual([]);
});

it("lists no code that nothing reports", () => {
  const source = globSync("{apps,packages}/*/src/**/*.ts", {
    cwd: projectPath(),
    absolute: true,
    ignore: ["**/*.test.ts", "**/test-*.ts", "**/diagnostics/catalogue/**"],
  })
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  expect(codes.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});

it("rejects a misspelt code in the workspace, and takes any code from users", () => {
  const importOf = (file) => JSON.stringify(projectPath("packages/core/src/diagnostics", file));
  const use = `import type { Diagnostic } from ${importOf("diagnostic.js")};
    export const known: Diagnostic = { severity: "error", code: "ref-unknown", message: "" };
    export const other: Diagnostic = { severity: "error", code: "ref-unknwon", message: "" };`;
  expect(typeErrors({ "user.ts": use })).toEqual([]);
  expect(typeErrors({ "ours.ts": `import ${importOf("catalogue/index.js")};\n${use}` })).toEqual([
    expect.stringContaining('"ref-unknwon"'),
  ]);
});
