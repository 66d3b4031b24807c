import { diffModes, diffReaders } from "@jtdkit/check";
import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  addGlossary,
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
    .description(
      "Compare two schemas, and show a value that proves each breaking change. Exit 1 if there is a breaking change.",
    )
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
        "backward: old data must fit the new schema; forward: new data must fit the old one; full: both",
      )
        .choices(diffModes)
        .default("backward"),
    )
    .addOption(
      new Option("--readers <kind>", "what kind of program reads the data")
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
  addGlossary(command, "Choices of --readers", [
    ["strict", "Validators, and decoders generated with --strict."],
    ["generated", "Other generated decoders, which ignore undeclared keys."],
    [
      "keep-unknown",
      "Decoders generated with --keep-unknown, which also read unknown enum values and variants.",
    ],
  ]);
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
