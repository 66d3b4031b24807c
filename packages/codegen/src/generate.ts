import {
  type Diagnostic,
  enableChecks,
  failure,
  type ParsedSchema,
  type ParseOptions,
  quote,
  requireSchema,
} from "@jtdkit/core";
import { buildModel } from "./model/build-model.js";
import { type CommonOptions, commonOptions, resolveOptions } from "./options.js";
import type { GeneratedFile, Target } from "./target.js";

export type GenerateOptions<Options> = Partial<Options & CommonOptions> & ParseOptions;

export interface Generated {
  readonly files: readonly GeneratedFile[];
  /** The type that the root became. */
  readonly rootName: string;
  /** Whether `omitRoot` left that type out. */
  readonly rootOmitted: boolean;
  /** The type that each definition became, sorted by the definition's name. */
  readonly definitionNames: ReadonlyMap<string, string>;
  readonly typeNames: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** Generates a target's files in memory, from a schema's JSON. Mistakes throw a `DiagnosticError`. */
export function generate<Options>(
  schema: unknown,
  target: Target<Options>,
  options: NoInfer<GenerateOptions<Options>> = {},
): Generated {
  return generateParsed(requireSchema(schema, options), target, options);
}

/** As `generate`, for a schema that is already parsed. */
export function generateParsed<Options>(
  schema: ParsedSchema,
  target: Target<Options>,
  given: NoInfer<Partial<Options & CommonOptions>> = {},
): Generated {
  const options = {
    ...resolveOptions(commonOptions, given),
    ...resolveOptions(target.options, given),
  };
  const warnings: Diagnostic[] = [];
  const warn = (warning: Diagnostic): number => warnings.push(warning);
  const model = buildModel(
    target.readsChecks ? enableChecks(schema, warn) : schema,
    target,
    options,
  );
  const files = target.emit(model, options, warn);
  for (const { path } of files) refuseEscape(path);
  return {
    files,
    rootName: model.root.name,
    rootOmitted: !model.declarations.includes(model.root),
    definitionNames: new Map([...model.definitions].map(([name, type]) => [name, type.name])),
    typeNames: model.declarations.map(({ name }) => name),
    warnings,
  };
}

function refuseEscape(path: string): void {
  if (/[\\:]/.test(path) || path.split("/").some((part) => part === "" || part === "..")) {
    throw failure(
      "path-outside-output",
      `Expected a path inside the output folder, found ${quote(path)}.`,
    );
  }
}
