import {
  type Diagnostic,
  DiagnosticError,
  didYouMean,
  inSourceOrder,
  maxSchemaDepth,
  mostSuggestions,
  quote,
} from "@jtdkit/core";
import { schemaTooDeep } from "../conversion.js";
import type { GraphqlElement, GraphqlSchema, GraphqlType } from "./model.js";
import { builtInScalars } from "./scalars.js";

/** A schema whose names are known to be unique and to refer to something. */
export interface LinkedSchema {
  /** The types that become definitions. */
  readonly types: ReadonlyMap<string, GraphqlType>;
  /** The object types of each union and interface. */
  readonly variants: ReadonlyMap<string, ReadonlySet<GraphqlType>>;
  readonly scalars: ReadonlyMap<string, string>;
}

type Refuse = (element: GraphqlElement, message: string) => void;

/** A union and its variant stand above the lists of a field. */
const mostLevels = maxSchemaDepth - 2;

/** Throws a `DiagnosticError` with every name that is repeated or refers to nothing. */
export function link(model: GraphqlSchema, scalars: ReadonlyMap<string, string>): LinkedSchema {
  const mistakes: Diagnostic[] = [];
  const refuse: Refuse = ({ place }, message) => {
    mistakes.push({ severity: "error", code: "graphql-invalid", message, ...place() });
  };
  const all = byName(model.types, refuse);
  const hint = (name: string): string =>
    mistakes.length < mostSuggestions ? didYouMean(name, [...all.keys(), ...scalars.keys()]) : "";
  const find = (use: GraphqlElement, kind: GraphqlType["kind"]) => {
    const type = all.get(use.name);
    if (type?.kind === kind) return type;
    const expected = `Expected the name of an ${kind.toLowerCase()} type`;
    refuse(use, `${expected}, found ${quote(use.name)}.${type ? "" : hint(use.name)}`);
    return undefined;
  };
  const variants = new Map(model.types.map(({ name }) => [name, new Set<GraphqlType>()]));
  const addVariant = (owner?: GraphqlType, variant?: GraphqlType): void => {
    if (owner && variant?.kind === "OBJECT") variants.get(owner.name)?.add(variant);
  };
  for (const type of model.types) {
    byName([...type.fields, ...type.enumValues], refuse);
    for (const use of type.interfaces) addVariant(find(use, "INTERFACE"), type);
    for (const field of type.fields) {
      const { name, nullable } = field.type;
      if (nullable.length > mostLevels) throw schemaTooDeep(field.place());
      if (name === undefined || all.has(name) || scalars.has(name)) continue;
      const advice = hint(name) || " If it is a scalar, give its type with --scalar.";
      refuse(field, `Expected a type that is defined, found ${quote(name)}.${advice}`);
    }
  }
  for (const type of model.types) {
    for (const use of type.possibleTypes) addVariant(type, find(use, "OBJECT"));
  }
  for (const root of [model.query, model.mutation, model.subscription])
    if (root) find(root, "OBJECT");
  if (mistakes.length > 0) throw new DiagnosticError(mistakes.sort(inSourceOrder));
  return { types: typesToDefine(all, model.query), variants, scalars };
}

function byName<Named extends GraphqlElement>(
  list: readonly Named[],
  refuse: Refuse,
): Map<string, Named> {
  const named = new Map<string, Named>();
  for (const each of list) {
    if (named.has(each.name)) refuse(each, `Expected a new name, found ${quote(each.name)} again.`);
    else named.set(each.name, each);
  }
  return named;
}

/** All but the built-in scalars, and the types of introspection unless a field leads to them. */
function typesToDefine(
  all: ReadonlyMap<string, GraphqlType>,
  query?: GraphqlElement,
): Map<string, GraphqlType> {
  const types = new Map(
    [...all].filter(([name]) => !name.startsWith("__") || name === query?.name),
  );
  for (const { fields } of types.values()) {
    for (const field of fields) {
      const type = all.get(field.type.name ?? "");
      if (type) types.set(type.name, type);
    }
  }
  for (const name of builtInScalars.keys()) types.delete(name);
  return types;
}
