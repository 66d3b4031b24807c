import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";
import { readSchema } from "./read-schema.js";

const project = (source) =>
  scratchFolder({ "jtd-codebuild.json": '{"include":["src"]}', "src/age.yaml": source });

it("reads a file, and tells where its parts were written", async () => {
  const file = join(scratchFolder({ "a.yaml": "# Ages\nelements: { type: uint8 }" }), "a.yaml");
  const { schema, sourceOf, files } = await readSchema(file);
  expect(schema.json).toEqual({ elements: { type: "uint8" } });
  expect(sourceOf("/elements").location).toEqual({ file, line: 2, column: 1 });
  expect(files).toEqual([file]);
});

it.each([".", "jtd-codebuild.json"])("reads a project given as %s", async (name) => {
  const root = project("Age: { type: uint8 }");
  const { schema, sourceOf } = await readSchema(join(root, name));
  expect([...schema.definitions.keys()]).toEqual(["Age"]);
  const location = { file: join(root, "src/age.yaml"), line: 1 };
  expect(sourceOf("/definitions/Age")).toMatchObject({ pointer: "/Age", location });
});

it("locates a project's mistakes in its sources", async () => {
  const root = project("Age:\n  type: integer");
  const location = { file: join(root, "src/age.yaml"), line: 2 };
  await expect(readSchema(root)).rejects.toMatchObject({ diagnostics: [{ location }] });
});

it("says that a folder is no project", async () => {
  await expect(readSchema(scratchFolder({}))).rejects.toThrow(/no jtd-codebuild.json/);
});
