import {
  addExamples,
  addExtensionFlag,
  addInputFlags,
  exitCodes,
  finishOutput,
  flushOutput,
  formatOption,
  type InputFlags,
  parseCount,
  printDiagnostics,
  warnOfEmptyRoot,
  withTerminalFeedback,
} from "@jtdkit/cli";
import { definitionOf, failure } from "@jtdkit/core";
import { readSchema, type ValidateFilesOptions, validateFiles } from "@jtdkit/node";
import type { Command } from "commander";
import { chooseReporter, type ValidateFormat } from "./reporters.js";

interface Flags
  extends InputFlags,
    Pick<ValidateFilesOptions, "all" | "ref" | "maxErrors" | "maxDepth" | "extensions"> {
  readonly quiet?: boolean;
  readonly format?: ValidateFormat;
}

export function declareCommand(command: Command): void {
  command
    .description("Check JSON or YAML records against a schema. Exit 1 if one is invalid.")
    .argument("<schema>", "a JSON or YAML schema file, a project, or - for stdin")
    .argument("[instances...]", "files, folders, globs, or - for stdin (default: stdin)")
    .option("--all", "go on after an invalid record, and end with a table of errors by cause")
    .option("--ref <name>", "validate against this definition instead of the root")
    .addOption(
      formatOption(
        "how to print errors; summary counts them by cause, and indicators is RFC 8927's form",
        "indicators",
        "summary",
      ).default(undefined, "pretty on a terminal, else indicators, with pretty on stderr"),
    )
    .option("-q, --quiet", "print nothing: the exit code tells the result")
    .option(
      "-e, --max-errors <count>",
      "most errors to report per record; 0 is no limit",
      parseCount,
      0,
    )
    .option(
      "-d, --max-depth <count>",
      "give up at this many nested refs; 0 is no limit",
      parseCount,
      0,
    )
    .action(validateInputs);
  addExtensionFlag(command);
  addInputFlags(command);
  addExamples(command, {
    "Check a log, up to its first invalid record": "event.jtd.json events.jsonl",
    "Report every invalid record of many files": "event.jtd.json 'logs/*.jsonl.gz' --all",
    "Count the errors by cause": "event.jtd.json events.jsonl --format summary",
    "Check the items of an array against one definition":
      "api.jtd.json search.json --records /statuses --ref Status",
  });
}

async function validateInputs(schemaPath: string, inputs: string[], flags: Flags): Promise<void> {
  if (schemaPath === "-" && (inputs.length === 0 || inputs.includes("-"))) {
    throw failure("usage", "The schema comes from stdin, so the instances must be files.");
  }
  const { schema, files, warnings } = await readSchema(schemaPath, {
    encoding: flags.encoding,
    extensions: flags.extensions,
  });
  if (!flags.quiet) printDiagnostics(warnings);
  if (flags.ref !== undefined) definitionOf(schema, flags.ref);
  else if (!flags.quiet) warnOfEmptyRoot(schema);

  const all = flags.all || flags.format === "summary";
  const reporter = flags.quiet ? {} : await chooseReporter(flags.format, { ...flags, all });
  const totals = await withTerminalFeedback(inputs, flags, (paths, feedback) =>
    validateFiles(schema, paths, {
      ...flags,
      ...feedback,
      all,
      maxErrors: flags.quiet ? 1 : flags.maxErrors,
      exclude: files,
      onIndicator: failing(reporter.indicator),
      onError: failing(reporter.error),
      errorsPerCause: reporter.errorsPerCause,
      onInvalidRecord: all ? undefined : failing(reporter.stopped),
      onUnreadable({ diagnostics }) {
        finishOutput();
        process.exitCode = exitCodes.jobFailed;
        printDiagnostics(diagnostics);
        for (const diagnostic of diagnostics) reporter.addFailure?.(diagnostic);
      },
    }),
  );
  if (totals.invalidRecords > 0) process.exitCode ||= exitCodes.checkFailed;
  reporter.end?.(totals);
  flushOutput();
}

/** Sets the exit code before printing, because a closed pipe ends the command in the middle of a report. */
function failing<Finding>(print: ((finding: Finding) => void) | undefined): typeof print {
  if (!print) return undefined;
  let isFirst = true;
  return (finding) => {
    if (isFirst) process.exitCode ||= exitCodes.checkFailed;
    isFirst = false;
    print(finding);
  };
}
