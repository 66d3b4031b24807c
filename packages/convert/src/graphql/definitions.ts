import type { JsonObject } from "@jtdkit/core";
import { defined } from "../defined.js";
import { coercedDefault } from "./defaults.js";
import type { LinkedSchema } from "./link.js";
import type { GraphqlElement, GraphqlField, GraphqlType, TypeRef } from "./model.js";
import type { Selection } from "./options.js";
import { scalarForm } from "./scalars.js";

const tag = "__typename";

export function graphqlDefinitionOf(
  linked: LinkedSchema,
  type: GraphqlType,
  selection: Selection,
  hasUnions: boolean,
): JsonObject {
  const { name, enumValues, specifiedBy } = type;
  switch (type.kind) {
    case "SCALAR":
      return annotate(type, scalarForm(linked.scalars.get(name)), { specifiedBy });
    case "ENUM": {
      const form = enumValues.length > 0 ? { enum: enumValues.map((value) => value.name) } : {};
      return annotate(type, form, { enumDescription: describeValues(enumValues) });
    }
    case "INPUT_OBJECT": {
      if (type.isOneOf && hasUnions && type.fields.length > 0) {
        const union = type.fields.map((field) => ({
          properties: { [field.name]: fieldSchema(linked, field, true) },
        }));
        return annotate(type, {}, { union });
      }
      const checks = type.isOneOf ? { minProperties: 1, maxProperties: 1 } : undefined;
      return annotate(type, objectForm(linked, type, "whole"), { "x:checks": checks });
    }
    case "OBJECT":
      // Any query may ask for the name of the type, and many clients add it to every one.
      return annotate(type, objectForm(linked, type, selection, { [tag]: { enum: [name] } }));
    default: {
      const mapping = Array.from(linked.variants.get(name) ?? [], (variant) => [
        variant.name,
        annotate(variant, objectForm(linked, variant, selection)),
      ]);
      // A query need not select `__typename`, which a discriminator would demand.
      if (mapping.length > 0 && hasUnions && selection === "partial")
        return annotate(type, {}, { union: mapping.map(([ref]) => ({ ref })) });
      if (mapping.length > 0)
        return annotate(type, { discriminator: tag, mapping: Object.fromEntries(mapping) });
      const isInterface = type.kind === "INTERFACE";
      const open = { ...objectForm(linked, type, selection), additionalProperties: true };
      return annotate(type, isInterface ? open : {});
    }
  }
}

function objectForm(
  linked: LinkedSchema,
  { fields, isOneOf }: GraphqlType,
  selection: Selection,
  extras: JsonObject = {},
): JsonObject {
  const required: [string, unknown][] = [];
  const optional = Object.entries(extras);
  for (const field of fields.filter(({ name }) => name !== tag)) {
    const isRequired = selection === "whole" && !field.type.nullable[0] && !field.hasDefault;
    (isRequired ? required : optional).push([field.name, fieldSchema(linked, field, isOneOf)]);
  }
  const isAllOptional = required.length === 0 && optional.length > 0;
  return {
    ...(!isAllOptional && { properties: Object.fromEntries(required) }),
    ...(optional.length > 0 && { optionalProperties: Object.fromEntries(optional) }),
    // An alias gives a field any name.
    ...(selection === "partial" && { additionalProperties: true }),
  };
}

/** The fields of a `@oneOf` input are declared nullable, but may only be left out. */
function fieldSchema(linked: LinkedSchema, field: GraphqlField, isOneOf: boolean): JsonObject {
  const form = { ...typeSchema(linked, field.type), ...(isOneOf && { nullable: undefined }) };
  return annotate(field, defined(form), { default: coercedDefault(linked, field) });
}

function typeSchema({ types, scalars }: LinkedSchema, { name, nullable }: TypeRef): JsonObject {
  const named = name && types.has(name) ? { ref: name } : scalarForm(scalars.get(name ?? ""));
  return nullable.reduceRight((inner: JsonObject, isNullable, level) => {
    const form = level === nullable.length - 1 ? inner : { elements: inner };
    return isNullable ? { ...form, nullable: true } : form;
  }, named);
}

/** An enum's values have no metadata of their own, so a deprecation joins the description. */
function describeValues(values: readonly GraphqlElement[]): JsonObject | undefined {
  const entries = values.flatMap(({ name, description, deprecated }) => {
    const notice = deprecated === true ? "Deprecated." : deprecated && `Deprecated: ${deprecated}`;
    const text = [description, notice].filter(Boolean).join("\n\n");
    return text ? [[name, text]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function annotate(
  { description, deprecated }: Pick<GraphqlElement, "description" | "deprecated">,
  form: JsonObject,
  more: JsonObject = {},
): JsonObject {
  const metadata = defined({ description: description || undefined, deprecated, ...more });
  return Object.keys(metadata).length > 0 ? { metadata, ...form } : form;
}
