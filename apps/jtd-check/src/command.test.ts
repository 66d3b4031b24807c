import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lintRules } from "@jtdkit/check";
import { projectPath, runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, it } from "vitest";

const unused = "type: string\ndefinitions:\n  spare: {}\n";

async function check(cwd, ...args) {
  const { status, stdout, stderr } = await runCommand("jtd", ["check", ...args, "--format=json"], {
    cwd,
  });
  const findings = stdout ? JSON.parse(stdout).findings : [];
  const places = findings.map(({ file, line, code }) => `${file}:${line} ${code}`);
  return { status, places, stderr };
}

it("finds the schemas under the working folder, and puts all errors before any warning", async () => {
  const cwd = scratchFolder({
    "a.jtd.yaml": unused,
    "deep/b.jtd.json": '{"type":"text",\n"nullable":1}',
    "deep/c.jtd.json": "{",
    "package.json": '{"name":"no schema"}',
    "node_modules/other/d.jtd.json": "{",
  });
  expect(await check(cwd)).toEqual({
    status: 1,
    places: [
      "deep/b.jtd.json:1 type-unknown",
      "deep/b.jtd.json:2 nullable-not-boolean",
      expect.stringMatching(/^deep.c.jtd.json:1 /),
      "a.jtd.yaml:3 unused-definition",
    ],
    stderr: "Found 3 errors and 1 warning in 3 files.\n",
  });
});

it("fails on a warning only when asked to", async () => {
  const cwd = scratchFolder({ "a.yaml": unused });
  expect(await check(cwd, "*.yaml", "./a.yaml")).toMatchObject({
    status: 0,
    places: { length: 1 },
  });
  expect(await check(cwd, "a.yaml", "--deny-warnings")).toMatchObject({ status: 1 });
  expect(
    await check(cwd, "a.yaml", "--deny-warnings", "--disable=no-value,unused-definition"),
  ).toEqual({ status: 0, places: [], stderr: "" });
});

it("exits 2 where there is nothing to check, or no such rule or file", async () => {
  const cwd = scratchFolder({ "a.yaml": unused });
  expect(await check(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("*.jtd.") });
  expect(await check(cwd, "a.yaml", "--disable=no-values")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "no-value"?'),
  });
  expect(await check(cwd, "gone.json", "a.yaml")).toMatchObject({
    status: 2,
    places: { length: 1 },
  });
});

const workspace = {
  "jtd-codebuild-workspace.json": "{}",
  "base/jtd-codebuild.json": '{"include":["src"]}',
  "base/src/base.jtd.yaml": `Base:
  metadata: { examples: [{ id: a }] }
  properties:
    id: { type: string, metadata: { default: 1 } }
Extra: {}
`,
  "app/jtd-codebuild.json": JSON.stringify({
    include: ["src"],
    references: ["../base"],
    rootSchemaPath: "root.jtd.yaml",
    targets: [{ language: "rust", path: "gen" }],
  }),
  "app/root.jtd.yaml": "ref: Child",
  "app/src/app.jtd.yaml": `Parent:
  extends: Base
  metadata: { descripton: Inherited. }
  properties:
    user_id: { type: string }
Child:
  extends: Parent
  properties:
    userId: { type: string }
Spare:
  extends: Child
`,
  "app/gen/schema.jtd.json": "stale",
};

it.each([
  ["a workspace", []],
  ["its projects", ["app", "base"]],
  ["a source", ["app/src/app.jtd.yaml"]],
  ["a glob of sources and bundles", ["**/*.jtd.*"]],
])("points at each mistake in the sources once, given %s", async (_, args) => {
  expect((await check(scratchFolder(workspace), ...args)).places).toEqual([
    "app/src/app.jtd.yaml:3 metadata-misspelt",
    "app/src/app.jtd.yaml:9 name-clash",
    "app/src/app.jtd.yaml:10 unused-definition",
    "base/src/base.jtd.yaml:4 default-invalid",
  ]);
});

it("reports a broken project's errors once, and no source as if it were a schema", async () => {
  const cwd = scratchFolder({ ...workspace, "base/src/base.jtd.yaml": "Base: {extends: Gone}" });
  for (const [folder, file] of [
    [cwd, "base/src/base.jtd.yaml"],
    [join(cwd, "base/src"), "base.jtd.yaml"],
  ]) {
    expect(await check(folder)).toMatchObject({ status: 1, places: [`${file}:1 extends-unknown`] });
  }
});

it("checks the project around a folder that has no schema of its own", async () => {
  const cwd = scratchFolder({ "jtd-codebuild.json": '{"include":["src"]}', "src/a.yaml": "A: 1" });
  expect((await check(join(cwd, "src"))).places).toEqual(["a.yaml:1 schema-not-object"]);
});

it("gives each rule's purpose in the help, in SARIF and in the docs", async () => {
  const help = await runCommand("jtd", ["check", "--help"]);
  const sarif = await runCommand("jtd", ["check", "-", "--format=sarif"], { input: "{}" });
  const page = readFileSync(projectPath("docs/reference/check.md"), "utf8");
  for (const text of [help.stdout.replace(/\n {3,}/g, " "), sarif.stdout, page]) {
    for (const { id, purpose } of lintRules) expect(text).toMatch(new RegExp(`${id}.*${purpose}`));
  }
});
