import {
  compareCodePoints,
  type Diagnostic,
  type ParsedSchema,
  quote,
  resolveRefs,
} from "@jtdkit/core";
import { buildModel } from "../model/build-model.js";
import { documentationOf } from "../model/metadata.js";
import { markCycles } from "../model/recursion/cycles.js";
import type { Declaration, Model, ObjectDeclaration, UnionDeclaration } from "../model/types.js";
import { variantObjects } from "../model/walk.js";
import { commonOptions, resolveOptions } from "../options.js";
import type { Target } from "../target.js";
import type { Combined } from "./combine.js";

// The names are for TypeScript, where they stand beside these. Elm's come from each place of use.
const taken = ["Flags", "Ports", "Record", "HTMLElement"];

const namer: Target = {
  id: "elm-ports",
  label: "Elm ports",
  options: {},
  naming: () => ({
    type: { case: "pascal", isReserved: (name) => taken.includes(name) },
    field: { case: "camel" },
    enumMember: { case: "pascal" },
  }),
  emit: () => [],
};

/** The shared model of a combined schema, with its loose variants filled in. */
export function buildPortsModel(
  schema: ParsedSchema,
  combined: Combined,
  found: Diagnostic[],
): Model {
  const model = buildModel(schema, namer, resolveOptions(commonOptions, { omitRoot: true }));
  const bySource = new Map(model.declarations.map((each) => [each.source, each]));

  const fill = (union: UnionDeclaration, variant: ObjectDeclaration): void => {
    const pointer = combined.inFile(variant.source.pointer);
    const name = combined.definitionAt(pointer);
    const written = name === undefined ? undefined : schema.definitions.get(name);
    if (!written) return;
    const { node, nullable } = resolveRefs(schema, written);
    const target = bySource.get(node) as Declaration;
    const fields = target.kind === "object" ? target.fields : [];
    if (node.form !== "empty" && (node.form !== "properties" || nullable)) {
      const what = nullable ? "a nullable schema" : `one to the ${node.form} form`;
      const message = `Expected a variant to be an object, {} or a ref to either, found ${what}.`;
      found.push({ severity: "error", code: "variant-not-properties", message, pointer });
    } else if (fields.some(({ key }) => key === union.tag.key)) {
      const message = `Expected a variant without the tag ${quote(union.tag.key)}, found a ref to an object that declares it.`;
      found.push({ severity: "error", code: "variant-declares-tag", message, pointer });
    }
    const own = documentationOf(written);
    Object.assign(variant, {
      fields,
      source: node,
      doc: own.doc.length > 0 ? own.doc : target.doc,
      deprecated: own.deprecated ?? target.deprecated,
    });
  };

  for (const declaration of model.declarations) {
    if (declaration.kind !== "object") continue;
    // This is also the order of the arguments of an Elm record's constructor.
    declaration.fields = declaration.fields.toSorted((left, right) =>
      compareCodePoints(left.key, right.key),
    );
  }
  for (const union of model.declarations) {
    if (union.kind === "union") for (const variant of variantObjects(union)) fill(union, variant);
  }
  markCycles(model.declarations);
  return model;
}
