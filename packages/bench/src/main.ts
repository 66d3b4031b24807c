import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, type } from "node:os";
import { join } from "node:path";
import { hasCorpus, projectPath } from "@jtdkit/testing";
import { Command, InvalidArgumentError, Option } from "commander";
import { barChart } from "./chart.js";
import { checkSpeed } from "./check-speed.js";
import { installPeers } from "./contenders.js";
import { memory, startUp } from "./footprint.js";
import { invalidRecords } from "./invalid-records.js";
import { archives, otherInputs } from "./other-inputs.js";
import { autoSpeed, quality } from "./quality/quality.js";
import { recordShapes } from "./record-shapes.js";
import {
  formatFigures,
  formatReport,
  formatWhole,
  replaceFigures,
  type Section,
} from "./report.js";
import type { Setting } from "./setting.js";
import { throughput } from "./throughput.js";
import { worstCases } from "./worst-cases.js";

const parts = {
  throughput,
  "other-inputs": otherInputs,
  archives,
  "invalid-records": invalidRecords,
  "worst-cases": worstCases,
  memory,
  "start-up": startUp,
  check: checkSpeed,
  quality,
  "auto-speed": autoSpeed,
} satisfies Record<string, (setting: Setting) => Section>;

interface Flags {
  readonly size: number;
  readonly only?: (keyof typeof parts)[];
  readonly generated?: boolean;
  readonly originals?: string;
  readonly write?: boolean;
}

function parseSize(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(MB|GB)$/i.exec(text) ?? [];
  if (!Number(amount)) throw new InvalidArgumentError("Expected a size such as 100MB or 1GB.");
  return Number(amount) * (unit?.toUpperCase() === "GB" ? 1e9 : 1e6);
}

const flags = new Command("npm run bench --")
  .description("Time whole processes side by side. Exit 1 if a target is missed.")
  .addOption(new Option("--size <size>", "of each input").argParser(parseSize).default(1e9, "1GB"))
  .addOption(new Option("--only <parts...>", "run only these").choices(Object.keys(parts)))
  .option("--generated", "use generated records, even if the corpus is present")
  .option("--originals <folder>", "also time the Rust jtd-infer and jtd-validate in this folder")
  .addOption(
    new Option("--write", "update docs/internals/performance.md and its chart").conflicts("only"),
  )
  .parse()
  .opts<Flags>();

function measure(shapes: Setting["shapes"]): Section[] {
  const names = flags.only ?? (Object.keys(parts) as (keyof typeof parts)[]);
  if (names.includes("throughput") || names.includes("quality")) installPeers();
  const folder = mkdtempSync(join(tmpdir(), "jtdkit-bench-"));
  try {
    return names.map((name) => {
      console.error(`Measuring ${name}…`);
      return parts[name]({ ...flags, path: join(folder, "data.json"), shapes });
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const fromCorpus = hasCorpus && !flags.generated;
const sections = measure(recordShapes(fromCorpus));
const method =
  `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, with ${type()} and Node ${process.version}, ` +
  `on ${formatWhole(flags.size / 1e6)} MB files of ${fromCorpus ? "real" : "generated"} records.\n`;
console.log(`${method}\n${formatReport(sections)}`);

if (flags.write) {
  const title = "MB/s on JSON Lines, as the geometric mean of the record shapes";
  const bars = sections.flatMap((section) => section.bars ?? []);
  writeFileSync(projectPath("docs/internals/performance.svg"), barChart(title, bars));
  const page = projectPath("docs/internals/performance.md");
  const figures = `${method}\n![${title}](performance.svg)\n\n${formatFigures(sections)}`;
  writeFileSync(page, replaceFigures(readFileSync(page, "utf8"), figures));
}
if (sections.some(({ targets }) => targets.some(({ isMet }) => !isMet))) process.exitCode = 1;
