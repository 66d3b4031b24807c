import type { CommonOptions, Generated, Target } from "@jtdkit/codegen";
import type { ReadSchemaOptions } from "../read-schema.js";
import type { WriteGeneratedOptions, WriteGeneratedResult } from "../write/write-generated.js";

/** A target's flags without their prefix: `--go-out` is `out`, and `--go-package` is `package`. */
export interface TargetOutputOptions {
  /** The folder to write into. With `-`, the target's one file is only returned. */
  readonly out: string;
  readonly [option: string]: unknown;
}

/** The flags of `jtd codegen`. */
export interface GenerateFilesOptions
  extends Partial<CommonOptions>,
    ReadSchemaOptions,
    WriteGeneratedOptions {
  /** The targets to generate, by the prefix of their flags, such as `go` or `java-jackson`. */
  readonly targets: Readonly<Record<string, TargetOutputOptions>>;
}

/** What one target made of one schema. The paths of its `files` are relative to `folder`. */
export interface TargetOutput extends Generated {
  /** The schema's file or project. */
  readonly source: string;
  readonly target: Target;
  readonly folder: string;
}

/** What `generateFiles` generated. */
export interface GenerateFilesResult extends WriteGeneratedResult {
  /** One for each schema and target, grouped by schema. */
  readonly outputs: readonly TargetOutput[];
}
