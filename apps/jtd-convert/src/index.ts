import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  addOutputFlags,
  checkOutput,
  type EncodingFlags,
  type ExtensionFlags,
  exitCodes,
  formatSchema,
  noteTerminalInput,
  type OutputFlags,
  outputFormatOf,
  printDiagnostics,
  writeResult,
} from "@jtdkit/cli";
import { failure } from "@jtdkit/core";
import { convertFile, resultKindOf } from "@jtdkit/node";
import type { Command } from "commander";
import { declareFormatFlags, directionFlag, refuseStrayFlags } from "./format-flags.js";

interface Flags extends EncodingFlags, ExtensionFlags, OutputFlags {
  readonly from?: string;
  readonly to?: string;
  readonly httpEndpoint?: string;
  readonly lossless?: boolean;
}

/** Declares `jtd convert`. */
export function declareCommand(command: Command): void {
  command
    .description(
      "Convert a schema to or from JTD. What cannot be carried over is reported on stderr.",
    )
    .argument(
      "[input]",
      "a file, a project, a folder of Go or GraphQL, or - for stdin (default: stdin)",
    )
    .addOption(directionFlag("from", "convert from this language to JTD").conflicts("to"))
    .addOption(directionFlag("to", "convert from JTD to this language"))
    .option("--lossless", "if anything would be lost, write nothing and exit 1");
  addOutputFlags(command);
  addEncodingFlag(command);
  addExtensionFlag(command);
  declareFormatFlags(command);
  addExamples(command, {
    "Import a JSON Schema": "--from json-schema order.schema.json -o order.jtd.yaml",
    "Import one that is part of a larger file":
      "--from json-schema metadata.yaml --pointer /config",
    "Ask a GraphQL server":
      "--from graphql --http-endpoint https://example.com/graphql --scalar DateTime=timestamp",
    "Export for Fastify, exactly or not at all":
      "--to json-schema order.jtd.yaml --draft draft-07 --lossless",
  });
  command.action(run);
}

async function run(path: string | undefined, flags: Flags, command: Command): Promise<void> {
  const { from, to } = flags;
  if (!from && !to) throw failure("option-missing", "Expected --from or --to, found neither.");
  refuseStrayFlags(command, from ? `--from ${from}` : `--to ${to}`);
  if (path === undefined && !flags.httpEndpoint) noteTerminalInput();
  const { schema, losses, warnings, files } = await convertFile(path, { ...flags });
  printDiagnostics(warnings);
  await checkOutput(flags, files, [resultKindOf(schema)]);
  if (flags.lossless && losses.length > 0) {
    printDiagnostics(losses.map((loss) => ({ ...loss, severity: "error" })));
    process.exitCode = exitCodes.checkFailed;
    return;
  }
  printDiagnostics(losses);
  writeResult(flags, formatSchema(schema, outputFormatOf(flags), "given"));
}
