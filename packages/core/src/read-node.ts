import type { Extension } from "./extensions.js";
import { int64TypeOf } from "./int64.js";
import { isJsonObject, type JsonObject } from "./json.js";
import { maxSchemaDepth } from "./limits.js";
import type { NodeBase, PropertiesNode, SchemaNode } from "./model.js";
import { formatPointer } from "./pointer.js";
import { typeNames } from "./primitives.js";
import { withChecks } from "./read-checks.js";
import type { Type } from "./schema.js";
import type { ReportRule } from "./schema-rules.js";
import { mostSuggestions } from "./wording.js";

export interface Reading {
  /** `undefined` where the root's "definitions" is itself wrong, and so no ref can be judged. */
  readonly definitionNames: ReadonlySet<string> | undefined;
  readonly extensions: readonly Extension[];
  readonly report: ReportRule;
}

interface Place extends Reading {
  readonly shared: {
    /** Set at the depth limit. Going on in an object that contains itself twice would never end. */
    abandoned?: true;
    suggestions: number;
  };
  readonly pointer: string;
  readonly depth: number;
}

export const formOfKeyword: ReadonlyMap<string, SchemaNode["form"]> = new Map(
  Object.entries({
    ref: "ref",
    type: "type",
    enum: "enum",
    elements: "elements",
    properties: "properties",
    optionalProperties: "properties",
    additionalProperties: "properties",
    values: "values",
    discriminator: "discriminator",
    mapping: "discriminator",
  } as const),
);
const sharedKeywords = ["definitions", "nullable", "metadata", "x:checks"];

/** Reads a root schema and its definitions. A part with a mistake is reported and left out. */
export function readDocument(
  json: unknown,
  reading: Reading,
): { root: SchemaNode | undefined; definitions: Map<string, SchemaNode> } {
  const place = { ...reading, shared: { suggestions: mostSuggestions }, pointer: "", depth: 0 };
  const root = readNode(json, place);
  const definitions = isJsonObject(json) ? json.definitions : undefined;
  return {
    root,
    definitions: readMap(definitions, inside(place, "definitions"), "definitions-not-object"),
  };
}

function inside(place: Place, ...tokens: (string | number)[]): Place {
  return { ...place, pointer: place.pointer + formatPointer(tokens) };
}

function readNode(json: unknown, outer: Place): SchemaNode | undefined {
  const place = { ...outer, depth: outer.depth + 1 };
  const { shared, report, pointer } = place;
  if (shared.abandoned) return undefined;
  if (place.depth > maxSchemaDepth) {
    shared.abandoned = true;
    report("schema-too-deep", pointer);
    return undefined;
  }
  if (!isJsonObject(json)) {
    report("schema-not-object", pointer, json);
    return undefined;
  }
  const base = readSharedKeywords(json, place);
  const forms = formsOf(json, place);
  // Every form is read, so that mixing two hides no mistake inside either.
  const nodes = forms.map((form) => readForm(form, json, base, place));
  if (forms.length > 1) return undefined;
  const node = forms.length === 1 ? nodes[0] : ({ form: "empty", ...base } as const);
  return node && withChecks(node, json["x:checks"], place);
}

function readSharedKeywords(json: JsonObject, { report, pointer }: Place): NodeBase {
  const { nullable = false, metadata = {}, definitions } = json;
  if (typeof nullable !== "boolean")
    report("nullable-not-boolean", `${pointer}/nullable`, nullable);
  if (!isJsonObject(metadata)) report("metadata-not-object", `${pointer}/metadata`, metadata);
  if (definitions !== undefined && pointer)
    report("definitions-not-root", `${pointer}/definitions`);
  return { pointer, nullable: nullable === true, metadata: isJsonObject(metadata) ? metadata : {} };
}

function formsOf(json: JsonObject, place: Place): SchemaNode["form"][] {
  const { report } = place;
  const firstKeywords = new Map<SchemaNode["form"], string>();
  for (const keyword of Object.keys(json)) {
    const form = formOfKeyword.get(keyword);
    if (form && json[keyword] !== undefined) {
      firstKeywords.set(form, firstKeywords.get(form) ?? keyword);
    } else if (!form && !sharedKeywords.includes(keyword)) {
      const keywords = [...formOfKeyword.keys(), ...sharedKeywords];
      report("keyword-unknown", inside(place, keyword).pointer, keyword, keywords);
    }
  }
  const [first, second] = firstKeywords.values();
  if (first && second) report("forms-mixed", place.pointer, first, second);
  return [...firstKeywords.keys()];
}

function readForm(
  form: SchemaNode["form"],
  json: JsonObject,
  base: NodeBase,
  place: Place,
): SchemaNode | undefined {
  switch (form) {
    case "ref":
      return readRef(json.ref, base, inside(place, form));
    case "type":
      return readType(json.type, base, inside(place, form));
    case "enum":
      return readEnum(json.enum, base, inside(place, form));
    case "elements": {
      const elements = readNode(json.elements, inside(place, form));
      return elements && { form, ...base, elements };
    }
    case "values": {
      const values = readNode(json.values, inside(place, form));
      return values && { form, ...base, values };
    }
    case "properties":
      return readProperties(json, base, place);
    default:
      return readDiscriminator(json, base, place);
  }
}

