import { join, relative } from "node:path";
import { DiagnosticError, isSchema, validate } from "@jtdkit/core";
import { hasUserReports, scratchFolder, userReports } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bundleProject } from "./bundle.js";

const string = { type: "string" };
const byte = { type: "uint8" };
const config = "jtd-codebuild.json";

function tree(files) {
  const texts = Object.entries({ [config]: { include: ["src"] }, ...files }).map(
    ([path, value]) => [path, typeof value === "string" ? value : JSON.stringify(value)],
  );
  return scratchFolder(Object.fromEntries(texts));
}

const bundled = async (files) => (await bundleProject(tree(files))).document.value;
const flat = async (definitions) => (await bundled({ "src/all.json": definitions })).definitions;

async function failureOf(files) {
  const folder = tree(files);
  const error = await bundleProject(folder).catch((error) => error);
  expect(error).toBeInstanceOf(DiagnosticError);
  const places = error.diagnostics.map(
    ({ code, location }) => `${relative(folder, location.file)}:${location.line} ${code}`,
  );
  return { places, message: error.message.replaceAll(`${folder}/`, "") };
}

/** The files of a project in a subfolder. */
const project = (name, settings, definitions = {}) => ({
  [join(name, config)]: { include: ["src"], ...settings },
  [join(name, "src/all.json")]: definitions,
});

describe("gathering", () => {
  it("reads folders, files and globs once each, in a stable order", async () => {
    const { definitions } = await bundled({
      [config]: { include: ["one.yml", "<projectRoot>/glob/**/*.jtd.*", "src", "src/b.yaml"] },
      "one.yml": "One: {}",
      "glob/deep/x.jtd.json": { Globbed: {} },
      "glob/other.json": { Unmatched: {} },
      "src/b.yaml": "B: {nullable: yes}",
      "src/a/z.json": { A: {} },
      "src/empty.yaml": "# nothing yet\n",
      "src/notes.txt": "Notes: {}",
      "src/.#b.yaml": "{",
      "src/node_modules/x/package.json": { name: "x" },
    });
    expect(Object.keys(definitions)).toEqual(["One", "Globbed", "A", "B"]);
    expect(definitions.B).toEqual({ nullable: true });
  });

  it("finds a glob's files below a folder whose name looks like a pattern", async () => {
    const folder = tree(project("[id] (1)", { include: ["<projectRoot>/src/*"] }, { A: {} }));
    const { schema } = await bundleProject(join(folder, "[id] (1)"));
    expect([...schema.definitions.keys()]).toEqual(["A"]);
  });

  it("takes the default root of 0.7 first, and not as a definition file", async () => {
    const files = {
      [config]: { "definitions-path": ".", includes: ["../lib"] },
      "schema.jtd.yaml": "extends: Own\ndefinitions: {Inline: {}}",
      "own.json": { Own: { properties: { id: string } } },
    };
    const folder = tree({
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text])),
      ...project("lib", {}, { Lib: {} }),
    });
    const { value } = (await bundleProject(join(folder, "app"))).document;
    expect(value.properties).toEqual({ id: string });
    expect(Object.keys(value.definitions)).toEqual(["Inline", "Lib", "Own"]);
  });

  it("allows an empty root, but not a missing one that is named", async () => {
    const files = { [config]: { "root-schema-path": "root.yaml" } };
    expect(isSchema(await bundled({ ...files, "root.yaml": "" }))).toBe(true);
    expect((await failureOf(files)).message).toContain("root.yaml: error: Could not read it");
  });

  it("counts a project that is reached twice once", async () => {
    const { definitions } = await bundled({
      "jtd-codebuild-workspace.json": {},
      [config]: { references: ["left", "right"] },
      ...project("left", { references: ["../base"] }, { Left: {} }),
      ...project("right", { references: ["<workspaceRoot>/base"] }, { Right: {} }),
      ...project("base", { targets: [{ language: "cobol" }] }, { Base: {} }),
    });
    expect(Object.keys(definitions)).toEqual(["Base", "Left", "Right"]);
  });

  it("names a cycle of projects and a missing project", async () => {
    const { places } = await failureOf({
      [config]: { references: ["lib", "gone"] },
      ...project("lib", { references: [".."] }),
    });
    expect(places).toEqual([`lib/${config}:1 project-cycle`, `${config}:1 project-missing`]);
  });

  it("shows both places of a duplicate in one project, even where duplicates are allowed", async () => {
    const { message } = await failureOf({
      [config]: { include: ["src"], duplicate: "allow" },
      "src/a.yaml": "\nUser: {}",
      "src/b.yaml": "User: {}",
    });
    expect(message).toMatch(/^src\/b.yaml:1:1: error.*"User".*src\/a.yaml:2:1/);
  });

  it("lets the innermost project that includes both sides decide a clash", async () => {
    const files = (outer, inner) => ({
      [config]: { references: ["base", "patch"], duplicate: outer },
      ...project("base", {}, { Id: string, Other: {} }),
      ...project("patch", { references: ["../base"], duplicate: inner }, { Id: byte }),
    });
    const { definitions } = await bundled(files("error", "allow"));
    expect(JSON.stringify(definitions)).toBe(JSON.stringify({ Id: byte, Other: {} }));
    expect((await failureOf(files("allow", "error"))).message).toContain(`in patch/${config}`);
    const siblings = {
      ...files("error"),
      ...project("patch", { duplicate: "allow" }, { Id: byte }),
    };
    expect((await failureOf(siblings)).message).toContain(`in ${config}`);
  });
});

