import {
  type DiagnosticCode,
  describeValue,
  didYouMean,
  int64Ranges,
  integerRanges,
  isJsonObject,
  type JsonKind,
  type JsonObject,
  ownMember,
  quote,
} from "@jtdkit/core";
import { defined } from "../../defined.js";
import { isAnnotation } from "./annotations/metadata.js";
import { type JsonSchemaImport, reportLoss } from "./importing.js";
import type { Keywords } from "./model.js";
import { refKeywordOf } from "./source/references.js";
import { childNodes, nodeAt, pointerOf, type SourceNode } from "./source/source-nodes.js";

type Operand = readonly [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === "string";
const isSchema = (value: unknown): boolean => isJsonObject(value) || typeof value === "boolean";
const text: Operand = ["a string", isText];
const list: Operand = ["an array", Array.isArray];
const map: Operand = ["an object", isJsonObject];
const schema: Operand = ["a schema", isSchema];
const flag: Operand = ["true or false", (value) => typeof value === "boolean"];
const count: Operand = ["a count", (value) => Number.isInteger(value) && Number(value) >= 0];
const bound: Operand = ["a number", Number.isFinite];
const openBound: Operand = [
  "a number",
  (value) => Number.isFinite(value) || typeof value === "boolean",
];
const names: Operand = [
  "an array of strings",
  (value) => Array.isArray(value) && value.every(isText),
];

/** What each keyword takes, the one kind of value that it looks at, and the draft that brought it. */
const vocabulary: Record<string, readonly [Operand, about?: JsonKind, since?: number]> = {
  type: [["the name of a type", (value) => isText(value) || names[1](value)]],
  enum: [list],
  const: [["a value", () => true], undefined, 6],
  format: [text],
  $ref: [text],
  allOf: [list],
  anyOf: [list],
  oneOf: [list],
  not: [schema],
  nullable: [flag],
  discriminator: [["an object", (value) => isJsonObject(value) || isText(value)]],
  minimum: [bound, "number"],
  maximum: [bound, "number"],
  exclusiveMinimum: [openBound, "number"],
  exclusiveMaximum: [openBound, "number"],
  multipleOf: [
    ["a number above 0", (value) => Number.isFinite(value) && Number(value) > 0],
    "number",
  ],
  minLength: [count, "string"],
  maxLength: [count, "string"],
  pattern: [text, "string"],
  items: [["a schema", (value) => isSchema(value) || Array.isArray(value)], "array"],
  additionalItems: [schema, "array"],
  prefixItems: [list, "array", 2020],
  minItems: [count, "array"],
  maxItems: [count, "array"],
  uniqueItems: [flag, "array"],
  properties: [map, "object"],
  patternProperties: [map, "object"],
  additionalProperties: [schema, "object"],
  unevaluatedProperties: [schema, "object", 2019],
  required: [names, "object"],
  minProperties: [count, "object"],
  maxProperties: [count, "object"],
};

const inexpressible =
  "if then else contains minContains maxContains unevaluatedItems propertyNames dependencies dependentRequired dependentSchemas $dynamicRef $recursiveRef".split(
    " ",
  );
const structural =
  "$schema $id id $anchor $dynamicAnchor $recursiveAnchor $vocabulary $defs definitions embed".split(
    " ",
  );

export function kindAbout(keyword: string): JsonKind | undefined {
  return ownMember(vocabulary, keyword)?.[1];
}

/** Reads a schema's keywords, and reports each that will have no effect. */
export function readKeywords(importing: JsonSchemaImport, place: SourceNode): Keywords {
  const keywords: JsonObject = {};
  for (const member of childNodes(place)) {
    const { key, value } = member;
    if (value === undefined || structural.includes(key)) continue;
    if (key !== "$ref" && importing.targets.has(place) && key === refKeywordOf(place)) {
      keywords.$ref = value;
      continue;
    }
    const fault = faultOf(importing, place, member);
    if (fault) reportLoss(importing, member, ...fault);
    else if (Object.hasOwn(vocabulary, key)) keywords[key] = value;
  }
  return defined({
    ...keywords,
    ...withOpenBound(keywords, "minimum", "exclusiveMinimum"),
    ...withOpenBound(keywords, "maximum", "exclusiveMaximum"),
    ...readType(importing, nodeAt(place, "type"), keywords),
  });
}

function faultOf(
  importing: JsonSchemaImport,
  place: SourceNode,
  member: SourceNode,
): [code: DiagnosticCode, message: string] | undefined {
  const { key, value } = member;
  const entry = ownMember(vocabulary, key);
  if (!entry) {
    const asksNothing = key === "propertyNames" && JSON.stringify(value) === '{"type":"string"}';
    if (asksNothing || isAnnotation(key)) return undefined;
    if (inexpressible.includes(key))
      return ["keyword-dropped", `Left out: JTD has nothing like ${quote(key)}.`];
    if (importing.referenced.has(member)) return undefined;
    const advice =
      !place.parent && nodeAt(member, "properties").value
        ? ` To convert the schema under it, pass --pointer ${pointerOf(member)}.`
        : didYouMean(key, Object.keys(vocabulary));
    return ["keyword-unknown", `Left out: ${quote(key)} is no keyword of JSON Schema.${advice}`];
  }
  const [[expected, test], , since = 4] = entry;
  if (!test(value))
    return ["keyword-invalid", `Left out: expected ${expected}, found ${describeValue(value)}.`];
  if (place.draft < since)
    return ["keyword-ignored", `Left out: this draft does not have ${quote(key)} yet.`];
  const isHidden = place.draft < 2019 && isText(nodeAt(place, "$ref").value);
  return isHidden && !["$ref", "nullable", "format"].includes(key)
    ? ["keyword-ignored", 'Left out: this draft ignores what stands beside "$ref".']
    : undefined;
}

/**
 * Rewrites draft 4's `minimum: 1, exclusiveMinimum: true` as `exclusiveMinimum: 1`, and likewise
 * the maximum.
 */
function withOpenBound(keywords: JsonObject, closed: string, open: string): JsonObject {
  if (keywords[open] === false) return { [open]: undefined };
  return keywords[open] === true ? { [closed]: undefined, [open]: keywords[closed] } : {};
}

const typeNames = ["null", "boolean", "integer", "number", "string", "array", "object"];

/** The types that the OpenTelemetry Collector adds, beside Go's sized integers. */
const collectorTypes: Record<string, string> = {
  bool: "boolean",
  int: "integer",
  uint: "integer",
  float32: "number",
  float64: "number",
  duration: "string",
  opaque_string: "string",
};

function readType(
  importing: JsonSchemaImport,
  place: SourceNode,
  keywords: JsonObject,
): JsonObject {
  if (keywords.type === undefined) return {};
  const range = ownMember<readonly (number | bigint)[]>(
    { ...integerRanges, ...int64Ranges },
    String(keywords.type),
  );
  if (range) {
    const { minimum = Number(range[0]), maximum = Number(range[1]) } = keywords;
    return { type: ["integer"], minimum, maximum };
  }
  const type = [keywords.type]
    .flat()
    .map(String)
    .map((name) => ownMember(collectorTypes, name) ?? name);
  const unknown = type.find((name) => !typeNames.includes(name));
  if (unknown === undefined) return { type };
  const message = `Left out: ${quote(unknown)} is no type of JSON Schema.${didYouMean(unknown, typeNames)}`;
  reportLoss(importing, place, "keyword-invalid", message);
  return { type: undefined };
}
