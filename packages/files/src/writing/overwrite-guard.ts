import { DiagnosticError, failure } from "@jtdkit/core";
import { fileIdOf, statOf } from "../paths.js";
import type { FileChange } from "./changes.js";

/** Throws where a change would replace something that a person wrote. */
export function refuseOverwriting(
  changes: readonly FileChange[],
  isGenerated: (content: string) => boolean,
): void {
  const handWritten = changes.filter(({ previous }) => previous?.trim() && !isGenerated(previous));
  if (handWritten.length === 0) return;
  throw new DiagnosticError(
    handWritten.map(({ path }) => ({
      severity: "error",
      code: "output-not-generated",
      message:
        "Expected a generated file, found one without a generated-code header. Nothing was written. Move it, or pass --force to overwrite it.",
      location: { file: path },
    })),
  );
}

/** Refuses an output that is one of the input files, under any name: a link, or a redirected stdin. */
export function refuseOverwritingInput(
  outputs: readonly string[],
  inputs: readonly string[],
): void {
  const inputIds = new Set(inputs.flatMap((input) => fileIdOf(input) ?? []));
  const file = outputs.find((path) => statOf(path)?.isFile() && inputIds.has(fileIdOf(path) ?? ""));
  if (file === undefined) return;
  const message =
    "It is one of the inputs, so writing to it would lose data. Choose another output.";
  throw failure("output-is-input", message, { location: { file } });
}
