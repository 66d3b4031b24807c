import { dirname } from "node:path";
import { compile, type Schema } from "@jtdkit/core";
import { infer } from "@jtdkit/infer";
import {
  ajvLoop,
  buildSimdjson,
  commands,
  ours,
  parseLoop,
  parsers,
  simdjsonDom,
  slowPeers,
  validatingPeers,
} from "./contenders.js";
import { type Input, writeInput, writeSchema } from "./inputs.js";
import { type Contender, race } from "./race.js";
import { type RecordShape, treeShape } from "./record-shapes.js";
import { atLeast, formatWhole, geometricMean, type Section, type Target } from "./report.js";
import type { Setting } from "./setting.js";

/** MB/s by the contender's name. */
type Rates = ReadonlyMap<string, number>;

interface ShapeRates {
  readonly name: string;
  readonly rates: Rates;
}

const oneThread = commands.map((command) => `${command} --jobs 1`);

/** Both commands beside the peers, on JSON Lines of each tidy shape and each varied stream. */
export function throughput(setting: Setting): Section[] {
  const { path, size, shapes, streams } = setting;
  const simdjson = buildSimdjson(dirname(path));
  const tidy = shapes.map((shape) => measureTidy(shape, setting, simdjson));
  const varied = streams
    .filter(({ name }) => name !== treeShape)
    .map(({ name, records }) => {
      const input = writeInput(path, records, size);
      return { name, rates: ratesOf(input, [...oursOn(input, 1), ...parsers(input, simdjson)]) };
    });
  const trees = streams.find(({ name }) => name === treeShape);
  const [recursive, byPath] = trees ? measureTrees(trees, setting, simdjson) : [];
  const judged = [...tidy, ...varied, ...(recursive ? [recursive] : [])];
  const columns = [...oneThread, parseLoop, ...(simdjson ? [simdjsonDom] : [])];
  const row = ({ name, rates }: ShapeRates): string[] => [
    name,
    ...columns.map((column) => formatWhole(rates.get(column) ?? Number.NaN)),
  ];
  return [
    {
      title: "JSON Lines on one thread, in MB/s",
      rows: [
        ["", ...columns],
        ...judged.map(row),
        ["geometric mean", ...columns.map((column) => formatWhole(meanRate(judged, column)))],
        ...(byPath ? [row(byPath)] : []),
      ],
      targets: oneThread.flatMap((name) => [
        atLeast(
          `${name} against the ${parseLoop}, worst shape`,
          4,
          Math.min(...[...tidy, ...varied].map((shape) => ratio([shape], name, parseLoop))),
        ),
        atLeast(`${name} against the ${parseLoop}, mean`, 7, ratio(judged, name, parseLoop)),
        ...(recursive
          ? [
              atLeast(
                `${name} against the ${parseLoop}, trees`,
                4,
                ratio([recursive], name, parseLoop),
              ),
            ]
          : []),
        simdjsonTarget(name, simdjson ? ratio(judged, name, simdjsonDom) : undefined),
      ]),
    },
    peersSection(tidy),
  ];
}

function simdjsonTarget(name: string, measured: number | undefined): Target {
  const target = atLeast(`${name} against ${simdjsonDom}, mean`, 1.3, measured ?? 0);
  return measured === undefined ? { ...target, measured: "not built", isMet: undefined } : target;
}

function peersSection(tidy: readonly ShapeRates[]): Section {
  const names = [...(tidy[0]?.rates.keys() ?? [])];
  return {
    title: "The tidy shapes beside more peers, in MB/s",
    rows: [
      ["", ...tidy.map(({ name }) => name), "geometric mean"],
      ...names.map((name) => [
        name,
        ...[...tidy.map((shape) => [shape]), tidy].map((some) => formatWhole(meanRate(some, name))),
      ]),
    ],
    targets: [
      atLeast(
        "jtd-validate --jobs 1 against Ajv, mean",
        7,
        ratio(tidy, "jtd-validate --jobs 1", ajvLoop),
      ),
    ],
    // `wc -l` reads no JSON, and would dwarf the rest.
    bars: names
      .filter((label) => label !== "wc -l")
      .map((label) => ({ label, value: meanRate(tidy, label), isOurs: label.startsWith("jtd-") })),
  };
}

function measureTidy(
  { name, records }: RecordShape,
  { path, size, originals }: Setting,
  simdjson: string | undefined,
): ShapeRates {
  const input = writeInput(path, records, size);
  const rates = ratesOf(input, [
    ...oursOn(input, 1),
    ...oursOn(input, 2),
    ...parsers(input, simdjson),
    ...validatingPeers(input),
  ]);
  const quarter = writeInput(path, records, size / 4);
  return { name, rates: new Map([...rates, ...ratesOf(quarter, slowPeers(quarter, originals))]) };
}

/** With the recursive schema of `--auto`, and then with a type for each path. */
function measureTrees(
  { name, records }: RecordShape,
  { path, size }: Setting,
  simdjson: string | undefined,
): ShapeRates[] {
  const input = writeInput(path, records, size);
  const recursive = { ...input, ...writeSchema(`${path}.auto`, infer(records, { auto: true })) };
  const withAuto: Contender[] = [
    {
      ...ours("jtd-infer", input, "--jobs 1 --auto"),
      // The guesses depend on how often the records repeat, so any schema that takes them is right.
      isRight: (stdout: string, status: number | null) =>
        status === 0 && records.every(compile(JSON.parse(stdout) as Schema).is),
    },
    ours("jtd-validate", recursive, "--jobs 1"),
  ].map((contender, index) => ({ ...contender, name: oneThread[index] as string }));
  const rates = ratesOf(input, [...withAuto, ...parsers(input, simdjson)]);
  const plain = oursOn(input, 1).map((contender) => ({ ...contender, rounds: 1 }));
  return [
    { name: `${name}, with --auto`, rates },
    { name: `${name}, without --auto`, rates: new Map([...rates, ...ratesOf(input, plain)]) },
  ];
}

function oursOn(input: Input, jobs: number): Contender[] {
  return commands.map((command) => ours(command, input, `--jobs ${jobs}`));
}

function ratesOf({ bytes }: Input, contenders: readonly Contender[]): Rates {
  const seconds = race(contenders);
  return new Map(contenders.map(({ name }) => [name, bytes / 1e6 / seconds(name)]));
}

function meanRate(shapes: readonly ShapeRates[], name: string): number {
  return geometricMean(shapes.map(({ rates }) => rates.get(name) ?? Number.NaN));
}

function ratio(shapes: readonly ShapeRates[], name: string, baseline: string): number {
  return meanRate(shapes, name) / meanRate(shapes, baseline);
}
