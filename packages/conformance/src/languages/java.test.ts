import { generate, java } from "@jtdkit/codegen";
import { docExample, runOrThrow, scratchFolder } from "@jtdkit/testing";
import { describe, expect, it } from "vitest";
import { exampleSchema } from "../cases/edges.js";
import { itKeepsTheExample, itNamesTypesAsTheOriginal } from "../committed-output.js";
import { describeConformance } from "../suite.js";
import { filesIn } from "../toolchain.js";
import byHand from "./java/ByHand.java?raw";
import circle from "./java/Circle.java?raw";
import driver from "./java/Driver.java?raw";
import inFrameworks from "./java/InFrameworks.java?raw";
import newer from "./java/Newer.java?raw";
import original from "./java/Original.java?raw";
import { buildJava, javaToolchain } from "./java.js";

describeConformance(javaToolchain);
itKeepsTheExample("--java-jackson-out", "java", "--java-jackson-package", "com.example.shop");
itNamesTypesAsTheOriginal("java", java, { package: "example" });

const sourcesOf = (name, schema, options = {}) =>
  filesIn(name.replaceAll(".", "/"), generate(schema, java, { package: name, ...options }));

async function linesOf(source, sources, input = "") {
  const [, main] = /^public (?:final )?class (\w+)/m.exec(source);
  const all = { ...sources, [`${main}.java`]: source };
  const { program, args, ...options } = await buildJava(scratchFolder(), all, main);
  const { stdout } = await runOrThrow(program, args, { ...options, input });
  return stdout.trimEnd().split(/\r?\n/);
}

/** Each exchange is a class, the JSON for it, and the error that it gets unless it round-trips. */
async function expectAnswers(sources, exchanges) {
  const input = exchanges.map(([type, json]) => `${type.replace(".", "\t")}\t${json}\n`).join("");
  expect(await linesOf(driver, sources, input)).toEqual(
    exchanges.map(([, json, error]) => (error ? expect.stringContaining(error) : `ok\t${json}`)),
  );
}

