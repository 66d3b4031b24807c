import { mostSuggestions } from "../diagnostics/wording.js";
import type { Extension } from "../extensions/extensions.js";
import { int64TypeOf } from "../extensions/int64.js";
import { attachChecks } from "../extensions/read-checks.js";
import { isJsonObject, type JsonObject } from "../json/json.js";
import { maxSchemaDepth } from "../json/limits.js";
import { formatPointer } from "../json/pointer.js";
import type { NodeBase, PropertiesNode, SchemaNode } from "./model.js";
import { typeNames } from "./primitives.js";
import type { Type } from "./schema.js";
import type { ReportRule } from "./schema-rules.js";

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
export function readNodes(
  document: unknown,
  extensions: readonly Extension[],
  report: ReportRule,
): { root: SchemaNode | undefined; definitions: Map<string, SchemaNode> } {
  let suggestionsLeft = mostSuggestions;
  let depth = 0;
  // Set at the depth limit, to stop all reading. An object that contains itself twice would
  // otherwise take exponential time.
  let abandoned = false;
  const { definitions = {} } = isJsonObject(document) ? document : {};
  return {
    root: readNode(document, ""),
    definitions: readMap(definitions, "/definitions", "definitions-not-object"),
  };

  function readNode(json: unknown, pointer: string): SchemaNode | undefined {
    if (abandoned) return undefined;
    abandoned = depth >= maxSchemaDepth;
    if (abandoned) return report("schema-too-deep", pointer);
    if (!isJsonObject(json)) return report("schema-not-object", pointer, json);
    const base = readSharedKeywords(json, pointer);
    const forms = formsOf(json, pointer);
    depth++;
    // Every form is read, so that mixing two hides no mistake inside either.
    const nodes = forms.map((form) => readForm(form, json, base));
    const union = readUnion(base, forms[0]);
    depth--;
    if (forms.length > 1) return undefined;
    const node = forms.length
      ? nodes[0]
      : ({ form: "empty", ...base, ...(union && { union }) } as const);
    return node && attachChecks(node, json["x:checks"], extensions, report);
  }

  function readUnion({ metadata, pointer }: NodeBase, form?: string): SchemaNode[] | undefined {
    const branches = metadata.union;
    if (branches === undefined || !extensions.includes("union")) return undefined;
    const at = `${pointer}/metadata/union`;
    if (form) return report("union-not-alone", at, form);
    if (!Array.isArray(branches)) return report("union-not-array", at, branches);
    if (branches.length === 0) report("union-empty", at);
    return Array.from(branches).flatMap(
      (branch, index) => readNode(branch, `${at}/${index}`) ?? [],
    );
  }

  function readSharedKeywords(json: JsonObject, pointer: string): NodeBase {
    const { nullable = false, metadata = {}, definitions } = json;
    if (typeof nullable !== "boolean")
      report("nullable-not-boolean", `${pointer}/nullable`, nullable);
    if (!isJsonObject(metadata)) report("metadata-not-object", `${pointer}/metadata`, metadata);
    if (definitions !== undefined && pointer)
      report("definitions-not-root", `${pointer}/definitions`);
    return {
      pointer,
      nullable: nullable === true,
      metadata: isJsonObject(metadata) ? metadata : {},
    };
  }

  function formsOf(json: JsonObject, pointer: string): SchemaNode["form"][] {
    const firstKeywords = new Map<SchemaNode["form"], string>();
    for (const keyword of Object.keys(json)) {
      const form = formOfKeyword.get(keyword);
      if (form && json[keyword] !== undefined) {
        firstKeywords.set(form, firstKeywords.get(form) ?? keyword);
      } else if (!form && !sharedKeywords.includes(keyword)) {
        const keywords = [...formOfKeyword.keys(), ...sharedKeywords];
        report("keyword-unknown", pointer + formatPointer([keyword]), keyword, keywords);
      }
    }
    const [first, second] = firstKeywords.values();
    if (first && second) report("forms-mixed", pointer, first, second);
    return [...firstKeywords.keys()];
  }

  function readForm(
    form: SchemaNode["form"],
    json: JsonObject,
    base: NodeBase,
  ): SchemaNode | undefined {
    const at = `${base.pointer}/${form}`;
    switch (form) {
      case "ref":
        return readRef(json.ref, base, at);
      case "type":
        return readType(json.type, base, at);
      case "enum":
        return readEnum(json.enum, base, at);
      case "elements": {
        const elements = readNode(json.elements, at);
        return elements && { form, ...base, elements };
      }
      case "values": {
        const values = readNode(json.values, at);
        return values && { form, ...base, values };
      }
      case "properties":
        return readProperties(json, base);
      default:
        return readDiscriminator(json, base);
    }
  }

  function readRef(ref: unknown, base: NodeBase, pointer: string): SchemaNode | undefined {
    if (typeof ref !== "string") return report("ref-not-string", pointer, ref);
    if (isJsonObject(definitions) && !Object.hasOwn(definitions, ref)) {
      report("ref-unknown", pointer, ref, suggestionsLeft-- > 0 ? Object.keys(definitions) : []);
    }
    return { form: "ref", ...base, ref };
  }

  function readType(name: unknown, base: NodeBase, pointer: string): SchemaNode | undefined {
    const type = typeNames.find((known) => known === name);
    const int64 = int64TypeOf({ ...base, type: name as Type });
    if (int64 && extensions.includes("int64"))
      return { form: "type", ...base, type: type ?? "float64", int64 };
    if (type) return { form: "type", ...base, type };
    if (int64) return report("extension-off", pointer, "int64");
    if (typeof name !== "string") return report("type-not-string", pointer, name);
    return report("type-unknown", pointer, name, typeNames);
  }

  function readEnum(list: unknown, base: NodeBase, pointer: string): SchemaNode | undefined {
    if (!Array.isArray(list)) return report("enum-not-array", pointer, list);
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

  function readProperties(json: JsonObject, base: NodeBase): PropertiesNode {
    const { pointer } = base;
    const { properties, optionalProperties, additionalProperties = false } = json;
    const optionalPointer = `${pointer}/optionalProperties`;
    const additionalPointer = `${pointer}/additionalProperties`;
    const required = readMap(properties, `${pointer}/properties`, "properties-not-object");
    const optional = readMap(optionalProperties, optionalPointer, "optional-properties-not-object");
    if (properties === undefined && optionalProperties === undefined) {
      report("additional-properties-alone", additionalPointer);
    }
    if (typeof additionalProperties !== "boolean") {
      report("additional-properties-not-boolean", additionalPointer, additionalProperties);
    }
    for (const key of isJsonObject(optionalProperties) ? Object.keys(optionalProperties) : []) {
      if (declares(properties, key))
        report("property-repeated", optionalPointer + formatPointer([key]), key);
    }
    return {
      form: "properties",
      ...base,
      required,
      optional,
      additional: additionalProperties === true,
    };
  }

  function readDiscriminator(json: JsonObject, base: NodeBase): SchemaNode | undefined {
    const { discriminator: tag, mapping: variants } = json;
    const tagPointer = `${base.pointer}/discriminator`;
    const mappingPointer = `${base.pointer}/mapping`;
    if (declares(tag, "tag")) report("jddf", tagPointer);
    else if (tag === undefined) report("mapping-without-discriminator", mappingPointer);
    else if (typeof tag !== "string") report("discriminator-not-string", tagPointer, tag);
    else if (variants === undefined) report("discriminator-without-mapping", tagPointer);
    if (
      extensions.includes("no-empty-mappings") &&
      isJsonObject(variants) &&
      !Object.keys(variants).length
    )
      report("mapping-empty", tagPointer);

    const mapping = new Map<string, PropertiesNode>();
    for (const [value, variant] of readMap(variants, mappingPointer, "mapping-not-object")) {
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
    pointer: string,
    code: `${"definitions" | "properties" | "optional-properties" | "mapping"}-not-object`,
  ): Map<string, SchemaNode> {
    const nodes = new Map<string, SchemaNode>();
    if (isJsonObject(json)) {
      for (const [key, member] of Object.entries(json)) {
        const node = readNode(member, pointer + formatPointer([key]));
        if (node) nodes.set(key, node);
      }
    } else if (json !== undefined) {
      report(code, pointer, json);
    }
    return nodes;
  }
}

function declares(members: unknown, key: string): boolean {
  return isJsonObject(members) && Object.hasOwn(members, key);
}
