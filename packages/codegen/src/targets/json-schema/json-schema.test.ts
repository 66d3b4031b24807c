import { expect, it } from "vitest";
import { generate } from "../../generate.js";
import { jsonSchema } from "./index.js";

it("warns of what the file leaves out", () => {
  const metadata = { "x:checks": { minimum: "2020-01-01T00:00:00Z" } };
  expect(generate({ type: "timestamp", metadata }, jsonSchema).warnings).toMatchObject([
    { code: "check-dropped", pointer: "/metadata/x:checks/minimum" },
  ]);
});
