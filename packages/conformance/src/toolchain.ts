import type { Generated, OptionValues, Target } from "@jtdkit/codegen";
import type { ParsedSchema, ValidationIssue } from "@jtdkit/core";
import type { FileTree, RunOptions } from "@jtdkit/testing";

/** The generated code of one case. All units are built together, each as its own module. */
export interface Unit {
  /** Lower-case letters and digits, fit to be a folder, package or module: `case12`. */
  readonly id: string;
  readonly schema: ParsedSchema;
  readonly generated: Generated;
  /** The types that values are sent to. */
  readonly typeNames: readonly string[];
}

/**
 * A program that answers each line of stdin with one line on stdout, in UTF-8:
 *
 *     <unit id> TAB <type name> TAB <JSON>   →   ok TAB <the JSON, decoded and encoded again>
 *                                            or  error TAB <the decoder's message, on one line>
 *
 * It answers `error` only for the exception that the generated code documents, and lets any other
 * end the run. It must print nothing to stderr.
 */
export interface Driver extends Omit<RunOptions, "input"> {
  readonly program: string;
  readonly args: readonly string[];
}

/** How to prove one target with its real compiler. */
export interface Toolchain {
  readonly name: string;
  readonly target: Target;
  /** False where a tool is missing, which skips the tests that need it. */
  readonly available: boolean;
  /** The target's own options for a unit, such as its package. */
  options(unitId: string): OptionValues;
  /** Writes the units and a driver into `folder` and builds them. Any warning must throw. */
  build(folder: string, units: readonly Unit[]): Promise<Driver>;
  /** Whether the library answers a bare `null` itself, without asking the generated type. */
  readonly libraryTakesNull?: boolean;
  /** Whether undeclared keys are rejected without `--strict` too. */
  readonly alwaysStrict?: boolean;
  /** A valid timestamp that the language cannot hold may be rejected, but never altered. */
  holdsTimestamp?(timestamp: string): boolean;
  /** Whether its parser rounds integers beyond 2^53, which must then be rejected. */
  readonly roundsLongIntegers?: boolean;
  /** Only for bare types with no decoder: whether a mistake is of a kind that they must refuse. */
  expresses?(mistake: ValidationIssue): boolean;
}

/** The generated files, each below `folder`. */
export function filesIn(folder: string, { files }: Generated): FileTree {
  return Object.fromEntries(files.map(({ path, content }) => [`${folder}/${path}`, content]));
}
