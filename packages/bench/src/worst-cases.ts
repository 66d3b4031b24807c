import { isJsonObject } from "@jtdkit/core";
import { infer } from "@jtdkit/infer";
import { type Roll, seededRoll, shuffled } from "@jtdkit/testing";
import { type Command, ours } from "./contenders.js";
import { type Input, writeInput, writeLines } from "./inputs.js";
import { hasLineForEach, writeInvalidInput } from "./invalid-records.js";
import { type Contender, race } from "./race.js";
import { atMost, formatRatio, type Section } from "./report.js";
import type { Setting } from "./setting.js";

type Entrant = (flags: string) => Contender;

/** Inputs on which the kernel's guesses fail, with and without it. They are a 25th of the size. */
export function worstCases({ path, size: fullSize, shapes }: Setting): Section {
  const size = fullSize / 25;
  const valid =
    (command: Command, input: Input): Entrant =>
    (flags) =>
      ours(command, input, flags);
  const cases: Record<string, () => Entrant> = {};
  for (const { name, records } of shapes.filter((shape) =>
    ["tweets", "flat"].includes(shape.name),
  )) {
    cases[`every record invalid at its end, ${name}`] = () => allInvalid(path, records, size);
    cases[`keys shuffled, ${name}`] = () => {
      const roll = seededRoll(1);
      const pool = [records, records, records]
        .flat()
        .map((record) => shuffleKeys(record, roll) as object);
      return valid("jtd-validate", writeInput(path, pool, size));
    };
  }
  cases["a schema that keeps widening"] = () => valid("jtd-infer", widening(path, size));

  const results = Object.entries(cases).map(([name, prepare]) => {
    const entrant = prepare();
    const [fast, plain] = [entrant("--jobs 1"), entrant("--no-fast-path")];
    const seconds = race([fast, plain].map((contender) => ({ ...contender, rounds: 3 })));
    return { name, fast: seconds(fast.name), plain: seconds(plain.name) };
  });
  const worst = Math.max(...results.map(({ fast, plain }) => fast / plain));
  return {
    title: "Worst cases, in seconds",
    rows: [
      ["", "--jobs 1", "--no-fast-path", "ratio"],
      ...results.map(({ name, fast, plain }) => [
        name,
        fast.toFixed(2),
        plain.toFixed(2),
        formatRatio(fast / plain),
      ]),
    ],
    targets: [atMost("Time of the worst case against the plain path", 1.2, worst)],
  };
}

function allInvalid(path: string, records: readonly object[], size: number): Entrant {
  const input = writeInvalidInput(path, records, size);
  return (flags) => ({
    ...ours("jtd-validate", input, `${flags} --all --format=indicators`),
    isRight: (stdout, status) => status === 1 && hasLineForEach(stdout, input.records),
  });
}

function shuffleKeys(value: unknown, roll: Roll): unknown {
  if (Array.isArray(value)) return value.map((item) => shuffleKeys(item, roll));
  if (!isJsonObject(value)) return value;
  const members = shuffled(roll, Object.entries(value));
  return Object.fromEntries(members.map(([key, member]) => [key, shuffleKeys(member, roll)]));
}

/** Every record ends in a key that no earlier one had. */
function widening(path: string, size: number): Input {
  const readings = Array.from({ length: 120 }, (_, index) => index * 7);
  const records = Array.from({ length: size / 500 }, (_, index) => ({
    readings,
    [`group ${index % 100}`]: { [`key ${index}`]: true },
  }));
  return writeLines(path, records, infer(records));
}
