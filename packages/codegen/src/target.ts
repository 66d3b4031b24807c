import type { Diagnostic } from "@jtdkit/core";
import type { Model } from "./model/types.js";
import type { NamingRules } from "./naming/rules.js";
import type { CommonOptions, OptionSpecs } from "./options.js";
import type { PatternDialect } from "./patterns/dialects.js";

/**
 * A part of the model that a target gets only if it declares it: the three options of the same
 * names, and the extensions `x:checks` and `union`.
 */
export type Feature = "keepUnknown" | "allowMissing" | "defaults" | "checks" | "unions";

/** A file in memory, for the caller to write. */
export interface GeneratedFile {
  /** Relative to the output folder, with `/` between its parts. */
  readonly path: string;
  readonly content: string;
}

/** One language: how it names things, and a function from the model to its files. */
export interface Target<Options = unknown> {
  /** Starts its flags: `go` gives `--go-out`, and `--go-package` for the option `package`. */
  readonly id: string;
  /** What logs call it. */
  readonly label: string;
  /** The metadata key whose code replaces a schema's type, such as `goType`. */
  readonly typeKey?: string;
  /**
   * What keeps the types of several schemas apart: nothing, where an option names one namespace for
   * them all, or a module that takes the name of its folder. By default any folder will do.
   */
  readonly namespace?: "shared" | "folder";
  /**
   * For a language in which a module's name is its path: the options that keep one of several
   * schemas apart, in place of a subfolder. `stem` is the name of the schema's file.
   */
  submodule?(options: Options, stem: string): Partial<Options>;
  /** Whether it is given the `x:checks` in metadata even while that extension is off. */
  readonly readsChecks?: boolean;
  /** Whether all its numbers are doubles, so that `metadata.integerType` changes nothing. */
  readonly hasOnlyDoubles?: boolean;
  /** Whether it prints an alias's `constants`. Otherwise the alias's doc comment lists them. */
  readonly printsConstants?: boolean;
  /** What it prints with these options. Asking for any other feature gives a warning. */
  features?(options: Options & CommonOptions): readonly Feature[];
  /** What the patterns of `checks` are translated for. Without one they stay JavaScript's. */
  readonly patternDialect?: PatternDialect;
  /**
   * What `allowMissing` makes of a required field. By default it keeps its type, and is left at the
   * language's zero value or null. For a language that has neither, `optional` makes it optional.
   */
  readonly missingKeys?: "zero" | "optional";
  /**
   * The forms that the original declares with no wrapper at a nullable root or definition, because
   * their types hold null already. Under `compat` so does the model, and each use is nullable.
   */
  readonly compatNullableForms?: readonly ("enum" | "properties" | "discriminator")[];
  readonly options: OptionSpecs<Options>;
  naming(options: Options & CommonOptions): NamingRules;
  /** A mistake that stops it is thrown. `warn` is for what the code will not do as the schema says. */
  emit(
    model: Model,
    options: Options & CommonOptions,
    warn: (warning: Diagnostic) => void,
  ): GeneratedFile[];
}
