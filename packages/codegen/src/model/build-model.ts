import type { ParsedSchema } from "@jtdkit/core";
import { identifier } from "../naming/identifier.js";
import { nameMembers } from "../naming/name-members.js";
import { nameTypes } from "../naming/name-types.js";
import type { Naming } from "../naming/rules.js";
import type { CommonOptions } from "../options.js";
import type { Target } from "../target.js";
import { markCycles } from "./cycles.js";
import { lower } from "./lower.js";
import { restoreSchemaOrder } from "./schema-order.js";
import type { Model } from "./types.js";

/** Lowers a schema for one target, and names all in it by that target's rules. */
export function buildModel<Options>(
  schema: ParsedSchema,
  target: Target<Options>,
  options: Options & CommonOptions,
  onNamed?: Naming["onNamed"],
): Model {
  const { root, definitions, origins } = lower(schema, options.rootName, target.typeKey);
  const naming = { ...target.naming(options), compat: options.compat, onNamed };
  const onlyHoldsDefinitions =
    root.kind === "alias" && root.type.kind === "any" && definitions.size > 0;
  if (options.omitRoot && onlyHoldsDefinitions) {
    origins.delete(root);
    root.name = identifier(options.rootName, naming.type);
  }
  const declarations = [...origins.keys()];
  const globalNames = nameTypes(origins, naming);
  for (const declaration of declarations) nameMembers(declaration, naming);
  if (options.fieldOrder === "schema") declarations.forEach(restoreSchemaOrder);
  markCycles(declarations);
  return { schema, root, definitions, declarations, globalNames };
}
