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
  writeResult,
} from "@jtdkit/cli";
import { generateFiles } from "@jtdkit/node";
import { type Command, Option } from "commander";
import { type LogFormat, loggers } from "./logs.js";
import { declareTargetFlags, findIdleFlags, targetOptionsOf } from "./target-flags.js";

interface Flags extends EncodingFlags, DriftFlags, ExtensionFlags, ForceFlags {
  readonly logFormat: LogFormat;
}

/** Declares `jtd codegen`. */
export function declareCommand(command: Command): void {
  command
    .description("Generate types from a JSON Type Definition schema.")
    .argument(
      "<schema...>",
      "JSON or YAML files, projects, folders, globs, or - for stdin; several each get a subfolder",
    )
    .addOption(
      new Option("--log-format <format>", "how to list what was generated")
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
    "Write a subfolder for each schema": "schemas --python-out models",
    "Print the code": "user.jtd.json --typescript-out -",
    "Read the schema from stdin": "- --root-name Event --typescript-out src/event",
  });
}

async function generateCode(schemas: string[], flags: Flags, command: Command): Promise<void> {
  const options = { ...flags, ...targetOptionsOf(command) };
  printDiagnostics(findIdleFlags(command));
  const { outputs, changes, warnings } = await generateFiles(schemas, options);
  printDiagnostics(warnings);
  if (flags.check) return reportDrift(changes, flags.format);
  const printed = outputs.find(({ folder }) => folder === "-");
  // The code is all that stdout says, so that it can be redirected to a file.
  if (printed) return writeResult({}, printed.files[0]?.content ?? "");
  for (const source of new Set(outputs.map((output) => output.source))) {
    loggers[flags.logFormat](outputs.filter((output) => output.source === source));
  }
}
