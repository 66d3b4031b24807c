import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand, scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";

const jtd = (cwd, line, input) => runCommand("jtd", line.split(" "), { cwd, input });
const importing = "convert --from json-schema";

test("follows refs among JSON and YAML files, and places each loss in its own", async () => {
  const folder = scratchFolder({
    "api/main.json": '{"type": "array", "items": {"$ref": "../shared/node.yaml"}}',
    "shared/node.yaml":
      "type: object\nadditionalProperties:\n  $ref: ../api/main.json\nnot: {required: [a]}\n",
  });
  const { status, stdout, stderr } = await jtd(folder, `${importing} api/main.json`);
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    {
      ref: "root",
      definitions: { node: { values: { ref: "root" } }, root: { elements: { ref: "node" } } },
    },
  ]);
  expect(stderr).toMatch(/^shared.node.yaml:4:1: warning at \/not: .*\n$/);
  expect(await jtd(folder, `${importing} api/main.json -o shared/node.yaml`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("[output-is-input]"),
  });
});

test("--lossless exits with 1 and writes nothing, unless nothing is lost", async () => {
  const folder = scratchFolder();
  const line = `${importing} --lossless -o out.yaml`;
  expect(await jtd(folder, line, "type: integer")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("<stdin>:1:1: error at /type"),
  });
  expect(existsSync(join(folder, "out.yaml"))).toBe(false);
  expect(await jtd(folder, `${line} --assume int32 --assume types`, "type: integer")).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(readFileSync(join(folder, "out.yaml"), "utf8")).toBe("type: int32\n");
});

test.each([
  ["convert", "{}", "Expected --from or --to"],
  [`${importing} --to json-schema`, "{}", "cannot be used with"],
  [`${importing} --draft draft-07`, "{}", "only with --to json-schema"],
  [`${importing} --assume all`, "{}", "Allowed choices"],
  [`${importing} gone.json`, "", "no such file"],
  [importing, '{"$ref": "broken.json"}', "broken.json:1:"],
  ["convert --to json-schema", '{"type": "integer"}', "<stdin>:1:2: error"],
])("%s on %s is a job that cannot be done", async (line, input, message) => {
  const result = await jtd(scratchFolder({ "broken.json": "{" }), line, input);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a project builds a JSON Schema, knows it for its own, and notices drift", async () => {
  const target = { language: "json-schema", path: "gen", draft: "draft-07", rootName: "app" };
  const folder = scratchFolder({
    "jtd-codebuild.json": JSON.stringify({
      include: ["src"],
      jtdBundlePath: "gen/schema.jtd.json",
      targets: [target],
    }),
    "src/user.jtd.yaml": "user: {properties: {id: {type: string}}}",
  });
  const output = join(folder, "gen", "app.schema.json");
  expect(await jtd(folder, "build")).toMatchObject({ status: 0 });
  expect(JSON.parse(readFileSync(output, "utf8")).definitions.user.required).toEqual(["id"]);
  expect(await jtd(folder, "build --check")).toMatchObject({ status: 0 });
  writeFileSync(join(folder, "src/user.jtd.yaml"), "user: {type: boolean}");
  expect(await jtd(folder, "build --check")).toMatchObject({ status: 1 });
  expect(await jtd(folder, "build")).toMatchObject({ status: 0 });
  writeFileSync(output, '{"$comment": "Written by hand."}');
  expect(await jtd(folder, "build")).toMatchObject({ status: 2 });
});

test("reads a source in a legacy code page", async () => {
  const source = Buffer.from('{"enum": ["café"]}', "latin1");
  const { stdout } = await jtd(scratchFolder(), `${importing} --encoding windows-1252`, source);
  expect(JSON.parse(stdout)).toEqual({ enum: ["café"] });
});
