import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { join, relative } from "node:path";
import { scratchFolder, writeTree } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { generateFiles } from "../index.js";

const object = (properties, definitions) => JSON.stringify({ properties, definitions });
const text = { type: "string" };
const project = '{"include":["src"]}';

function setUp(files, targets = { typescript: {} }) {
  const folder = scratchFolder(files);
  const out = join(folder, "out");
  const withFolder = Object.entries(targets).map(([id, options]) => [id, { out, ...options }]);
  return {
    folder,
    pathsOf: ({ files }) => files.map(({ path }) => relative(out, path)),
    generate: (schema, options) =>
      generateFiles(join(folder, schema), { targets: Object.fromEntries(withFolder), ...options }),
  };
}

it("checks without writing, then writes, and leaves no signal handler", async () => {
  const { folder, generate } = setUp({ "user.json": object({ id: text }) });
  const handlers = () => ["SIGINT", "SIGTERM", "SIGHUP"].map((name) => process.listeners(name));
  const before = handlers();
  expect(await generate("user.json", { check: true })).toMatchObject({ upToDate: false });
  expect(readdirSync(folder)).toEqual(["user.json"]);
  const { files } = await generate("user.json");
  expect(handlers()).toEqual(before);
  expect(readFileSync(join(folder, "out/index.ts"), "utf8")).toBe(files[0].content);
  expect(await generate("user.json", { check: true })).toMatchObject({ upToDate: true });
});

it("writes nothing once it is aborted", async () => {
  const { folder, generate } = setUp({ "user.json": "{}" });
  const controller = new AbortController();
  const generating = generate("user.json", { signal: controller.signal });
  controller.abort("enough");
  await expect(generating).rejects.toBe("enough");
  expect(readdirSync(folder)).toEqual(["user.json"]);
});

it.each([
  [{ typscript: {} }, 'Did you mean "typescript"?'],
  [{ go: { pakage: "p" } }, 'Did you mean "package"?'],
  [{ go: {} }, '"targets.go.package"'],
  [{ rust: { out: "" } }, '"targets.rust.out"'],
  [{}, "target-missing"],
])("refuses the targets %j", async (targets, message) => {
  await expect(setUp({ "a.json": "{}" }, targets).generate("a.json")).rejects.toThrow(message);
});

it("takes a project as one schema, and a folder as several", async () => {
  const { generate, pathsOf } = setUp({
    "all/shop/jtd-codebuild.json": project,
    "all/shop/src/item.jtd.yaml": "Item: {type: string}",
    "all/deep/user.jtd.yaml": "type: string",
    "all/data.json": "[]",
  });
  const one = await generate("all/shop");
  expect(pathsOf(one)).toEqual(["index.ts"]);
  expect(one.files[0].content).toContain("type Item = string");
  expect(pathsOf(await generate("all/shop/jtd-codebuild.json"))).toEqual(["index.ts"]);
  expect(pathsOf(await generate("all")).sort()).toEqual(["shop/index.ts", "user/index.ts"]);
  expect(pathsOf(await generate("all/deep"))).toEqual(["user/index.ts"]);
});

describe.each([
  ["typescript", {}],
  ["python", {}],
  ["rust", {}],
  ["go", { package: "p" }],
  ["ruby", { module: "M" }],
  ["ruby-sig", { module: "M" }],
  ["elm", { module: "M" }],
  ["java-jackson", { package: "p" }],
  ["csharp-system-text", { namespace: "N" }],
  ["html", {}],
])("in %s", (id, options) => {
  const address = (field) => ({ address: { properties: { [field]: text } } });
  const user = object(
    { home: { ref: "address" }, mood: { enum: ["calm"] }, at: { type: "timestamp" } },
    address("street"),
  );

  it("warns of another schema's types, and names them", async () => {
    const order = object({ to: { ref: "address" } }, address("city"));
    const { generate } = setUp({ "user.json": user, "order.json": order }, { [id]: options });
    await generate("user.json");
    const { warnings } = await generate("order.json");
    expect(warnings).toContainEqual(
      expect.objectContaining({
        code: "output-replaced",
        message: expect.stringMatching(/^This replaces "(User|Address)/),
      }),
    );
  });

  it.each([
    ["shares no field", object({ total: text }), new Date(Date.now() + 60_000)],
    ["is older than the output", object({ id: text, total: text }), new Date(0)],
  ])("warns of a schema with the same root name that %s", async (_, second, modified) => {
    const first = object({ id: text, nickname: text });
    const { folder, generate } = setUp(
      { "a/api.json": first, "b/api.json": second },
      { [id]: options },
    );
    utimesSync(join(folder, "b/api.json"), modified, modified);
    await generate("a/api.json");
    expect((await generate("b/api.json")).warnings).toMatchObject([
      { code: "output-replaced", message: expect.stringMatching(/^This replaces "Api/i) },
    ]);
  });

  it.each([
    ["most of its fields replaced", object({ name: text, mood: text })],
    ["its definition renamed", user.replaceAll("address", "place")],
    ["a list for a root", '{"elements":{"properties":{"at":{"type":"timestamp"}}}}'],
    ["a root that may be null", JSON.stringify({ ...JSON.parse(user), nullable: true })],
  ])("is silent about a schema with %s, and about the way back", async (_, edited) => {
    const { folder, generate } = setUp({}, { [id]: options });
    for (const schema of [user, edited, user]) {
      writeTree(folder, { "user.json": schema });
      expect((await generate("user.json")).warnings).toEqual([]);
    }
  });
});

it.each([
  ["is a definition of the first", "order.json", { user: text }, "user.json", {}],
  ["has the same name", "a/api.json", { one: text, two: text }, "b/api.json", { three: text }],
])("warns where the second root %s", async (_, first, held, second, kept) => {
  const { generate } = setUp({ [first]: object({}, held), [second]: object({}, kept) });
  await generate(first);
  expect((await generate(second)).warnings).toMatchObject([{ code: "output-replaced" }]);
});

it("gives a warning once, however many targets find it", async () => {
  const schema = object({ port: { type: "uint8", metadata: { default: "80" } } });
  const { generate } = setUp({ "a.json": schema }, { typescript: {}, go: { package: "p" } });
  const { warnings } = await generate("a.json", { defaults: true });
  expect(warnings).toMatchObject([{ code: "default-invalid" }]);
});

it.each([
  [false, ["compat-advised"]],
  [true, []],
])("replaces the original's output with compat %s, and warns %j", async (compat, codes) => {
  const old = "// Code generated by jtd-codegen for TypeScript v0.2.1\n";
  const { generate } = setUp({ "user.json": object({ id: text }), "out/index.ts": old });
  const { warnings } = await generate("user.json", { compat });
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});
