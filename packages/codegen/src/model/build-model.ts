import type { Diagnostic, ParsedSchema } from "@jtdkit/core";
import { identifier } from "../naming/identifier.js";
import { nameMembers } from "../naming/name-members.js";
import { nameTypes } from "../naming/name-types.js";
import { originalRootName } from "../naming/original-spelling.js";
import type { Naming } from "../naming/rules.js";
import type { CommonOptions } from "../options.js";
import type { Feature, Target } from "../target.js";
import { markDefaults, markMissing } from "./absent-keys.js";
import { lowerChecks } from "./checks.js";
import { lower } from "./lower.js";
import { markCycles } from "./recursion/cycles.js";
import { restoreSchemaOrder } from "./schema-order.js";
import type { Model } from "./types.js";
import { completeUnions } from "./unions/complete-unions.js";
import { buildMatchRules } from "./unions/match-rules.js";

export interface ModelSettings {
  /** What the model should have beyond RFC 8927. By default, only the unions that the target prints. */
  readonly features?: ReadonlySet<Feature>;
  /** Whether the user chose `rootName`, which then wins over the root's `metadata.name`. */
  readonly isRootNameChosen?: boolean;
  readonly warn?: (warning: Diagnostic) => void;
  readonly onNamed?: Naming["onNamed"];
  /** Leave out the steps after naming, for a model that is not printed. */
  readonly namesOnly?: boolean;
}

/** Lowers a schema for one target, and names all in it by that target's rules. */
export function buildModel<Options>(
  schema: ParsedSchema,
  target: Target<Options>,
  options: Options & CommonOptions,
  settings: ModelSettings = {},
): Model {
  const { isRootNameChosen, onNamed, warn = () => {} } = settings;
  const features =
    settings.features ?? new Set(target.features?.(options).filter((each) => each === "unions"));
  const rootName =
    options.compat && isRootNameChosen ? originalRootName(options.rootName) : options.rootName;
  const { root, definitions, origins } = lower(schema, rootName, {
    typeKey: target.typeKey,
    nullableForms: (options.compat && target.compatNullableForms) || [],
    keepsUnknown: features.has("keepUnknown"),
    hasUnions: features.has("unions"),
    hasOnlyDoubles: target.hasOnlyDoubles ?? false,
    printsConstants: !options.compat && (target.printsConstants ?? false),
    checksOf: (node) =>
      features.has("checks") ? lowerChecks(node, target.patternDialect, warn) : undefined,
  });
  const naming = {
    ...target.naming(options),
    compat: options.compat,
    shortVariantNames: options.shortVariantNames,
    isRootNameChosen,
    onNamed,
  };
  const onlyHoldsDefinitions =
    root.kind === "alias" && root.type.kind === "any" && !root.untagged && definitions.size > 0;
  if (options.omitRoot && onlyHoldsDefinitions) {
    origins.delete(root);
    root.name = identifier(rootName, naming.type);
  }
  const declarations = [...origins.keys()];
  completeUnions(declarations);
  if (features.has("defaults")) markDefaults(schema, declarations, warn);
  if (features.has("allowMissing")) markMissing(declarations, target.missingKeys === "optional");
  const globalNames = nameTypes(origins, naming);
  for (const declaration of declarations) nameMembers(declaration, naming);
  if (options.fieldOrder === "schema") declarations.forEach(restoreSchemaOrder);
  const printed = settings.namesOnly ? [] : declarations;
  markCycles(printed);
  const runsChecks = target.features?.(options).includes("checks") ?? false;
  const matchRules = buildMatchRules(printed, options.strict, runsChecks);
  return { schema, root, definitions, declarations, globalNames, matchRules };
}
