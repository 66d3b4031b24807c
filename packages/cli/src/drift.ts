import { failure } from "@jtdkit/core";
import type { Command } from "commander";
import { exitCodes } from "./exit-codes.js";
import { type Format, formatOption, printReport } from "./reporters/formats.js";
import type { Finding, ReportSubject } from "./reporters/report.js";

/** A file that differs from what would be generated. `undefined` stands for no file. */
export interface Drift {
  readonly path: string;
  readonly previous: string | undefined;
  readonly content: string | undefined;
}

/** The values of the flags that `addDriftFlags` declares. */
export interface DriftFlags {
  readonly check?: true;
  readonly format?: Format;
}

const report: ReportSubject = { list: "findings", purpose: "Generated files must be up to date." };

const messages = {
  "file-missing": "The file is missing: it would be generated.",
  "file-left-over": "The file is left over: it is no longer generated.",
  "file-stale": "The file is stale: it differs from what would be generated.",
};

// The search for a shortest diff is quadratic, and a longer one helps no reader.
const mostChangedLines = 2000;

/** Declares `--check` and `--format`, for a command that generates files. */
export function addDriftFlags(command: Command): void {
  command
    .option("--check", "write nothing; show a diff and exit 1 if the files are not up to date")
    .addOption(formatOption("how --check reports"))
    .hook("preAction", () => {
      const { check, format } = command.opts<DriftFlags>();
      if (format && !check) throw failure("usage", "Expected --check with --format.");
    });
}

/** Ends a `--check`: it fails if there is any drift. */
export async function reportDrift(drifts: readonly Drift[], format?: Format): Promise<void> {
  const upToDate = drifts.length === 0;
  if (!upToDate) process.exitCode = exitCodes.checkFailed;
  await printReport(format, report, await Promise.all(drifts.map(driftFinding)), { upToDate });
  if (upToDate) return;
  process.stderr.write(
    "The generated code is out of date. Run again without --check to update it.\n",
  );
}

/** A finding with the unified diff of a file. */
export async function driftFinding({ path, previous, content }: Drift): Promise<Finding> {
  const { structuredPatch } = await import("diff");
  const code =
    previous === undefined
      ? "file-missing"
      : content === undefined
        ? "file-left-over"
        : "file-stale";
  const finding = { severity: "error", code, message: messages[code] } as const;
  const patch = structuredPatch(path, path, previous ?? "", content ?? "", "", "", {
    context: 3,
    maxEditLength: mostChangedLines,
  });
  if (!patch) {
    const detail = [`More than ${mostChangedLines} lines differ.`];
    return { ...finding, location: { file: path }, detail };
  }
  const hunks = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldLines && oldStart},${oldLines} +${newLines && newStart},${newLines} @@`,
    ...lines,
  ]);
  const [first] = code === "file-stale" ? patch.hunks : [];
  const line = first && first.oldStart + first.lines.findIndex((text) => !text.startsWith(" "));
  return {
    ...finding,
    location: { file: path, line },
    diff: [`--- ${path}`, `+++ ${path}`, ...hunks],
  };
}
