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
import { isGenerated } from "@jtdkit/codegen";
import { findChanges, refuseOverwriting, writeFiles } from "@jtdkit/files";
import { type Command, Option } from "commander";
import { findSchemas } from "./find-schemas.js";
import { type LogFormat, loggers } from "./logs.js";
import { filesOf, planOutputs } from "./plan.js";
import { findRepeatedTypes } from "./subfolders.js";
import { chosenTargets, declareTargetFlags, findIdleFlags } from "./target-flags.js";

interface Flags extends EncodingFlags, DriftFlags, ExtensionFlags, ForceFlags {
  readonly logFormat: LogFormat;
}

export function declareCommand(command: Command): void {
  command
    .description("Generate types from a JSON Type Definition schema.")
    .argument(
      "<schema...>",
      "JSON or YAML files, globs, or - for stdin; several each get a subfolder",
    )
    .addOption(
      new Option("--log-format <format>", "what stdout says")
        .choices(Object.keys(loggers))
        .default("pretty"),
    )

    .action(generateCode);
  addEncodingFlag(command);
  addExtensionFlag(command);
  addForceFlag(command);
  addDriftFlags(command);
  declareTargetFlags(command);
  addExamples(command, {
    "Write src/user/index.ts, with the root type User": "user.jtd.json --typescript-out src/user",
    "Fail in CI when the committed code is out of date":
      "user.jtd.json --typescript-out src/user --check",
    "Write a subfolder for each schema": "'schemas/*.jtd.yaml' --python-out models",
    "Read the schema from stdin": "- --root-name Event --typescript-out src/event",
  });
}

async function generateCode(args: string[], flags: Flags, command: Command): Promise<void> {
  const chosen = chosenTargets(command);
  printDiagnostics(findIdleFlags(command));
  const outputs = await planOutputs(await findSchemas(args), chosen, flags);
  printDiagnostics(findRepeatedTypes(outputs.flat()));
  printDiagnostics(outputs.flat().flatMap(({ warnings }) => warnings));
  const changes = findChanges(filesOf(outputs.flat()));
  if (flags.check) return reportDrift(changes, flags.format);
  if (!flags.force) refuseOverwriting(changes, isGenerated);
  writeFiles(changes);
  outputs.forEach(loggers[flags.logFormat]);
}
