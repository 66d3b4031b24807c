import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { targets } from "@jtdkit/codegen";
import { corpusPath, hasCorpus, projectPath } from "@jtdkit/testing";
import Ajv from "ajv";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";
import { configSchema } from "./json-schema.js";

const accepts = new Ajv({ strictTypes: false }).compile(configSchema());
const withTarget = (target) => accepts({ targets: [{ path: "out", ...target }] });

it("ships the schema in the package", () => {
  const load = createRequire(projectPath("package.json"));
  expect(load("jtdkit/jtd-codebuild.schema.json")).toEqual(configSchema());
});

it.skipIf(!hasCorpus)("accepts real configs of both generations", () => {
  const files = globSync("**/jtd-codebuild.json", { cwd: corpusPath("codebuild"), absolute: true });
  expect(files).toHaveLength(5);
  for (const file of files)
    expect(accepts(JSON.parse(readFileSync(file, "utf8"))), file).toBe(true);
});

it.each(targets)("knows every option of $id", ({ id, options }) => {
  const values = Object.entries(options).map(([name, spec]) => [
    name,
    spec.kind === "switch" || (spec.choices?.at(-1) ?? "text"),
  ]);
  expect(withTarget({ language: id, strict: true, ...Object.fromEntries(values) })).toBe(true);
});

it("rejects what the command would not take", () => {
  expect(accepts({ includ: [] })).toBe(false);
  expect(withTarget({ language: "cobol" })).toBe(false);
  expect(withTarget({ language: "go" })).toBe(false);
  expect(withTarget({ language: "rust", package: "shop" })).toBe(false);
  expect(withTarget({ language: "python", typingBackend: "jackson" })).toBe(false);
});
