import {
  addDriftFlags,
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  addForceFlag,
  addGlossary,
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
      `Join a project's schema files into one bundle, and generate the code that its jtd-codebuild.json lists.\n\n"${command.name()} init" creates a project instead, like "jtd init".`,
    )
    .usage(`[options] [path]\n       ${command.name()} init [--preset <name>] [path]`)
    .argument("[path]", "the folder of a project or a workspace (default: the working folder)")
    // The word init may come before or after the path, so the help lists only one argument.
    .argument("[init]")
    .configureHelp({
      ...command.configureHelp(),
      visibleArguments: ({ registeredArguments }) => registeredArguments.slice(0, 1),
    })
    .addOption(new Option("-w, --watch", "build again after each change").conflicts("check"))
    .option("-v, --verbose", "name each file that is written")
    .action(run);
  addPresetFlag(command, "with init: what to create");
  addEncodingFlag(command);
  addExtensionFlag(command);
  addForceFlag(command);
  addDriftFlags(command);
  addExamples(command, {
    "Build the project in the folder schemas": "schemas",
    "Build it again after each change": "schemas --watch",
    "Fail in CI when committed output is out of date": "schemas --check",
    "Start a project in a new folder": "init schemas --preset project",
  });
}

/** `jtd init`, which is `jtd-codebuild init` as a command of its own. */
export function declareInit(command: Command): void {
  command
    .description("Create a project's jtd-codebuild.json. Files that exist are left as they are.")
    .argument("[path]", "the folder of the project (default: the working folder)")
    .action((path: string | undefined, { preset }: Flags) =>
      printInit(initProject(path ?? ".", preset)),
    );
  addPresetFlag(command, "what to create");
  addExamples(command, {
    "Write a config in the working folder": ".",
    "Start a project with src and gen folders": "schemas --preset project",
  });
}

const presetMeanings: Record<Preset, string> = {
  config: "Only jtd-codebuild.json.",
  project: "That file, a src folder for schemas, and a gen folder that Git ignores.",
  workspace: "Only jtd-codebuild-workspace.json, which marks a folder of several projects.",
};

function addPresetFlag(command: Command, description: string): void {
  command.addOption(
    new Option("-p, --preset <name>", description).choices(presets).default(undefined, "config"),
  );
  addGlossary(command, "Choices of --preset", Object.entries(presetMeanings));
}

async function run(
  first: string | undefined,
  second: string | undefined,
  flags: Flags,
): Promise<void> {
  if (first === "init" || second === "init") {
    if (flags.check || flags.watch)
      throw failure("usage", "Expected neither --check nor --watch with init.");
    return printInit(initProject((second === "init" ? first : second) ?? ".", flags.preset));
  }
  if (second !== undefined) throw failure("usage", "Expected one path, found two.");
  if (flags.preset) throw failure("usage", "Expected --preset only with init.");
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
