import { type Diagnostic, type ParsedSchema, quoteChoices } from "@jtdkit/core";
import { paintFor } from "./colour.js";
import { formatFinding } from "./reporters/pretty.js";

/** Prints errors and warnings to stderr, a line each. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const paint = paintFor(process.stderr);
  process.stderr.write(diagnostics.map((each) => formatFinding(each, paint)).join(""));
}

/** For a command that was given no `--ref`, and so is about to use the root. */
export function warnOfEmptyRoot({ root, definitions }: ParsedSchema): void {
  if (root.form !== "empty" || definitions.size === 0) return;
  const message = `The root accepts anything. Choose a definition with --ref: ${quoteChoices([...definitions.keys()])}.`;
  printDiagnostics([{ severity: "warning", code: "root-empty", message }]);
}
