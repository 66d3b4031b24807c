import type { LintFinding } from "@jtdkit/check";
import type { Diagnostic } from "@jtdkit/core";
import type { ReadSchemaOptions } from "../read-schema.js";

/** The options of `lintFiles`, which match the flags of `jtd check`. */
export interface LintFilesOptions extends ReadSchemaOptions {
  /** Whether a warning fails the check too. */
  readonly denyWarnings?: boolean;
  /** The ids of the rules to turn off. */
  readonly disable?: readonly string[];
  /** Stops the work with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What `lintFiles` found. Each list is in source order. */
export interface LintResult {
  /** Whether everything was read and has no error, nor a warning under `denyWarnings`. */
  readonly passed: boolean;
  readonly errors: readonly LintFinding[];
  readonly warnings: readonly LintFinding[];
  /** The files and folders that could not be opened, and so were not checked. */
  readonly unreadable: readonly Diagnostic[];
  /** The files that were read. */
  readonly files: readonly string[];
}
