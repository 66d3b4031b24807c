import { schemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generate } from "../index.js";
import { originalSingular } from "./original-spelling.js";

const pascal = { case: "pascal" };

function modelOf(schema, { rules = {}, ...options } = {}) {
  const models = [];
  const target = {
    id: "probe",
    label: "Probe",
    typeKey: "probeType",
    options: {},
    naming: () => ({ type: pascal, field: { case: "snake" }, enumMember: pascal, ...rules }),
    emit(model) {
      models.push(model);
      return [];
    },
  };
  generate(schema, target, { rootName: "user", ...options });
  return models[0];
}

const object = (...keys) => ({ properties: Object.fromEntries(keys.map((key) => [key, {}])) });
const typeNames = (...args) => modelOf(...args).declarations.map(({ name }) => name);
const fieldNames = (keys, options) => {
  const { fields } = modelOf(object(...keys), options).root;
  return keys.map((key) => fields.find((field) => field.key === key).name);
};
const memberNames = (values, options) => {
  const { members } = modelOf({ enum: values }, options).root;
  return values.map((value) => members.find((member) => member.value === value).name);
};

describe("types", () => {
  it("are named by their path, their tag or a singular", () => {
    const event = { discriminator: "t", mapping: { user_created: object() } };
    const properties = {
      address: object(),
      cookies: { values: object() },
      event,
      ENTITIES: { elements: object() },
    };
    expect(typeNames({ properties })).toEqual([
      "User",
      "UserEntity",
      "UserAddress",
      "UserCookie",
      "UserEvent",
      "UserEventUserCreated",
    ]);
  });

  it("let the root and the definitions choose first, and tell the rest apart by their part", () => {
    const schema = {
      definitions: { user: object(), user_address: object(), sheep: { elements: object() } },
      properties: { address: object() },
    };
    expect(typeNames(schema)).toEqual([
      "User",
      "UserAddressField",
      "Sheep",
      "SheepItem",
      "UserDefinition",
      "UserAddress",
    ]);
  });

  it("give the object behind a nullable root a meaningful name", () => {
    const schema = { properties: { address: object() }, nullable: true };
    expect(typeNames(schema)).toEqual(["User", "UserValue", "UserAddress"]);
    expect(typeNames(schema, { compat: true })).toEqual(["User", "User0", "UserAddress"]);
  });

  it("take metadata.name, and pass it on", () => {
    const named = { metadata: { name: "HTTPHome" }, properties: { door: object() } };
    const odd = { metadata: { name: "x; drop()" }, enum: ["a"] };
    expect(typeNames({ properties: { named, odd } })).toEqual([
      "User",
      "HTTPHome",
      "HttphomeDoor",
      "XDrop",
    ]);
  });

  it("differ in more than case where each is a file", () => {
    const schema = { definitions: { read_model: object(), readmodel: object() } };
    const names = typeNames(schema, { rules: { filePerType: true } });
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(3);
  });

  it("are not declared under a replaced type", () => {
    const replaced = { metadata: { probeType: "Mine" }, properties: { inner: object() } };
    expect(typeNames({ properties: { replaced } })).toEqual(["User"]);
  });
});

