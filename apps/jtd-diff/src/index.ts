import { type DiffOptions, diffModes, diffParsed } from "@jtdkit/check";
import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  exitCodes,
  type Format,
  formatOption,
} from "@jtdkit/cli";
import { failure } from "@jtdkit/core";
import { type Command, Option } from "commander";
import { type PlacedChange, printChanges } from "./report.js";
import { type Comparison, type ReadFlags, readPair } from "./versions.js";

interface Flags extends DiffOptions, ReadFlags {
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
    .option("--base <ref>", "compare each path with itself in this git revision")
    .addOption(
      new Option(
        "--mode <mode>",
        "backward: old data fits the new schema; forward: the reverse; full: both",
      )
        .choices(diffModes)
        .default("backward"),
    )
    .option("--code", "also count changes that break programs using the generated types")
    .addOption(formatOption(undefined, "markdown"))
    .action(diff);
  addEncodingFlag(command);
  addExtensionFlag(command);
  addExamples(command, {
    "Check that stored data still fits": "v1.jtd.json v2.jtd.json",
    "Check a branch's project for old and new readers alike": "--base origin/main --mode full .",
    "Write a pull request comment": "--base origin/main --code --format markdown api.jtd.json",
  });
}

async function diff(paths: string[], flags: Flags): Promise<void> {
  const found = (await readComparisons(paths, flags)).flatMap((each) => compare(each, flags));
  // Each project that refers to another finds the changes of that one again.
  const keyOf = ({ code, message, affects, old, new: now }: PlacedChange): string =>
    JSON.stringify([code, message, affects, old, now]);
  const changes = [...new Map(found.map((change) => [keyOf(change), change])).values()];
  const breaks = changes.filter(({ breaking }) => breaking);
  if (breaks.length > 0) process.exitCode = exitCodes.checkFailed;
  const safe = changes.filter(({ breaking }) => !breaking);
  await printChanges(breaks, safe, flags.format);
}

async function readComparisons(paths: string[], flags: Flags): Promise<Comparison[]> {
  if (flags.base !== undefined) {
    const { readSinceRevision } = await import("./since-revision.js");
    return readSinceRevision(flags.base, paths.length > 0 ? paths : ["."], flags);
  }
  const [before, after, extra] = paths;
  if (before === undefined || after === undefined || extra !== undefined) {
    const message = `Expected two paths, the old and the new, or else --base; found ${paths.length}.`;
    throw failure("usage", message);
  }
  if (before === "-" && after === "-")
    throw failure("usage", "Only one schema can come from stdin.");
  return [await readPair(before, after, flags)];
}

function compare({ path, before, after }: Comparison, options: DiffOptions): PlacedChange[] {
  const now = after?.sourceOf("") ?? { pointer: "", location: { file: path } };
  if (!before) {
    const message = "The schema is new since the base revision, so nothing can break.";
    return [{ breaking: false, code: "schema-added", message, new: now }];
  }
  if (!after) {
    const breaking = options.mode !== "forward" || options.code === true;
    const message = "The schema was deleted since the base revision.";
    const affects = options.mode === "forward" && breaking ? "code" : "backward";
    return [
      { breaking, code: "schema-removed", message, affects, old: before.sourceOf(""), new: now },
    ];
  }
  return diffParsed(before.schema, after.schema, options).map(
    ({ oldPointer, newPointer, ...change }) => ({
      ...change,
      old: before.sourceOf(oldPointer),
      new: after.sourceOf(newPointer),
    }),
  );
}
