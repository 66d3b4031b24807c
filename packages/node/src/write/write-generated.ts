import type { Diagnostic } from "@jtdkit/core";
import {
  clearTemporaryFiles,
  type FileChange,
  interruptsReleased,
  type OutputFile,
  refuseOverwriting,
  writeFiles,
} from "@jtdkit/files";

/** The options of every function that generates files. */
export interface WriteGeneratedOptions {
  /** Write nothing: only report in `changes` and `upToDate` what would be written. */
  readonly check?: boolean;
  /** Overwrite files that have no generated-code header. */
  readonly force?: boolean;
  /** Stops the work with the signal's reason. Once the writing has begun, it is finished. */
  readonly signal?: AbortSignal;
}

/** What every function that generates files gives back. */
export interface WriteGeneratedResult {
  /** Every generated file, changed or not. */
  readonly files: readonly OutputFile[];
  /** The files that were missing or stale. Unless `check` is set, they have been written. */
  readonly changes: readonly FileChange[];
  /** Whether there was no change to make. */
  readonly upToDate: boolean;
  readonly warnings: readonly Diagnostic[];
}

/** Makes the planned changes, unless the options only ask for a check. */
export async function writeGenerated(
  plan: Omit<WriteGeneratedResult, "upToDate">,
  isGenerated: (content: string) => boolean,
  { check, force, signal }: WriteGeneratedOptions,
): Promise<WriteGeneratedResult> {
  signal?.throwIfAborted();
  if (!check) {
    if (!force) refuseOverwriting(plan.changes, isGenerated);
    clearTemporaryFiles(plan.files.map(({ path }) => path));
    try {
      writeFiles(plan.changes);
    } finally {
      await interruptsReleased();
    }
  }
  return { ...plan, upToDate: plan.changes.length === 0 };
}
