import { expect, test } from "vitest";
import { generate, go, python, typescript } from "../index.js";

const textOf = (schema, target, options = {}) =>
  generate(schema, target, { package: "api", ...options }).files[0].content;
const level = {
  type: "uint8",
  metadata: { enumValues: [1, 5], enumNames: { 1: "LOW", 5: "HIGH" } },
};

test("integerType gives 64 bits where the language has them", () => {
  const schema = { properties: { id: { type: "float64", metadata: { integerType: "int64" } } } };
  expect(textOf(schema, go)).toMatch(/ID int64/);
  expect(textOf(schema, python)).toMatch(/id: int\b/);
  expect(textOf(schema, typescript)).toMatch(/id: number;/);
});

test("listed integers keep their values and names", () => {
  const schema = { definitions: { level } };
  expect(textOf(schema, go)).toMatch(/LevelLow +Level = 1\n\tLevelHigh Level = 5/);
  expect(textOf(schema, typescript)).toContain(
    "export type Level = 1 | 5;\n\nexport const Level = {\n  Low: 1,\n  High: 5,\n} as const;",
  );
  expect(textOf({ elements: level }, typescript)).toContain("(1 | 5)[]");
  expect(textOf({ properties: { level } }, go)).toContain("One of 1 (LOW), 5 (HIGH).");
  expect(textOf(level, typescript, { keepUnknown: true })).toContain("Root = number;");
});

test("a list that the type cannot hold is ignored", () => {
  const schema = { type: "uint8", metadata: { enumValues: [256], enumNames: { 256: "BIG" } } };
  expect(textOf(schema, go)).not.toMatch(/256/);
});

test("enumNames names the members of an enum", () => {
  const schema = { enum: ["+", "-"], metadata: { enumNames: { "+": "up", "-": "DOWN" } } };
  expect(textOf(schema, typescript)).toContain('Up = "+",\n  Down = "-",');
  expect(textOf(schema, go)).toMatch(/RootUp +Root = "\+"/);
});
