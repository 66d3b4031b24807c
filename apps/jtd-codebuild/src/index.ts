import {
  addDriftFlags,
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  addForceFlag,
  type DriftFlags,
  type EncodingFlags,
  type ExtensionFlags,
  type ForceFlags,
  printDiagnostics,
  reportDrift,
} from "@jtdkit/cli";
import {
  applyBuild,
  type BuildPlan,
  initProject,
  type Preset,
  planBuild,
  presets,
  watchBuild,
} from "@jtdkit/codebuild";
import { DiagnosticError, failure } from "@jtdkit/core";
import { type Command, Option } from "commander";
import { printBuild, printInit } from "./logs.js";

interface Flags extends DriftFlags, EncodingFlags, ExtensionFlags, ForceFlags {
  readonly watch?: true;
  readonly verbose?: true;
  readonly preset?: Preset;
}

export function declareCommand(command: Command): void {
  command
    .description(
      "Bundle a project's definitions and generate its targets, as jtd-codebuild.json says.",
    )
    .usage("[options] [init] [path]")
    .argument("[path]", "the folder of a project or a workspace (default: the working folder)")
    .argument("[init]", "the word init, before or after the path, creates a project instead")
    .addOption(new Option("-w, --watch", "build again after each change").conflicts("check"))
    .option("-v, --verbose", "name each file that is written")
    .addOption(presetOption())
    .action(run);
  addEncodingFlag(command);
  addExtensionFlag(command);
  addForceFlag(command);
  addDriftFlags(command);
  addExamples(command, {
    "Start a project in a new folder": "init schemas --preset project",
    "Build it, and again after each change": "schemas --watch",
    "Fail in CI when committed output is out of date": "schemas --check",
  });
}

/** `jtd init`, which is `jtd-codebuild init` as a command of its own. */
export function declareInit(command: Command): void {
  command
    .description("Create a project's jtd-codebuild.json. Files that exist are left as they are.")
    .argument("[path]", "the folder of the project (default: the working folder)")
    .addOption(presetOption())
    .action((path: string | undefined, { preset }: Flags) =>
      printInit(initProject(path ?? ".", preset)),
    );
  addExamples(command, {
    "Write a config in the working folder": ".",
    "Start a project with src and gen folders": "schemas --preset project",
  });
}

function presetOption(): Option {
  return new Option("-p, --preset <name>", "what init creates")
    .choices(presets)
    .default(undefined, "config");
}

async function run(
  first: string | undefined,
  second: string | undefined,
  flags: Flags,
): Promise<void> {
  if (first === "init" || second === "init") {
    if (flags.check || flags.watch)
      throw failure("usage", "Expected neither --check nor --watch beside init.");
    return printInit(initProject((second === "init" ? first : second) ?? ".", flags.preset));
  }
  if (second !== undefined) throw failure("usage", "Expected one path, found two.");
  if (flags.preset) throw failure("usage", "Expected init beside --preset.");
  const path = first ?? ".";
  if (flags.watch) return watchBuild(path, (plan) => buildAndGoOn(plan, flags), flags);
  return build(await planBuild(path, flags), flags);
}

async function build(plan: BuildPlan, flags: Flags): Promise<void> {
  printDiagnostics(plan.warnings);
  if (flags.check) return reportDrift([...plan.changes, ...plan.removals], flags.format);
  applyBuild(plan, flags);
  printBuild(plan, flags.verbose);
}

async function buildAndGoOn(plan: Promise<BuildPlan>, flags: Flags): Promise<void> {
  try {
    await build(await plan, flags);
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    printDiagnostics(error.diagnostics);
  }
  process.stderr.write("Watching for changes.\n");
}
