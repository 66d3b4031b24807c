import { requireSchema } from "@jtdkit/core";
import { expect, it } from "vitest";
import { judge } from "./judge.js";

const schema = requireSchema(
  { optionalProperties: { at: { type: "timestamp" }, note: {}, big: { type: "int64" } } },
  { extensions: ["int64"] },
);

it.each([
  [
    '{"at":"2016-12-31T23:59:60.5Z","x":1}',
    'ok\t{"at":"2016-12-31T23:59:59.500+00:00"}',
    undefined,
  ],
  [
    '{"at":"2020-01-01T01:00:00+01:00"}',
    'ok\t{"at":"2020-01-01T00:00:00Z"}',
    "altered a valid value",
  ],
  ['{"note":null}', "ok\t{}", "altered a valid value"],
  ['{"big":9007199254740993}', 'ok\t{"big":9007199254740992}', "altered a valid value", true],
  ["{}", "error\tno", "rejected a valid value"],
  ['{"at":1}', "ok\t{}", "accepted an invalid value"],
  ['{"at":1}', "error\tbad", "did not name the place (at)"],
  ['{"at":1}', "error\t/at: bad", undefined],
])("judges %s answered with %j", (text, answer, fault, valid) => {
  expect(
    judge({ target: {} }, { testCase: { options: {} }, schema, value: { text, valid } }, answer),
  ).toBe(fault);
});

it.each([
  ['{"id":256}', 'ok\t{"id":256}', undefined],
  ['{"id":256}', 'ok\t{"id":0}', "altered a valid value"],
  ['{"id":256,"size":256}', 'ok\t{"id":256,"size":256}', "accepted an invalid value"],
  ["{}", "ok\t{}", "accepted an invalid value"],
])(
  "lets only a custom type take more than its schema: %s answered with %j",
  (text, answer, fault) => {
    const schema = requireSchema({
      properties: { id: { type: "uint8", metadata: { goType: "int64" } } },
      optionalProperties: { size: { type: "uint8", metadata: { rustType: "i64" } } },
    });
    const trial = { testCase: { options: {} }, schema, value: { text } };
    expect(judge({ target: { typeKey: "goType" } }, trial, answer)).toBe(fault);
  },
);

const item = requireSchema({
  properties: { state: { enum: ["a"] }, tags: { elements: { type: "string" } } },
});

it.each([
  [
    { keepUnknown: true },
    '{"state":"b","tags":[],"x":1}',
    '{"state":"b","tags":[],"x":1}',
    undefined,
  ],
  [{ keepUnknown: true }, '{"state":"b","tags":[],"x":1}', '{"state":"b","tags":[]}', "altered"],
  [{ keepUnknown: true }, '{"state":1,"tags":[]}', '{"state":1,"tags":[]}', "accepted"],
  [{ allowMissing: true }, "{}", '{"tags":[]}', undefined],
  [{ allowMissing: true }, "{}", '{"tags":null}', "altered"],
  [{ allowMissing: true }, "{}", '{"state":"a"}', "altered"],
])("with %j, judges %s encoded as %s", (options, text, encoded, fault) => {
  const trial = { testCase: { options }, schema: item, value: { text } };
  expect(judge({ target: {} }, trial, `ok\t${encoded}`)?.split(" ")[0]).toBe(fault);
});

it.each([
  ['["tags",0]', undefined],
  ['"/tags/0"', undefined],
  ['["tags"]', "gave the wrong path (not /tags/0)"],
])("judges the path %s", (path, fault) => {
  const trial = {
    testCase: { options: {} },
    schema: item,
    value: { text: '{"state":"a","tags":[1]}' },
  };
  expect(judge({ target: {}, reportsPaths: true }, trial, `error\t${path}\tat tags`)).toBe(fault);
});
