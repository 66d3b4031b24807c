import { expect, it } from "vitest";
import { generate } from "../../generate.js";
import { jsonSchema } from "./index.js";

it("warns of what the file leaves out", () => {
  const schema = { type: "string", metadata: { "x:checks": { minLength: 1 } } };
  expect(generate(schema, jsonSchema).warnings).toMatchObject([
    { code: "check-dropped", pointer: "/metadata/x:checks" },
  ]);
  expect(generate(schema, jsonSchema, { extensions: ["x:checks"] }).warnings).toEqual([]);
});
