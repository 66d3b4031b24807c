import { expect, test } from "vitest";
import { importChecked as convert } from "../test-values.js";

const text = { type: "string" };

test.each([
  [
    { "x-customType": "example.com/zoo/v2.Animal", "x-pointer": true },
    { goType: "zoo.Animal", goImport: "example.com/zoo/v2", goOptional: "pointer" },
  ],
  [
    { "x-customType": "time.Duration", format: "duration", default: "P1DT15M" },
    { format: "duration", default: "24h15m" },
  ],
  [
    { type: "duration", default: "10s", "x-owner": "ops" },
    { format: "duration", default: "10s", "x-owner": "ops" },
  ],
  [
    {
      goJSONSchema: {
        type: "uuid.UUID",
        imports: ["example.com/uuid"],
        identifier: "Key",
        pointer: false,
        extraTags: { env: "KEY" },
      },
    },
    {
      goType: "uuid.UUID",
      goImport: "example.com/uuid",
      goName: "Key",
      goOptional: "value",
      goTags: { env: "KEY" },
    },
  ],
])("%j", async (keywords, metadata) => {
  expect(await convert({ ...text, ...keywords })).toEqual([{ metadata, ...text }]);
});

test("the Collector's refs name packages, and a member may be embedded", async () => {
  const files = {
    "sub/tls/config.schema.yaml": {
      $defs: { client: { type: "object", properties: { ca: text } } },
    },
    "../../config/auth/metadata.yaml": {
      config: { $defs: { token: { $ref: "#/$defs/secret" }, secret: text } },
    },
  };
  const properties = {
    own: { $ref: "port" },
    again: { $ref: "#/$defs/port" },
    tls: { $ref: "./sub/tls.client", embed: true, description: "Not the root's." },
    token: { $ref: "/config/auth.token" },
    far: { $ref: "example.com/module/far.config@v1.2.0" },
  };
  const config = { type: "object", properties, $defs: { port: { type: "uint16" } } };
  expect(await convert({ type: "sample", config }, { pointer: "/config", files })).toEqual([
    {
      optionalProperties: {
        own: { ref: "port" },
        again: { ref: "port" },
        token: { ref: "token" },
        far: { metadata: properties.far },
        ca: text,
      },
      additionalProperties: true,
      definitions: { port: { type: "uint16" }, token: { ref: "secret" }, secret: text },
    },
    "ref-unresolved /config/properties/far/$ref",
    "annotation-dropped /config/properties/tls/description",
  ]);
});