describe("members", () => {
  it("keep digits and letters of any script", () => {
    const keys = ["line_1", "2fa", "größe", "色", "вес", "😀"];
    expect(fieldNames(keys)).toEqual(["line_1", "field_2fa", "größe", "色", "вес", "u1f600"]);
    expect(
      fieldNames(keys, { rules: { field: { case: "snake", alphabet: "ascii" } } }).slice(2, 5),
    ).toEqual(["groesse", "u8272", "ves"]);
    expect(fieldNames(["色"], { rules: { field: { ...pascal, needsCapital: true } } })).toEqual([
      "X色",
    ]);
  });

  it("are told apart by their own text", () => {
    expect(memberNames(["", "+", "-", "*", "UTC+2", "UTC-2", "on", "ON", "type", "@type"])).toEqual(
      [
        "Empty",
        "Plus",
        "Minus",
        "Star",
        "UtcPlus2",
        "UtcMinus2",
        "On",
        "OnUpper",
        "Type",
        "AtType",
      ],
    );
    expect(fieldNames(["a_b", "a-b", "aB"])).toEqual(["a_b", "a_dash_b", "a_b_camel"]);
  });

  it("keep their names when a key is added", () => {
    for (const [kept, added] of [
      ["UTC+2", "UTC-2"],
      ["UTC-2", "UTC+2"],
      ["c++", "c"],
      ["id", "_id"],
    ]) {
      expect(memberNames([kept, added])[0]).toBe(memberNames([kept])[0]);
    }
  });

  it("gain an underscore when reserved", () => {
    const field = { case: "snake", isReserved: (name) => name === "class" };
    expect(fieldNames(["class"], { rules: { field } })).toEqual(["class_"]);
  });

  it("are sorted, required first, unless the schema's order is asked for", () => {
    const schema = { optionalProperties: { a: {} }, ...object("c", "b") };
    const keys = (options) => modelOf(schema, options).root.fields.map(({ key }) => key);
    expect([keys(), keys({ fieldOrder: "schema" })]).toEqual([
      ["b", "c", "a"],
      ["c", "b", "a"],
    ]);
  });
});

describe("--compat", () => {
  it("drops digits and other scripts, and numbers clashes from 0", () => {
    expect(fieldNames(["line_1", "line_2", "色"], { compat: true })).toEqual([
      "line",
      "line0",
      "default_name",
    ]);
  });

  it("makes the original's singulars", () => {
    const plurals = "data moves cookies caches USERS children people users statuses addresses";
    expect(plurals.split(" ").map(originalSingular).join(" ")).toBe(
      "daum mfe cooky cach USERS children people user status address",
    );
  });
});

it("makes legal, distinct names of any text", () => {
  const names = fc.oneof(
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.string({ unit: fc.constantFrom(..."aA_-1"), maxLength: 3 }),
    fc.constant("long ".repeat(99)),
  );
  fc.assert(
    fc.property(
      schemaArbitrary({ names }),
      fc.boolean(),
      fc.boolean(),
      (schema, compat, globalConstants) => {
        const { declarations, globalNames } = modelOf(schema, {
          compat,
          rules: { globalConstants },
        });
        const scopes = declarations.map(
          ({ members, fields, variants, tag, variantOf, additional }) =>
            [
              ...(members ?? fields ?? variants ?? []),
              tag,
              variantOf?.union.tag,
              additional,
            ].filter(Boolean),
        );
        for (const scope of [declarations, ...scopes]) {
          expect(new Set(scope.map(({ name }) => name)).size).toBe(scope.length);
          for (const { name } of scope) expect(name).toMatch(/^\p{L}[\p{L}\p{M}\d_]{0,170}$/u);
        }
        expect(globalNames).toEqual(expect.arrayContaining(declarations.map(({ name }) => name)));
      },
    ),
    { numRuns: 300 },
  );
});

describe("cycles", () => {
  it("ask for indirection only where a type would hold itself by value", () => {
    const node = {
      optionalProperties: {
        next: { ref: "node" },
        leaf: { ref: "leaf" },
        list: { elements: { ref: "node" } },
      },
    };
    const { definitions } = modelOf({
      definitions: { node, leaf: object(), tree: { values: { ref: "tree" } } },
    });
    const indirect = definitions
      .get("node")
      .fields.filter(({ type }) => (type.item ?? type).needsIndirection);
    expect(indirect.map(({ key }) => key)).toEqual(["next"]);
    expect([...definitions.values()].map(({ recursive }) => recursive)).toEqual([
      false,
      true,
      true,
    ]);
    expect(definitions.get("tree").expandsForever).toBe(true);
  });

  it("are found in a ring of definitions longer than the stack", () => {
    const ring = Array.from({ length: 20_000 }, (_, at) => [
      `d${at}`,
      { elements: { ref: `d${(at + 1) % 20_000}` } },
    ]);
    expect(modelOf({ definitions: Object.fromEntries(ring) }).definitions.get("d7").recursive).toBe(
      true,
    );
  });
});
