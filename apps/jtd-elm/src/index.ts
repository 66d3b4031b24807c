import {
  addDriftFlags,
  addEncodingFlag,
  addExamples,
  addForceFlag,
  type DriftFlags,
  parseOutputPath,
  printDiagnostics,
  reportDrift,
} from "@jtdkit/cli";
import { escapeControls } from "@jtdkit/core";
import { type ElmPortFilesOptions, elmPortDefaults, generateElmPortFiles } from "@jtdkit/node";
import type { Command } from "commander";

type Flags = DriftFlags & ElmPortFilesOptions;

/** Declares `jtd elm`. */
export function declareCommand(command: Command): void {
  // Commander would take this for the opposite of --format, which chooses the report of --check.
  const noFormat = command.createOption("--no-format", "run neither formatter");
  Object.assign(noFormat, { negate: false, attributeName: () => "noFormat" });
  const { typescriptDest, elmDest, tsFormatter, elmFormatter } = elmPortDefaults;
  command
    .description("Generate TypeScript and Elm for the flags and ports of Elm programs.")
    .argument("<source>", "a JSON or YAML file in elm-duet's format, or - for stdin")
    .option(
      "--typescript-dest <file>",
      "where to write the TypeScript",
      parseOutputPath,
      typescriptDest,
    )
    .option("--elm-dest <dir>", "the root of the Elm modules", parseOutputPath, elmDest)
    .addOption(noFormat)
    .option("--ts-formatter <name>", "run as NAME -w FILE, if it is installed", tsFormatter)
    .option("--elm-formatter <name>", "run as NAME --yes FILES, if it is installed", elmFormatter)
    .action(generatePorts);
  addEncodingFlag(command);
  addForceFlag(command);
  addDriftFlags(command);
  addExamples(command, {
    "Write elm.ts, and Flags.elm and Ports.elm for each module below src": "ports.yaml",
    "Choose where the files go": "ports.yaml --typescript-dest web/elm.d.ts --elm-dest generated",
    "Fail in CI when the committed code is out of date": "ports.yaml --check",
  });
}

async function generatePorts(source: string, flags: Flags): Promise<void> {
  const { files, changes, formatted, warnings } = await generateElmPortFiles(source, flags);
  printDiagnostics(warnings);
  if (flags.check) return reportDrift(changes, flags.format);
  const lines = [
    ...files.map(({ path }) => `wrote ${escapeControls(path)}`),
    ...formatted.map((language) => `formatted ${language}`),
  ];
  process.stdout.write(`${lines.join("\n")}\n`);
}
