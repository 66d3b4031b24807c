import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { generatedHeader } from "@jtdkit/codegen";
import { projectPath, scratchFolder, writeTree } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { applyBuild, planBuild } from "./plan.js";
import { hashOf } from "./record.js";

const config = "jtd-codebuild.json";
const typescript = { language: "typescript", path: "out" };
const csharp = { language: "csharp", path: "out", namespace: "Shop" };
const objects = (...names) => names.map((name) => `${name}: {properties: {userId: {}}}\n`).join("");
const configOf = (...targets) => JSON.stringify({ include: ["src"], targets });

function setUp(files) {
  const folder = scratchFolder({ "src/a.yaml": objects("User"), ...files });
  const at = (path) => join(folder, path);
  const read = (path) => readFileSync(at(path), "utf8");
  return {
    at,
    read,
    has: (path) => existsSync(at(path)),
    write: (files) => writeTree(folder, files),
    snapshot: () =>
      readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), "utf8")]),
    async build(path = ".", options = {}) {
      const plan = await planBuild(at(path));
      applyBuild(plan, options);
      return plan;
    },
  };
}

const codesOf = (diagnostics) => diagnostics.map(({ code, pointer }) => `${code} ${pointer}`);

describe("the config", () => {
  it("warns of unknown keys and of what 0.7 ignores", async () => {
    const targets = [
      { language: "python", path: "a", "use-typeddict": true, subscriptable: true },
      { language: "python", path: "b", "property-case": "camel", subscriptible: true },
      { language: "rust", path: "c", propertyFormat: "camel" },
    ];
    const { build, read } = setUp({
      [config]: JSON.stringify({
        "definitions-path": "src",
        $schema: "x",
        constructor: 1,
        targets,
      }),
    });
    const { warnings } = await build();
    expect(codesOf(warnings)).toEqual([
      "config-key-unknown /constructor",
      "config-key-ignored /targets/0/subscriptable",
      "config-key-unknown /targets/1/subscriptible",
      "config-key-ignored /targets/1/property-case",
      "config-key-ignored /targets/2/propertyFormat",
    ]);
    expect(warnings[2].message).toContain('Did you mean "subscriptable"?');
    expect(read("a/__init__.py")).toContain("TypedDict");
    expect(read("b/__init__.py")).toContain("user_id");
  });

  it("reports every mistake in one run", async () => {
    const targets = [
      { language: "pyhton", path: "a" },
      { language: "go" },
      { language: "python", path: "b", "use-pydantic": true, "use-typeddict": true },
      { language: "python", path: "c", typingBackend: "typed-dictionary", subscriptable: true },
      "rust",
    ];
    const { build } = setUp({
      [config]: JSON.stringify({ include: [1], duplicate: true, targets }),
    });
    expect(codesOf((await build().catch((error) => error)).diagnostics)).toEqual([
      "config-invalid /include/0",
      "option-invalid /duplicate",
      "option-invalid /targets/0/language",
      "option-missing /targets/1",
      "option-missing /targets/1",
      "option-conflict /targets/2/use-pydantic",
      "option-conflict /targets/3/subscriptable",
      "config-invalid /targets/4",
    ]);
  });

  it("passes on options, and drops the root's type by default only in 1.x", async () => {
    const kept = { ...typescript, path: "kept", removeRootSchema: false, rootName: "api" };
    const { build, read, write } = setUp({ [config]: configOf(typescript, kept) });
    await build();
    expect(read("out/index.ts")).not.toContain("Schema");
    expect(read("kept/index.ts")).toContain("type Api ");
    write({ [config]: JSON.stringify({ "definitions-path": "src", targets: [typescript] }) });
    await build();
    expect(read("out/index.ts")).toContain("type Schema ");
  });

  it("renames keys for one target alone, and refuses to fuse two", async () => {
    const snake = { ...typescript, path: "snake", propertyFormat: "snake" };
    const { build, read, write } = setUp({
      [config]: configOf(snake, typescript),
      "src/b.yaml": "E: {discriminator: eventType, mapping: {aB: {optionalProperties: {cD: {}}}}}",
    });
    await build();
    expect(read("snake/index.ts")).toMatch(/event_type: "aB";\s+c_d\?.*user_id/s);
    expect(read("out/index.ts") + read("gen/schema.jtd.json")).not.toMatch(/user_id|event_type/);
    write({ "src/b.yaml": "B:\n  properties: {aB: {}, a_b: {}}" });
    await expect(build()).rejects.toThrow(/b.yaml:2:24: .*property-format-clash/);
  });
});

