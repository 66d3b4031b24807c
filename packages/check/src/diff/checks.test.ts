import { numberTypes, requireSchema, runToEnd, validate } from "@jtdkit/core";
import { describe, expect, it } from "vitest";
import { diffSchemas, listChangesInSteps } from "../index.js";

const typed = (type, checks = {}) => ({ type, "x:checks": checks });
const text = (checks?) => typed("string", checks);
const digits = (checks?) => ({ ...text(checks), metadata: { format: "int64" } });
const list = (elements, checks) => ({ elements, "x:checks": checks });
const unique = { uniqueElements: true };
const record = { properties: { id: typed("uint8") } };
const breaksOf = (before, after) =>
  diffSchemas(before, after, { extensions: ["x:checks", "int64"] }).filter(
    ({ breaking }) => breaking,
  );

describe("no break", () => {
  it.each<[string, object, object]>([
    [
      "bounds that fit a narrower type",
      typed("int32", { minimum: 0, exclusiveMaximum: 256 }),
      typed("uint8"),
    ],
    [
      "a multiple of a multiple",
      typed("int8", { multipleOf: -6 }),
      typed("int8", { multipleOf: 3, maximum: 126 }),
    ],
    ["a float that is one integer", typed("float64", { minimum: 2, maximum: 2 }), typed("int8")],
    ["no value at all", typed("int8", { minimum: 1, maximum: 2, multipleOf: 5 }), text()],
    [
      "the same pattern",
      text({ pattern: "^(?=a)a+$", maxLength: 3 }),
      text({ pattern: "^(?=a)a+$", maxLength: 4 }),
    ],
    [
      "an enum that passes a pattern",
      { enum: ["ab", "ac"] },
      text({ pattern: "^a", maxLength: 2 }),
    ],
    ["only the empty string", text({ maxLength: 0 }), { enum: [""] }],
    ["the length of a timestamp", typed("timestamp"), text({ minLength: 20 })],
    ["the length of digits", digits(), text({ minLength: 1, maxLength: 20 })],
    ["few digits", digits({ minimum: 1, maximum: 2 }), { enum: ["1", "2"] }],
    ["32 bits in 64", typed("uint32"), typed("int64")],
    ["64 bits in a float", typed("uint64"), typed("float32")],
    ["unique items that run out", list({ type: "boolean" }, unique), list({}, { maxElements: 2 })],
    ["one item", list({}, { maxElements: 1 }), list({}, unique)],
    [
      "a count that makes a key required",
      { optionalProperties: { a: {} }, "x:checks": { minProperties: 1 } },
      { properties: { a: {} } },
    ],
    [
      "a count that leaves no room for a key",
      { properties: { a: {} }, additionalProperties: true, "x:checks": { maxProperties: 1 } },
      { properties: { a: {} } },
    ],
    [
      "a list that must hold itself",
      { definitions: { a: list({ ref: "a" }, { minElements: 1 }) }, ref: "a" },
      text(),
    ],
  ])("%s", (_, before, after) => {
    expect(breaksOf(before, after)).toEqual([]);
  });
});

describe("a break with its witness", () => {
  it.each<[object, object, unknown]>([
    [typed("float64", { minimum: 5 }), typed("float64", { exclusiveMinimum: 5 }), 5],
    [
      typed("float64", { exclusiveMaximum: 1 + 2 ** -51 }),
      typed("float64", { maximum: 1 }),
      1 + 2 ** -52,
    ],
    [typed("int8", { multipleOf: 4 }), typed("int8", { multipleOf: 8 }), 4],
    [typed("uint64"), typed("int64"), 2n ** 63n],
    [digits(), text({ maxLength: 19 }), "-9223372036854775808"],
    [text({ minLength: 2 }), text({ maxLength: 2 }), "aaa"],
    [{ enum: ["ab", "b"] }, text({ pattern: "^a" }), "b"],
    [typed("timestamp"), text({ maxLength: 23 }), "1970-01-01T00:00:00.001Z"],
    [
      typed("timestamp"),
      typed("timestamp", { minimum: "0000-01-01T00:00:00Z" }),
      "0000-01-01T23:58:59+23:59",
    ],
    [list(record, {}), list(record, unique), [{ id: 0 }, { id: 0 }]],
    [list(record, unique), list(record, { maxElements: 1 }), [{ id: 0 }, { id: 1 }]],
    [{ values: {} }, { values: {}, "x:checks": { maxValues: 1 } }, { x: 0, x2: 0 }],
  ])("%j to %j", (before, after, witness) => {
    expect(breaksOf(before, after)).toMatchObject([{ code: "type-narrowed", witness }]);
  });

  it("that passes the checks of the parts around it", () => {
    const code = text({ pattern: "^[A-Z]{3}-\\d+$", minLength: 8 });
    const holding = (type) => ({
      properties: { code, ids: list({ type }, { ...unique, minElements: 2 }) },
    });
    expect(breaksOf(holding("int16"), holding("int8"))).toMatchObject([
      { witness: { code: expect.stringMatching(/^[A-Z]{3}-\d{4,}$/), ids: [128, 0] } },
    ]);
  });

  it("for a leap second that is no longer allowed", () => {
    const strict = requireSchema({ type: "timestamp" }, { extensions: ["no-leap-seconds"] });
    expect(
      runToEnd(listChangesInSteps(requireSchema({ type: "timestamp" }), strict)),
    ).toMatchObject([{ change: { witness: "1970-01-01T23:59:60Z" } }]);
  });
});

