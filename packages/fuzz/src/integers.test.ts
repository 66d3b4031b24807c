import { expect, test } from "vitest";
import { sample } from "./index.js";

test("a float64 that generated code holds as an integer gets no fraction", () => {
  const schema = { type: "float64", metadata: { integerType: "uint64" } };
  const values = sample(schema, 100, { seed: 1 });
  expect(values.filter((value) => !Number.isSafeInteger(value) || value < 0)).toEqual([]);
});

test("listed integers are drawn, as far as they are valid", () => {
  const schema = { type: "uint8", metadata: { enumValues: [1, 5, 256] } };
  expect(new Set(sample(schema, 100, { seed: 1 }))).toEqual(new Set([1, 5]));
});
