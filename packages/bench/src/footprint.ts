import { infer } from "@jtdkit/infer";
import { commands, ours, peerPath } from "./contenders.js";
import { writeInput, writeLines } from "./inputs.js";
import { type Contender, race, runChecked } from "./race.js";
import { atMost, formatRatio, formatWhole, type Section } from "./report.js";
import type { Setting } from "./setting.js";

const memoryLimit = 150;

/** Peak memory with two jobs, at a tenth of the size and at all of it. */
export function memory({ path, size, shapes: [shape] }: Setting): Section {
  const sizes = [size / 10, size];
  const results = (["lines", "document"] as const).flatMap((layout) => {
    const peaks = sizes.map((bytes) => {
      const input = writeInput(path, shape?.records ?? [], bytes, layout);
      return commands.map((command) => peakMegabytes(ours(command, input, "--jobs 2")));
    });
    return commands.map((command, index) => {
      const [small = Number.NaN, large = Number.NaN] = peaks.map((row) => row[index]);
      return {
        name: `${command}, ${layout === "lines" ? "JSON Lines" : "one document"}`,
        small,
        large,
      };
    });
  });
  const peak = Math.max(...results.flatMap(({ small, large }) => [small, large]));
  const growth = Math.max(...results.map(({ small, large }) => large / small));
  return {
    title: "Peak memory with --jobs 2, in MB",
    rows: [
      ["", ...sizes.map((bytes) => `${formatWhole(bytes / 1e6)} MB of input`)],
      ...results.map(({ name, small, large }) => [name, formatWhole(small), formatWhole(large)]),
    ],
    targets: [
      atMost("Peak memory against that for a tenth of the input", 1.1, growth),
      {
        name: "Peak memory with two jobs",
        goal: `under ${memoryLimit} MB`,
        measured: `${formatWhole(peak)} MB`,
        isMet: peak < memoryLimit,
      },
    ],
  };
}

function peakMegabytes(contender: Contender): number {
  const [node, ...args] = contender.command;
  const command = [node, "--require", peerPath("peak-memory.cjs"), ...args] as const;
  return (Number(runChecked({ ...contender, command }).stderr) * 1024) / 1e6;
}

/** Each command on one small record, beside a Node that does nothing. */
export function startUp({ path }: Setting): Section {
  const records = [{ id: 1, name: "one" }];
  const input = writeLines(path, records, infer(records));
  const bare: Omit<Contender, "rounds"> = {
    name: "node -e 0",
    command: [process.execPath, "-e", "0"],
    isRight: (_, status) => status === 0,
  };
  const named = commands.map((name) => ({ ...ours(name, input, ""), name }));
  const seconds = race([bare, ...named].map((contender) => ({ ...contender, rounds: 40 })));
  const ratio = (name: string): number => seconds(name) / seconds(bare.name);
  return {
    title: "Start-up on one record",
    rows: [
      ["", "ms", "ratio"],
      ...[bare.name, ...commands].map((name) => [
        name,
        (seconds(name) * 1000).toFixed(1),
        formatRatio(ratio(name)),
      ]),
    ],
    targets: [atMost("Start-up against node -e 0", 1.6, Math.max(...commands.map(ratio)))],
  };
}
