import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, type } from "node:os";
import { join } from "node:path";
import { hasCorpus, projectPath } from "@jtdkit/testing";
import { Command, InvalidArgumentError, Option } from "commander";
import { barChart } from "./chart.js";
import { checkSpeed } from "./check-speed.js";
import { installPeers } from "./contenders.js";
import { extensionCosts } from "./extension-costs.js";
import { memory, startUp } from "./footprint.js";
import { invalidRecords } from "./invalid-records.js";
import { archives, otherInputs } from "./other-inputs.js";
import { autoSpeed, quality } from "./quality/quality.js";
import { recordShapes, streamShapes } from "./record-shapes.js";
import { formatReport, formatWhole, missesTarget, type Section, writeFigures } from "./report.js";
import type { Setting } from "./setting.js";
import { throughput } from "./throughput.js";
import { worstCases } from "./worst-cases.js";

const parts = {
  throughput,
  extensions: extensionCosts,
  "other-inputs": otherInputs,
  archives,
  "invalid-records": invalidRecords,
  "worst-cases": worstCases,
  memory,
  "start-up": startUp,
  check: checkSpeed,
  quality,
  "auto-speed": autoSpeed,
} satisfies Record<string, (setting: Setting) => Section | Section[]>;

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
  .option("--write", "update docs/internals/performance.md; with --only, just those tables")
  .parse()
  .opts<Flags>();

function measure(records: Pick<Setting, "shapes" | "streams">): Section[] {
  const names = flags.only ?? (Object.keys(parts) as (keyof typeof parts)[]);
  if (names.includes("throughput") || names.includes("quality")) installPeers();
  const folder = mkdtempSync(join(tmpdir(), "jtdkit-bench-"));
  try {
    return names.flatMap((name) => {
      console.error(`Measuring ${name}…`);
      return parts[name]({ ...flags, path: join(folder, "data.json"), ...records });
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const fromCorpus = hasCorpus && !flags.generated;
const sections = measure({ shapes: recordShapes(fromCorpus), streams: streamShapes(fromCorpus) });
const method =
  `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, with ${type()} and Node ${process.version}, ` +
  `on ${formatWhole(flags.size / 1e6)} MB files of ${fromCorpus ? "real" : "generated"} records.`;
console.log(`${method}\n\n${formatReport(sections)}`);

if (flags.write) {
  const title = "MB/s on JSON Lines, as the geometric mean of the tidy shapes";
  const bars = sections.flatMap((section) => section.bars ?? []);
  if (bars.length > 0)
    writeFileSync(projectPath("docs/internals/performance.svg"), barChart(title, bars));
  const preface = `![${title}](performance.svg)`;
  const isPartial = flags.only !== undefined;
  writeFigures("docs/internals/performance.md", { method, preface, sections, isPartial });
}
if (missesTarget(sections)) process.exitCode = 1;
