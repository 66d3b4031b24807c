import { type JsonObject, quote, type ReadonlySchema } from "@jtdkit/core";
import { tags } from "./codecs.js";
import { isCustomaryName } from "./field-name.js";
import { flattenStruct, type KeyedField } from "./fields.js";
import { annotateSchema, type GoImport, reportGoLoss } from "./importing.js";
import { marshallerOf } from "./marshallers.js";
import { basicNameOf, collectorOptional, loseUnknown } from "./scalars.js";
import type { SourceField, StructType, TypeExpression } from "./source/declarations.js";
import { fullName, shortTypeName, unalias, underlying, withoutPointer } from "./types.js";

type Convert = (type: TypeExpression) => ReadonlySchema;

export function structSchema(
  importing: GoImport,
  struct: StructType,
  convert: Convert,
): ReadonlySchema {
  const { members, rest } = flattenStruct(importing, struct);
  const [onlyMap, otherMap] = rest.map(({ type }) => underlying(importing.source, type));
  if (members.length === 0 && onlyMap?.is === "map" && !otherMap)
    return { values: convert(onlyMap.of) };
  for (const field of rest) loseRest(importing, field);
  const required: [string, ReadonlySchema][] = [];
  const optional: [string, ReadonlySchema][] = [];
  for (const member of members) {
    const { key, field, options, isBehindPointer } = member;
    const isOptional =
      importing.codec.describes === "input" ||
      isBehindPointer ||
      options.some((option) => option === "omitempty" || option === "omitzero");
    const schema = quotedSchema(importing, member) ?? convert(field.type);
    const metadata = fieldMetadata(importing, member, isOptional);
    (isOptional ? optional : required).push([key, annotateSchema(schema, metadata)]);
  }
  return {
    ...((required.length > 0 || optional.length === 0) && {
      properties: Object.fromEntries(required),
    }),
    ...(optional.length > 0 && { optionalProperties: Object.fromEntries(optional) }),
    ...(rest.length > 0 && { additionalProperties: true }),
  };
}

function loseRest(importing: GoImport, { type, at }: SourceField): void {
  const target = underlying(importing.source, withoutPointer(type));
  const value = target.is === "map" ? underlying(importing.source, target.of) : target;
  if (value.is === "interface" || fullName(value) === "any") return;
  if (target.is === "named") loseUnknown(importing, target, "Allows any other keys in its place");
  else
    reportGoLoss(
      importing,
      at,
      "type-widened",
      "Widened: in an object with named keys, JTD cannot restrict the other keys.",
    );
}

/** With the option `string`, encoding/json writes a scalar as JSON inside a string. */
function quotedSchema(
  importing: GoImport,
  { field, options }: KeyedField,
): ReadonlySchema | undefined {
  if (importing.codec.tag !== "json" || !options.includes("string")) return undefined;
  const type = unalias(importing.source, field.type);
  const scalar = underlying(importing.source, withoutPointer(type));
  if (scalar.is !== "named" || marshallerOf(importing, withoutPointer(type))) return undefined;
  const name = basicNameOf(scalar);
  const nullable = type.is === "pointer" && { nullable: true };
  if (name === "bool") return { enum: ["true", "false"], ...nullable };
  if (/^(u?int(\d*|ptr)|byte|rune)$/.test(name)) {
    const format = /^[ub]/.test(name) ? "uint64" : "int64";
    return { metadata: { format }, type: "string", ...nullable };
  }
  if (!/^(string|float\d+|encoding\/json\.Number)$/.test(name)) return undefined;
  const message = `Became any string: it holds a ${quote(shortTypeName(scalar))} as JSON.`;
  reportGoLoss(importing, field.at, "type-widened", message);
  return { type: "string", ...nullable };
}

function fieldMetadata(
  importing: GoImport,
  { key, field, options }: KeyedField,
  isOptional: boolean,
): JsonObject {
  const target = underlying(importing.source, field.type);
  const isPlainValue =
    ["named", "struct"].includes(target.is) &&
    !["any", collectorOptional].includes(fullName(target));
  const otherTags = [...field.tag.values].filter(([tag]) => !tags.some((known) => known === tag));
  return {
    ...field.doc,
    default: options.includes("string") ? undefined : defaultOf(importing, field),
    goName:
      isCustomaryName(field.name, key) || !/^\p{Lu}/u.test(field.name) ? undefined : field.name,
    goOptional: isOptional && isPlainValue ? "value" : undefined,
    goTags: otherTags.length > 0 ? Object.fromEntries(otherTags) : undefined,
  };
}

/** The `default` tag of several configuration libraries. For more than a scalar, they disagree. */
function defaultOf(importing: GoImport, { tag, type }: SourceField): unknown {
  const text = tag.values.get("default");
  const scalar = underlying(importing.source, withoutPointer(type));
  if (!text || scalar.is !== "named" || marshallerOf(importing, withoutPointer(type)))
    return undefined;
  const isDuration = fullName(unalias(importing.source, withoutPointer(type))) === "time.Duration";
  const name = fullName(scalar);
  if (name === "string" || (isDuration && importing.codec.describes === "input")) return text;
  if (name === "bool") return /^(true|false)$/.test(text) ? text === "true" : undefined;
  const number = /^(u?int|float)/.test(name) ? Number(text) : Number.NaN;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}
