import { type Diagnostic, DiagnosticError, parsePointer } from "@jtdkit/core";
import { displayName, findInputs, type ReadTotals, type RecordSink, readRecords } from "@jtdkit/io";
import { type Command, InvalidArgumentError } from "commander";
import { flushOutput } from "./output.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { clearProgress, startProgress } from "./progress.js";

/** The values of the flags that `addInputFlags` declares. */
export interface InputFlags {
  readonly records?: readonly string[];
  readonly encoding?: string;
  readonly skipInvalid?: boolean;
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
    .option("--encoding <name>", "the code page of data that is not UTF-8, such as windows-1252")
    .option("--skip-invalid", "skip lines that are not JSON, and count them on stderr");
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
  { records, encoding, skipInvalid, except, quiet, onFailure }: InputOptions,
): Promise<number> {
  const inputs = await findInputs(args, except);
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
      const reading = readRecords(path, sink, { records, encoding, skipInvalid, onProgress });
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
