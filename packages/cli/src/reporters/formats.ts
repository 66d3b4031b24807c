import { Option } from "commander";
import { paintFor } from "../colour.js";
import { flushOutput, stdout } from "../output.js";
import { prettyReporter } from "./pretty.js";
import type { Finding, Report, Reporter } from "./report.js";

const formats = ["pretty", "json", "github", "sarif"] as const;

export type Format = (typeof formats)[number];

/** The `--format` flag, with any formats that are the command's own. Not given, it is `undefined`. */
export function formatOption(
  description = "how to print the report",
  ...own: readonly string[]
): Option {
  return new Option("--format <format>", description)
    .choices([...formats, ...own])
    .default(undefined, "pretty");
}

/** A reporter that prints to stdout. Only the format asked for is loaded. */
export async function openReporter(format: Format | undefined, report: Report): Promise<Reporter> {
  switch (format) {
    case "json":
      return (await import("./json.js")).jsonReporter(stdout, report);
    case "github":
      return (await import("./github.js")).githubReporter(stdout);
    case "sarif":
      return (await import("./sarif.js")).sarifReporter(stdout, report);
    default:
      return prettyReporter(stdout, paintFor(process.stdout));
  }
}

/** Prints a whole report. Set the exit code first, since a closed pipe ends the command. */
export async function printReport(
  format: Format | undefined,
  report: Report,
  findings: Iterable<Finding>,
  totals: object = {},
): Promise<void> {
  const reporter = await openReporter(format, report);
  for (const finding of findings) reporter.add(finding);
  reporter.end?.(totals);
  flushOutput();
}
