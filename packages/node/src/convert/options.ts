import type { Diagnostic } from "@jtdkit/core";
import type { ReadSchemaOptions } from "../read-schema.js";

/** The flags of `jtd convert`. Give either `from` or `to`. */
export interface ConvertFileOptions extends ReadSchemaOptions {
  /** Convert from this language to JTD: `json-schema`, `graphql`, `jddf`, `compact` or `go`. */
  readonly from?: string;
  /** Convert from JTD to this language: `json-schema` or `jddf`. */
  readonly to?: string;
  /** Stops the work with the signal's reason. */
  readonly signal?: AbortSignal;
  /** A language's own flags in camel case, such as `pointer`. One that repeats takes an array. */
  readonly [option: string]: unknown;
}

/** What `convertFile` made. */
export interface ConvertFileResult {
  readonly schema: object;
  /** What the result does not carry over, each at its place in the source. */
  readonly losses: readonly Diagnostic[];
  /** A project's warnings, which are not losses. */
  readonly warnings: readonly Diagnostic[];
  /** Every file that was read, including those that references led to. */
  readonly files: readonly string[];
}
