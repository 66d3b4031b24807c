import {
  type Diagnostic,
  enableChecks,
  failure,
  type Interruptible,
  type ParsedSchema,
  type ParseOptions,
  quote,
  requireSchema,
  runToEnd,
} from "@jtdkit/core";
import { activeFeatures } from "./features.js";
import { buildModel } from "./model/build-model.js";
import { type CommonOptions, commonOptions, resolveOptions } from "./options.js";
import type { GeneratedFile, Target } from "./target.js";

interface DefaultRootName {
  /** Names the root unless `rootName` or the root's `metadata.name` does: a file's name, say. */
  readonly defaultRootName?: string;
}

/** A target's own options, the common ones, and the extensions that the schema is read with. */
export type GenerateOptions<Options> = Partial<Options & CommonOptions> &
  DefaultRootName &
  ParseOptions;

/** What one target made of one schema. */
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

/**
 * Generates a target's files in memory, from a schema's JSON. Mistakes throw a `DiagnosticError`.
 *
 * @example
 * const { files } = generate({ enum: ["on", "off"] }, typescript, { rootName: "mode" });
 * files[0].path; // "index.ts"
 */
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
  given: NoInfer<Partial<Options & CommonOptions> & DefaultRootName> = {},
): Generated {
  return runToEnd(generateInSteps(schema, target, given));
}

/** As `generateParsed`, with a pause between building the model and printing it. */
export function* generateInSteps<Options>(
  schema: ParsedSchema,
  target: Target<Options>,
  given: NoInfer<Partial<Options & CommonOptions> & DefaultRootName>,
): Interruptible<Generated> {
  const rootName = given.rootName ?? given.defaultRootName;
  const asked = {
    ...resolveOptions(commonOptions, { ...given, rootName }),
    ...resolveOptions(target.options, given),
  };
  // The model and the target may come upon the same fault.
  const warnings = new Map<string, Diagnostic>();
  const warn = (warning: Diagnostic): unknown => warnings.set(JSON.stringify(warning), warning);
  const features = activeFeatures(schema, target, asked, warn);
  const options = {
    ...asked,
    keepUnknown: features.has("keepUnknown"),
    allowMissing: features.has("allowMissing"),
    defaults: features.has("defaults"),
  };
  const read = target.readsChecks ? enableChecks(schema, warn) : schema;
  const isRootNameChosen = given.rootName !== undefined;
  const model = buildModel(read, target, options, { features, isRootNameChosen, warn });
  yield;
  const files = target.emit(model, options, warn);
  for (const { path } of files) refuseEscape(path);
  return {
    files,
    rootName: model.root.name,
    rootOmitted: !model.declarations.includes(model.root),
    definitionNames: new Map([...model.definitions].map(([name, type]) => [name, type.name])),
    typeNames: model.declarations.map(({ name }) => name),
    warnings: [...warnings.values()],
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
