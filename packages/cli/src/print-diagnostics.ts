import { type Diagnostic, formatDiagnostic } from "@jtdkit/core";
import { paintFor } from "./colour.js";

/** Prints errors and warnings to stderr, a line each. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const paint = paintFor(process.stderr);
  const lines = diagnostics.map((diagnostic) => {
    const colour = diagnostic.severity === "error" ? "red" : "yellow";
    const line = formatDiagnostic(diagnostic);
    return `${line.replace(/(?<=^|: )(error|warning)\b/, (word) => paint(colour, word))}\n`;
  });
  process.stderr.write(lines.join(""));
}