const numbered = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${10000 + index}`, value]));

const everyKind = {
  definitions: {
    item: {
      properties: { qty: { type: "uint8" } },
      optionalProperties: { extra: {}, note: { type: "string", nullable: true } },
    },
    shape: { discriminator: "t", mapping: { dot: { properties: { size: { type: "int8" } } } } },
    empty: { properties: {} },
    id: { type: "string" },
    level: { type: "uint8", metadata: { enumValues: [1, 5], enumNames: { 1: "low", 5: "high" } } },
    color: { enum: ["red"] },
    either: { metadata: { union: [{ type: "string" }, { ref: "item" }] } },
  },
};

describe.skipIf(!javaToolchain.available)("generated Java", () => {
  it("runs the example of its doc page", async () => {
    const example = docExample("docs/reference/languages/java.md", "java");
    const schema = exampleSchema();
    const sources = sourcesOf("com.example.shop", schema, { rootName: "order" });
    expect(await linesOf(example, sources)).toEqual(example.match(/(?<=; \/\/ ).*/g));
  });

  it("compiles code that was written against jtd-codegen", async () => {
    const created = {
      properties: {
        id: { ref: "user_id" },
        for: { enum: ["in_progress"] },
        at: { type: "timestamp" },
        x_pos: { type: "uint8" },
        ports: { elements: { type: "uint16" } },
        sizes: { values: { type: "uint32" } },
      },
    };
    const schema = {
      definitions: {
        user_id: { type: "string" },
        address: { properties: { city: { type: "string" } }, nullable: true },
        role: { enum: ["ADMIN"], nullable: true },
      },
      discriminator: "type",
      mapping: { user_created: created },
    };
    const sources = sourcesOf("original", schema, { rootName: "event", compat: true });
    expect(await linesOf(original, sources)).toEqual([
      '{"type":"user_created","at":"2020-01-02T03:04:00+01:00","for":"in_progress","id":"u1!","ports":[65535],"sizes":{"a":4294967295},"x_pos":200}',
      "-56",
      "255",
      "Oslo ADMIN null",
    ]);
  });

  it("writes values that are built by hand, and refuses wrong ones", async () => {
    const schema = {
      properties: { title: { type: "string" } },
      optionalProperties: {
        kind: { enum: ["e-book"] },
        note: { type: "string", nullable: true },
        pages: { elements: { type: "uint8" } },
        weight: { type: "float64" },
      },
      additionalProperties: true,
    };
    expect(await linesOf(byHand, sourcesOf("hand", schema, { rootName: "book" }))).toEqual([
      "Expected a value at /title, found null",
      '{"title":"t"}',
      '{"title":"t","note":null}',
      '{"title":"t","note":"n"}',
      '{"title":"t"}',
      "Expected an integer from 0 to 255 at /pages/1, found 256",
      "Expected a finite float64 at /weight, found NaN",
      "Expected a declared property at /note, found an additional one",
      '{"title":"subclass"}',
      '[{"missing":null,"books":{"e-book":[{"title":"t"},null]}}]',
    ]);
  });

  it("takes type ids, default typing and unwrapping, and compares by value", async () => {
    const options = { extensions: ["union"], valueEquality: true };
    const [item, shape] = ['"qty":1,"extra":{"a":[1]}', '"t":"dot","size":2'];
    expect(await linesOf(inFrameworks, sourcesOf("fitted", everyKind, options))).toEqual([
      "[Item[qty=1, extra={a=[1]}, note=absent], ShapeDot[size=2], Empty[], Id[value=a], RED, Either[STRING=b]]",
      `{"values":[{"@class":"fitted.Item",${item}},{"@class":"fitted.ShapeDot",${shape}},{"@class":"fitted.Empty"},["fitted.Id","a"],["fitted.Color","red"],["fitted.Either","b"]]}`,
      "true",
      `{"values":[{"fitted.ShapeDot":{${shape}}},{"fitted.Empty":{}},{"fitted.Id":"a"}]}`,
      "true",
      `["fitted.Item",{${item}}]`,
      "true",
      `{"row":0,${item},"shape_t":"dot","shape_size":2,"id":"a"}`,
      "true",
      "1",
      "Item[qty=1, extra={a=[1]}, note=null] false",
      "3 Expected an integer from 0 to 255 at /values/0/qty, found -1",
    ]);
  });

  it("tells unknown values, unknown variants, branches and named integers apart", async () => {
    const options = { extensions: ["union"], keepUnknown: true };
    expect(await linesOf(newer, sourcesOf("newer", everyKind, options))).toEqual([
      '{"red":"pink","teal":"red"}',
      "unknown true",
      "known true",
      "star {n=5}",
      "ITEM false 1",
      "Expected STRING, found ITEM",
      "high 1",
    ]);
  });

  it("takes the user's types and containers, and marks what is deprecated", async () => {
    const custom = (javaJacksonType, schema = {}) => ({ ...schema, metadata: { javaJacksonType } });
    const container = (javaJacksonContainer) => ({ metadata: { javaJacksonContainer } });
    const deprecated = { metadata: { deprecated: "Use */ another." } };
    const schema = {
      definitions: {
        object: custom("Object"),
        old: {
          discriminator: "t",
          mapping: { a: { properties: {}, ...deprecated } },
          ...deprecated,
        },
      },
      optionalProperties: {
        any: { ref: "object" },
        count: { properties: { exactly: custom("long", { type: "int32" }) } },
        counts: { elements: custom("long", { type: "int32" }) },
        generic: custom("Map<String, int[]>"),
        old: { ref: "old", nullable: true, ...deprecated },
        price: custom("java.math.BigDecimal", { type: "float64" }),
        set: { elements: { type: "uint8" }, ...container("java.util.Set") },
        shape: { discriminator: "kind", mapping: { circle: custom("Circle", { properties: {} }) } },
        sorted: { values: { type: "timestamp" }, ...container("java.util.TreeMap") },
      },
    };
    const sources = {
      ...sourcesOf("custom", schema),
      "custom/Circle.java": circle,
    };
    expect(sources["custom/Old.java"]).toContain("\n@Deprecated\n");
    await expectAnswers(sources, [
      ["custom.Root", '{"any":[1],"count":{"exactly":9007199254740993},"counts":[1]}'],
      ["custom.Root", '{"generic":{"a":[1]},"old":{"t":"a"},"price":0.10000000000000000000010}'],
      ["custom.Root", '{"set":[1],"shape":{"kind":"circle","radius":2}}'],
      ["custom.Root", '{"sorted":{"a":"2020-01-02T03:04:05Z"}}'],
      ["custom.Root", '{"set":[1e99999999999]}', "at /set/0, found 1e99999999999"],
      ["custom.Root", '{"set":[1,256]}', "at /set/1, found 256"],
      ["custom.Root", '{"counts":[{}]}', "at /counts/0, found an object"],
    ]);
  });

  it("shares a package between schemas, and with the names of library classes", async () => {
    const definitions = { money: { properties: { cents: { type: "uint8" } } } };
    const priced = { definitions, elements: { ref: "money" } };
    const everything = exampleSchema();
    const checked = { type: "string", "x:checks": { pattern: "a" } };
    const union = [
      { elements: checked, "x:checks": { uniqueElements: true } },
      { elements: { ref: "Kind" } },
    ];
    Object.assign(everything.definitions, {
      Kind: { enum: ["a"] },
      rivals: { metadata: { union } },
    });
    const extensions = ["union", "x:checks"];
    const options = { compat: true, keepUnknown: true, valueEquality: true, extensions };
    const words = Object.values(sourcesOf("hiding", everything, options))
      .join()
      .match(/\b[A-Z][a-z]\w*/g);
    for (const name of words) everything.definitions[name] ??= { values: { type: "float32" } };
    const sources = {
      ...sourcesOf("shared", priced, { rootName: "first", compat: true }),
      ...sourcesOf("shared", priced, { rootName: "second", compat: true }),
      ...sourcesOf("hiding", everything, options),
    };
    await expectAnswers(sources, [
      ["shared.First", '[{"cents":200}]'],
      ["shared.Second", '[{"cents":200}]'],
      ["shared.First", "[null]", "at /0, found null"],
      ["shared.First", '[{"cents":-1}]', "at /0/cents, found -1"],
      ["hiding.String", '{"a":1.5}'],
    ]);
  });

  it("holds very wide types, very deep values and lone surrogates", async () => {
    const link = { optionalProperties: { next: { ref: "link" } } };
    const odd = "\ud800\\\udc00";
    const definitions = {
      wide: { optionalProperties: numbered(3000, { type: "string", nullable: true }) },
      largest: { enum: Object.keys(numbered(2700)) },
      larger: { enum: Object.keys(numbered(6000)) },
      link: { discriminator: "t", mapping: { a: link } },
      odd: { properties: { [odd]: { enum: [odd] } } },
      needy: { properties: numbered(250, { type: "boolean", nullable: true }) },
      many: { discriminator: "t", mapping: numbered(125, { properties: {} }) },
      nested: Array(40)
        .fill(0)
        .reduce((elements) => ({ elements, nullable: true }), {}),
    };
    const nested = `${'{"t":"a","next":'.repeat(999)}{"t":"a"}${"}".repeat(999)}`;
    const user = "class User { large.Larger last = large.Larger.K15999; }";
    const tagsLast = `${'{"next":'.repeat(999)}{"t":"b"}${',"t":"a"}'.repeat(999)}`;
    const nulls = JSON.stringify(numbered(250, null));
    const sources = sourcesOf("large", { definitions }, { valueEquality: true });
    await expectAnswers({ ...sources, "User.java": user }, [
      ["large.Needy", nulls],
      ["large.Needy", nulls.replace("k10249", "k"), "at /k10249, found nothing"],
      ["large.Many", '{"t":"k10124"}'],
      ["large.Nested", "[[[null]]]"],
      ["large.Link", tagsLast, '/next/t, found "b"'],
      ["large.Link", '{"t":"a","t":"b"}', "Expected one tag at /t, found two that differ"],
      ["large.Wide", '{"k10000":"a","k12999":null}'],
      ["large.Largest", '"k12699"'],
      ["large.Larger", '"k15999"'],
      ["large.Larger", '"k"', '...] at the root, found "k"'],
      ["large.Link", nested],
      ["large.Odd", '{"\\uD800\\\\\\uDC00":"\\uD800\\\\\\uDC00"}'],
    ]);
  });
});
