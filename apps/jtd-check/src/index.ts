import { type LintFinding, lintParsed, lintRules, lintSchema } from "@jtdkit/check";
import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  addGlossary,
  count,
  type EncodingFlags,
  type ExtensionFlags,
  exitCodes,
  type Format,
  flushOutput,
  formatOption,
  openReporter,
  printDiagnostics,
  type Report,
} from "@jtdkit/cli";
import { findSchemas, type Inspection, inspectProject, subjectsOf } from "@jtdkit/codebuild";
import { targets } from "@jtdkit/codegen";
import { DiagnosticError, didYouMean, inSourceOrder, quoteChoices } from "@jtdkit/core";
import { readDocument, stemOf } from "@jtdkit/files";
import { type Command, InvalidArgumentError } from "commander";

interface Flags extends EncodingFlags, ExtensionFlags {
  readonly denyWarnings?: true;
  readonly disable?: readonly string[];
  readonly format?: Format;
}

const report: Report = {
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
  const named = await Promise.all((paths.length > 0 ? paths : ["."]).map(findSchemas));
  const { projects: folders, files } = await subjectsOf(named.flat(), flags);
  const projects = await Promise.all(folders.map((folder) => inspectProject(folder, flags)));
  const found = projects.flatMap((project) => checkProject(project, flags));
  for (const file of files) for (const each of await checkFile(file, flags)) found.push(each);

  const ofKind = (kind: string): LintFinding[] =>
    distinct(found.filter((finding) => kindOf(finding) === kind));
  const [unread, errors, warnings] = [ofKind("unread"), ofKind("error"), ofKind("warning")];
  if (unread.length > 0) process.exitCode = exitCodes.jobFailed;
  else if (errors.length > 0 || (flags.denyWarnings && warnings.length > 0)) {
    process.exitCode = exitCodes.checkFailed;
  }

  printDiagnostics(unread);
  const reporter = await openReporter(flags.format, report);
  for (const failure of unread) reporter.addFailure?.(failure);
  for (const finding of [...errors, ...warnings]) reporter.add(finding);
  reporter.end?.({ passed: !process.exitCode, errors: errors.length, warnings: warnings.length });
  flushOutput();
  if (errors.length + warnings.length > 0 || process.stderr.isTTY) {
    const read = new Set([...files, ...projects.flatMap((project) => project.files)]).size;
    const totals = `${count(errors.length, "error")} and ${count(warnings.length, "warning")}`;
    process.stderr.write(`Found ${totals} in ${count(read - unread.length, "file")}.\n`);
  }
}

function checkProject({ findings, bundle, targets }: Inspection, flags: Flags): LintFinding[] {
  if (!bundle) return [...findings];
  const { schema, sourceOf, sharedNames } = bundle;
  return [...findings, ...lintParsed(schema, { ...flags, targets, sourceOf, sharedNames })];
}

async function checkFile(path: string, flags: Flags): Promise<readonly LintFinding[]> {
  try {
    const { value, locate } = await readDocument(path, { encoding: flags.encoding });
    const options = path === "-" ? {} : { rootName: stemOf(path) };
    return lintSchema(value, {
      ...flags,
      targets: targets.map((target) => ({ target, options })),
      sourceOf: (pointer) => ({ pointer, location: locate(pointer) }),
    });
  } catch (error) {
    if (error instanceof DiagnosticError) return error.diagnostics;
    throw error;
  }
}

/** A file with wrong syntax fails the check. One that cannot be opened was not checked at all. */
function kindOf({ code, severity }: LintFinding): string {
  return code === "input-unreadable" ? "unread" : severity;
}

/** In source order. Each project that includes another finds that one's mistakes again. */
function distinct(findings: readonly LintFinding[]): LintFinding[] {
  const keyOf = ({ code, message, location, related }: LintFinding): string =>
    JSON.stringify([code, location, related ?? message]);
  const byKey = new Map(findings.toReversed().map((finding) => [keyOf(finding), finding]));
  return [...byKey.values()].reverse().sort(inSourceOrder);
}