describe("extends", () => {
  it("lets the child win, then the parents in order, and changes no parent", async () => {
    const parents = {
      A: { properties: { x: byte, y: byte, a: byte }, metadata: { name: "Alpha", note: "a" } },
      B: { properties: { y: string, b: byte }, nullable: true, metadata: { note: "b" } },
    };
    const { Kid, ...rest } = await flat({
      ...parents,
      Kid: { extends: ["A", "B"], properties: { x: { enum: ["own"] } } },
    });
    expect(rest).toEqual(parents);
    expect(Kid).toEqual({
      properties: { x: { enum: ["own"] }, y: byte, a: byte, b: byte },
      nullable: true,
      metadata: { note: "a" },
    });
    expect(Object.keys(Kid.properties)).toEqual(["x", "y", "b", "a"]);
  });

  it("gives each key to the strongest schema that declares it", async () => {
    const keys = ["a", "b", "__proto__", "constructor"];
    const layer = fc.tuple(
      ...keys.map(() => fc.constantFrom("properties", "optionalProperties", "")),
    );
    const types = ["string", "uint8", "boolean"];
    await fc.assert(
      fc.asyncProperty(fc.tuple(layer, layer, layer), fc.boolean(), async (layers, chained) => {
        const [kid, first, second] = layers.map((places, index) => {
          const group = (keyword) =>
            Object.fromEntries(
              keys
                .filter((_, at) => places[at] === keyword)
                .map((key) => [key, { type: types[index] }]),
            );
          return {
            properties: group("properties"),
            optionalProperties: group("optionalProperties"),
          };
        });
        const { Kid } = await flat({
          Kid: { ...kid, extends: chained ? "First" : ["First", "Second"] },
          First: { ...first, extends: chained ? "Second" : [] },
          Second: second,
        });
        const expected = keys.flatMap((key, at) => {
          const index = layers.findIndex((places) => places[at]);
          return index < 0 ? [] : [`${layers[index][at]} ${key} ${types[index]}`];
        });
        const actual = Object.entries(Kid).flatMap(([keyword, group]) =>
          Object.entries(group).map(([key, { type }]) => `${keyword} ${key} ${type}`),
        );
        expect(actual.sort()).toEqual(expected.sort());
      }),
      { numRuns: 40 },
    );
  });

  it("adjusts an inherited property, and follows an alias", async () => {
    const { Kid, Alias } = await flat({
      Base: { properties: { id: string, home: { properties: { city: string } } } },
      Alias: { ref: "Base" },
      Kid: {
        extends: "Alias",
        properties: { id: { nullable: true }, home: { properties: { zip: byte } } },
      },
    });
    expect(Alias).toEqual({ ref: "Base" });
    expect(Kid.properties).toEqual({
      id: { ...string, nullable: true },
      home: { properties: { zip: byte, city: string } },
    });
  });

  it("joins enums in 1.x, and replaces them in 0.7", async () => {
    const definitions = { A: { enum: ["a", "b"] }, Kid: { extends: "A", enum: ["c", "a"] } };
    expect((await flat(definitions)).Kid.enum).toEqual(["c", "a", "b"]);
    const old = await bundled({
      [config]: { "definitions-path": "a.json" },
      "a.json": definitions,
    });
    expect(old.definitions.Kid.enum).toEqual(["c", "a"]);
  });

  it("makes plain variants of refs and of children, in a recursive union too", async () => {
    const definitions = await flat({
      Term: { discriminator: "kind", mapping: { not: { ref: "Not" } } },
      More: { extends: "Term", mapping: { id: { extends: "Not", properties: { id: byte } } } },
      Not: { nullable: true, properties: { kind: string, of: { ref: "Term", nullable: true } } },
    });
    const value = { kind: "id", id: 1, of: { kind: "not", of: null } };
    expect(validate({ definitions, ref: "More" }, value)).toEqual([]);
    expect(Object.keys(definitions.More.mapping)).toEqual(["id", "not"]);
  });

  it("resolves refs and parents inside the branches of a union", async () => {
    const union = (...branches) => ({ metadata: { union: branches } });
    const files = {
      [config]: { include: ["src"], extensions: ["union"] },
      "src/a.json": { Base: { properties: { id: byte } } },
      "src/b.json": { Any: union({ ref: "Base" }, { extends: "Base", properties: { n: string } }) },
    };
    expect((await bundled(files)).definitions.Any).toEqual(
      union({ ref: "Base" }, { properties: { id: byte, n: string } }),
    );
    const wrong = { Any: union({ ref: "Gone" }, { extends: "Lost" }) };
    expect((await failureOf({ ...files, "src/b.json": wrong })).places).toEqual([
      "src/b.json:1 ref-unknown",
      "src/b.json:1 extends-unknown",
    ]);
  });

  it("reports each mistake once, where it was written", async () => {
    const { places, message } = await failureOf({
      "src/a.yaml": [
        "Base: {properties: {id: {type: integer}}}",
        "Kid: {extends: Base}",
        "List: {extends: Base, elements: {}}",
        "Lost: {extends: [Basse, 7], additionalProperties: true}",
        "Both: {extends: Kid, properties: {x: {}}, optionalProperties: {x: {}}}",
      ].join("\n"),
      "src/b.yaml": [
        "Egg: {extends: Hen}",
        "Hen: {extends: Egg}",
        "Union: {discriminator: t, mapping: {a: {ref: List}, b: {ref: Gone}}}",
        "Nest: {properties: {in: {discriminator: t, mapping: {a: {ref: Nest}}}}}",
      ].join("\n"),
    });
    expect(places).toEqual([
      "src/a.yaml:1 type-unknown",
      "src/a.yaml:3 extends-form-conflict",
      "src/a.yaml:4 extends-unknown",
      "src/a.yaml:4 extends-not-string",
      "src/a.yaml:5 property-repeated",
      "src/b.yaml:2 extends-cycle",
      "src/b.yaml:3 extends-form-conflict",
      "src/b.yaml:3 ref-unknown",
      "src/b.yaml:4 extends-cycle",
    ]);
    expect(message).toContain('Did you mean "Base"?');
    expect(message).toContain('"Egg" → "Hen" → "Egg"');
  });

  it("explains a misspelt extends, and a whole schema among the definition files", async () => {
    const { message } = await failureOf({
      "src/a.json": { Kid: { extend: "Base" } },
      "src/b.json": { definitions: { Base: string } },
    });
    expect(message).toMatch(/Did you mean "extends".*\n.*"definitions" was read as a name/);
  });

  it("gives one error for a correct schema that stands among the definition files", async () => {
    const { places, message } = await failureOf({
      "src/a.json": {
        discriminator: "is",
        mapping: { x: { properties: {} }, y: { properties: {} } },
      },
      "src/b.json": { elements: string },
    });
    expect(places).toEqual(["src/a.json:1 definitions-unnamed"]);
    expect(message).toContain('"rootSchemaPath"');
  });

  it("leads from an inherited property back to the parent's file", async () => {
    const folder = tree({
      "src/a.yaml": "Kid:\n  extends: Base\n  optionalProperties: {a/b: {nullable: true}}",
      "src/b.yaml": "Base:\n  properties:\n    a/b:\n      type: string",
    });
    const { sourceOf } = await bundleProject(folder);
    expect(sourceOf("/definitions/Kid/optionalProperties/a~1b/type")).toEqual({
      pointer: "/Base/properties/a~1b/type",
      location: { file: join(folder, "src/b.yaml"), line: 4, column: 7 },
    });
  });

  const series = (length, definition) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`T${at}`, definition(`T${at + 1}`)]));

  it("follows a chain that is longer than the call stack", async () => {
    const chain = series(20_000, (next) => ({ extends: next }));
    expect((await flat({ ...chain, T20000: string })).T0).toEqual(string);
  });

  it("refuses a bundle that doubles at each step", async () => {
    const doubling = series(60, (ref) => ({
      properties: { next: { discriminator: "t", mapping: { a: { ref }, b: { ref } } } },
    }));
    const { message } = await failureOf({ "src/a.json": { ...doubling, T60: { properties: {} } } });
    expect(message).toContain("limit of 64 MB");
  });
});

