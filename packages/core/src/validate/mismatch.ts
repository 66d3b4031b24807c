import type { Check } from "../extensions/checks.js";
import type { Extension } from "../extensions/extensions.js";
import type { JsonKind } from "../json/kinds.js";
import type { ReadonlySchema } from "../schema/schema.js";

/** An error indicator of RFC 8927 §3.2, as unescaped tokens. */
export interface ValidationError {
  instancePath: string[];
  schemaPath: string[];
}

/** The options of `validate` and `explain`. */
export interface ValidationConfig {
  /** Throw `MaxDepthExceededError` on entering this many nested refs. 0 means no bound. */
  maxDepth?: number;
  /** Stop after this many errors. 0 means no bound. */
  maxErrors?: number;
  /** Validate against this definition instead of the root. */
  ref?: string;
  extensions?: readonly Extension[];
}

/** What `validate` throws on entering `maxDepth` nested refs. */
export class MaxDepthExceededError extends Error {
  override readonly name: string = "MaxDepthExceededError";
}

/** Why a value does not fit. Each code is stable. */
export type ValidationCode =
  | "type-mismatch"
  | "enum-mismatch"
  | "not-array"
  | "not-object"
  | "property-missing"
  | "property-unknown"
  | "tag-missing"
  | "tag-not-string"
  | "tag-unknown"
  | "not-json"
  | "leap-second"
  | "check-failed"
  | "union-mismatch";

/** An indicator, with all that a sentence about it needs. */
export interface Mismatch extends ValidationError {
  readonly code: ValidationCode;
  readonly schema: ReadonlySchema;
  readonly found: unknown;
  /** For `check-failed`, which of the `x:checks`. */
  readonly check?: Check;
  /** For `union-mismatch`, the kinds that its branches take. */
  readonly kinds?: readonly JsonKind[];
  /** For `type-mismatch`, what a value that is right as JSON should have been in memory. */
  readonly expectedType?: string;
  /** Where it is known, the same object for all errors with this code and schema path. */
  readonly site?: ErrorSite;
}

/** One way in which a value can fail at one place in a schema. */
export type ErrorSite = Pick<Mismatch, "code" | "schema" | "schemaPath">;
