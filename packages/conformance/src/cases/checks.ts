/** `x:checks`, on the values where one language's habits differ from another's. */
import { accepted, type Case, fuzzed, refused, sentTo, texts, type Value } from "./case.js";

const options = { extensions: ["x:checks"] } as const;
const text = { type: "string" };

export function checked(schema: object, checks: object): object {
  return { ...schema, metadata: { "x:checks": checks } };
}

/** One value for each text under each key. */
function underKeys(members: Record<string, readonly string[]>): Value[] {
  return Object.entries(members).flatMap(([key, list]) =>
    texts(...list.map((json) => `{"${key}":${json}}`)),
  );
}

function boundsAndSizes(): Case {
  const schema = {
    definitions: {
      percent: checked({ type: "uint8" }, { maximum: 100 }),
      names: checked({ elements: checked(text, { minLength: 1 }) }, { maxElements: 1 }),
    },
    optionalProperties: {
      count: checked({ type: "int8" }, { exclusiveMinimum: -10, maximum: 9, multipleOf: -3 }),
      rare: checked({ type: "uint8" }, { multipleOf: 1000 }),
      ratio: checked({ type: "float32" }, { minimum: -0.1, maximum: 0.1 }),
      below: checked({ type: "float64", nullable: true }, { exclusiveMaximum: 1e21 }),
      at: checked(
        { type: "timestamp" },
        { minimum: "1969-12-31T23:59:59.5Z", exclusiveMaximum: "2020-01-01T01:00:00+01:00" },
      ),
      code: checked(text, { minLength: 2, maxLength: 3 }),
      huge: checked(text, { maxLength: 1e12 }),
      percents: { values: { ref: "percent", nullable: true } },
      names: { ref: "names" },
      pair: checked({ elements: text }, { minElements: 1, maxElements: 2 }),
      set: checked({ elements: {} }, { uniqueElements: true }),
      points: checked(
        { elements: { optionalProperties: { x: { type: "float64" }, y: { type: "uint8" } } } },
        { uniqueElements: true },
      ),
      map: checked({ values: text }, { minValues: 1, maxValues: 1 }),
      one: checked(
        { optionalProperties: { a: {}, b: text }, additionalProperties: true },
        { minProperties: 1, maxProperties: 2 },
      ),
      shape: {
        discriminator: "t",
        mapping: { a: checked({ optionalProperties: { x: {}, y: {} } }, { maxProperties: 2 }) },
      },
    },
  };
  const values = [
    ...underKeys({
      count: ["-12", "-9", "0", "9.0", "10", "12", "1"],
      rare: ["0", "232", "250"],
      ratio: ["0.1", "-0.1", "0.10000000001", "0.2"],
      below: ["null", "9e20", "1e21"],
      at: [
        '"1969-12-31T23:59:59.499Z"',
        '"1969-12-31T23:59:59.5Z"',
        '"2019-12-31T23:59:59.9999Z"',
        '"2020-01-01T00:00:00Z"',
        '"2020-01-01T00:30:00+01:00"',
      ],
      // Lengths count UTF-16 units: neither bytes nor code points.
      code: ['"a"', '"é"', '"😀"', '"😀a"', '"😀😀"', '"日本語"', '"abcd"'],
      huge: ['"a"'],
      percents: ['{"a":100,"b":null}', '{"a":101}'],
      names: ['["a"]', '[""]', '["a","b"]'],
      pair: ["[]", '["a","a"]', '["a","b","c"]'],
      set: [
        '[1,true,"1",[1],0,false,null,"",[],{}]',
        "[1,1.0]",
        "[0,-0.0]",
        "[null,null]",
        '[{"a":1,"b":[2]},{"b":[2.0],"a":1}]',
        '[{"a":1},{"a":true},{"a":1,"b":null},[1,2],[2,1]]',
      ],
      points: ['[{"x":1,"y":2},{"y":2,"x":1.0}]', '[{"x":0},{"y":0},{}]'],
      map: ["{}", '{"a":""}', '{"a":"","b":""}'],
      one: ["{}", '{"a":null}', '{"c":1}', '{"a":1,"b":"","c":1}'],
      shape: ['{"t":"a","x":1}', '{"t":"a","x":1,"y":null}'],
    }),
    ...sentTo("names", texts('["a"]', '[""]', '["a","b"]')),
    ...sentTo("percent", texts("100", "101")),
    ...fuzzed(schema, 40, undefined, options),
  ];
  return { name: "bounds and sizes", schema, options: { ...options, strict: true }, values };
}