describe("a break without one", () => {
  it("calls a changed pattern undecidable, unless a search settles it", () => {
    expect(breaksOf(text({ pattern: "^a+$" }), text({ pattern: "^a*$" }))).toMatchObject([
      { code: "undecidable", message: expect.stringContaining("counts as a break") },
    ]);
    expect(breaksOf(text({ pattern: "^a*$" }), text({ pattern: "^a+$" }))).toMatchObject([
      { code: "type-narrowed", witness: "" },
    ]);
  });

  it("is undecidable beside a pattern that no string is found for, until it has an example", () => {
    const holding = (type, metadata = {}) => ({
      properties: {
        n: { type },
        key: { ...text({ pattern: "^(?=.*q7z)(?=.*w3k)(?!q)(?!w)" }), metadata },
      },
    });
    expect(breaksOf(holding("int16"), holding("int8"))).toMatchObject([{ code: "undecidable" }]);
    expect(breaksOf(holding("int16", { examples: ["-q7zw3k"] }), holding("int8"))).toMatchObject([
      { witness: { n: 128, key: "-q7zw3k" } },
    ]);
  });

  it.each([
    [text(), text({ maxLength: 2 ** 31 })],
    [text({ minLength: 2 ** 31 }), text({ minLength: 2 ** 32 })],
    [list({}, {}), list({}, { maxElements: 2 ** 31 })],
    [{ values: {} }, { values: {}, "x:checks": { maxValues: 2 ** 31 } }],
  ])("builds no giant for %j to %j", (before, after) => {
    expect(breaksOf(before, after)).toMatchObject([
      { message: expect.stringContaining("too large") },
    ]);
  });
});

it("decides every pair of scalars as the validator does on the values at their edges", () => {
  const noon = "2016-12-31T12:00:00Z";
  const schemas = [
    ...[...numberTypes, "int64", "uint64", "boolean", "string", "timestamp"].map((type) =>
      typed(type),
    ),
    ...[
      { minimum: 0, maximum: 0 },
      { exclusiveMinimum: 0, exclusiveMaximum: 1 },
    ].map((checks) => typed("float64", checks)),
    ...["int16", "int64"].map((type) => typed(type, { multipleOf: 127, minimum: -254 })),
    ...[{}, { maxLength: 1 }, { minLength: 2, maxLength: 2 }, { minLength: 21 }].map(text),
    ...[{}, { maxLength: 1 }, { minLength: 2, maximum: 99 }, { multipleOf: 10 }].map(digits),
    ...[{ minimum: noon }, { exclusiveMinimum: noon, maximum: "2016-12-31T12:00:00.05Z" }].map(
      (checks) => typed("timestamp", checks),
    ),
    ...[[..."0123456789"], [noon], [""]].map((values) => ({ enum: values })),
  ];
  const integers = [
    0n,
    10n,
    100n,
    127n,
    254n,
    ...[8n, 15n, 16n, 31n, 32n, 63n, 64n].map((bits) => 2n ** bits),
  ]
    .flatMap((edge) => [edge - 1n, edge, edge + 1n])
    .flatMap((integer) => [integer, -integer]);
  const values = [
    ...integers.flatMap((integer) => [
      `${integer}`,
      Number.isSafeInteger(Number(integer)) ? Number(integer) : integer,
    ]),
    ...["", ".0", ".001", ".05", ".051", ".0000000"].map((fraction) =>
      noon.replace("Z", `${fraction}Z`),
    ),
    ...[true, 0.5, "", "a", "aa", "a".repeat(30), "2000-01-01T00:00:00Z"],
  ];
  const accepts = (schema, value) =>
    validate(schema, value, { extensions: ["x:checks", "int64"] }).length === 0;
  for (const before of schemas) {
    const valid = values.filter((value) => accepts(before, value));
    for (const after of schemas) {
      const witnesses = breaksOf(before, after).map(({ witness }) => witness);
      const pair = JSON.stringify([before, after]);
      expect(witnesses.length > 0, pair).toBe(valid.some((value) => !accepts(after, value)));
      expect(witnesses, pair).not.toContain(undefined);
    }
  }
});