describe("nothing is lost", () => {
  it("changes no file when one target cannot be written", async () => {
    const { build, write, snapshot } = setUp({ [config]: configOf(csharp), blocked: "a file" });
    await build();
    write({
      "src/a.yaml": objects("Other"),
      [config]: configOf(csharp, { ...typescript, path: "blocked" }),
    });
    const before = snapshot();
    await expect(build()).rejects.toThrow("output-unwritable");
    expect(snapshot()).toEqual(before);
  });

  it("removes only its own unchanged left-overs, in a fresh copy too", async () => {
    const first = setUp({
      [config]: configOf(csharp, typescript),
      "src/b.yaml": objects("Old", "Edited", "Converted"),
      "out/Manual.cs": `// ${generatedHeader}\n`,
    });
    await first.build();
    const { at, build, has, read, write } = setUp({});
    cpSync(first.at("."), at("."), { recursive: true });
    expect(await planBuild(at("."))).toMatchObject({ changes: [], removals: [] });
    write({
      "src/b.yaml": "",
      "out/Edited.cs": `${read("out/Edited.cs")}// mine\n`,
      "out/Converted.cs": read("out/Converted.cs").replaceAll("\n", "\r\n"),
    });
    const { removals, warnings } = await build();
    expect(removals.map(({ path }) => basename(path))).toEqual(["Converted.cs", "Old.cs"]);
    expect(warnings).toMatchObject([{ code: "left-over-changed" }]);
    expect(["Old", "Edited", "Manual"].map((name) => has(`out/${name}.cs`))).toEqual([
      false,
      true,
      true,
    ]);
  });

  it("clears away a target that is dropped or moved, but nothing else in its folder", async () => {
    const python = { language: "python", path: "py" };
    const { at, build, has, write } = setUp({
      [config]: configOf(csharp, typescript, python),
      "out/Manual.cs": `// ${generatedHeader}\n`,
    });
    await build();
    write({ [config]: configOf(typescript, { ...python, path: "moved" }) });
    expect((await build()).removals.map(({ path }) => basename(path))).toContain("User.cs");
    expect(readdirSync(at("out")).sort()).toEqual([
      expect.stringContaining(".typescript."),
      "Manual.cs",
      "index.ts",
    ]);
    expect([has("py"), has("moved/__init__.py")]).toEqual([false, true]);
  });

  it("leaves the original's output alone when a copy of a project drops a target", async () => {
    const { at, build, has, write } = setUp({
      [`a/${config}`]: configOf({ ...typescript, path: "../out" }),
    });
    await build("a");
    cpSync(at("a"), at("b"), { recursive: true });
    write({ [`b/${config}`]: configOf() });
    await build("b");
    expect(has("out/index.ts")).toBe(true);
  });

  describe.each([
    ["names its project", (record) => record],
    ["does not name its project", ({ project, ...record }) => record],
  ])("with a record that %s", (_, rewrite) => {
    async function builtProject() {
      const project = setUp({
        [`a/${config}`]: configOf({ ...csharp, path: "../out" }),
        "a/src/a.yaml": objects("Keep", "Old"),
      });
      const [, { path, content }] = (await project.build("a")).records;
      project.write({ [`out/${basename(path)}`]: JSON.stringify(rewrite(JSON.parse(content))) });
      return project;
    }

    it.each([
      ["b", "../out"],
      ["deeper/b", "../../out"],
    ])("finds the left-overs of a project that moved to %s", async (folder, path) => {
      const { at, build, has, write } = await builtProject();
      mkdirSync(at("deeper"));
      renameSync(at("a"), at(folder));
      write({
        [`${folder}/${config}`]: configOf({ ...csharp, path }),
        [`${folder}/src/a.yaml`]: "Keep: {properties: {}}",
      });
      expect((await build(folder)).warnings).toEqual([]);
      expect([has("out/Keep.cs"), has("out/Old.cs")]).toEqual([true, false]);
      expect(readdirSync(at("out")).filter((name) => name.endsWith(".files"))).toHaveLength(1);
    });

    it("lets a copy remove nothing, and warns when it replaces a type", async () => {
      const { at, build, has, write } = await builtProject();
      cpSync(at("a"), at("b"), { recursive: true });
      write({ "b/src/a.yaml": "Keep: {properties: {}}" });
      expect((await build("b")).warnings[0].message).toMatch(/replaces "Keep".* project/);
      expect(has("out/Old.cs")).toBe(true);
    });
  });

  it("finds a moved project's left-overs without the bundle's record", async () => {
    const { at, build, has, write } = setUp({
      [`a/${config}`]: configOf({ ...csharp, path: "../out" }),
      "a/src/a.yaml": objects("Keep", "Old"),
    });
    await build("a");
    renameSync(at("a"), at("b"));
    rmSync(at("b/gen"), { recursive: true });
    write({ "b/src/a.yaml": objects("Keep") });
    await build("b");
    expect([has("out/Keep.cs"), has("out/Old.cs")]).toEqual([true, false]);
  });

  it("names the project whose types it replaces, and is silent about its own", async () => {
    const shared = configOf({ ...typescript, path: "../out" });
    const { at, build, write } = setUp({
      [`a/${config}`]: shared,
      [`b/${config}`]: shared,
      "a/src/a.yaml": objects("First"),
      "b/src/a.yaml": objects("Second"),
    });
    await build("a");
    const [{ message }] = (await build("b")).warnings;
    expect(message).toContain(`"First", generated from the project "${at("a")}"`);
    write({ "b/src/a.yaml": objects("Renamed") });
    expect((await build("b")).warnings).toEqual([]);
  });

  it("keeps a file until no project that shares the folder wants it", async () => {
    const member = (name) => ({
      [`${name}/${config}`]: configOf({ ...csharp, path: "../out", rootName: name }),
      [`${name}/src/a.yaml`]: "Shared: {enum: [x]}",
    });
    const { build, has, write } = setUp({ ...member("a"), ...member("b") });
    const record = async (name, text) => {
      write({ [`${name}/src/a.yaml`]: text });
      await build(name);
      return has("out/Shared.cs");
    };
    await build("a");
    await build("b");
    expect([await record("a", ""), await record("b", "")]).toEqual([true, false]);
  });

  it("trusts no record that leads outside, lists a person's file or is of a later version", async () => {
    const generated = `// ${generatedHeader}\n`;
    const { at, build, write } = setUp({
      [config]: configOf(typescript),
      "elsewhere/x.ts": generated,
      "out/old.ts": generated,
      "out/mine.ts": "mine",
    });
    const [, { path }] = (await build()).records;
    symlinkSync(at("elsewhere"), at("out/link"));
    const hash = hashOf(generated);
    const removalsWith = async (record) => {
      write({ [`out/${basename(path)}`]: JSON.stringify(record) });
      return (await build()).removals.length;
    };
    const files = { "../elsewhere/x.ts": hash, "link/x.ts": hash, "mine.ts": hashOf("mine") };
    expect(await removalsWith({ version: 1, files })).toBe(0);
    expect(await removalsWith({ version: 2, files: { "old.ts": hash } })).toBe(0);
    expect(await removalsWith({ version: 1, files: { "old.ts": hash } })).toBe(1);
  });

  it("overwrites a person's file only by force, and a source never", async () => {
    const { build, write } = setUp({
      [config]: configOf(typescript),
      "out/index.ts": "export {};",
      "gen/schema.jtd.json": '{\n  "definitions": {\n    "a": { "type": "string" }\n  }\n}',
    });
    expect((await build().catch((error) => error)).diagnostics).toHaveLength(2);
    await build(".", { force: true });
    write({ [config]: '{"rootSchemaPath": "a.json", "jtdBundlePath": "a.json"}', "a.json": "{}" });
    await expect(build(".", { force: true })).rejects.toThrow("both a source and an output");
  });

  it("replaces what the Python tool wrote, and a bundle that a formatter has touched", async () => {
    const { build, write } = setUp({
      [config]: configOf({ language: "python", path: "out" }),
      "out/__init__.py": "# Code generated by jtd-codebuild\n",
      "gen/schema.jtd.json": JSON.stringify({ definitions: { a: { enum: ["[x"] } } }, null, 2),
    });
    expect((await build()).changes).toHaveLength(2);
    write({ "gen/schema.jtd.json": '{ "definitions": {} }\n' });
    expect((await build()).changes).toHaveLength(1);
  });

  it("does not read a bundle back, nor one of an earlier name", async () => {
    const named = (name) => ({ [config]: `{"include": ["."], "jtdBundlePath": "src/${name}"}` });
    const { build, write, has } = setUp(named("old.json"));
    await build();
    expect((await build()).changes).toEqual([]);
    write(named("new.json"));
    await build();
    expect(has("src/old.json")).toBe(false);
  });

  it("refuses two targets that would write one file differently", async () => {
    const { build } = setUp({ [config]: configOf(typescript, { ...typescript, omitRoot: false }) });
    await expect(build()).rejects.toThrow("output-conflict");
  });
});