describe.skipIf(!hasUserReports)("the faults that users report", () => {
  const schemaOf = (id) => userReports().find((report) => report.id === id).schema;

  it("lets the child override", async () => {
    const { Base, Child } = schemaOf("cb-child-overrides");
    const { metadata, properties } = Child;
    expect(await flat({ Base, Child })).toEqual({ Base, Child: { metadata, properties } });
  });

  it("fails on an unknown ref", async () => {
    const { message } = await failureOf({ "src/a.json": schemaOf("cb-failure-is-reported") });
    expect(message).toMatch(/^src\/a.json:1:\d+: error.*"Custmer".*Did you mean "Customer"/);
  });
});

describe("extensions", () => {
  const definitions = { Id: { type: "int64" } };

  it("come from the config, from referenced projects and from the caller", async () => {
    const folder = tree({
      [config]: { references: ["ids"], extensions: ["x:checks"] },
      ...project("ids", { extensions: ["int64"] }, definitions),
    });
    const { schema } = await bundleProject(folder, { extensions: ["no-leap-seconds"] });
    expect(schema.extensions.toSorted()).toEqual(["int64", "no-leap-seconds", "x:checks"]);
  });

  it("are named where one is off or misspelt", async () => {
    expect((await failureOf({ "src/a.json": definitions })).message).toContain('"extensions"');
    const { message } = await failureOf({ [config]: { extensions: ["x:check"] } });
    expect(message).toContain('Did you mean "x:checks"?');
  });
});
