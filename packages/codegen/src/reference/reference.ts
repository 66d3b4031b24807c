import { kindsOf, type ParsedSchema } from "@jtdkit/core";
import { metadataText } from "../model/metadata.js";
import type { Declaration, Model } from "../model/types.js";
import type { NamingRules } from "../naming/rules.js";
import { withVisibleEscapes } from "../print/text.js";
import { type Describer, describerFor, isDeprecated, proseOf } from "./describe.js";
import { examplesFor } from "./examples/examples.js";
import { givenValues } from "./given-values.js";
import { onlyHoldsDefinitions, outlineOf, type Topic } from "./outline.js";
import { code, jsonText, spelled } from "./phrases.js";
import { tableOf } from "./tables.js";
import type { Fact, Phrase, Reference, TypeSection } from "./types.js";

/** A reference shows the schema's own words. The model's names serve only as anchors. */
export const referenceNaming: NamingRules = {
  type: { case: "pascal", alphabet: "ascii" },
  field: { case: "camel", alphabet: "ascii" },
  enumMember: { case: "camel", alphabet: "ascii" },
  filePerType: true,
  asWritten: ["type", "property", "value", "variant", "tag"],
};

export function buildReference(model: Model, rootName: string): Reference {
  const { root } = model.schema;
  const title = metadataText(root, "title") ?? `${model.root.name} reference`;
  const outline = outlineOf(model, rootName);
  const given = givenValues(model.schema);
  const describe = describerFor(model, outline, given);
  const exampleOf = examplesFor(model.schema, given);

  const sectionOf = ({ declaration, link, key, usedBy }: Topic): TypeSection => {
    const { source } = declaration;
    const variantOf = declaration.kind === "object" ? declaration.variantOf : undefined;
    const example = exampleOf(source, key, variantOf && [variantOf.union.tag.key, variantOf.value]);
    return {
      label: link.text,
      anchor: link.section,
      kind: variantOf ? "variant" : kindOf(declaration),
      deprecated: isDeprecated(source),
      description: proseOf(source),
      facts: factsOf(model.schema, declaration, describe),
      table: tableOf(declaration, describe, outline),
      example: example === undefined ? undefined : jsonText(example, ""),
      usedBy,
    };
  };
  return {
    title: withVisibleEscapes(title.trim().replace(/\s+/g, " ")),
    introduction: onlyHoldsDefinitions(model) ? proseOf(root) : [],
    chapters: outline.chapters.map((topics) => {
      const [main, ...nested] = topics.map(sectionOf);
      return { main: main as TypeSection, nested };
    }),
  };
}

function kindOf(declaration: Declaration): TypeSection["kind"] {
  if (declaration.kind !== "alias") return declaration.kind;
  if (declaration.untagged) return "union";
  const { kind } = declaration.type;
  if (kind === "list" || kind === "map") return kind;
  return kind === "named" || kind === "any" ? "alias" : "scalar";
}

function factsOf(schema: ParsedSchema, declaration: Declaration, describe: Describer): Fact[] {
  const { source } = declaration;
  return [
    { name: "Type", value: typeOf(schema, declaration, describe) },
    { name: "Default", value: describe.default(source) },
    { name: "Constraints", value: describe.constraints(source) },
  ].filter(({ value }) => value.length > 0);
}

function typeOf(schema: ParsedSchema, declaration: Declaration, describe: Describer): Phrase {
  const { source } = declaration;
  const orNull = kindsOf(schema, source).has("null") ? [", or ", code("null")] : [];
  switch (declaration.kind) {
    case "alias":
      return declaration.untagged
        ? ["one of these types", ...orNull]
        : describe.type(declaration.type);
    case "enum":
      return ["one of these strings", ...orNull];
    case "union":
      return ["object whose ", code(spelled(declaration.tag.key)), " names its variant", ...orNull];
    case "object": {
      // `additional` is also set where decoders keep the keys that the schema forbids.
      const isOpen = source.form === "properties" && source.additional;
      const keys = isOpen ? "that allows other keys" : "with no other keys";
      const isEmpty = declaration.fields.length === 0 && !declaration.variantOf;
      const empty = isOpen ? "object with any keys" : "empty object";
      return [isEmpty ? empty : `object ${keys}`, ...orNull];
    }
  }
}
