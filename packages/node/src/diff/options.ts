import type { DiffOptions } from "@jtdkit/check";
import type { Diagnostic } from "@jtdkit/core";
import type { ReadSchemaOptions } from "../read-schema.js";
import type { LocatedChange } from "./located-changes.js";
import type { Waiver } from "./waivers.js";

/** The options of `diffFiles` and `diffRevision`, which match the flags of `jtd diff`. */
export interface DiffFilesOptions extends DiffOptions, ReadSchemaOptions {
  /** The known breaks that are accepted: the path of a JSON or YAML file of waivers, or the list. */
  readonly allow?: string | readonly Waiver[];
  /** Stops the work with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** What a comparison found. */
export interface DiffResult {
  /** Whether no change is breaking. */
  readonly compatible: boolean;
  /** The breaking changes come first. */
  readonly changes: readonly LocatedChange[];
  /** Such as a waiver that matches nothing, or a submodule that was left out. */
  readonly warnings: readonly Diagnostic[];
}
