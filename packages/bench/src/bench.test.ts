import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";
import { barChart } from "./chart.js";
import { commands, ours, parseLoop, peers } from "./contenders.js";
import { writeInput } from "./inputs.js";
import { runChecked } from "./race.js";
import { recordShapes } from "./record-shapes.js";
import { atLeast, atMost, formatFigures, formatReport, replaceFigures } from "./report.js";

test.each(["lines", "pretty", "gzip", "document"])("accepts only right answers on %s", (layout) => {
  const [{ records }] = recordShapes(false);
  const input = writeInput(join(scratchFolder(), "data.json"), records, 1e5, layout);
  const wrong = { ...input, records: input.records + 1, schema: {} };
  const contendersFor = (expected) => [
    ...commands.map((command) => ours(command, expected, "--jobs 1")),
    ...(layout === "lines" ? peers(expected).filter(({ name }) => name === parseLoop) : []),
  ];
  contendersFor(input).forEach((contender, index) => {
    const { stdout, status } = runChecked(contender);
    expect(contendersFor(wrong)[index].isRight(stdout, status)).toBe(false);
  });
});

test("judges each target, and replaces only the figures of a page", () => {
  const targets = [atLeast("fast", 3, 2.9), atMost("lean", 1.2, 1.2)];
  const report = formatReport([
    {
      title: "Speed",
      rows: [
        ["", "MB/s"],
        ["ours", "$1"],
      ],
      targets,
    },
  ]);
  expect(report).toContain(
    "| fast | at least 3× | 2.90× | **missed** |\n| lean | at most 1.2× | 1.20× | met |",
  );
  expect(formatFigures([{ title: "Speed", rows: [["MB/s"]], targets }])).not.toMatch(/fast|missed/);
  const page = (figures) => `a\n<!-- figures -->\n${figures}<!-- end of figures -->\nz`;
  expect(replaceFigures(page("old\n"), report)).toBe(page(`\n${report}\n`));
});

test("draws bars in proportion, longest first", () => {
  const chart = barChart("Speed", [
    { label: "slow", value: 100, isOurs: false },
    { label: "fast", value: 400, isOurs: true },
  ]);
  expect(chart).toMatch(/>fast<.*width="460".*>slow<.*width="115"/s);
});
