/** Untagged unions: by themselves, and with every other feature. */
import { unionSchemaArbitrary } from "@jtdkit/testing";
import fc from "fast-check";
import { accepted, type Case, fuzzed, refused, sentTo, texts } from "./case.js";
import { checked } from "./checks.js";

const text = { type: "string" };
const byte = { type: "uint8" };
const union = (...branches: object[]): object => ({ metadata: { union: branches } });
const object = (properties: object, optionalProperties: object = {}): object => ({
  properties,
  optionalProperties,
});

/** `leaf` inside 40 objects, each of which only its last key tells from the other branch. */
function deepValue(leaf: string): string {
  return `${'{"next":'.repeat(40)}${leaf}${',"mark":"x"}'.repeat(40)}`;
}

const definitions = {
  user: object({ id: byte }, { name: text }),
  maybeUser: { ...object({ login: text }), nullable: true },
  userId: text,
  groupId: text,
  idOrUser: union(text, { ref: "user" }),
  maybeText: union({ ...text, nullable: true }, { type: "boolean" }),
  json: union(byte, { elements: { ref: "json" } }, { values: { ref: "json", nullable: true } }),
  deep: union(
    { type: "boolean" },
    object({ next: { ref: "deep" }, mark: byte }),
    object({ next: { ref: "deep" }, mark: text }),
  ),
  holder: object({}, { held: union(text, { ref: "holder" }) }),
};

const unions = {
  definitions,
  optionalProperties: {
    kinds: union(
      { type: "boolean" },
      byte,
      { type: "timestamp" },
      { elements: text },
      { ref: "user" },
    ),
    only: union(text),
    twins: union({ ref: "userId" }, { ref: "groupId" }),
    nullable: { ...union(text, byte), nullable: true },
    nullBranch: union({ ref: "maybeUser" }, text),
    nested: { elements: union({ ref: "idOrUser" }, union(byte, text), { ref: "maybeText" }) },
    open: union({ ref: "user" }, {}),
    numbers: { elements: union({ type: "float32" }, { type: "int8" }, { type: "uint32" }) },
    strings: { elements: union({ enum: ["a"] }, { type: "timestamp" }, { enum: ["b"] }) },
    objects: union(object({ a: byte }), object({ a: byte, b: text }), {
      values: { elements: byte },
    }),
    lists: union({ elements: object({ a: byte }) }, { elements: object({ a: byte }, { b: byte }) }),
    tagged: union(
      { discriminator: "t", mapping: { a: object({ x: byte }) } },
      object({ t: { enum: ["b"] }, x: { ...text, nullable: true } }),
    ),
    integerTags: union(
      object({ t: { ...byte, metadata: { enumValues: [1] } }, a: text }),
      object({ t: { ...byte, metadata: { enumValues: [2] } }, b: text }),
    ),
    holder: { ref: "holder" },
  },
};

const exact = [
  ...accepted(
    ...["true", "2.0", '"2020-01-02T03:04:05+01:00"', '["a"]', '{"id":1}'].map(
      (value) => `{"kinds":${value}}`,
    ),
    '{"only":"a","nullable":null,"nullBranch":null}',
    '{"twins":"a"}',
    '{"nullable":0,"nullBranch":{"login":"a"}}',
    '{"nested":["a",{"id":1,"name":"b"},1,null,false]}',
    '{"open":{"id":1}}',
    '{"open":{"id":1,"more":2}}',
    '{"open":null}',
    '{"numbers":[-1,0.5,16777217,-200]}',
    '{"strings":["a","b","2020-01-02T03:04:05+01:00"]}',
    ...['{"a":1}', '{"a":1,"b":"x"}', '{"a":[1]}', "{}"].map((value) => `{"objects":${value}}`),
    '{"lists":[{"a":1},{"a":1,"b":2}]}',
    '{"lists":[]}',
    '{"tagged":{"t":"a","x":1}}',
    '{"tagged":{"t":"b","x":null}}',
    ...['{"t":2,"b":"x"}', '{"t":1,"b":"x"}'].map((value) => `{"integerTags":${value}}`),
    '{"holder":{"held":{"held":"a"}}}',
  ),
  ...refused(
    ['{"kinds":null}', "/kinds"],
    ['{"kinds":256}', "/kinds"],
    ['{"kinds":"soon"}', "/kinds"],
    ['{"kinds":["a",1]}', "/kinds/1"],
    ['{"kinds":{"id":"1"}}', "/kinds/id"],
    ['{"only":1}', "/only"],
    ['{"nested":[[]]}', "/nested/0"],
    ['{"strings":["c"]}', "/strings/0"],
    ['{"objects":{"a":256,"b":"x"}}', "/objects/a"],
    ['{"tagged":{"t":"c","x":true}}'],
  ),
  ...sentTo("idOrUser", texts('"a"', '{"id":1}', "1", "{}")),
  ...sentTo("maybeText", texts('"a"', "true", "null", "1")),
  ...sentTo("json", texts('[1,{"a":[[]],"b":null}]', '[{"a":[true]}]')),
  ...sentTo("deep", [
    { name: "40 levels", text: deepValue("true"), valid: true },
    {
      name: "40 levels with a mistake",
      text: deepValue("1"),
      valid: false,
      path: "/next".repeat(40),
    },
  ]),
];

