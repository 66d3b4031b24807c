import { type Diagnostic, DiagnosticError, parsePointer } from "@jtdkit/core";
import { displayName } from "@jtdkit/files";
import {
  findInputs,
  type Input,
  type ReadOptions,
  type ReadTotals,
  type RecordSink,
  readRecords,
  type Scanning,
  startScanning,
} from "@jtdkit/records";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addEncodingFlag, type EncodingFlags } from "./encoding-flag.js";
import { flushOutput } from "./output.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { clearProgress, startProgress } from "./progress.js";
import { noteTerminalInput } from "./terminal-input.js";

/** The values of the flags that `addInputFlags` declares. */
export interface InputFlags extends EncodingFlags {
  readonly records?: readonly string[];
  readonly inputFormat?: ReadOptions["format"];
  readonly skipInvalid?: boolean;
  readonly jobs?: number;
  readonly fastPath?: boolean;
}

export interface InputOptions extends InputFlags {
  /** Files that folders and globs leave out, such as the command's own schema or output. */
  readonly except?: readonly string[];
  /** Show no progress and no warnings. */
  readonly quiet?: boolean;
  /** Takes the error of an unreadable input, after which the next is read. Otherwise it is thrown. */
  readonly onFailure?: (error: DiagnosticError) => void;
}

export function addInputFlags(command: Command): void {
  command
    .option(
      "--records <pointer>",
      'take the items of the array at this JSON Pointer as the records ("" for a top-level array)',
      parsePointerFlag,
    )
    .addOption(
      new Option("--input-format <format>", "the language of every input")
        .choices(["json", "yaml"])
        .default(undefined, "yaml for a file of that name, else json"),
    );
  addEncodingFlag(command);
  command
    .option("--skip-invalid", "skip lines that are not JSON, and count them on stderr")
    .addOption(
      new Option("-j, --jobs <count>", "the most threads to read with")
        .argParser(parseJobs)
        .default(undefined, "as many as pay off"),
    )
    .option("--no-fast-path", "parse every record, which is slower and gives the same result");
}

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number, 1 or more.");
}

function parsePointerFlag(text: string): string[] {
  const path = parsePointer(text);
  if (path) return path;
  throw new InvalidArgumentError(
    'Expected a JSON Pointer such as /statuses (with ~0 for "~" and ~1 for "/" in a key), or --records= for a top-level array.',
  );
}

/**
 * Hands `sink` the records of the files, folders and globs in `args`, or of stdin, and returns
 * their number. It shows progress, and warns of skipped lines and of empty inputs.
 */
export async function readInputs(
  args: readonly string[],
  sink: RecordSink,
  options: InputOptions,
): Promise<number> {
  if (args.length === 0 && !options.quiet) noteTerminalInput();
  const inputs = await findInputs(args, options.except, options.onFailure);
  const totalBytes = inputs.reduce((sum, { size = 0 }) => sum + size, 0);
  if (options.fastPath === false) return readEach(inputs, sink, options);
  const scanning = startScanning({ jobs: options.jobs, totalBytes });
  try {
    return await readEach(inputs, sink, options, scanning);
  } finally {
    const error = await scanning.stop();
    if (error && !options.quiet) {
      const message = `A worker thread failed, so the main thread did its share. ${error}`;
      printDiagnostics([{ severity: "warning", code: "worker-failed", message }]);
    }
  }
}

async function readEach(
  inputs: readonly Input[],
  sink: RecordSink,
  { records, inputFormat, encoding, skipInvalid, quiet, onFailure }: InputOptions,
  scanning?: Scanning,
): Promise<number> {
  const totalBytes = inputs.reduce((sum, { size }) => sum + (size ?? Number.NaN), 0);
  const showProgress = quiet ? undefined : startProgress(totalBytes || undefined);
  let bytesDone = 0;
  let recordCount = 0;
  const onProgress = (bytes: number): void => {
    flushOutput();
    showProgress?.(bytesDone + bytes);
  };
  for (const { path, size = 0 } of inputs) {
    try {
      const reading = readRecords(path, sink, {
        records,
        format: inputFormat,
        encoding,
        skipInvalid,
        onProgress,
        scanning,
      });
      const totals = await reading.finally(settleOutput);
      recordCount += totals.records;
      if (!quiet) printDiagnostics(warningsOf(displayName(path), totals));
    } catch (error) {
      if (!onFailure || !(error instanceof DiagnosticError)) throw error;
      onFailure(error);
    }
    bytesDone += size;
  }
  return recordCount;
}

function settleOutput(): void {
  flushOutput();
  clearProgress();
}

function warningsOf(file: string, { records, skipped, firstSkipped }: ReadTotals): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const first = firstSkipped?.diagnostics[0];
  if (first) {
    const lines = skipped === 1 ? "line" : "lines; this is the first";
    const message = `Skipped ${skipped} unreadable ${lines}. ${first.message}`;
    warnings.push({ ...first, severity: "warning", code: "input-skipped", message });
  }
  if (records === 0) {
    const message = "The input is empty: it holds no records.";
    warnings.push({ severity: "warning", code: "input-empty", message, location: { file } });
  }
  return warnings;
}
