import { readFileSync } from "node:fs";
import { typeNames } from "@jtdkit/core";
import { projectPath } from "@jtdkit/testing";
import { parse } from "yaml";
import { type Case, fuzzedThroughout, texts, type Value } from "./case.js";

export const examplePath: string = projectPath("fixtures", "shop", "order.jtd.yaml");

export function exampleSchema(): object {
  return parse(readFileSync(examplePath, "utf8"));
}

function fuzzedCase(
  name: string,
  schema: object,
  options: Case["options"],
  ...extra: string[]
): Case {
  return { name, schema, options, values: [...texts(...extra), ...fuzzedThroughout(schema, 120)] };
}

const byType = (wrap: (schema: object) => object): object =>
  Object.fromEntries(typeNames.map((type) => [type, wrap({ type })]));

const primitives = {
  optionalProperties: {
    ...byType((schema) => schema),
    lists: { optionalProperties: byType((elements) => ({ elements })) },
    maps: { optionalProperties: byType((schema) => ({ values: { ...schema, nullable: true } })) },
  },
};

const spellings = [
  ...["2.0", "2e1", "200E-1", "-0", "-0.0", "2.5", "1e10", "1e400", "256", '"2"', "true"].map(
    (text) => `{"uint8":${text}}`,
  ),
  '{"lists":{"uint8":[0,1.0,255]}}',
  '{"lists":{"uint8":"AAE="}}',
  '{"uint32":4294967295.0,"int32":-2.147483648e9,"float64":1,"float32":16777216}',
  '{"float64":123456789012345678901234567890}',
  '{"float64":"NaN"}',
  '{"Boolean":true}',
  '{"string":"first","string":"last"}',
  ' { "\\u0073tring" : "\\ud83d\\ude00\\u0000" , "boolean" : false } ',
  ...[
    "2021-05-06T07:08:09.000249Z",
    "2021-05-06T07:08:09.123456789012-03:30",
    "2021-05-06T07:08:09.9999999-00:00",
    "1990-12-31T15:59:60.5-08:00",
    "1500-02-28T00:00:00Z",
    "1582-10-10T00:00:00Z",
    "1500-02-29T00:00:00Z",
    "2021-05-06T07:08:60Z",
    // A leap second is the last of a day in UTC, whatever the local hour.
    "2016-12-31T07:59:60Z",
    "2016-12-31T23:58:60Z",
    "2016-12-31T23:59:60+01:00",
    "2017-01-01T05:29:60+05:30",
    "2021-05-06t07:08:09z",
    "2021-05-06 07:08:09Z",
    "2021-05-06T07:08Z",
    "2021-05-06T7:08:09Z",
    "2021-05-06T24:00:00Z",
    "2021-05-06T07:08:09,5Z",
    "2021-05-06T07:08:09+24:00",
    "2021-05-06T07:08:09+01:60",
    "2021-05-06T07:08:09Z\\n",
    "٢٠٢١-05-06T07:08:09Z",
  ].map((text) => `{"timestamp":"${text}"}`),
];

const everyNullable = {
  any: {},
  text: { type: "string", nullable: true },
  list: { elements: {}, nullable: true },
  map: { values: { type: "boolean" }, nullable: true },
  choice: { enum: ["a"], nullable: true },
  object: { properties: {}, nullable: true },
  union: { discriminator: "t", mapping: { a: { properties: {} } }, nullable: true },
  nothing: { discriminator: "t", mapping: {}, nullable: true },
};
const refsTo = (extra: object): object =>
  Object.fromEntries(Object.keys(everyNullable).map((ref) => [ref, { ref, ...extra }]));

const nulls = {
  definitions: everyNullable,
  optionalProperties: {
    optional: { optionalProperties: everyNullable },
    required: { properties: everyNullable },
    optionalRefs: { optionalProperties: refsTo({}) },
    requiredRefs: { properties: refsTo({ nullable: true }) },
    empties: {
      optionalProperties: { list: { elements: {} }, map: { values: {} }, text: { type: "string" } },
    },
  },
};

