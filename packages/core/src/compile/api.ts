import type { PatternMatcher } from "../extensions/checks.js";
import type { InferOptions } from "../types/infer.js";
import type { Issue } from "./invalid-value.js";

/** The options of `compile`. Those that change the type of the data come from `InferOptions`. */
export interface CompileOptions extends InferOptions {
  /** Report no more than this many issues. 0 means no bound. */
  readonly maxErrors?: number;
  /** Refuse a value that enters this many nested refs. 0 means no bound. */
  readonly maxDepth?: number;
  /** Drop undeclared keys instead of refusing them. The input is copied, never changed. */
  readonly removeAdditional?: boolean;
  /** Makes the matcher for each `pattern`, in place of `RegExp`. Pass `safeRegExp` for hostile input. */
  readonly regExp?: (pattern: string) => PatternMatcher;
  /** Do not even try to generate code, which a content security policy would report. */
  readonly interpret?: boolean;
}

/** Rejects unknown options, which TypeScript does not do for an inferred type parameter. */
export type CheckedOptions<Options> = CompileOptions & {
  [Name in keyof Options]: Name extends keyof CompileOptions ? Options[Name] : never;
};

/** What `compile` gives. Its functions need no `this`, so they can be passed on by themselves. */
export interface Compiled<Data, Schema = unknown, Writable = Data, Input = Data, Guarded = Data> {
  /** The schema as it was given. */
  readonly schema: Schema;
  /** Judges the value as it is: it fills in no default and coerces nothing. */
  readonly is: (value: unknown) => value is Guarded;
  /** Every reason why `is` refuses the value. */
  readonly errors: (value: unknown) => Issue[];
  /** The value, or its copy under `removeAdditional`, `defaults` or `coerce`. Throws `InvalidValueError`. */
  readonly assert: (value: unknown) => Data;
  /** Reads JSON into a value that `is` takes. Throws `InvalidValueError`. */
  readonly parse: (text: string) => Data;
  /** Writes what `is` takes, and a Date for any timestamp. Throws `InvalidValueError`. */
  readonly stringify: (value: Data | Writable) => string;
  /** Standard Schema, version 1. It takes parsed JSON as well, and converts it as `parse` does. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "jtdkit";
    readonly validate: (value: unknown) => StandardResult<Data>;
    /** Standard JSON Schema, for the targets `draft-2020-12` and `draft-07`. */
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => Record<string, unknown>;
      readonly output: (options: { readonly target: string }) => Record<string, unknown>;
    };
    readonly types?: { readonly input: Input; readonly output: Data };
  };
}

export type StandardResult<Data> =
  | { readonly value: Data; readonly issues?: undefined }
  | { readonly issues: readonly (Issue & { readonly path: readonly string[] })[] };
