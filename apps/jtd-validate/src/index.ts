import {
  addExamples,
  addExtensionFlag,
  addInputFlags,
  exitCodes,
  flushOutput,
  formatOption,
  type InputFlags,
  parseCount,
  printDiagnostics,
  readInputs,
  warnOfEmptyRoot,
} from "@jtdkit/cli";
import { definitionOf, failure } from "@jtdkit/core";
import { readSchema } from "@jtdkit/files";
import type { Command } from "commander";
import { chooseReporter, type Format, type Totals } from "./reporters.js";
import { type Rules, validatingSink } from "./sink.js";

interface Flags extends InputFlags, Rules {
  readonly quiet?: boolean;
  readonly format?: Format;
}

export function declareCommand(command: Command): void {
  command
    .description("Check JSON or YAML records against a schema. Exit 1 if one is invalid.")
    .argument("<schema>", "a JSON or YAML schema file, or - for stdin")
    .argument("[instances...]", "files, folders, globs, or - for stdin (default: stdin)")
    .option("--all", "report every invalid record and a total, not only each file's first")
    .option("--ref <name>", "validate against this definition instead of the root")
    .addOption(
      formatOption("what stdout gets", "indicators").default(
        undefined,
        "pretty on a terminal, else indicators, with pretty on stderr",
      ),
    )
    .option("-q, --quiet", "print nothing: the exit code tells the result")
    .option("-e, --max-errors <count>", "most errors per record; 0 is no bound", parseCount, 0)
    .option(
      "-d, --max-depth <count>",
      "give up at this many nested refs; 0 is no bound",
      parseCount,
      0,
    )
    .action(validateInputs);
  addExtensionFlag(command);
  addInputFlags(command);
  addExamples(command, {
    "Check a log, up to its first invalid record": "event.jtd.json events.jsonl",
    "Report every invalid record of many files": "event.jtd.json 'logs/*.jsonl.gz' --all",
    "Check the items of an array against one definition":
      "api.jtd.json search.json --records /statuses --ref Status",
  });
}

async function validateInputs(schemaPath: string, inputs: string[], flags: Flags): Promise<void> {
  if (schemaPath === "-" && (inputs.length === 0 || inputs.includes("-"))) {
    throw failure("usage", "The schema comes from stdin, so the instances must be files.");
  }
  const { schema } = await readSchema(schemaPath, {
    encoding: flags.encoding,
    extensions: flags.extensions,
  });
  if (flags.ref !== undefined) definitionOf(schema, flags.ref);
  else if (!flags.quiet) warnOfEmptyRoot(schema);

  const reporter = flags.quiet ? {} : await chooseReporter(flags.format, flags);
  const totals: Totals = { records: 0, invalidRecords: 0, errors: 0, unreadableInputs: 0 };
  const rules = flags.quiet ? { ...flags, maxErrors: 1 } : flags;
  const sink = validatingSink(schema, rules, {
    onFinding(finding) {
      // Set at once, because a closed pipe ends the command in the middle of a report.
      process.exitCode ||= exitCodes.checkFailed;
      totals.errors++;
      reporter.finding?.(finding);
    },
    onInvalid(place) {
      totals.invalidRecords++;
      if (!flags.all) reporter.stopped?.(place);
    },
  });
  totals.records = await readInputs(inputs, sink, {
    ...flags,
    except: [schemaPath],
    onFailure({ diagnostics }) {
      process.exitCode = exitCodes.jobFailed;
      totals.unreadableInputs++;
      printDiagnostics(diagnostics);
      for (const diagnostic of diagnostics) reporter.addFailure?.(diagnostic);
    },
  });
  reporter.end?.(totals);
  flushOutput();
}
