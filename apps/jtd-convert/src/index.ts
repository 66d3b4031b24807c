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
  writeResult,
} from "@jtdkit/cli";
import { failure } from "@jtdkit/core";
import { convertFile, resultKindOf } from "@jtdkit/node";
import { type Command, Option } from "commander";
import { declareFormatFlags, directionFlag, refuseStrayFlags } from "./format-flags.js";
import { printLosses } from "./print-losses.js";

interface Flags extends EncodingFlags, ExtensionFlags, OutputFlags {
  readonly from?: string;
  readonly to?: string;
  readonly httpEndpoint?: string;
  readonly lossless?: boolean;
  readonly format?: string;
  readonly losses?: string;
}

/** Declares `jtd convert`. */
export function declareCommand(command: Command): void {
  command
    .description(
      "Convert a schema to or from JTD. What cannot be carried over is reported on stderr.",
    )
    .argument(
      "[input...]",
      "a file or a project; to import, also a folder or several files; - for stdin (default: stdin)",
    )
    .addOption(directionFlag("from", "convert from this language to JTD").conflicts("to"))
    .addOption(directionFlag("to", "convert from JTD to this language"))
    .option("--lossless", "if anything would be lost, write nothing and exit 1");
  command.addOption(
    new Option("--format <format>", "pretty shows a few losses of each kind, and json lists all")
      .choices(["pretty", "json"])
      .default(undefined, "pretty"),
  );
  addOutputFlags(command);
  addEncodingFlag(command);
  addExtensionFlag(command);
  declareFormatFlags(command);
  addExamples(command, {
    "Import a JSON Schema": "--from json-schema order.schema.json -o order.jtd.yaml",
    "Import an API, with its unions and bodies":
      "--from json-schema openapi.yaml --extension union --paths --source-names -o api.jtd.json",
    "Import one that is part of a larger file":
      "--from json-schema metadata.yaml --pointer /config",
    "Ask a GraphQL server":
      "--from graphql --http-endpoint https://example.com/graphql --scalar DateTime=timestamp",
    "Export for Fastify, exactly or not at all":
      "--to json-schema order.jtd.yaml --draft draft-07 --lossless",
  });
  command.action(run);
}

async function run(paths: string[], flags: Flags, command: Command): Promise<void> {
  const { from, to } = flags;
  if (!from && !to) throw failure("option-missing", "Expected --from or --to, found neither.");
  refuseStrayFlags(command, from ? `--from ${from}` : `--to ${to}`);
  if (paths.length === 0 && !flags.httpEndpoint) noteTerminalInput();
  // GraphQL's import groups its own losses, unless it is asked for each.
  const options = { ...(flags.format === "json" && { losses: "each" }), ...flags };
  const { schema, losses, warnings, files } = await convertFile(paths, options);
  const style = flags.format === "json" ? "json" : flags.losses === "each" ? "each" : "grouped";
  await checkOutput(flags, files, [resultKindOf(schema)]);
  if (flags.lossless && losses.length > 0) {
    printLosses(
      losses.map((loss) => ({ ...loss, severity: "error" })),
      warnings,
      style,
    );
    process.exitCode = exitCodes.checkFailed;
    return;
  }
  printLosses(losses, warnings, style);
  writeResult(flags, formatSchema(schema, outputFormatOf(flags), "given"));
}
