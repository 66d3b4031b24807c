import type { OutputFile } from "@jtdkit/files";

/** What one target writes into one folder. The bundle counts as a target. */
export interface BuildOutput {
  /** The id of the target, or `bundle`. */
  readonly id: string;
  readonly label: string;
  readonly folder: string;
  /** Their paths include the folder. */
  readonly files: readonly OutputFile[];
  /** The types that the files declare. The bundle and the compiler's output have none. */
  readonly types?: { readonly rootName: string; readonly typeNames: readonly string[] };
  /** Whether the target has `compat` set. */
  readonly compat?: boolean;
}

/** A file that an earlier build generated, and that is no longer wanted. */
export interface Removal {
  readonly path: string;
  readonly previous: string;
  readonly content: undefined;
}
