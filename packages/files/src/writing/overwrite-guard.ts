import { DiagnosticError } from "@jtdkit/core";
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