export function unionCases(): Case[] {
  const extensions = ["union"] as const;
  const extra = '{"objects":{"a":1,"b":"x","c":true}}';
  return [
    {
      name: "with --strict",
      schema: unions,
      options: { extensions, strict: true },
      values: [...exact, ...refused([extra])],
    },
    {
      name: "by default",
      schema: unions,
      options: { extensions, compat: true },
      // No branch takes the last value whole, so the one that drops least is taken.
      values: [...exact, ...accepted([extra, '{"objects":{"a":1,"b":"x"}}'])],
    },
  ];
}

export function randomUnions(): Case[] {
  const options = { extensions: ["union"], strict: true } as const;
  const numRuns = Math.ceil(Number(process.env.JTDKIT_RANDOM_SCHEMAS ?? 36) / 6);
  const seed = Number(process.env.JTDKIT_SEED ?? 8927);
  return fc.sample(unionSchemaArbitrary(), { seed, numRuns }).map((schema) => ({
    name: `random schema ${JSON.stringify(schema)}`,
    schema,
    options,
    values: fuzzed(schema, 30, undefined, options),
  }));
}

export function combinedCases(): Case[] {
  const size = { ...byte, metadata: { default: 3, "x:checks": { minimum: 1 } } };
  const schema = {
    properties: { id: checked(text, { minLength: 1 }), size },
    optionalProperties: {
      enums: { elements: union({ enum: ["a"] }, { enum: ["b"] }, byte) },
      ranges: { elements: union(checked(byte, { maximum: 5 }), checked(byte, { minimum: 10 })) },
      texts: { elements: union(checked(text, { pattern: "^a" }), checked(text, { maxLength: 1 })) },
      sized: union(
        checked({ elements: byte }, { maxElements: 1 }),
        checked({ elements: byte }, { uniqueElements: true, minElements: 3 }),
      ),
      // The first branch would take every object, by filling in or keeping something.
      objects: union(
        object({ size, kind: { enum: ["a"] } }),
        object({ kind: { enum: ["a", "b"] } }, { b: text }),
      ),
      events: union(
        { discriminator: "t", mapping: { a: object({ size }) } },
        { discriminator: "t", mapping: { b: object({ size }) } },
      ),
      either: { metadata: { union: [text, { elements: text }], default: ["a"] } },
      few: checked(object({}, { a: byte }), { maxProperties: 1 }),
    },
  };
  const base = '"id":"a","size":1,"either":""';
  const same = (...members: string[]) =>
    accepted(...members.map((member) => `{${base},${member}}`));
  const values = [
    ...accepted(
      // No check runs on a key that is missing.
      ["{}", '{"size":3,"either":["a"]}'],
      [`{${base},"events":{"t":"b"}}`, `{${base},"events":{"t":"b","size":3}}`],
    ),
    ...same(
      '"enums":["a","b","c",1],"new":[null]',
      '"ranges":[5,10],"texts":["abc","b"]',
      '"sized":[1]',
      '"sized":[1,2,3]',
      '"objects":{"kind":"a"}',
      '"objects":{"kind":"b","b":"x","c":1}',
      '"events":{"t":"c","size":"any"}',
      '"few":{"other":1}',
    ),
    ...refused(
      ['{"id":""}', "/id"],
      ['{"size":0}', "/size"],
      ['{"enums":[true]}', "/enums/0"],
      ['{"ranges":[7]}', "/ranges/0"],
      ['{"texts":["bc"]}', "/texts/0"],
      ['{"sized":[1,1,2]}', "/sized"],
      ['{"events":{"t":1}}'],
      ['{"few":{"a":1,"other":1}}', "/few"],
    ),
  ];
  const options = { keepUnknown: true, allowMissing: true, defaults: true };
  const extensions = ["union", "x:checks"] as const;
  return [{ name: "every feature", schema, options: { ...options, extensions }, values }];
}
