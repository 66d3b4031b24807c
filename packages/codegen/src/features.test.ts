import { describe, expect, it } from "vitest";
import { allFeatures } from "./features.js";
import { generate, matchCosts } from "./index.js";
import { patternDialects } from "./patterns/dialects.js";

const text = { type: "string" };
const byte = { type: "uint8" };
const union = (...branches) => ({ metadata: { union: branches } });

/** What a target with these properties is given. */
function lowered(schema, options = {}, properties = { features: () => allFeatures }) {
  let given = {};
  const pascal = { case: "pascal" };
  const target = {
    id: "test",
    label: "Test",
    options: {},
    naming: () => ({ type: pascal, field: pascal, enumMember: pascal }),
    emit: (model, options) => {
      given = { model, options };
      return [];
    },
    ...properties,
  };
  const { warnings, typeNames } = generate(schema, target, options);
  return {
    ...given,
    root: given.model.root,
    typeNames,
    warnings: warnings.map(({ code }) => code),
  };
}

it("gives a target that declares no feature the plain model, and warns of each", () => {
  const a = { enum: ["a"], metadata: { default: "a" } };
  const schema = {
    properties: { a, b: union(text), c: { ...text, "x:checks": { minLength: 1 } } },
  };
  const asked = { keepUnknown: true, allowMissing: true, defaults: true };
  const { root, options, warnings } = lowered(
    schema,
    { ...asked, extensions: ["union", "x:checks"] },
    {},
  );
  const [first, second, third] = root.fields;
  expect(warnings).toEqual(Array(5).fill("feature-unsupported"));
  expect(options).toMatchObject({ keepUnknown: false, allowMissing: false, defaults: false });
  expect(second.type).toMatchObject({ kind: "any", acceptsNull: true });
  const added = [
    root.additional,
    first.type.declaration.unknown,
    first.default,
    third.mayBeMissing,
    third.type.checks,
  ];
  expect(added).toEqual(Array(5).fill(undefined));
});

it("refuses to be strict and to keep unknown keys", () => {
  expect(() => lowered({}, { strict: true, keepUnknown: true })).toThrow("option-conflict");
});

it("names unknown members without renaming any other", () => {
  const state = { enum: ["unknown_value"] };
  const schema = { discriminator: "t", mapping: { unknown_variant: { properties: { state } } } };
  const { root, model, typeNames } = lowered(schema, { keepUnknown: true });
  const { members, unknown } = model.declarations.at(-1);
  expect(typeNames).toEqual(lowered(schema).typeNames);
  expect([members[0].name, root.variants[0].name]).toEqual(["UnknownValue", "UnknownVariant"]);
  expect([unknown.name, root.unknown.name, root.unknown.typeName]).toEqual([
    "UnknownValueOther",
    "UnknownVariantOther",
    "RootUnknownVariantOther",
  ]);
});

it("prefers a default to a missing key, and can make that key optional", () => {
  const schema = { properties: { a: { ...byte, metadata: { default: 1 } }, b: {} } };
  const properties = { features: () => allFeatures, missingKeys: "optional" };
  expect(
    lowered(schema, { defaults: true, allowMissing: true }, properties).root.fields,
  ).toMatchObject([
    { optional: false, default: { json: "1" } },
    { optional: true, threeState: true, mayBeMissing: true },
  ]);
});

it.each([
  ["does not fit", { ...byte, metadata: { default: "1" } }],
  ["holds itself", { ref: "node", metadata: { default: {} } }],
  ["holds itself through a union", { metadata: { union: [{ ref: "node" }], default: {} } }],
])("ignores a default that %s", (_, next) => {
  const schema = { definitions: { node: { optionalProperties: { next } } } };
  const { model, warnings } = lowered(schema, { defaults: true, extensions: ["union"] });
  expect(model.definitions.get("node").fields[0].default).toBeUndefined();
  expect(warnings).toEqual(["default-invalid"]);
});

