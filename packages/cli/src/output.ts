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

function createOutput(name: "stdout" | "stderr"): BufferedOutput {
  let pending = "";
  const flush = (): void => {
    if (pending === "") return;
    const text = pending;
    pending = "";
    clearProgress();
    // A Windows console needs the stream's conversion of the text.
    if (process[name].isTTY) process[name].write(text);
    else writeAll(name, encode(text));
  };
  const write = (text: string): void => {
    pending += text;
    if (pending.length >= batchLength) flush();
  };
  return { write, flush };
}

let encoded: Buffer | undefined;

/** The bytes are valid until the next call. Unlike `Buffer.from`, this does not measure the text first. */
function encode(text: string): Buffer {
  if (text.length < batchLength || text.length > 2 * batchLength) return Buffer.from(text);
  encoded ??= Buffer.allocUnsafe(6 * batchLength);
  return encoded.subarray(0, encoded.write(text));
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
