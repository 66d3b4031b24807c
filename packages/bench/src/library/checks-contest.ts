import { strictEqual } from "node:assert";
import type { compile } from "@jtdkit/core";
import { atLeast, formatRatio, formatWhole, type Section } from "../report.js";
import { type Call, raceCalls } from "./race-calls.js";

/** One rule in both schema languages, with values that pass and one that only its checks refuse. */
interface CheckedCase {
  readonly jtd: unknown;
  readonly jsonSchema: unknown;
  readonly valueAt: (index: number) => unknown;
  readonly wrong: unknown;
}

const name = { minLength: 1, maxLength: 40, pattern: "^[a-z]+[0-9]*$" };
const age = { minimum: 0, maximum: 150 };
const price = { exclusiveMinimum: 0, maximum: 1e6 };

const cases: Readonly<Record<string, CheckedCase>> = {
  "Five checks on two fields": {
    jtd: {
      properties: {
        name: { type: "string", "x:checks": name },
        age: { type: "uint8", "x:checks": age },
      },
    },
    jsonSchema: closedObject({
      name: { type: "string", ...name },
      age: { type: "integer", ...age },
    }),
    valueAt: (index) => ({ name: `customer${index}`, age: index % 100 }),
    wrong: { name: "a", age: 151 },
  },
  "Numbers in a list of objects": {
    jtd: {
      elements: {
        properties: {
          price: { type: "float64", "x:checks": price },
          count: { type: "int32", "x:checks": { multipleOf: 6 } },
        },
      },
      "x:checks": { minElements: 1, maxElements: 50 },
    },
    jsonSchema: {
      type: "array",
      items: closedObject({
        price: { type: "number", ...price },
        count: { type: "integer", multipleOf: 6 },
      }),
      minItems: 1,
      maxItems: 50,
    },
    valueAt: (index) => times(1 + (index % 9), (at) => ({ price: at + 0.5, count: at * 6 })),
    wrong: [],
  },
  "Unique strings": {
    jtd: { elements: { type: "string" }, "x:checks": { uniqueElements: true } },
    jsonSchema: { type: "array", items: { type: "string" }, uniqueItems: true },
    valueAt: (index) => times(index % 30, (at) => `tag${at * index}`),
    wrong: ["a", "a"],
  },
  "Unique objects": {
    jtd: {
      elements: { properties: { id: { type: "int32" } } },
      "x:checks": { uniqueElements: true },
    },
    jsonSchema: {
      type: "array",
      items: closedObject({ id: { type: "integer" } }),
      uniqueItems: true,
    },
    valueAt: (index) => times(index % 10, (id) => ({ id })),
    wrong: [{ id: 1 }, { id: 1 }],
  },
  "The size of a map": {
    jtd: { values: { type: "boolean" }, "x:checks": { minValues: 1, maxValues: 20 } },
    jsonSchema: {
      type: "object",
      additionalProperties: { type: "boolean" },
      minProperties: 1,
      maxProperties: 20,
    },
    valueAt: (index) => Object.fromEntries(times(1 + (index % 8), (at) => [`flag${at}`, true])),
    wrong: {},
  },
};

/** Times `is` under `x:checks` beside Ajv's JSON Schema mode with the same constraints. */
export function checksContest(
  compileOurs: typeof compile,
  compileAjv: (schema: unknown) => Call<unknown>,
): Section {
  const ratios: number[] = [];
  const rows = Object.entries(cases).map(([title, { jtd, jsonSchema, valueAt, wrong }]) => {
    const guards = [compileOurs(jtd, { extensions: ["x:checks"] }).is, compileAjv(jsonSchema)];
    for (const is of guards) strictEqual(is(wrong), false);
    const values: unknown[] = JSON.parse(JSON.stringify(times(200, valueAt)));
    const [jtdkit = Number.NaN, peer = Number.NaN] = raceCalls(guards, values);
    ratios.push(peer / jtdkit);
    return [title, formatWhole(jtdkit), formatWhole(peer), formatRatio(peer / jtdkit)];
  });
  return {
    title: "`is` with `x:checks`",
    rows: [["Case", "jtdkit, ns", "Ajv's JSON Schema mode, ns", "Speed-up"], ...rows],
    targets: [atLeast("`is` with checks, worst case", 1, Math.min(...ratios))],
  };
}

function closedObject(properties: object): object {
  const required = Object.keys(properties);
  return { type: "object", properties, required, additionalProperties: false };
}

function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}
