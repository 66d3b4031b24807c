import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { failure } from "@jtdkit/core";
import { findInputs } from "@jtdkit/io";

/** Refuses an output that is one of the inputs, under any name: a link, a folder, a redirection. */
export async function refuseOverwritingInput(
  output: string,
  args: readonly string[],
): Promise<void> {
  const target = statOf(output);
  if (!target?.isFile()) return;
  for (const { path } of await findInputs(args)) {
    const input = statOf(path);
    if (input?.dev !== target.dev || input.ino !== target.ino) continue;
    const message =
      "It is one of the inputs, so writing to it would lose data. Choose another output.";
    throw failure("output-is-input", message, { location: { file: output } });
  }
}

function statOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    // Reading or writing it will name the cause.
    return undefined;
  }
}
