import { lintRules } from "@jtdkit/check";
import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  addGlossary,
  count,
  exitCodes,
  type Format,
  flushOutput,
  formatOption,
  openReporter,
  printDiagnostics,
  type ReportSubject,
} from "@jtdkit/cli";
import { didYouMean, quoteChoices } from "@jtdkit/core";
import { type LintFilesOptions, lintFiles } from "@jtdkit/node";
import { type Command, InvalidArgumentError } from "commander";

interface Flags extends LintFilesOptions {
  readonly format?: Format;
}

const report: ReportSubject = {
  list: "findings",
  purpose: "Every schema and project config is correct.",
  rules: lintRules,
};

export function declareCommand(command: Command): void {
  command
    .description("Report the errors in schemas, then their likely mistakes. Exit 1 on an error.")
    .argument(
      "[paths...]",
      "schema files, projects, folders, globs, or - for stdin (default: the working folder)",
    )
    .option("--deny-warnings", "exit 1 on a warning too")
    .option(
      "--disable <rule>",
      "turn a rule off; repeat, or join with commas, for more",
      parseRules,
    )
    .addOption(formatOption())
    .action(check);
  addEncodingFlag(command);
  addExtensionFlag(command);
  addGlossary(
    command,
    "Rules",
    lintRules.map(({ id, purpose }) => [id, purpose]),
  );
  addExamples(command, {
    "Check every schema and project in this folder": ".",
    "Annotate a pull request, and fail on a warning": "--deny-warnings --format github",
    "Check some files, without one rule": "'schemas/*.json' --disable name-clash",
  });
}

function parseRules(text: string, earlier: readonly string[] = []): string[] {
  const ids = lintRules.map(({ id }) => id);
  const chosen = text.split(",").map((name) => {
    const id = ids.find((known) => known === name);
    if (id) return id;
    throw new InvalidArgumentError(`Expected ${quoteChoices(ids)}.${didYouMean(name, ids)}`);
  });
  return [...earlier, ...chosen];
}

async function check(paths: string[], flags: Flags): Promise<void> {
  const { passed, errors, warnings, unreadable, files } = await lintFiles(paths, flags);
  if (!passed)
    process.exitCode = unreadable.length > 0 ? exitCodes.jobFailed : exitCodes.checkFailed;

  printDiagnostics(unreadable);
  const reporter = await openReporter(flags.format, report);
  for (const failure of unreadable) reporter.addFailure?.(failure);
  for (const finding of [...errors, ...warnings]) reporter.add(finding);
  reporter.end?.({ passed, errors: errors.length, warnings: warnings.length });
  flushOutput();
  if (errors.length + warnings.length > 0 || process.stderr.isTTY) {
    const totals = `${count(errors.length, "error")} and ${count(warnings.length, "warning")}`;
    process.stderr.write(`Found ${totals} in ${count(files.length, "file")}.\n`);
  }
}
