import type { Diagnostic, SourceLocation } from "@jtdkit/core";
import type { Spot } from "@jtdkit/files";

/** One entry of a report. Every `Diagnostic` is one. Its texts are raw: each format escapes them. */
export interface Finding extends Omit<Diagnostic, "severity"> {
  /** A note reports something that is not a problem, such as a safe change. */
  readonly severity: Diagnostic["severity"] | "note";
  /** Stands in place of "at /pointer", such as "in record 2". */
  readonly subject?: string;
  /** The text on either side of its place. */
  readonly excerpt?: Pick<Spot, "before" | "after">;
  /** Lines to show beneath the sentence. */
  readonly detail?: readonly string[];
  /** The lines of a unified diff. */
  readonly diff?: readonly string[];
  readonly related?: readonly RelatedPlace[];
  /** What `json` prints beside the place, the code and the message: by default severity and pointer. */
  readonly fields?: object;
}

export interface RelatedPlace {
  readonly message: string;
  readonly location: SourceLocation;
}

export interface RuleDescription {
  /** The `code` of its findings. */
  readonly id: string;
  readonly purpose: string;
}

/** What a command's report is about. */
export interface ReportSubject {
  /** The key of the findings in `json`. */
  readonly list: string;
  /** What the command demands. It describes each code that is not among `rules`. */
  readonly purpose: string;
  readonly rules?: readonly RuleDescription[];
}

/** Prints as it goes, so that a report of any length takes no memory. */
export interface Reporter {
  readonly add: (finding: Finding) => void;
  /** Takes note of an input that could not be checked, which the caller also tells stderr. */
  readonly addFailure?: (diagnostic: Diagnostic) => void;
  /** `json` prints the members of `totals` after the findings. */
  readonly end?: (totals: object) => void;
}

export function subjectOf({ subject, pointer }: Finding): string | undefined {
  return subject ?? (pointer ? `at ${pointer}` : undefined);
}
