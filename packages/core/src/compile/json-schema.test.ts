import { extendedSchemaArbitrary, schemaArbitrary, unionSchemaArbitrary } from "@jtdkit/testing";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compile, requireSchema } from "../index.js";
import { plausibleValue } from "../test-values.js";

const exported = (schema, options, side = "input", target = "draft-2020-12") =>
  compile(schema, options)["~standard"].jsonSchema[side]({ target });

const few = { names: fc.constantFrom("a", "b", "a/b~ %"), maxDepth: 2 };
// JSON Schema has no bounds for timestamps, and this test has no values for 64-bit integers.
const withChecks = extendedSchemaArbitrary(few).filter(
  (schema) => !/int64|2016-12/.test(JSON.stringify(schema)),
);

it.each([
  ["draft-07", Ajv],
  ["draft-2020-12", Ajv2020],
])("gives a %s schema that accepts what compile does", (target, Validator) => {
  const ajv = addFormats(new Validator({ strict: false }));
  const verdicts = [0, 0];
  const schemas = fc.oneof(schemaArbitrary(few), unionSchemaArbitrary(few), withChecks);
  const flags = fc.record({ keepUnknown: fc.boolean(), removeAdditional: fc.boolean() });
  const rolls = fc.infiniteStream(fc.noBias(fc.nat(9999)));
  const property = fc.property(schemas, flags, rolls, (json, chosen, stream) => {
    const options = { ...chosen, extensions: ["union", "x:checks"] };
    // Checks count the keys that are left after removal.
    if (JSON.stringify(json).includes("x:checks")) options.removeAdditional = false;
    const [schema, { is }] = [requireSchema(json, options), compile(json, options)];
    const peer = ajv.compile(exported(json, options, "input", target));
    for (let round = 0; round < 15; round++) {
      const value = plausibleValue(schema, schema.root, (bound) => stream.next().value % bound);
      expect([value, peer(value)]).toEqual([value, is(value)]);
      verdicts[Number(is(value))]++;
    }
  });
  fc.assert(property, { numRuns: 120 });
  expect(Math.min(...verdicts)).toBeGreaterThan(150);
});

it("tells input from output, and puts an object at the root", () => {
  const page = { type: "uint8", metadata: { default: 1, description: "From 1." } };
  const schema = { definitions: { query: { properties: { page } } }, ref: "query" };
  const options = { defaults: true, removeAdditional: true };
  expect(exported(schema, options)).toMatchObject({
    type: "object",
    properties: { page: { description: "From 1.", type: "integer", maximum: 255 } },
    required: [],
    additionalProperties: true,
  });
  expect(exported(schema, options, "output")).toMatchObject({
    required: ["page"],
    additionalProperties: false,
  });
});

it("throws for a target that it lacks, as the standard asks", () => {
  expect(() => exported({}, {}, "input", "openapi-3.0")).toThrow("[draft-unknown]");
});
