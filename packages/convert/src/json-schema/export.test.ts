import Ajv from "ajv";
import { expect, test } from "vitest";
import { fromJsonSchema, toJsonSchema } from "../index.js";

const extensions = ["x:checks", "int64"];

test("annotations become keywords, and all other metadata comes back through the comment", async () => {
  const annotations = { title: "Wait", description: "How long.", default: "1s", examples: ["2s"] };
  const metadata = {
    ...annotations,
    deprecated: "Use delay.",
    format: "duration",
    goTags: { env: "WAIT" },
  };
  const schema = { properties: { wait: { metadata, type: "string" }, ratio: { type: "float32" } } };
  const exported = toJsonSchema(schema);
  expect(exported.losses).toEqual([]);
  expect(exported.schema.properties.wait).toEqual({
    ...annotations,
    deprecated: true,
    type: "string",
    $comment: expect.any(String),
  });
  expect(await fromJsonSchema(exported.schema)).toEqual({ schema, losses: [] });
});

test.each([
  [
    { type: "string", "x:checks": { maxLength: 3 } },
    { maxLength: 3 },
    "text-unit /x:checks/maxLength",
  ],
  [
    { type: "string", "x:checks": { maxLength: 3, pattern: "^a\\_\\-[\\w\\-]$" } },
    { pattern: "^a_-[\\w\\-]$" },
  ],
  [
    { type: "string", "x:checks": { pattern: "a{" } },
    { type: "string" },
    "check-dropped /x:checks/pattern",
  ],
  [
    { type: "timestamp", "x:checks": { minimum: "2020-01-01T00:00:00Z" } },
    { $ref: "#/$defs/timestamp" },
    "check-dropped /x:checks/minimum",
  ],
  [{ elements: {}, "x:checks": { uniqueElements: true } }, { uniqueItems: true }],
  [{ type: "uint64" }, { type: "integer", minimum: 0, maximum: 2 ** 64 }, "bounds-rounded /type"],
  [
    { type: "int64", "x:checks": { minimum: 1, maximum: "9" } },
    { minimum: 1, maximum: 9 },
  ],
])("%j", (source, keywords, ...expected) => {
  const { schema, losses } = toJsonSchema(source, { extensions });
  expect(schema).toMatchObject(keywords);
  expect(losses.map(({ code, pointer }) => `${code} ${pointer}`)).toEqual(expected);
});

test("checks in metadata are exported with no flag, and wrong ones are reported", () => {
  const exported = (checks) => toJsonSchema({ type: "string", metadata: { "x:checks": checks } });
  expect(exported({ minLength: 1 })).toMatchObject({ schema: { minLength: 1 }, losses: [] });
  expect(exported({ minimum: 1 }).losses).toMatchObject([
    { severity: "warning", pointer: "/metadata/x:checks/minimum" },
  ]);
});

test("a union in draft-07 survives the way that Fastify sets up Ajv", () => {
  const mapping = { a: { properties: { first: {} } }, b: { properties: { second: {} } } };
  const { schema } = toJsonSchema({ discriminator: "kind", mapping }, { draft: "draft-07" });
  const judge = new Ajv({
    removeAdditional: true,
    useDefaults: true,
    coerceTypes: "array",
  }).compile(schema);
  const body = { kind: "b", second: 1, stray: 2 };
  expect([judge(body), body]).toEqual([true, { kind: "b", second: 1 }]);
});
