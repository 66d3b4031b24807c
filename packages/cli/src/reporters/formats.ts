import type { Diagnostic } from "@jtdkit/core";
import { Option } from "commander";
import { paintFor } from "../colour.js";
import { flushOutput, stdout } from "../output.js";
import { prettyReporter } from "./pretty.js";
import type { Finding, Reporter, ReportSubject } from "./report.js";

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

/** The command's report, once it is begun, so that a failure can still finish it. */
let current: { readonly reporter: Reporter; ended: boolean } | undefined;

/** A reporter that prints to stdout. */
export async function openReporter(
  format: Format | undefined,
  report: ReportSubject,
): Promise<Reporter> {
  const state = { reporter: await loadReporter(format, report), ended: false };
  current = state;
  return {
    ...state.reporter,
    end(totals) {
      state.ended = true;
      state.reporter.end?.(totals);
    },
  };
}

/**
 * Puts the errors that stopped a command, such as an unusable schema, into a report for a code
 * host. A later step of the workflow uploads the SARIF log, and needs a whole one. Wrong usage
 * gets no report, since no check began.
 */
export async function reportFailure(format: unknown, errors: readonly Diagnostic[]): Promise<void> {
  if ((format !== "sarif" && format !== "github") || current?.ended) return;
  if (errors.some(({ code }) => code === "usage")) return;
  const reporter = current?.reporter ?? (await loadReporter(format, { list: "", purpose: "" }));
  for (const error of errors) reporter.addFailure?.(error);
  reporter.end?.({});
  flushOutput();
}

/** Only the format asked for is loaded. */
async function loadReporter(format: Format | undefined, report: ReportSubject): Promise<Reporter> {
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
  report: ReportSubject,
  findings: Iterable<Finding>,
  totals: object = {},
): Promise<void> {
  const reporter = await openReporter(format, report);
  for (const finding of findings) reporter.add(finding);
  reporter.end?.(totals);
  flushOutput();
}
