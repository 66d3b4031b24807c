import { infer } from "@jtdkit/infer";
import { ours, parseLoop, parsers } from "./contenders.js";
import { type Input, writeInput, writeSchema } from "./inputs.js";
import { type Contender, race } from "./race.js";
import { atMost, formatRatio, type Section } from "./report.js";
import type { Setting } from "./setting.js";

interface Mode {
  readonly flags: string;
  /** The most time that it should take, against the loop. */
  readonly goal: number;
  readonly isRight: (stdout: string, records: number) => boolean;
}

const modes: readonly Mode[] = [
  { flags: "--all -q", goal: 1.5, isRight: (stdout) => stdout === "" },
  {
    flags: "--format summary",
    goal: 1.5,
    isRight: (stdout, records) => stdout.replaceAll(",", "").includes(`${records}`),
  },
  // The full report: an indicator on stdout, and a message with its place and excerpt on stderr.
  { flags: "--all", goal: 4, isRight: hasLineForEach },
];

/** Validation of records that all have one error, beside a loop that only parses them. */
export function invalidRecords({ path, size, shapes }: Setting): Section {
  const columns = shapes.filter(({ name }) => name === "tweets" || name === "flat");
  const ratios = columns.map(({ records }) => {
    const input = writeInvalidInput(path, records, size / 20);
    const loop = parsers(input);
    const seconds = race([...loop, ...modes.map((mode) => reporting(input, mode))]);
    return modes.map(({ flags }) => seconds(flags) / seconds(parseLoop));
  });
  const rowOf = (index: number): number[] => ratios.map((column) => column[index] ?? Number.NaN);
  return {
    title: `Every record invalid: time of jtd-validate ÷ that of the ${parseLoop}`,
    rows: [
      ["", ...columns.map(({ name }) => name)],
      ...modes.map(({ flags }, index) => [flags, ...rowOf(index).map(formatRatio)]),
    ],
    targets: modes.map(({ flags, goal }, index) =>
      atMost(`Every record invalid, ${flags}, worst shape`, goal, Math.max(...rowOf(index))),
    ),
  };
}

function reporting(input: Input, { flags, isRight }: Mode): Contender {
  const [node, ...args] = ours("jtd-validate", input, flags).command;
  return {
    name: flags,
    command: [node, ...args.filter((argument) => argument !== "--format=json")],
    isRight: (stdout, status) => status === 1 && isRight(stdout, input.records),
    rounds: 2,
  };
}

export function hasLineForEach(stdout: string, records: number): boolean {
  return stdout.split("\n").length - 1 === records;
}

/** A required key is missing from each record, which the kernel learns only at the closing brace. */
export function writeInvalidInput(path: string, records: readonly object[], size: number): Input {
  const schema = infer(records.map((record) => ({ ...record, absent: 0 })));
  return { ...writeInput(path, records, size), ...writeSchema(path, schema) };
}