describe.each(["its API", "only its command"])("tsconfig-path, where TypeScript has %s", (kind) => {
  const compiler = projectPath("node_modules", "typescript");
  const tsconfig = (options) => ({
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        module: "nodenext",
        lib: ["es5"],
        types: [],
        skipLibCheck: true,
        ...options,
      },
      include: ["out"],
    }),
  });

  it("emits code that runs, changes nothing on an error, and cleans up", async () => {
    const { at, build, has, read, write, snapshot } = setUp({
      [config]: configOf({ ...typescript, "tsconfig-path": "tsconfig.json" }),
      "package.json": '{"type": "module"}',
      "src/b.yaml": "Mood: {enum: [calm]}",
      ...tsconfig({ outDir: "dist", rootDir: "out", removeComments: true, sourceMap: true }),
    });
    mkdirSync(at("node_modules"));
    if (kind === "its API") symlinkSync(compiler, at("node_modules/typescript"));
    else {
      write({
        "node_modules/typescript/package.json": "{}",
        "node_modules/typescript/index.js": "",
        "node_modules/typescript/bin/tsc": `require(${JSON.stringify(join(compiler, "bin/tsc"))})`,
      });
    }
    await build();
    expect((await import(pathToFileURL(at("dist/index.js")).href)).Mood.Calm).toBe("calm");
    expect(read("dist/index.d.ts")).toContain("interface User");
    expect(JSON.parse(read("dist/index.js.map")).sources).toEqual(["../out/index.ts"]);

    write({ "src/b.yaml": "Bad: {metadata: {typescriptType: Missing}}" });
    const before = snapshot();
    await expect(build()).rejects.toThrow(/TS2304.*Missing/);
    expect(snapshot()).toEqual(before);

    rmSync(at("src/b.yaml"));
    write(tsconfig({ outDir: "dist", rootDir: "out", noEmit: true }));
    await build();
    expect([has("dist/index.js"), has("dist/index.js.map")]).toEqual([true, false]);
  });
});
