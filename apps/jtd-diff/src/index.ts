import { diffModes, diffReaders } from "@jtdkit/check";
import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  exitCodes,
  type Format,
  formatOption,
  printDiagnostics,
} from "@jtdkit/cli";
import { failure } from "@jtdkit/core";
import { type DiffFilesOptions, type DiffResult, diffFiles, diffRevision } from "@jtdkit/node";
import { type Command, Option } from "commander";
import { printChanges } from "./report.js";

interface Flags extends DiffFilesOptions {
  readonly base?: string;
  readonly format?: Format | "markdown";
}

export function declareCommand(command: Command): void {
  command
    .description("Compare two schemas, and prove each breaking change with a value. Exit 1 on one.")
    .usage("[options] <old> <new>\n       jtd diff [options] --base <ref> [paths...]")
    .argument(
      "[paths...]",
      "schema files, projects, or - for stdin; with --base also folders and globs (default: the working folder)",
    )
    .option(
      "--base <ref>",
      "compare each path with itself in this git revision; main... is where the branch left main",
    )
    .addOption(
      new Option(
        "--mode <mode>",
        "backward: old data fits the new schema; forward: the reverse; full: both",
      )
        .choices(diffModes)
        .default("backward"),
    )
    .addOption(
      new Option(
        "--readers <kind>",
        "who reads the data: validators, generated decoders, or those generated with --keep-unknown",
      )
        .choices(diffReaders)
        .default("strict"),
    )
    .option(
      "--allow <file>",
      "accept the known breaks that this JSON or YAML file lists with reasons",
    )
    .option("--code", "also count changes that break programs using the generated types")
    .addOption(formatOption(undefined, "markdown"))
    .action(diff);
  addEncodingFlag(command);
  addExtensionFlag(command);
  addExamples(command, {
    "Check that stored data still fits": "v1.jtd.json v2.jtd.json",
    "Check a branch's project for old and new readers alike": "--base origin/main... --mode full .",
    "Check that deployed decoders can read new data":
      "v1.jtd.json v2.jtd.json --mode forward --readers generated",
    "Write a pull request comment": "--base origin/main... --code --format markdown api.jtd.json",
  });
}

async function diff(paths: string[], flags: Flags): Promise<void> {
  const { compatible, changes, warnings } = await compare(paths, flags);
  if (!compatible) process.exitCode = exitCodes.checkFailed;
  printDiagnostics(warnings);
  await printChanges(changes, flags.format);
}

function compare(paths: string[], flags: Flags): Promise<DiffResult> {
  if (flags.base !== undefined) return diffRevision(flags.base, paths, flags);
  const [before, after, extra] = paths;
  if (before === undefined || after === undefined || extra !== undefined) {
    const message = `Expected two paths, the old and the new, or else --base; found ${paths.length}.`;
    throw failure("usage", message);
  }
  return diffFiles(before, after, flags);
}
