import { ajvLoop, commands, ours, parseLoop, peers } from "./contenders.js";
import { type Layout, writeInput } from "./inputs.js";
import { type Contender, race } from "./race.js";
import { atLeast, formatWhole, geometricMean, type Section } from "./report.js";
import type { Setting } from "./setting.js";

/** Both commands beside the peers, on JSON Lines of each shape. */
export function throughput({ path, size, shapes, originals }: Setting): Section {
  const rates = new Map<string, number[]>();
  for (const { records } of shapes) {
    const input = writeInput(path, records, size);
    const contenders = [
      ...commands.flatMap((command) =>
        [1, 2].map((jobs) => ours(command, input, `--jobs ${jobs}`)),
      ),
      ...peers(input, originals),
    ];
    const seconds = race(contenders);
    for (const { name } of contenders) {
      rates.set(name, [...(rates.get(name) ?? []), input.bytes / 1e6 / seconds(name)]);
    }
  }
  const ratios = (name: string, baseline: string): number[] =>
    (rates.get(name) ?? []).map(
      (rate, shape) => rate / (rates.get(baseline)?.[shape] ?? Number.NaN),
    );
  return {
    title: "JSON Lines, in MB/s",
    rows: [
      ["", ...shapes.map(({ name }) => name), "geometric mean"],
      ...Array.from(rates, ([name, row]) => [
        name,
        ...[...row, geometricMean(row)].map(formatWhole),
      ]),
    ],
    targets: [
      ...commands.flatMap((command) => {
        const one = `${command} --jobs 1`;
        const overParse = ratios(one, parseLoop);
        const overOne = ratios(`${command} --jobs 2`, one);
        return [
          atLeast(`${one} against the ${parseLoop}, worst shape`, 3, Math.min(...overParse)),
          atLeast(`${one} against the ${parseLoop}, mean`, 4, geometricMean(overParse)),
          atLeast(`${command} --jobs 2 against --jobs 1, worst shape`, 1.5, Math.min(...overOne)),
        ];
      }),
      atLeast(
        "jtd-validate --jobs 1 against Ajv, mean",
        7,
        geometricMean(ratios("jtd-validate --jobs 1", ajvLoop)),
      ),
    ],
    // `wc -l` reads no JSON, and would dwarf the rest.
    bars: Array.from(rates, ([label, row]) => ({
      label,
      value: geometricMean(row),
      isOurs: label.startsWith("jtd-"),
    })).filter(({ label }) => label !== "wc -l"),
  };
}

interface Route {
  readonly layout: Layout;
  readonly isPiped?: boolean;
}

const routes: Readonly<Record<string, Route>> = {
  "pretty-printed records": { layout: "pretty" },
  "one document": { layout: "document" },
  gzip: { layout: "gzip" },
  "a pipe from cat": { layout: "lines", isPiped: true },
};

/** The other ways in which the first shape's records may arrive. */
export function otherInputs({ path, size, shapes: [shape] }: Setting): Section {
  const columns = commands.flatMap((command) =>
    [1, 2].map((jobs) => [command, `--jobs ${jobs}`] as const),
  );
  const usable = Object.entries(routes).filter(
    ([, { isPiped }]) => !isPiped || process.platform !== "win32",
  );
  const rows = usable.map(([route, { layout, isPiped }]) => {
    const input = writeInput(path, shape?.records ?? [], size / 2, layout);
    const contenders = columns.map(([command, flags]): Contender => {
      const contender = { ...ours(command, input, flags, isPiped ? "-" : path), rounds: 2 };
      const piped = ["sh", "-c", 'cat "$0" | "$@"', path, ...contender.command] as const;
      return isPiped ? { ...contender, command: piped } : contender;
    });
    const seconds = race(contenders);
    return [route, ...contenders.map(({ name }) => formatWhole(input.bytes / 1e6 / seconds(name)))];
  });
  const heading = ["", ...columns.map((column) => column.join(" "))];
  return {
    title: `Other inputs of ${shape?.name}, in MB/s of JSON`,
    rows: [heading, ...rows],
    targets: [],
  };
}
