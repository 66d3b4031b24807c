import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generate, rust } from "@jtdkit/codegen";
import {
  awkwardPieces,
  buildRustProgram,
  docExample,
  hasCargo,
  hasCorpus,
  isOnPath,
  projectPath,
  runOrThrow,
  scratchFolder,
} from "@jtdkit/testing";
import { afterAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { fuzzed } from "../cases/case.js";
import { rfcSuite } from "../cases/corpus.js";
import { exampleSchema } from "../cases/edges.js";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";
import { runCases } from "../run-cases.js";
import { describeConformance } from "../suite.js";
import { rustToolchain } from "./rust.js";

const ownFolder = mkdtempSync(join(tmpdir(), "jtdkit-cargo-"));
const targetFolder = process.env.CARGO_TARGET_DIR ?? ownFolder;
afterAll(() => rmSync(ownFolder, { recursive: true, force: true }));

const code = (schema, options) => generate(schema, rust, options).files[0].content;
const source = (file) => readFileSync(new URL(file, import.meta.url), "utf8");

async function runProgram(main, files, options) {
  const folder = scratchFolder();
  const { program } = await buildRustProgram(folder, main, files, { targetFolder, ...options });
  await runOrThrow(program, []);
}

// Without these, serde_json rounds some floats wrongly and refuses 1e400 before a type sees it.
const features = ["float_roundtrip", "arbitrary_precision"];
describeConformance(rustToolchain({ targetFolder, features }));
itKeepsTheExample("--rust-out", "rust");
itNamesTypesAsTheOriginal("rust", rust);

it.skipIf(!isOnPath("rustfmt"))("lays out the example as rustfmt does", async () => {
  const example = projectPath("fixtures", "shop", "rust", "mod.rs");
  await runOrThrow("rustfmt", ["--edition", "2021", "--check", example]);
});

describe.skipIf(!hasCargo)("Rust programs", () => {
  it.skipIf(!hasCorpus)("give the RFC's verdict with serde_json's default features", async () => {
    const outcomes = await runCases(rustToolchain({ targetFolder }), rfcSuite(), scratchFolder());
    expect(outcomes.map(({ fault }) => fault)).toEqual(Array(316).fill(undefined));
  });

  it("survive newtypes that hide the names in the generated code", async () => {
    const names = `Box Clone D DateTime Debug DecodeError Default Deref DerefMut Deserialize Err Error FixedOffset
      From HashMap Map None Ok Option Result S Self self Serialize Some String TryFrom Value Vec`;
    const newtype = { values: { type: "int8" }, nullable: true };
    const schema = {
      definitions: Object.fromEntries(names.split(/\s+/).map((name) => [name, newtype])),
      properties: { choice: { enum: ["Error", "Self", "self"] } },
      optionalProperties: {
        any: {},
        times: { elements: { type: "timestamp", nullable: true } },
        union: {
          discriminator: "t",
          mapping: { Error: { optionalProperties: { ok: { ref: "Ok" } } } },
        },
      },
      additionalProperties: true,
    };
    const cases = [{ strict: true }, { compat: true, keepUnknown: true }].map((options) => ({
      name: "hidden names",
      schema,
      options,
      values: fuzzed(schema, 20),
    }));
    const outcomes = await runCases(
      rustToolchain({ targetFolder, features }),
      cases,
      scratchFolder(),
    );
    expect(new Set(outcomes.map(({ fault }) => fault))).toEqual(new Set([undefined]));
  });

  it("decode through a chain of aliases that newtypes break up", async () => {
    const definitions = { link70: { type: "string" } };
    for (let at = 0; at < 70; at++) {
      const next = { ref: `link${at + 1}`, nullable: at % 25 === 0 };
      definitions[`link${at}`] = at % 16 === 6 ? { elements: next } : next;
    }
    const schema = { definitions, optionalProperties: { first: { ref: "link0" } } };
    expect(code(schema).match(/struct Link\d+/g)).toEqual(["struct Link39", "struct Link7"]);
    const cases = [{ name: "a chain", schema, options: {}, values: fuzzed(schema, 20) }];
    const outcomes = await runCases(rustToolchain({ targetFolder }), cases, scratchFolder());
    expect(new Set(outcomes.map(({ fault }) => fault))).toEqual(new Set([undefined]));
  });

  it("keep compiling if written against the original, with --compat", async () => {
    const schema = {
      definitions: {
        port: { type: "uint16" },
        owner: { properties: { user_id: { type: "string" } }, nullable: true },
        step: { optionalProperties: { parent: { ref: "event" } } },
        event: {
          discriminator: "kind",
          mapping: {
            started: { properties: {} },
            moved: { properties: { step: { ref: "step" } } },
          },
        },
      },
      properties: {
        event: { ref: "event" },
        type: { enum: ["USER_CREATED"] },
        owner: { ref: "owner" },
        ports: { elements: { ref: "port" } },
      },
      optionalProperties: { blob: {}, max_retries: { type: "uint8" } },
    };
    const files = { "schema.rs": code(schema, { compat: true }) };
    await runProgram(source("rust/original.rs"), files, { edition: "2018" });
  });

  it("build values by hand, and use custom types", async () => {
    const note = {
      definitions: { port: { type: "uint16" } },
      properties: { title: { type: "string" } },
      optionalProperties: {
        nick: { type: "string", nullable: true },
        blob: {},
        gen: { ref: "port" },
      },
      additionalProperties: true,
    };
    const sku = { properties: {}, metadata: { rustType: "crate::Sku" } };
    const custom = {
      definitions: { sku },
      properties: {
        defined: { ref: "sku" },
        nested: { values: { elements: sku } },
        variant: { discriminator: "kind", mapping: { sku } },
      },
      optionalProperties: {
        wrapped: sku,
        own: { metadata: { rustType: "Option<HashMap<String, Value>>" } },
      },
    };
    const files = { "note.rs": code(note), "custom.rs": code(custom, { strict: true }) };
    await runProgram(source("rust/by_hand.rs"), files);
  });

  it("read query strings, fit serde's own attributes, and have extra derives", async () => {
    const text = { type: "string" };
    const search = {
      definitions: {
        page: { type: "uint16", metadata: { default: 1, "x:checks": { minimum: 1 } } },
        action: {
          discriminator: "do",
          mapping: { skip: { properties: { count: { type: "uint8" } } } },
        },
      },
      properties: { page: { ref: "page" }, q: text },
      optionalProperties: {
        exact: { type: "boolean" },
        id: { type: "uint64" },
        limit: { type: "int8", nullable: true },
        ratio: { type: "float32" },
        since: { type: "timestamp" },
        sort: { enum: ["new", "top"] },
      },
    };
    const derived = {
      definitions: {
        ...exampleSchema().definitions,
        key: { properties: { at: { type: "timestamp" }, inner: { properties: {} } } },
        kind: { type: "uint8", metadata: { enumValues: [1], enumNames: { 1: "TEXT" } } },
        plain: { properties: { tags: { elements: text }, kind: { ref: "kind" } } },
        either: { metadata: { union: [text, { type: "float64" }] } },
        endless: { properties: { again: { ref: "endless" } } },
        open: { properties: { map: { values: text } }, additionalProperties: true },
      },
      optionalProperties: { any: {} },
    };
    const extensions = ["int64", "x:checks", "union"];
    const files = {
      "search.rs": code(search, { extensions, defaults: true }),
      "tolerant.rs": code(search, { extensions, keepUnknown: true, derive: "Ord,Hash,Copy" }),
      "derived.rs": code(derived, { extensions, derive: "Ord,Hash,Copy,Default" }),
    };
    await runProgram(source("rust/with_serde.rs"), files, { crates: ["serde_urlencoded"] });
  });

  it("are warned of what is deprecated only where they use it", async () => {
    const metadata = { deprecated: 'Use "new".' };
    const schema = {
      definitions: { old: { enum: ["a"], metadata }, count: { type: "int8", metadata } },
      properties: { old: { ref: "old", metadata }, count: { ref: "count" } },
      optionalProperties: {
        union: { discriminator: "t", mapping: { a: { properties: {}, metadata } } },
      },
    };
    const files = { "schema.rs": code(schema) };
    await runProgram("mod schema; fn main() {}", files);
    await expect(
      runProgram("mod schema; fn main() { let _ = |root: schema::Root| root.old; }", files),
    ).rejects.toThrow('deprecated field `schema::Root::old`: Use "new".');
  });

  it("find no doctest and no broken markup in descriptions", async () => {
    const markup = [
      "```\nx\n```",
      "~~~\nx",
      "a\n\n    x",
      ">     x",
      "- ```rust",
      "<T> [a] http://a.test/b.",
    ];
    const definitions = [...markup, ...awkwardPieces()].map((description, index) => [
      `d${index}`,
      { type: "boolean", metadata: { description } },
    ]);
    // Aliases need no crate, so rustdoc can take the file by itself.
    const cwd = scratchFolder({
      "lib.rs": code({ definitions: Object.fromEntries(definitions), type: "boolean" }),
    });
    await runOrThrow("rustdoc", ["-Dwarnings", "lib.rs"], { cwd });
    const { stdout } = await runOrThrow("rustdoc", ["--test", "lib.rs"], { cwd });
    expect(stdout).toContain("running 0 tests");
  });

  it("include the example of the doc page", async () => {
    const block = (title) => docExample("docs/reference/languages/rust.md", title);
    const task = code(parse(block("task.jtd.yaml")), { rootName: "task" });
    await runProgram(
      block("src/main.rs"),
      { "task/mod.rs": task },
      { crates: ["serde_urlencoded"] },
    );
  });
});
