/** A table of measurements, whose first row is its heading. */
export interface Section {
  readonly title: string;
  readonly rows: readonly (readonly string[])[];
  readonly targets: readonly Target[];
  /** What it adds to the chart. */
  readonly bars?: readonly Bar[];
}

export interface Bar {
  readonly label: string;
  readonly value: number;
  readonly isOurs: boolean;
}

export interface Target {
  readonly name: string;
  readonly goal: string;
  readonly measured: string;
  readonly isMet: boolean;
}

export function atLeast(name: string, goal: number, ratio: number): Target {
  return { name, goal: `at least ${goal}×`, measured: formatRatio(ratio), isMet: ratio >= goal };
}

export function atMost(name: string, goal: number, ratio: number): Target {
  return { name, goal: `at most ${goal}×`, measured: formatRatio(ratio), isMet: ratio <= goal };
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

export function formatWhole(number: number): string {
  return Math.round(number).toLocaleString("en");
}

export function geometricMean(numbers: readonly number[]): number {
  return numbers.reduce((product, number) => product * number, 1) ** (1 / numbers.length);
}

/** The benchmark's own output: its figures, then each target and whether it was met. */
export function formatReport(sections: readonly Section[]): string {
  const verdicts = sections
    .flatMap(({ targets }) => targets)
    .map(({ name, goal, measured, isMet }) => [name, goal, measured, isMet ? "met" : "**missed**"]);
  const summary = { title: "Targets", rows: [["", "Target", "Measured", ""], ...verdicts] };
  return formatFigures([...sections, summary]);
}

/** The tables alone, for the docs. */
export function formatFigures(sections: readonly Pick<Section, "title" | "rows">[]): string {
  return sections
    .map(({ title, rows: [heading = [], ...rows] }) => {
      const rule = heading.map((_, column) => (column === 0 ? "---" : "--:"));
      const lines = [heading, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |\n`);
      return `### ${title}\n\n${lines.join("")}`;
    })
    .join("\n");
}

/** Replaces what stands between the page's two markers. */
export function replaceFigures(page: string, figures: string): string {
  const marked = /(<!-- figures -->\n)[\s\S]*(<!-- end of figures -->)/;
  if (!marked.test(page)) throw new Error("The page has lost the markers around its figures.");
  return page.replace(marked, (_, start, end) => `${start}\n${figures}\n${end}`);
}
