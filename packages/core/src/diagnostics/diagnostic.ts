import { compareCodePoints } from "../json/json.js";

/** A place in a file. Lines and columns count from 1; columns count UTF-16 units, as editors do. */
export interface SourceLocation {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** Empty for users. Inside this workspace, `catalogue/index.ts` adds the list of our codes. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented.
export interface CodeRegistry {}

/**
 * A stable name for a kind of diagnostic, in kebab-case. In the published types it is any string,
 * so that a custom target can report its own. Our own code must use one from the catalogue.
 */
export type DiagnosticCode = CodeRegistry extends { code: infer Code } ? Code : string;

/** One finding about a user's input, from any part of jtdkit. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Stable, so programs may match on it. docs/reference/diagnostics.md lists the codes. */
  readonly code: DiagnosticCode;
  /** What was expected and what was found. */
  readonly message: string;
  /** A JSON Pointer into the schema or the data that the finding is about. */
  readonly pointer?: string;
  readonly location?: SourceLocation;
}

/** A user's mistake that stops the job. Any other exception is a fault of jtdkit. */
export class DiagnosticError extends Error {
  override readonly name: string = "DiagnosticError";
  declare readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** The error to throw for a single mistake. */
export function failure(
  code: DiagnosticCode,
  message: string,
  place: Pick<Diagnostic, "pointer" | "location"> = {},
): DiagnosticError {
  return new DiagnosticError([{ severity: "error", code, message, ...place }]);
}

/** `file:line:column: error at /pointer: Sentence. [code]`, on one line and safe for a terminal. */
export function formatDiagnostic({
  severity,
  code,
  message,
  pointer,
  location,
}: Diagnostic): string {
  const source = location ? `${formatLocation(location)}: ` : "";
  return escapeControls(
    `${source}${severity}${pointer ? ` at ${pointer}` : ""}: ${message} [${code}]`,
  );
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file}${line === undefined ? "" : `:${line}`}${column === undefined ? "" : `:${column}`}`;
}

/** Compares by file, line and column, for `sort`. */
export function inSourceOrder(
  { location: left }: Pick<Diagnostic, "location">,
  { location: right }: Pick<Diagnostic, "location">,
): number {
  return (
    compareCodePoints(left?.file ?? "", right?.file ?? "") ||
    (left?.line ?? 0) - (right?.line ?? 0) ||
    (left?.column ?? 0) - (right?.column ?? 0)
  );
}

/** Spells out characters that would move a cursor, break a line or reorder the text around them. */
export function escapeControls(text: string): string {
  // Most text stays within these ranges, and this simpler test is several times quicker.
  if (!/[^ -~\xa0-\u061b\u2010-\u2027\u2070-\uffff]/.test(text)) return text;
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
