import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { projectPath } from "@jtdkit/testing";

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
  /** Undefined if a peer was missing, so that it could not be measured. */
  readonly isMet: boolean | undefined;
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
export function missesTarget(sections: readonly Section[]): boolean {
  return sections.some(({ targets }) => targets.some(({ isMet }) => isMet === false));
}

/** The tables, and then the verdict on each target. */
export function formatReport(sections: readonly Section[]): string {
  const verdicts = sections
    .flatMap(({ targets }) => targets)
    .map(({ name, goal, measured, isMet }) => [
      name,
      goal,
      measured,
      isMet === undefined ? "**skipped**" : isMet ? "met" : "**missed**",
    ]);
  const summary = { title: "Targets", rows: [["", "Target", "Measured", ""], ...verdicts] };
  return [...sections, summary]
    .map(({ title, rows }) => `### ${title}\n\n${formatTable(rows)}`)
    .join("\n");
}

function formatTable([heading = [], ...rows]: Section["rows"]): string {
  const rule = heading.map((_, column) => (column === 0 ? "---" : "--:"));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

/** What a run adds to a page of the docs. Targets stay in the benchmark's own output. */
export interface Figures {
  /** A sentence on the machine and the inputs. */
  readonly method: string;
  /** What stands between that and the tables. */
  readonly preface?: string;
  readonly sections: readonly Section[];
  /** Keep the page's other tables. */
  readonly isPartial?: boolean;
}

/** Replaces what stands between the page's two markers, or just the tables of a partial run. */
export function replaceFigures(page: string, figures: Figures): string {
  const { method, preface, sections, isPartial } = figures;
  const marked = /(?<=<!-- figures -->\n)[\s\S]*(?=<!-- end of figures -->)/;
  const [old] = marked.exec(page) ?? [];
  if (old === undefined) throw new Error("The page has lost the markers around its figures.");
  const [oldHead = "", ...oldTables] = old.split(/^(?=### )/m).map((part) => part.trim());
  const head = isPartial && oldHead ? oldHead : [method, preface ?? []].flat().join("\n\n");
  const tables = new Map(isPartial ? oldTables.map((text) => [text.split("\n")[0], text]) : []);
  // A table that was measured otherwise than the rest says so itself.
  const ownMethod = head.startsWith(method) ? "" : `${method}\n\n`;
  for (const { title, rows } of sections)
    tables.set(`### ${title}`, `### ${title}\n\n${ownMethod}${formatTable(rows).trim()}`);
  return page.replace(marked, () => `\n${[head, ...tables.values()].join("\n\n")}\n\n`);
}

/** `page` is a path from the project's root. */
export function writeFigures(page: string, figures: Figures): void {
  const path = projectPath(page);
  writeFileSync(path, replaceFigures(readFileSync(path, "utf8"), figures));
  const biome = projectPath("node_modules", "@biomejs", "biome", "bin", "biome");
  execFileSync(process.execPath, [biome, "format", "--write", page], { cwd: projectPath() });
}
