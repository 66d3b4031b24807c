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
 * With `reportsPaths`, an error is `error TAB <path> TAB <message>`. The path is taken from the
 * error's own data and written as JSON: an array of keys and indexes, or a JSON Pointer.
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
  /** The groups that need a library which is missing here. They are skipped too. */
  readonly unavailableGroups?: readonly string[];
  /** The target's own options for a unit, such as its package. */
  options(unitId: string, caseName?: string): OptionValues;
  /** Writes the units and a driver into `folder` and builds them. Any warning must throw. */
  build(folder: string, units: readonly Unit[]): Promise<Driver>;
  /** Its file in `known-failures`, without `.txt`. By default the target's id. */
  readonly knownFailures?: string;
  /** Whether the driver gives each error's path as data. */
  readonly reportsPaths?: boolean;
  /** Whether it gives `null` for the path of a type that its JSON library decodes alone. */
  readonly hasPathlessTypes?: boolean;
  /** Whether undeclared keys are rejected without `--strict` too, unless they are to be kept. */
  readonly alwaysStrict?: boolean;
  /**
   * Only for bare types with no decoder: whether they can refuse a mistake of this kind. A fuzzed
   * value with no such mistake is not sent, since it has no name to be listed by.
   */
  canRefuse?(mistake: ValidationIssue): boolean;
}

/** The generated files, each below `folder`. */
export function filesIn(folder: string, { files }: Generated): FileTree {
  return Object.fromEntries(files.map(({ path, content }) => [`${folder}/${path}`, content]));
}
