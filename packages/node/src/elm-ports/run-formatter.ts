import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { DiagnosticError, failure } from "@jtdkit/core";
import {
  clearTemporaryFiles,
  existingFolderOf,
  holdInterrupts,
  interruptsReleased,
  type OutputFile,
  systemFailure,
  temporaryPath,
} from "@jtdkit/files";

/**
 * The files as a formatter leaves them. It works on copies, so that `--check` and a failure change
 * nothing. They lie near the first destination, where the formatter finds the same configuration.
 */
export async function formatCopies(
  program: string,
  flag: string,
  files: readonly OutputFile[],
  signal?: AbortSignal,
): Promise<OutputFile[]> {
  signal?.throwIfAborted();
  const destination = files[0]?.path ?? ".";
  const scratch = temporaryPath(existingFolderOf(dirname(resolve(destination))));
  clearTemporaryFiles([scratch]);
  const hold = holdInterrupts();
  try {
    const copies = files.map(({ path, content }, index) => {
      const copy = join(scratch, String(index), basename(resolve(path)));
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, content);
      return { path, copy };
    });
    const stop = AbortSignal.any(signal ? [signal, hold.signal] : [hold.signal]);
    await runFormatter(program, [flag, ...copies.map(({ copy }) => copy)], stop);
    return copies.map(({ path, copy }) => ({ path, content: readFileSync(copy, "utf8") }));
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof DiagnosticError ? error : systemFailure("write", destination, error);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
    hold.release();
    await interruptsReleased();
  }
}

/** Settles only when the program has ended, so that it cannot write into a removed folder. */
async function runFormatter(
  program: string,
  args: readonly string[],
  signal: AbortSignal,
): Promise<void> {
  // Windows starts npm's .cmd shims only through a shell.
  const shell = /\.(cmd|bat)$/i.test(program);
  const word = (text: string): string => (shell ? `"${text}"` : text);
  const child = spawn(word(program), args.map(word), {
    shell,
    signal,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let printed = "";
  let startError: Error | undefined;
  for (const stream of [child.stderr, child.stdout]) {
    stream.setEncoding("utf8").on("data", (text: string) => (printed += text));
  }
  child.on("error", (error) => {
    startError = error;
    // A program that the formatter started may keep these open.
    child.stdout.destroy();
    child.stderr.destroy();
  });
  await new Promise((ended) => child.on("close", ended));
  if (child.exitCode === 0 && !startError) return;
  const output = printed.replace(/\s+/g, " ").trim();
  const cause =
    startError?.message ??
    (child.signalCode ? `it was ended by ${child.signalCode}` : `it exited with ${child.exitCode}`);
  throw failure(
    "formatter-failed",
    `Could not format with ${program}: ${cause}${output && `, saying "${output}"`}. Nothing was written. Fix it, or pass --no-format.`,
  );
}
