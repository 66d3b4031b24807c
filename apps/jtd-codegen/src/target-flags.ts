import { parseOutputPath } from "@jtdkit/cli";
import {
  commonOptions,
  flagOf,
  type OptionSpec,
  type OptionValues,
  resolveOptions,
  type Target,
  targets,
} from "@jtdkit/codegen";
import { type Diagnostic, failure } from "@jtdkit/core";
import type { GenerateFilesOptions } from "@jtdkit/node";
import { type Command, Option } from "commander";

type Specs = Readonly<Record<string, OptionSpec>>;

function flagValue(command: Command, flag: string): unknown {
  return command.getOptionValue(new Option(flag).attributeName());
}

/** Declares a flag for each common option, and for each option of each target. */
export function declareTargetFlags(command: Command): void {
  declareFlags(command, commonOptions);
  for (const target of targets) {
    command.optionsGroup(`${target.label}:`);
    command.option(
      `${flagOf("out", target)} <dir>`,
      "write into this folder, or to stdout with - if the output is one file",
      parseOutputPath,
    );
    declareFlags(command, target.options, target);
  }
}

function declareFlags(command: Command, specs: Specs, target?: Target): void {
  for (const [name, spec] of Object.entries(specs)) {
    command.addOption(optionOf(flagOf(name, target), spec));
  }
}

function optionOf(flag: string, spec: OptionSpec): Option {
  if (spec.kind === "switch") return new Option(flag, spec.description);
  const option = new Option(`${flag} <${spec.kind}>`, spec.description);
  if (spec.kind === "choice") return option.choices(spec.choices).default(spec.choices[0]);
  if (spec.default === undefined) option.description += " (required)";
  // Here, unlike in the library, a schema has a file to be named after.
  const byDefault =
    spec === commonOptions.rootName ? "the name of the schema's file" : spec.default;
  return option.default(undefined, byDefault || undefined);
}

/** The library's options for the common flags, and for each target whose `--…-out` is given. */
export function targetOptionsOf(command: Command): GenerateFilesOptions {
  const given = (specs: Specs, target?: Target): OptionValues =>
    Object.fromEntries(
      Object.keys(specs).map((name) => [name, flagValue(command, flagOf(name, target))]),
    );
  const chosen = targets.flatMap((target) => {
    const out = flagValue(command, flagOf("out", target));
    if (typeof out !== "string") return [];
    const own = given(target.options, target);
    // The library checks them too, but would not call them by their flags.
    resolveOptions(target.options, own, (name) => flagOf(name, target));
    return [[target.id, { ...own, out }]];
  });
  if (chosen.length > 0) return { ...given(commonOptions), targets: Object.fromEntries(chosen) };
  const flags = targets.map((target) => flagOf("out", target));
  throw failure(
    "target-missing",
    `Expected at least one target, found none. Give one of ${flags.join(", ")}.`,
  );
}

/** Warns of a target's flags without its `--…-out`. No error, because jtd-codegen 0.4 allows it. */
export function findIdleFlags(command: Command): Diagnostic[] {
  const isGiven = (flag: string): boolean =>
    command.getOptionValueSource(new Option(flag).attributeName()) === "cli";
  return targets
    .filter((target) => !isGiven(flagOf("out", target)))
    .flatMap((target) =>
      Object.keys(target.options)
        .map((name) => flagOf(name, target))
        .filter(isGiven)
        .map((flag) => ({
          severity: "warning",
          code: "option-ignored",
          message: `${flag} has no effect without ${flagOf("out", target)}.`,
        })),
    );
}
