import { deepStrictEqual, strictEqual } from "node:assert";
import { createRequire } from "node:module";
import type { compile } from "@jtdkit/core";
import { infer } from "@jtdkit/infer";
import { projectPath } from "@jtdkit/testing";
import { peerPath } from "../contenders.js";
import type { RecordShape } from "../record-shapes.js";
import { atLeast, formatRatio, formatWhole, geometricMean, type Section } from "../report.js";
import { bytesContest } from "./bytes-contest.js";
import { checksContest } from "./checks-contest.js";
import { typeBoxGuard, zodGuard } from "./peer-guards.js";
import { type Call, raceCalls } from "./race-calls.js";

/** A library's functions for one schema. */
interface Functions {
  readonly is: Call<unknown>;
  readonly parse: Call<string>;
  readonly stringify: (value: unknown) => string;
}

interface Ajv {
  compile(schema: unknown): Functions["is"];
  compileParser(schema: unknown): Functions["parse"];
  compileSerializer(schema: unknown): Functions["stringify"];
}

const goals = { is: 2, parse: 2, stringify: 1, compile: 5 };
type Task = keyof typeof goals;
/** Ours, Ajv's, and then those of `morePeers`. */
type Times = Record<Task, number[]>;

/** The bare JSON functions check nothing, so they show what the checks add. */
const morePeers: Record<Task, readonly string[]> = {
  is: ["TypeBox", "Zod"],
  parse: ["bare `JSON.parse`"],
  stringify: ["bare `JSON.stringify`"],
  compile: [],
};

/** Times the built library beside the peers, which must have been installed. */
export function contests(
  shapes: readonly RecordShape[],
  streams: readonly RecordShape[],
): Section[] {
  const require = createRequire(peerPath("package.json"));
  const ours: typeof compile = require(projectPath("dist", "core.cjs")).compile;
  const ajv: Ajv = new (require("ajv/dist/jtd"))();
  const results = shapes.map((shape) => {
    console.error(`Measuring ${shape.name}…`);
    return { name: shape.name, times: timeShape(shape, ours, ajv, require) };
  });
  const sections = (Object.keys(goals) as Task[]).map((task) => {
    const ratios: number[] = [];
    const rows = results.map(({ name, times }) => {
      const [jtdkit = Number.NaN, peer = Number.NaN] = times[task];
      ratios.push(peer / jtdkit);
      return [name, ...times[task].map(formatWhole), formatRatio(peer / jtdkit)];
    });
    const targets = [atLeast(`\`${task}\`, geometric mean`, goals[task], geometricMean(ratios))];
    if (task === "is") targets.push(atLeast("`is`, worst shape", 1, Math.min(...ratios)));
    const heading = [
      "Shape",
      ...["jtdkit", "Ajv", ...morePeers[task]].map((peer) => `${peer}, ns`),
      "Speed-up on Ajv",
    ];
    return { title: `\`${task}\``, rows: [heading, ...rows], targets };
  });
  const jsonSchemaAjv: Ajv = new (require("ajv"))();
  const { compileBytes } = require(projectPath("dist", "bytes.cjs"));
  return [
    ...sections,
    checksContest(ours, (schema) => jsonSchemaAjv.compile(schema)),
    bytesContest([...shapes, ...streams], { compile: ours, compileBytes }),
  ];
}

function timeShape(
  { records }: RecordShape,
  compileOurs: typeof compile,
  ajv: Ajv,
  require: NodeJS.Require,
): Times {
  const texts = records.map((record) => JSON.stringify(record));
  const values: unknown[] = texts.map((text) => JSON.parse(text));
  const schema: unknown = infer(values);
  const libraries: Functions[] = [
    compileOurs(schema),
    {
      is: ajv.compile(schema),
      parse: ajv.compileParser(schema),
      stringify: ajv.compileSerializer(schema),
    },
  ];
  const guards = [
    ...libraries.map(({ is }) => is),
    typeBoxGuard(require, schema),
    zodGuard(require, schema),
  ];
  for (const is of guards) strictEqual(is({ ...records[0], undeclared: true }), false);
  for (const { parse, stringify } of libraries) {
    deepStrictEqual(parse(stringify(values[0])), values[0]);
  }
  // A new key each time defeats the caches of Ajv and the engine. The call makes the code compile.
  let compiled = 0;
  const firstUse = (toGuard: (schema: unknown) => Functions["is"]) => (value: unknown) => {
    const key = `key${compiled++}`;
    return toGuard({ properties: { [key]: schema } })({ [key]: value });
  };
  return {
    is: raceCalls(guards, values),
    parse: raceCalls(
      [...libraries, JSON].map(({ parse }) => parse),
      texts,
    ),
    stringify: raceCalls(
      [...libraries, JSON].map(({ stringify }) => stringify),
      values,
    ),
    compile: raceCalls(
      [firstUse((json) => compileOurs(json).is), firstUse((json) => ajv.compile(json))],
      values.slice(0, 1),
    ),
  };
}
