import {
  addEncodingFlag,
  addExamples,
  addExtensionFlag,
  addOutputFlags,
  type EncodingFlags,
  type ExtensionFlags,
  exitCodes,
  formatSchema,
  noteTerminalInput,
  type OutputFlags,
  outputFormatOf,
  printDiagnostics,
  refuseOverwritingInput,
  writeResult,
} from "@jtdkit/cli";
import { type Conversion, formats } from "@jtdkit/convert";
import { failure } from "@jtdkit/core";
import { locateDiagnostics, readSchema } from "@jtdkit/files";
import type { Command } from "commander";
import { declareFormatFlags, directionFlag, refuseStrayFlags } from "./format-flags.js";
import { openInput } from "./input.js";

interface Flags extends EncodingFlags, ExtensionFlags, OutputFlags {
  readonly from?: string;
  readonly to?: string;
  readonly lossless?: boolean;
}

interface Converted extends Conversion<object> {
  readonly pathsRead: readonly string[];
}

export function declareCommand(command: Command): void {
  command
    .description(
      "Convert a schema to or from JTD. What cannot be carried over is reported on stderr.",
    )
    .argument("[input]", "a file, a folder of Go, or - for stdin (default: stdin)")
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
  const { schema, losses, pathsRead } = await convert(path, flags, command);
  if (pathsRead.length > 0) await refuseOverwritingInput(flags, pathsRead);
  if (flags.lossless && losses.length > 0) {
    printDiagnostics(losses.map((loss) => ({ ...loss, severity: "error" })));
    process.exitCode = exitCodes.checkFailed;
    return;
  }
  printDiagnostics(losses);
  writeResult(flags, formatSchema(schema, outputFormatOf(flags), "given"));
}

async function convert(
  path: string | undefined,
  flags: Flags,
  command: Command,
): Promise<Converted> {
  const importer = formats.find(({ id }) => id === flags.from)?.from;
  const exporter = formats.find(({ id }) => id === flags.to)?.to;
  if (importer) {
    refuseStrayFlags(command, `--from ${flags.from}`);
    const input = openInput(path, flags.encoding);
    return { ...(await importer.convert(input, flags)), pathsRead: input.pathsRead() };
  }
  if (!exporter) throw failure("option-missing", "Expected --from or --to, found neither.");
  refuseStrayFlags(command, `--to ${flags.to}`);
  if (path === undefined) noteTerminalInput();
  const { schema, document } = await readSchema(path ?? "-", flags);
  const exported = exporter.convert(schema, flags);
  const losses = locateDiagnostics(document, exported.losses);
  return { ...exported, losses, pathsRead: [path ?? "-"] };
}