it("leaves out a pattern that the engine cannot take, with a warning", () => {
  const schema = { ...text, "x:checks": { pattern: "(?=a)", maxLength: 2 } };
  const properties = { features: () => allFeatures, patternDialect: patternDialects.go };
  const { root, warnings } = lowered(schema, { extensions: ["x:checks"] }, properties);
  expect(root.type.checks).toMatchObject([{ kind: "length", operator: "<=", bound: 2 }]);
  expect(warnings).toEqual(["check-unsupported"]);
});

it("leaves a nullable definition unwrapped with compat, where the original does", () => {
  const schema = { definitions: { role: { enum: ["a"], nullable: true } }, ref: "role" };
  const properties = { compatNullableForms: ["enum"] };
  const { root, typeNames } = lowered(schema, { compat: true }, properties);
  expect([typeNames, root.type.nullable]).toEqual([["Root", "Role"], true]);
  expect(lowered(schema, {}, properties).typeNames).toEqual(["Root", "Role", "RoleValue"]);
});

describe("untagged unions", () => {
  const on = { extensions: ["union"] };
  const namesOf = (branches) => branches.map(({ name }) => name);

  it("get a hint while the extension is off", () => {
    expect(lowered(union(text)).warnings).toEqual(["union-extension-off"]);
  });

  it("name branches after definitions, kinds, constants and keys", () => {
    const objects = [{ kind: { enum: ["cat"] } }, { url: text }].map((properties) => ({
      properties,
    }));
    const branches = [
      { ref: "user" },
      byte,
      { elements: { ref: "user" } },
      { values: text },
      ...objects,
    ];
    const schema = { definitions: { user: { properties: {} } }, ...union(...branches) };
    const { root, typeNames } = lowered(schema, on);
    expect(namesOf(root.untagged.branches).join(" ")).toBe(
      "User Integer UserList StringMap Cat WithUrl",
    );
    expect(typeNames).toEqual(["Root", "RootCat", "RootCatKind", "RootWithUrl", "User"]);
  });

  it("name a union in a list or map after its place", () => {
    const schema = union(text, { values: union(byte, { elements: union(text, byte) }) });
    expect(lowered(schema, on).typeNames).toEqual(["Root", "RootValue", "RootValueItem"]);
  });

  it("are flat and never null, and hold each type once", () => {
    const definitions = { inner: union(text, { ...byte, nullable: true }) };
    const { root } = lowered({ definitions, ...union(union(text), { ref: "inner" }) }, on);
    const { branches, expected } = root.type.declaration.untagged;
    expect(root.type.nullable).toBe(true);
    expect(branches).toMatchObject([
      { name: "String" },
      { name: "Integer", type: { nullable: false } },
    ]);
    expect(expected).toBe("a number or a string");
  });

  it("need rules only where branches share a kind, and put the exact type first", () => {
    expect(lowered(union(text, byte), on).model.matchRules).toEqual([]);
    const { root, model } = lowered(union({ type: "float32" }, byte, { properties: {} }, {}), on);
    const [, numbers, , , objects] = root.type.declaration.untagged.choices;
    expect(namesOf(numbers.candidates)).toEqual(["Integer", "Any", "Number"]);
    expect(model.matchRules[objects.candidates[0].rule].undeclaredCost).toBe(matchCosts.lost);
  });

  it("never choose a branch that takes the same values as an earlier one", () => {
    const definitions = { userId: text, groupId: text };
    const { root, model } = lowered(
      { definitions, ...union({ ref: "userId" }, { ref: "groupId" }) },
      on,
    );
    const { branches, choices } = root.untagged;
    expect(namesOf(branches)).toEqual(["UserId", "GroupId"]);
    expect(namesOf(choices[0].candidates)).toEqual(["UserId"]);
    expect(model.matchRules).toEqual([]);
  });

  it("hold a type indirectly where it holds them", () => {
    const definitions = { node: { properties: { next: union(text, { ref: "node" }) } } };
    const { declaration } = lowered({ definitions }, on).model.definitions.get("node").fields[0]
      .type;
    expect(declaration.untagged.branches[1].type.needsIndirection).toBe(true);
  });
});
