import { formatLocation, quote, type ReadonlySchema } from "@jtdkit/core";
import { withConstants } from "./enums.js";
import { annotateSchema, type GoImport, reportGoLoss } from "./importing.js";
import { findMethod, marshalledSchema, marshallerOf } from "./marshallers.js";
import { evaluate } from "./package.js";
import { basicSchema, collectorOptional, undeclaredSchema } from "./scalars.js";
import type { TypeDeclaration, TypeExpression, TypeReference } from "./source/declarations.js";
import { structSchema } from "./structs.js";
import {
  declarationOf,
  endless,
  fullName,
  identify,
  instantiate,
  shortTypeName,
  underlying,
} from "./types.js";

/** The schema for one use of a type. Null belongs to the use, so that definitions stay plain. */
export function schemaOf(importing: GoImport, type: TypeExpression): ReadonlySchema {
  const form = formOf(importing, type);
  return isNillable(importing, type) ? orNull(form) : form;
}

function orNull(form: ReadonlySchema): ReadonlySchema {
  const takesAnything =
    !form.metadata?.union && Object.keys(form).every((keyword) => keyword === "metadata");
  return takesAnything ? form : { ...form, nullable: true };
}

function isNillable({ source }: GoImport, type: TypeExpression): boolean {
  const target = underlying(source, type);
  return ["pointer", "slice", "map"].includes(target.is) || fullName(target) === collectorOptional;
}

function formOf(importing: GoImport, type: TypeExpression): ReadonlySchema {
  const marshaller = type.is === "struct" && marshallerOf(importing, type);
  const plain = (): ReadonlySchema => plainForm(importing, type);
  return marshaller ? marshalledSchema(importing, type, marshaller, plain) : plain();
}

function plainForm(importing: GoImport, type: TypeExpression): ReadonlySchema {
  switch (type.is) {
    case "named": {
      if (declarationOf(importing.source, type)) return { ref: importing.define(type) };
      const [wrapped] = fullName(type) === collectorOptional ? type.arguments : [];
      return wrapped ? formOf(importing, wrapped) : undeclaredSchema(importing, type);
    }
    case "pointer": {
      // A `goType` is used as written, with no pointer added.
      const form = formOf(importing, type.to);
      return annotateSchema(form, { goType: form.metadata?.goType && `*${form.metadata.goType}` });
    }
    case "slice":
      return bytesForm(importing, type.of) ?? { elements: schemaOf(importing, type.of) };
    case "array": {
      const { value } = evaluate(importing.source, type.length);
      const checks = typeof value === "number" && { minElements: value, maxElements: value };
      if (!checks)
        reportGoLoss(
          importing,
          type.at,
          "type-widened",
          "Left out: this length cannot be worked out.",
        );
      const elements = schemaOf(importing, type.of);
      return annotateSchema({ elements }, { "x:checks": checks || undefined });
    }
    case "map":
      if (!takesEveryKey(importing, type.key)) {
        const message = `Widened: its keys are ${quote(shortTypeName(type.key))}, and JTD allows every string.`;
        reportGoLoss(importing, type.at, "type-widened", message);
      }
      return { values: schemaOf(importing, type.of) };
    case "struct":
      return structSchema(importing, type, (inner) => schemaOf(importing, inner));
    default:
      if (type.is !== "interface" || !type.isEmpty)
        reportGoLoss(
          importing,
          type.at,
          "type-widened",
          `Became {}: this ${type.is} has no fixed form as data.`,
        );
      return {};
  }
}

function takesEveryKey({ source }: GoImport, key: TypeExpression): boolean {
  const target = underlying(source, key);
  const isText = target.is === "interface" || ["string", "any"].includes(fullName(target));
  return isText && !(declarationOf(source, key) && source.typedConstants.has(fullName(key)));
}

function bytesForm(importing: GoImport, item: TypeExpression): ReadonlySchema | undefined {
  const isByte = ["byte", "uint8"].includes(fullName(underlying(importing.source, item)));
  if (!isByte || item.is !== "named" || marshallerOf(importing, item)) return undefined;
  if (importing.codec.tag === "json")
    return { metadata: { contentEncoding: "base64", goType: "[]byte" }, type: "string" };
  if (importing.hasUnions) {
    const union = [{ type: "string" }, { elements: { type: "uint8" } }];
    return { metadata: { goType: "[]byte", union } };
  }
  reportGoLoss(
    importing,
    item.at,
    "type-widened",
    "Became {}: bytes may be given as a string or as a list.",
  );
  return { metadata: { goType: "[]byte" } };
}

/** The definition for a declared type. */
export function goDefinitionOf(
  importing: GoImport,
  declaration: TypeDeclaration,
  use: TypeReference,
): ReadonlySchema {
  const { name, isAlias, doc } = declaration;
  const rival = importing.source.rivals.get(name);
  if (rival) {
    const message = `Left out: the declaration of ${quote(name)} at ${formatLocation(declaration.at)} counts.`;
    reportGoLoss(importing, rival.at, "type-redeclared", message);
  }
  refusePointerCycle(importing, use);
  const form = isAlias
    ? formOf(importing, instantiate(declaration, use))
    : definedForm(importing, declaration, use);
  return annotateSchema(form, { ...doc });
}

/** Go allows `type P *P`, which can hold no data. */
function refusePointerCycle({ source }: GoImport, use: TypeReference): void {
  const seen = new Set<string>();
  for (let type = underlying(source, use); type.is === "pointer"; ) {
    const id = identify(type.to);
    if (seen.has(id)) throw endless(use);
    seen.add(id);
    type = underlying(source, type.to);
  }
}

/** A defined type has the structure of the one that it is made from, but not its methods. */
function definedForm(
  importing: GoImport,
  declaration: TypeDeclaration,
  use: TypeReference,
): ReadonlySchema {
  const target = underlying(importing.source, use);
  const plain = (): ReadonlySchema =>
    target.is === "named" && target.from
      ? foreignStructure(importing, target)
      : plainForm(importing, target);
  const marshaller = marshallerOf(importing, use);
  if (marshaller) {
    const form = marshalledSchema(importing, use, marshaller, plain);
    // Generated Go could not repeat what the method does, so it uses the other package's type.
    const keepsType =
      declaration.origin && use.arguments.length === 0 && !form.additionalProperties;
    return annotateSchema(form, keepsType ? { ...declaration.origin } : {});
  }
  const reader =
    importing.codec.tag === "json" &&
    findMethod(importing, use, ["UnmarshalJSON", "UnmarshalText"]);
  if (reader) {
    const message = `Describes only what is written: ${quote(`${shortTypeName(reader.owner)}.${reader.method}`)} may read more.`;
    reportGoLoss(importing, declaration.at, "custom-marshaller", message);
  }
  return withConstants(importing, declaration, plain(), fullName(target) === "string");
}

function foreignStructure(importing: GoImport, type: TypeReference): ReadonlySchema {
  const basic = basicSchema(importing, type);
  if (basic) return basic;
  const message = `Became {}: it is made from ${quote(shortTypeName(type))} of another package, without that type's methods.`;
  reportGoLoss(importing, type.at, "type-unresolved", message);
  return {};
}
