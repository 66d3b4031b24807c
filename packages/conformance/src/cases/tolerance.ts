/** The options with which a decoder takes more than its schema declares. */
import { accepted, type Case, fuzzedThroughout, refused, sentTo, texts } from "./case.js";

const text = { type: "string" };

export function keepUnknownCases(): Case[] {
  const schema = {
    definitions: {
      // These take the names that the unknown members would get.
      state: { enum: ["open", "unknown", "unknown_value"] },
      event: {
        discriminator: "type",
        mapping: {
          moved: { properties: { to: { ref: "state" } } },
          unknown_variant: { optionalProperties: { additional_properties: text } },
        },
      },
    },
    optionalProperties: {
      state: { ref: "state" },
      states: { values: { enum: ["a"], nullable: true } },
      events: { elements: { ref: "event" } },
      never: { discriminator: "t", mapping: {}, nullable: true },
      closed: { properties: { id: { type: "uint8" } } },
      open: { properties: {}, additionalProperties: true },
    },
  };
  const values = [
    ...texts(
      '{"state":"new","states":{"x":"b","y":null,"z":"","a":"a"}}',
      '{"state":"OPEN","more":{"deep":[1.5,null,{"":"é😀"}]},"nothing":null}',
      '{"events":[{"type":"moved","to":"far","by":"me"},{"n":[1],"type":"new","to":5},{"type":""}]}',
      '{"events":[{"type":"unknown_variant","additional_properties":"x","other":1}]}',
      '{"never":{"t":"yet"},"closed":{"id":1,"ID":2},"open":{"a":1}}',
      ...["1", "null", '["open"]'].map((state) => `{"state":${state}}`),
      ...["{}", '{"type":1}', '{"type":null}', '"new"', '{"type":"moved"}'].map(
        (event) => `{"events":[${event}]}`,
      ),
      '{"closed":{"id":"1","other":1}}',
    ),
    ...sentTo("state", texts('"new"', '"unknown_value"', "1")),
    ...sentTo("event", texts('{"type":"new","a":{"b":null}}')),
    ...fuzzedThroughout(schema, 60),
  ];
  return [
    { name: "unknown members", schema, options: { keepUnknown: true }, values },
    { name: "with --compat", schema, options: { keepUnknown: true, compat: true }, values },
  ];
}

export function allowMissingCases(): Case[] {
  const schema = {
    definitions: {
      id: text,
      endless: { properties: { again: { ref: "endless" }, count: { type: "uint8" } } },
    },
    properties: {
      any: {},
      flag: { type: "boolean" },
      text,
      count: { type: "uint32" },
      ratio: { type: "float64" },
      at: { type: "timestamp" },
      state: { enum: ["a", "b"] },
      list: { elements: text },
      map: { values: text },
      maybe: { ...text, nullable: true },
      id: { ref: "id" },
      inner: { properties: { text, state: { enum: ["a"] } } },
      shape: { discriminator: "t", mapping: { dot: { properties: { size: { type: "int8" } } } } },
    },
    optionalProperties: { note: text, endless: { ref: "endless" } },
  };
  const values = [
    ...texts(
      "{}",
      '{"text":"a","maybe":null,"state":"b"}',
      '{"inner":{},"shape":{"t":"dot"},"endless":{"again":{}}}',
      '{"shape":{}}',
      '{"text":null}',
      '{"inner":null}',
      '{"count":-1}',
      '{"state":"c"}',
      '{"other":1}',
    ),
    ...fuzzedThroughout(schema, 40),
  ];
  return [
    { name: "with --strict", schema, options: { allowMissing: true, strict: true }, values },
    { name: "with --compat", schema, options: { allowMissing: true, compat: true }, values },
  ];
}

export function defaultsCases(): Case[] {
  const or = (schema: object, value: unknown): object => ({
    ...schema,
    metadata: { default: value },
  });
  const awkward = "\"'\\ \n é😀 #{a} $" + "{b} */";
  const schema = {
    definitions: {
      port: or({ type: "uint16" }, 80),
      server: { properties: { host: text }, optionalProperties: { port: { ref: "port" } } },
      scalars: {
        properties: { id: text, flag: or({ type: "boolean" }, true) },
        optionalProperties: {
          text: or(text, awkward),
          ratio: or({ type: "float32" }, 0.5),
          at: or({ type: "timestamp" }, "2020-01-02T03:04:05+01:00"),
          level: or({ enum: ["low", "mid"] }, "mid"),
          maybe: or({ ...text, nullable: true }, "some"),
          none: or({ ...text, nullable: true }, null),
          any: or({}, { a: [1, null] }),
          port: or({ ref: "port" }, 443),
          misfit: or({ type: "uint8" }, "8"),
        },
      },
      node: { optionalProperties: { next: or({ ref: "node" }, {}) } },
    },
    optionalProperties: {
      main: or({ ref: "server" }, { host: "localhost" }),
      others: or({ elements: { ref: "server" } }, []),
      limits: or({ values: { type: "uint8" } }, { cpu: 2 }),
      shape: or(
        {
          discriminator: "t",
          mapping: { dot: { properties: { size: or({ type: "int8" }, 1) } } },
        },
        { t: "dot" },
      ),
    },
  };
  const filled = {
    ...{ id: "a", flag: true, text: awkward, ratio: 0.5, at: "2020-01-02T03:04:05+01:00" },
    ...{ level: "mid", maybe: "some", none: null, any: { a: [1, null] }, port: 443 },
  };
  // A value that is there wins, however like a zero value it is.
  const zeroes = { ...filled, flag: false, text: "", ratio: 0, maybe: null, any: null, port: 0 };
  const values = [
    ...sentTo("scalars", [
      ...accepted(['{"id":"a"}', JSON.stringify(filled)], JSON.stringify(zeroes)),
      ...refused(["{}"], ['{"id":"a","flag":null}', "/flag"]),
    ]),
    ...accepted(
      [
        "{}",
        '{"main":{"host":"localhost","port":80},"others":[],"limits":{"cpu":2},"shape":{"t":"dot","size":1}}',
      ],
      [
        '{"main":{"host":"a"},"others":[{"host":"b"}],"limits":{},"shape":{"t":"dot"}}',
        '{"main":{"host":"a","port":80},"others":[{"host":"b","port":80}],"limits":{},"shape":{"t":"dot","size":1}}',
      ],
    ),
    ...refused(['{"others":[{}]}']),
    ...sentTo("node", accepted("{}", '{"next":{}}')),
  ];
  return [{ name: "defaults", schema, options: { defaults: true, strict: true }, values }];
}
