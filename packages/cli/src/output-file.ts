import { escapeControls } from "@jtdkit/core";
import {
  findInputs,
  isSameFile,
  type OutputFormat,
  outputFormats,
  refuseOverwritingInput,
  statOf,
} from "@jtdkit/files";
import { defaultFormatOf, type ResultKind, refuseReplacing, writeIfChanged } from "@jtdkit/node";
import { type Command, Option } from "commander";
import { parseOutputPath } from "./command.js";
import { flushOutput, stderr, stdout } from "./output.js";
import { addForceFlag, type ForceFlags } from "./shared-flags.js";

/** The values of the flags that `addOutputFlags` declares. */
export interface OutputFlags extends ForceFlags {
  readonly output?: string;
  readonly outputFormat?: OutputFormat;
}

/** Declares the flags of a command whose result is one schema. */
export function addOutputFlags(command: Command): void {
  const format = new Option("--output-format <format>", "how to write the schema; json is one line")
    .choices(outputFormats)
    .default(undefined, "yaml for a .yaml or .yml file, else json");
  command
    .option("-o, --output <file>", "write to this file instead of stdout", parseOutputPath)
    .addOption(format);
  addForceFlag(command, "let -o replace a read-only file, or one that this command did not write");
}

/** The format that the flags ask for, by name or through the name of the output file. */
export function outputFormatOf({ output = "", outputFormat }: OutputFlags): OutputFormat {
  return outputFormat ?? defaultFormatOf(output);
}

/**
 * Throws if `-o` names one of the inputs or, without `--force`, a file that is read-only or holds
 * none of the `kinds` that the command writes. Call it before long work.
 */
export async function checkOutput(
  { output = "-", force }: OutputFlags,
  inputArgs: readonly string[],
  kinds: readonly ResultKind[],
): Promise<void> {
  if (output === "-" || !statOf(output)?.isFile()) return;
  const inputs = (await findInputs(inputArgs)).map(({ path }) => path);
  refuseOverwritingInput([output], inputs);
  if (!force && !ownStreamAt(output)) await refuseReplacing(output, kinds);
}

/** Writes a command's result to the file of `-o`, or else to stdout. */
export function writeResult({ output = "-" }: OutputFlags, content: string): void {
  flushOutput();
  const stream = output === "-" ? "stdout" : ownStreamAt(output);
  if (stream) {
    const text = process[stream].isTTY ? content.replace(/[^\n]+/g, escapeControls) : content;
    ({ stdout, stderr })[stream].write(text);
  } else {
    writeIfChanged(output, content);
  }
  flushOutput();
}

/** For a path such as /dev/stdout. Replacing the file behind it would lose what `>>` appends to. */
function ownStreamAt(path: string): "stdout" | "stderr" | undefined {
  if (isSameFile(path, 1)) return "stdout";
  return isSameFile(path, 2) ? "stderr" : undefined;
}
