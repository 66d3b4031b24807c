import { writeSync } from "node:fs";
import { escapeControls, failure, writeJson } from "@jtdkit/core";
import { whenReady } from "@jtdkit/files";
import { clearProgress } from "./progress.js";

/** Output of any length in flat memory: it is written in batches, and waits for a slow reader. */
export interface BufferedOutput {
  readonly write: (text: string) => void;
  readonly flush: () => void;
}

const batchLength = 64 * 1024;
/** Text is encoded in pieces of this length, so that its many small strings are freed early. */
const pieceLength = 4 * 1024;
const maxBytesPerUnit = 3;

function createOutput(name: "stdout" | "stderr"): BufferedOutput {
  // A batch is `encodedBytes` of `encoded`, and then `pending`. `length` is that of all its text.
  let encoded: Buffer | undefined;
  let encodedBytes = 0;
  let pending = "";
  let length = 0;
  const encodePending = (): void => {
    encoded ??= Buffer.allocUnsafe(maxBytesPerUnit * 2 * batchLength);
    encodedBytes += encoded.write(pending, encodedBytes);
    pending = "";
  };
  const flush = (): void => {
    if (length === 0) return;
    if (encodedBytes > 0 && length <= 2 * batchLength) encodePending();
    const bytes = encoded?.subarray(0, encodedBytes);
    const text = pending;
    pending = "";
    length = encodedBytes = 0;
    clearProgress();
    if (bytes) writeAll(name, bytes);
    // A Windows console needs the stream's conversion of the text.
    if (process[name].isTTY) process[name].write(text);
    else writeAll(name, Buffer.from(text));
  };
  const write = (text: string): void => {
    pending += text;
    length += text.length;
    if (length >= batchLength) flush();
    else if (pending.length >= pieceLength && !process[name].isTTY) encodePending();
  };
  return { write, flush };
}

/** The stream's own `write` would queue without bound while synchronous work goes on. */
function writeAll(name: "stdout" | "stderr", bytes: Buffer): void {
  try {
    for (let written = 0; written < bytes.length; ) {
      written += whenReady(() => writeSync(process[name].fd, bytes, written));
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A broken stderr does not stop the job, unless it has failed already.
    if (name === "stderr" && !process.exitCode) return;
    // A reader such as `head` has seen all that it wants.
    if (code === "EPIPE" || code === "ECONNRESET") process.exit();
    throw failure("output-unwritable", `Could not write to ${name}: ${message}.`);
  }
}

export const stdout: BufferedOutput = createOutput("stdout");
export const stderr: BufferedOutput = createOutput("stderr");

/** JSON on one line, bigints included. It is safe for a terminal: the escapes added are JSON's own. */
export function toJsonLine(value: unknown): string {
  return escapeControls(writeJson(value));
}

/** Call it before the command ends, and before printing in any other way. */
export function flushOutput(): void {
  stdout.flush();
  stderr.flush();
}
