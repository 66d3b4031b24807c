import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { escapeControls, failure } from "@jtdkit/core";
import { findChanges, isYamlName, writeFiles } from "@jtdkit/files";
import { findInputs } from "@jtdkit/records";
import { type Command, Option } from "commander";
import { parseOutputPath } from "./command.js";
import { type OutputFormat, outputFormats } from "./format-schema.js";
import { flushOutput, stdout } from "./output.js";

/** The values of the flags that `addOutputFlags` declares. */
export interface OutputFlags {
  readonly output?: string;
  readonly outputFormat?: OutputFormat;
}

/** Declares the flags of a command whose result is one schema. */
export function addOutputFlags(command: Command): void {
  const format = new Option("--output-format <format>", "how to write the schema; json is one line")
    .choices(outputFormats)
    .default(undefined, "yaml for a file of that name, else json");
  command
    .option("-o, --output <file>", "write to this file instead of stdout", parseOutputPath)
    .addOption(format);
}

export function outputFormatOf({ output = "", outputFormat }: OutputFlags): OutputFormat {
  return outputFormat ?? (isYamlName(output) ? "yaml" : "json");
}

export function writeResult({ output = "-" }: OutputFlags, content: string): void {
  flushOutput();
  if (output !== "-") writeFiles(findChanges([{ path: output, content }]));
  else stdout.write(process.stdout.isTTY ? content.replace(/[^\n]+/g, escapeControls) : content);
  flushOutput();
}

/** Refuses an output that is one of the inputs, under any name: a link, a folder, a redirection. */
export async function refuseOverwritingInput(
  { output = "-" }: OutputFlags,
  args: readonly string[],
): Promise<void> {
  const target = statOf(output);
  if (output === "-" || !target?.isFile()) return;
  for (const { path } of await findInputs(args)) {
    const input = statOf(path);
    if (input?.dev !== target.dev || input.ino !== target.ino) continue;
    const message =
      "It is one of the inputs, so writing to it would lose data. Choose another output.";
    throw failure("output-is-input", message, { location: { file: output } });
  }
}

/** Follows links, and takes `-` for stdin. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    // Reading or writing it will name the cause.
    return undefined;
  }
}

/** The path if it is a folder; otherwise the nearest above, as for a glob or a deleted file. */
export function existingFolderOf(path: string): string {
  const isEnd = statOf(path)?.isDirectory() || dirname(path) === path;
  return isEnd ? path : existingFolderOf(dirname(path));
}
