import {
  type DiagnosticCode,
  describeValue,
  didYouMean,
  failure,
  quote,
  quoteChoices,
} from "@jtdkit/core";

/** One option, declared once for the library, the command's flags, its help and project configs. */
export type OptionSpec = { readonly description: string } & (
  | { readonly kind: "switch" }
  | { readonly kind: "choice"; readonly choices: readonly [byDefault: string, ...others: string[]] }
  | {
      readonly kind: "text";
      /** Without one, the option is required. */
      readonly default?: string;
      /** Its items have commas between them, and a config or a program may give an array instead. */
      readonly isList?: boolean;
      /** Says what was expected, where the text will not do. It may end up in code or a path. */
      readonly check?: (text: string) => string | undefined;
    }
);

/** A spec for each of the options. */
export type OptionSpecs<Options> = { readonly [Name in keyof Options]-?: OptionSpec };

/** Options by their names, not yet checked. */
export type OptionValues = Readonly<Record<string, unknown>>;

/** What every target is told. */
export interface CommonOptions {
  /** What the root's type is named after. */
  readonly rootName: string;
  /** Decoders reject the undeclared keys of closed objects. */
  readonly strict: boolean;
  /** Decoders read unknown enum values, variants and keys, and encoders write them back. */
  readonly keepUnknown?: boolean;
  /** Decoders read a missing required key as a zero value or null. */
  readonly allowMissing?: boolean;
  /** Decoders fill absent keys from `metadata.default`. */
  readonly defaults?: boolean;
  /** Spell names and types as jtd-codegen 0.4 does. */
  readonly compat: boolean;
  /** A variant's type does not repeat a word of its union: `PushEvent`, not `EventPushEvent`. */
  readonly shortVariantNames?: boolean;
  readonly fieldOrder: "sorted" | "schema";
  /** Declare no type for a root that only holds definitions. */
  readonly omitRoot: boolean;
}

export const commonOptions: OptionSpecs<CommonOptions> = {
  rootName: { kind: "text", default: "Root", description: "the name of the root's type" },
  strict: {
    kind: "switch",
    description: "make decoders reject undeclared keys, unless the schema allows them",
  },
  keepUnknown: {
    kind: "switch",
    description: "make decoders keep unknown enum values, variants and keys, and write them back",
  },
  allowMissing: {
    kind: "switch",
    description: "make decoders read a missing required key as a zero value or null",
  },
  defaults: { kind: "switch", description: "make decoders fill absent keys from metadata.default" },
  compat: { kind: "switch", description: "spell names and types as jtd-codegen 0.4 does" },
  shortVariantNames: {
    kind: "switch",
    description: "name a variant PushEvent, not EventPushEvent, where its tag repeats its union",
  },
  fieldOrder: {
    kind: "choice",
    choices: ["sorted", "schema"],
    description: "sort fields, or keep the schema's order",
  },
  omitRoot: {
    kind: "switch",
    description: "declare no type for a root that only holds definitions",
  },
};

/** The flag for an option: `--keep-unknown`, or `--go-package` for one of a target. */
export function flagOf(option: string, target?: { readonly id: string }): string {
  const kebab = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return target ? `--${target.id}-${kebab}` : `--${kebab}`;
}

/** Checks given values and fills in defaults. `nameOf` says what the user calls an option. */
export function resolveOptions<Options>(
  specs: OptionSpecs<Options>,
  given: OptionValues,
  nameOf: (option: string) => string = quote,
): Options {
  const entries = Object.entries<OptionSpec>(specs).map(([option, spec]) => {
    const value = given[option] ?? defaultOf(spec);
    const mistake = optionMistake(spec, value, nameOf(option));
    if (mistake) throw failure(mistake.code, mistake.message);
    return [option, value];
  });
  return Object.fromEntries(entries);
}

/** What is wrong with a value for the option that the user calls `name`, if anything is. */
export function optionMistake(
  spec: OptionSpec,
  value: unknown,
  name: string,
): { readonly code: DiagnosticCode; readonly message: string } | undefined {
  if (value === undefined) {
    return {
      code: "option-missing",
      message: `Expected ${name} (${spec.description}), found none.`,
    };
  }
  const expected = expectation(spec, value);
  if (expected === undefined) return undefined;
  const hint = spec.kind === "choice" ? didYouMean(String(value), spec.choices) : "";
  const message = `Expected ${expected} for ${name}, found ${describeValue(value)}.${hint}`;
  return { code: "option-invalid", message };
}

export function defaultOf(spec: OptionSpec): unknown {
  if (spec.kind === "switch") return false;
  return spec.kind === "choice" ? spec.choices[0] : spec.default;
}

function expectation(spec: OptionSpec, value: unknown): string | undefined {
  switch (spec.kind) {
    case "switch":
      return typeof value === "boolean" ? undefined : "true or false";
    case "choice":
      return spec.choices.some((choice) => choice === value)
        ? undefined
        : quoteChoices(spec.choices);
    case "text":
      if (typeof value === "string") return spec.check?.(value);
      if (!spec.isList) return "a string";
      return Array.isArray(value) && value.every((item) => typeof item === "string")
        ? spec.check?.(value.join(","))
        : "a string or a list of strings";
  }
}
