import {
  describeValue,
  didYouMean,
  type Extension,
  failure,
  isInt64Type,
  type JsonObject,
  quote,
  quoteChoices,
  typeNames,
} from "@jtdkit/core";
import type { GraphqlSchema } from "./model.js";

export const builtInScalars: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Int: "int32",
    Float: "float64",
    Boolean: "boolean",
    String: "string",
    ID: "string",
  }),
);

/** The JTD type of each scalar that has one: the built-in ones, and those that the user maps. */
export function scalarTypes(
  model: GraphqlSchema,
  given: Readonly<Record<string, string>>,
  extensions: readonly Extension[],
): Map<string, string> {
  const choices = [
    ...typeNames,
    "any",
    ...(extensions.includes("int64") ? ["int64", "uint64"] : []),
  ];
  const names = scalarNames(model);
  for (const [name, type] of Object.entries(given)) {
    if (!names.has(name)) {
      const message = `Expected the name of a scalar of this schema, found ${quote(name)}.${didYouMean(name, names)}`;
      throw failure("option-invalid", message);
    }
    if (!choices.includes(type)) {
      const hint = isInt64Type(type) ? " That needs --extension int64." : "";
      const message = `Expected ${quoteChoices(choices)} for the scalar ${quote(name)}, found ${describeValue(type)}.${hint}`;
      throw failure("option-invalid", message);
    }
  }
  return new Map([...builtInScalars, ...Object.entries(given)]);
}

/** A name that is used but never defined may be a scalar that the server's framework supplies. */
function scalarNames({ types }: GraphqlSchema): Set<string> {
  const used = types.flatMap(({ fields }) => fields.flatMap(({ type }) => type.name ?? []));
  const names = new Set([...builtInScalars.keys(), ...used]);
  for (const { kind, name } of types) {
    if (kind === "SCALAR") names.add(name);
    else names.delete(name);
  }
  return names;
}

export function scalarForm(type: string | undefined): JsonObject {
  return type === undefined || type === "any" ? {} : { type };
}
