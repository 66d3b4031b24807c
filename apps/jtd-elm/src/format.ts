import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { existingFolderOf } from "@jtdkit/cli";
import { DiagnosticError, failure } from "@jtdkit/core";
import { holdInterrupts, type OutputFile, systemFailure } from "@jtdkit/files";

/**
 * The files as a formatter leaves them. It works on copies, so that `--check` and a failure change
 * nothing. They lie near the first destination, where the formatter finds the same configuration.
 */
export function formatCopies(
  program: string,
  flag: string,
  files: readonly OutputFile[],
): OutputFile[] {
  const destination = files[0]?.path ?? ".";
  let folder: string | undefined;
  holdInterrupts();
  try {
    const scratch = mkdtempSync(join(existingFolderOf(dirname(resolve(destination))), ".jtdkit-"));
    folder = scratch;
    const copies = files.map(({ path, content }, index) => {
      const copy = join(scratch, String(index), basename(resolve(path)));
      mkdirSync(dirname(copy));
      writeFileSync(copy, content);
      return { path, copy };
    });
    runFormatter(program, [flag, ...copies.map(({ copy }) => copy)]);
    return copies.map(({ path, copy }) => ({ path, content: readFileSync(copy, "utf8") }));
  } catch (error) {
    throw error instanceof DiagnosticError ? error : systemFailure("write", destination, error);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function runFormatter(program: string, args: readonly string[]): void {
  // Windows starts npm's .cmd shims only through a shell.
  const shell = /\.(cmd|bat)$/i.test(program);
  const word = (text: string): string => (shell ? `"${text}"` : text);
  const { status, signal, error, stdout, stderr } = spawnSync(word(program), args.map(word), {
    shell,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status === 0) return;
  const output = `${stderr ?? ""} ${stdout ?? ""}`.replace(/\s+/g, " ").trim();
  const cause =
    error?.message ?? (signal ? `it was ended by ${signal}` : `it exited with ${status}`);
  throw failure(
    "formatter-failed",
    `Could not format with ${program}: ${cause}${output && `, saying "${output}"`}. Nothing was written. Mend it, or pass --no-format.`,
  );
}
