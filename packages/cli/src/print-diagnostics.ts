import type { Diagnostic, ParsedSchema } from "@jtdkit/core";
import { emptyRootWarnings } from "@jtdkit/node";
import { paintFor } from "./colour.js";
import { formatFinding } from "./reporters/pretty.js";

/** Prints errors and warnings to stderr, a line each. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const paint = paintFor(process.stderr);
  process.stderr.write(diagnostics.map((each) => formatFinding(each, paint)).join(""));
}

/** For a command that was given no `--ref`, and so is about to use the root. */
export function warnOfEmptyRoot(schema: ParsedSchema): void {
  printDiagnostics(emptyRootWarnings(schema));
}