function readRef(
  ref: unknown,
  base: NodeBase,
  { definitionNames, report, pointer, shared }: Place,
): SchemaNode | undefined {
  if (typeof ref !== "string") {
    report("ref-not-string", pointer, ref);
    return undefined;
  }
  if (definitionNames?.has(ref) === false) {
    report("ref-unknown", pointer, ref, shared.suggestions-- > 0 ? definitionNames : []);
  }
  return { form: "ref", ...base, ref };
}

function readType(
  name: unknown,
  base: NodeBase,
  { extensions, report, pointer }: Place,
): SchemaNode | undefined {
  const type = typeNames.find((known) => known === name);
  const int64 = int64TypeOf({ ...base, type: name as Type });
  if (int64 && extensions.includes("int64"))
    return { form: "type", ...base, type: type ?? "float64", int64 };
  if (type) return { form: "type", ...base, type };
  if (int64) report("extension-off", pointer, "int64");
  else if (typeof name === "string") report("type-unknown", pointer, name, typeNames);
  else report("type-not-string", pointer, name);
  return undefined;
}

function readEnum(
  list: unknown,
  base: NodeBase,
  { report, pointer }: Place,
): SchemaNode | undefined {
  if (!Array.isArray(list)) {
    report("enum-not-array", pointer, list);
    return undefined;
  }
  if (list.length === 0) report("enum-empty", pointer);
  const values = new Set<string>();
  for (const [index, value] of list.entries()) {
    const at = `${pointer}/${index}`;
    if (typeof value !== "string") report("enum-value-not-string", at, value);
    else if (values.has(value)) report("enum-value-repeated", at, value);
    else values.add(value);
  }
  return { form: "enum", ...base, values: [...values] };
}

function readProperties(json: JsonObject, base: NodeBase, place: Place): PropertiesNode {
  const { report } = place;
  const { properties, optionalProperties, additionalProperties = false } = json;
  const optionalPlace = inside(place, "optionalProperties");
  const additionalPointer = `${place.pointer}/additionalProperties`;
  const required = readMap(properties, inside(place, "properties"), "properties-not-object");
  const optional = readMap(optionalProperties, optionalPlace, "optional-properties-not-object");
  if (properties === undefined && optionalProperties === undefined) {
    report("additional-properties-alone", additionalPointer);
  }
  if (typeof additionalProperties !== "boolean") {
    report("additional-properties-not-boolean", additionalPointer, additionalProperties);
  }
  for (const key of isJsonObject(optionalProperties) ? Object.keys(optionalProperties) : []) {
    if (declares(properties, key))
      report("property-repeated", inside(optionalPlace, key).pointer, key);
  }
  return {
    form: "properties",
    ...base,
    required,
    optional,
    additional: additionalProperties === true,
  };
}

function readDiscriminator(json: JsonObject, base: NodeBase, place: Place): SchemaNode | undefined {
  const { report, extensions } = place;
  const { discriminator: tag, mapping: variants } = json;
  const tagPointer = `${place.pointer}/discriminator`;
  if (declares(tag, "tag")) report("jddf", tagPointer);
  else if (tag === undefined) report("mapping-without-discriminator", `${place.pointer}/mapping`);
  else if (typeof tag !== "string") report("discriminator-not-string", tagPointer, tag);
  else if (variants === undefined) report("discriminator-without-mapping", tagPointer);
  if (
    extensions.includes("no-empty-mappings") &&
    isJsonObject(variants) &&
    !Object.keys(variants).length
  )
    report("mapping-empty", tagPointer);

  const mapping = new Map<string, PropertiesNode>();
  for (const [value, variant] of readMap(
    variants,
    inside(place, "mapping"),
    "mapping-not-object",
  )) {
    if (variant.nullable) report("variant-nullable", `${variant.pointer}/nullable`);
    if (variant.form === "properties") mapping.set(value, variant);
    else report("variant-not-properties", variant.pointer, variant.form);
  }
  if (typeof tag !== "string") return undefined;
  for (const { required, optional } of mapping.values()) {
    const declared = required.get(tag) ?? optional.get(tag);
    if (declared) report("variant-declares-tag", declared.pointer, tag);
  }
  return { form: "discriminator", ...base, tag, mapping };
}

function readMap(
  json: unknown,
  place: Place,
  code: `${"definitions" | "properties" | "optional-properties" | "mapping"}-not-object`,
): Map<string, SchemaNode> {
  const nodes = new Map<string, SchemaNode>();
  if (isJsonObject(json)) {
    for (const [key, member] of Object.entries(json)) {
      const node = readNode(member, inside(place, key));
      if (node) nodes.set(key, node);
    }
  } else if (json !== undefined) {
    place.report(code, place.pointer, json);
  }
  return nodes;
}

function declares(members: unknown, key: string): boolean {
  return isJsonObject(members) && Object.hasOwn(members, key);
}