const recursion = {
  definitions: {
    list: { elements: { ref: "list" } },
    map: { values: { ref: "map", nullable: true } },
    ping: { elements: { ref: "pong" }, nullable: true },
    pong: { ref: "ping" },
    chain: { properties: { next: { ref: "link" } }, nullable: true },
    link: { ref: "chain" },
    endless: { properties: { again: { ref: "endless" } } },
    rule: {
      discriminator: "op",
      mapping: {
        all: { properties: { of: { elements: { ref: "rule" } } } },
        not: { properties: { inner: { properties: { rule: { ref: "rule" } } } } },
        open: { optionalProperties: { rule: { ref: "rule" } }, additionalProperties: true },
      },
    },
  },
  optionalProperties: { rule: { ref: "rule" }, endless: { ref: "endless" } },
};

const openObjects = {
  discriminator: "type",
  mapping: {
    type: { properties: { Type: { type: "string" } }, additionalProperties: true },
    bare: { properties: {} },
  },
};

function wideIntegers(): Case {
  const digits = (format: string): object => ({ type: "string", metadata: { format } });
  const optionalProperties = {
    signed: { type: "int64" },
    unsigned: { elements: { type: "uint64", nullable: true } },
    signedText: digits("int64"),
    unsignedText: { values: digits("uint64") },
  };
  const judged = (valid: boolean, ...list: string[]): Value[] =>
    list.map((text) => ({ text, valid }));
  const values = [
    ...judged(
      true,
      '{"signed":-9223372036854775808,"unsigned":[0,null,18446744073709551615]}',
      '{"signed":9007199254740993,"unsigned":[2.0,1e3]}',
      '{"signedText":"-9223372036854775808","unsignedText":{"a":"18446744073709551615"}}',
    ),
    ...judged(
      false,
      ...["9223372036854775808", "-9223372036854775809"].map((text) => `{"signed":${text}}`),
      ...["18446744073709551616", "-1"].map((text) => `{"unsigned":[${text}]}`),
      ...['"9223372036854775808"', '"+1"', '"01"', '"1.0"', '" 1"', '""'].map(
        (text) => `{"signedText":${text}}`,
      ),
    ),
    ...judged(false, '{"signed":1.5}', '{"signed":"1"}', '{"signedText":1}'),
  ];
  return {
    name: "64-bit integers",
    schema: { optionalProperties },
    options: { extensions: ["int64"] },
    values,
  };
}

/** Patterns reach doc comments. The value passes, so a target that enforces no checks can run it too. */
function checkedValues(): Case {
  const text = { type: "string", "x:checks": { pattern: '^[a-z<&]*/|"""|\\u0041|\\N' } };
  const properties = { texts: { elements: text, "x:checks": { maxElements: 2 } } };
  return {
    name: "x:checks",
    schema: { properties, "x:checks": { minProperties: 1 } },
    options: { extensions: ["x:checks"] },
    values: [{ text: '{"texts":["a/"]}', valid: true }],
  };
}

/** Valid, but at the ends of what some languages' types can hold. */
function extremeTimestamps(): Case {
  const timestamps = [
    "0000-02-29T00:00:00Z",
    "0001-01-01T00:00:00Z",
    "0001-01-01T00:00:00+00:01",
    "9999-12-31T23:59:59.999999Z",
    "9999-12-31T23:59:59-00:01",
    "2021-05-06T07:08:09+14:00",
    "2021-05-06T07:08:09+14:01",
    "2021-05-06T07:08:09-23:59",
  ];
  return {
    name: "extreme timestamps",
    schema: { elements: { type: "timestamp" } },
    options: {},
    values: texts(...timestamps.map((timestamp) => `["${timestamp}"]`)),
  };
}

export function edgeCases(): Case[] {
  const example = exampleSchema();
  return [
    fuzzedCase("the example", example, { rootName: "order" }),
    fuzzedCase("the example with --compat", example, { compat: true, strict: true }),
    fuzzedCase("primitives", primitives, { strict: true }, ...spellings),
    fuzzedCase("primitives with --compat", primitives, { compat: true }, ...spellings),
    fuzzedCase("absent, null and empty", nulls, {}),
    fuzzedCase("recursion", recursion, { strict: true }),
    fuzzedCase(
      "open variants",
      openObjects,
      { strict: true },
      '{"TYPE":[null],"Type":"a","additional_properties":1.5,"type":"type"}',
      '{"type":"bare","x":1}',
    ),
    extremeTimestamps(),
    wideIntegers(),
    checkedValues(),
  ];
}