function wideBounds(): Case {
  const digits = { type: "string", metadata: { format: "int64" } };
  const optionalProperties = {
    wide: checked(
      { type: "uint64" },
      { minimum: 5, maximum: "18446744073709551610", multipleOf: 5 },
    ),
    digits: { ...digits, "x:checks": { exclusiveMaximum: "9007199254740993", pattern: "^[^-]" } },
  };
  return {
    name: "64-bit bounds",
    schema: { optionalProperties },
    options: { extensions: ["x:checks", "int64"] },
    values: [
      ...accepted('{"wide":5}', '{"wide":18446744073709551610}', '{"digits":"9007199254740992"}'),
      ...refused(
        ...["0", "6", "18446744073709551615"].map((wide): [string, string] => [
          `{"wide":${wide}}`,
          "/wide",
        ]),
        ['{"digits":"9007199254740993"}', "/digits"],
        ['{"digits":"-1"}', "/digits"],
      ),
    ],
  };
}

/** Each pattern, with texts on both sides of it. */
function patternCase(name: string, patterns: readonly (readonly string[])[]): Case {
  const members = patterns.map(([pattern, ...samples], index) => ({
    key: `p${index}`,
    schema: checked(text, { pattern }),
    samples: samples.map((sample) => JSON.stringify(sample)),
  }));
  return {
    name,
    schema: {
      optionalProperties: Object.fromEntries(members.map(({ key, schema }) => [key, schema])),
    },
    options,
    values: underKeys(Object.fromEntries(members.map(({ key, samples }) => [key, samples]))),
  };
}

const portablePatterns = [
  ["^a$", "a", "a\n", "\na", "b\na"],
  ["b", "abc", "B", ""],
  ["^\\d\\w+$", "1a_", "٣a", "1é"],
  ["^\\s$", " ", "\u00a0", "\ufeff", "\v", "\u0085", "\u001c"],
  ["^.$", "é", "\r", "\u2028", "\u0085", "😀"],
  ["^.{2}$", "😀", "ab", "😀😀"],
  ["^[^a]{2}$", "😀", "\n\n", "\u{1d800}", "ab"],
  ["^😀+[\\ud800-\\udbff]", "😀😀", "😀a", "😀"],
  ["\\bé|\\ba\\B", "aé", " é", "éab", "a"],
  ["^[\\w-.&~[]+$", "a-.&~[", ","],
  ["^(\\d+)?((a*))+$", "", "12aa", "a1"],
  ["^[--/]$", "-", ".", "0"],
  ["^(?<x>a|b){2,3}?(|c)$", "ab", "abac", "a"],
  ["^a{,2}\\p{L}\\h\\Z$", "a{,2}p{L}hZ", "aé"],
  ["[]|^[^]$", "\n", "", "ab"],
  ["^\"'`#{a} \\$\\{b\\}\\\\/\\0$", "\"'`#{a} $" + "{b}\\/\0", "a"],
];

/** An engine that runs in linear time has none of these, and gets a warning. */
const backtrackingPatterns = [
  ["^(?!-)(?=.*\\d)", "a1", "-1"],
  ["(?<=a|😀)b(?<!ab)", "😀b", "ab"],
  ["^(['\"]).*\\1$", "'a'", "'a\""],
];

export function checkCases(): Case[] {
  return [
    boundsAndSizes(),
    wideBounds(),
    patternCase("patterns", portablePatterns),
    patternCase("lookarounds and backreferences", backtrackingPatterns),
  ];
}
