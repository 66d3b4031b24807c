import { parsePointer } from "@jtdkit/core";
import type { InputOptions } from "@jtdkit/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import { flushOutput } from "./output.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { clearProgress, startProgress } from "./progress.js";
import { addEncodingFlag } from "./shared-flags.js";
import { noteTerminalInput } from "./terminal-input.js";

/** The values of the flags that `addInputFlags` declares. */
export type InputFlags = Pick<
  InputOptions,
  "records" | "inputFormat" | "encoding" | "skipInvalid" | "jobs" | "fastPath"
>;

/** Declares the flags of a command that reads records. */
export function addInputFlags(command: Command): void {
  command
    .option(
      "--records <pointer>",
      'take the items of the array at this JSON Pointer as the records ("" for a top-level array)',
      parsePointerFlag,
    )
    .addOption(
      new Option("--input-format <format>", "read every input as this format")
        .choices(["json", "yaml"])
        .default(undefined, "yaml for a .yaml or .yml file, else json"),
    );
  addEncodingFlag(command);
  command
    .option("--skip-invalid", "skip lines that are not JSON, and count them on stderr")
    .addOption(
      new Option("-j, --jobs <count>", "the most threads to read with")
        .argParser(parseJobs)
        .default(undefined, "depends on the input's size"),
    )
    .option("--no-fast-path", "parse every record, which is slower and gives the same result");
}

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number, 1 or more.");
}

function parsePointerFlag(text: string): string {
  if (parsePointer(text)) return text;
  throw new InvalidArgumentError(
    'Expected a JSON Pointer such as /statuses (with ~0 for "~" and ~1 for "/" in a key), or --records= for a top-level array.',
  );
}

/**
 * Calls `read`, a function of `jtdkit/node`, with the inputs that the arguments name (stdin if there
 * are none) and with options that show progress and print warnings as they come.
 */
export async function withTerminalFeedback<Result>(
  args: readonly string[],
  { quiet }: { readonly quiet?: boolean },
  read: (inputs: readonly string[], feedback: InputOptions) => Promise<Result>,
): Promise<Result> {
  if (args.length === 0 && !quiet) noteTerminalInput();
  const showProgress = quiet ? undefined : startProgress();
  try {
    return await read(args.length > 0 ? args : ["-"], {
      blockingReads: true,
      onProgress({ bytes, totalBytes }) {
        // The next read may wait for a live pipe, so show what has been found so far.
        flushOutput();
        showProgress?.(bytes, totalBytes);
      },
      onWarning(warning) {
        finishOutput();
        if (!quiet) printDiagnostics([warning]);
      },
    });
  } finally {
    finishOutput();
  }
}

/** Call it before printing a diagnostic in the middle of reading. */
export function finishOutput(): void {
  flushOutput();
  clearProgress();
}
