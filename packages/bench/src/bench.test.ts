import { join } from "node:path";
import { scratchFolder } from "@jtdkit/testing";
import { expect, test } from "vitest";
import { barChart } from "./chart.js";
import { commands, ours, parsers } from "./contenders.js";
import { writeInput } from "./inputs.js";
import { runChecked } from "./race.js";
import { recordShapes } from "./record-shapes.js";
import { atLeast, atMost, formatReport, replaceFigures } from "./report.js";

test.each(["lines", "pretty", "gzip", "document"])("accepts only right answers on %s", (layout) => {
  const [{ records }] = recordShapes(false);
  const input = writeInput(join(scratchFolder(), "data.json"), records, 1e5, layout);
  const wrong = { ...input, records: input.records + 1, schema: {} };
  const contendersFor = (expected) => [
    ...commands.map((command) => ours(command, expected, "--jobs 1")),
    ...(layout === "lines" ? parsers(expected) : []),
  ];
  contendersFor(input).forEach((contender, index) => {
    const { stdout, status } = runChecked(contender);
    expect(contendersFor(wrong)[index].isRight(stdout, status)).toBe(false);
  });
});

test("judges each target", () => {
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
});

test("replaces a page's figures, or only the tables of a partial run, and writes no target", () => {
  const section = (title, cell) => ({ title, rows: [[cell]], targets: [atLeast("fast", 3, 2)] });
  const table = (title, cell) => `### ${title}\n\n| ${cell} |\n| --- |\n\n`;
  const page = (figures) => `a\n<!-- figures -->\n\n${figures}<!-- end of figures -->\nz`;
  const sections = [section("One", "$1"), section("Two", "2")];
  const whole = replaceFigures(page(table("Old", "0")), { method: "Here.", sections });
  expect(whole).toBe(page(`Here.\n\n${table("One", "$1")}${table("Two", "2")}`));
  const partly = (method) =>
    replaceFigures(whole, { method, sections: [section("One", "3")], isPartial: true });
  expect(partly("Here.")).toBe(whole.replace("$1", "3"));
  expect(partly("Elsewhere.")).toBe(whole.replace("| $1", "Elsewhere.\n\n| 3"));
});

test("draws bars in proportion, longest first", () => {
  const chart = barChart("Speed", [
    { label: "slow", value: 100, isOurs: false },
    { label: "fast", value: 400, isOurs: true },
  ]);
  expect(chart).toMatch(/>fast<.*width="460".*>slow<.*width="115"/s);
});
