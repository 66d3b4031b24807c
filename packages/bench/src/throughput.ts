import { ajvLoop, commands, ours, parseLoop, peers } from "./contenders.js";
import { writeInput } from "./inputs.js";
import { race } from "./race.js";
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
        return [
          atLeast(`${one} against the ${parseLoop}, worst shape`, 3, Math.min(...overParse)),
          atLeast(`${one} against the ${parseLoop}, mean`, 4, geometricMean(overParse)),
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
