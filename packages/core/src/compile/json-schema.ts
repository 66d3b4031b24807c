import { failure } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import { isLowerBound, listChecks } from "../extensions/checks.js";
import { int64Ranges } from "../extensions/int64.js";
import type { JsonObject } from "../json/json.js";
import { kindOfType } from "../json/kinds.js";
import { formatPointer } from "../json/pointer.js";
import type { SchemaNode, TypeNode } from "../schema/model.js";
import { integerRanges } from "../schema/primitives.js";
import type { IntegerType } from "../schema/schema.js";
import { type CompilePlan, defaultValueOf, followRefs } from "./plan.js";

/**
 * The JSON that a compiled schema reads (`isInput`) or writes, for Standard JSON Schema. It is kept
 * small for browsers. The exporter of `jtdkit/convert` is the exact one, and reports its losses.
 */
export function standardJsonSchema(
  plan: CompilePlan,
  target: string,
  isInput: boolean,
): JsonObject {
  const isModern = target === "draft-2020-12";
  if (!isModern && target !== "draft-07")
    throw failure(
      "draft-unknown",
      `Expected "draft-2020-12" or "draft-07", found ${quote(target)}.`,
    );
  const definitionsKey = isModern ? "$defs" : "definitions";

  const convertEach = (nodes: Iterable<[string, SchemaNode]>): JsonObject =>
    Object.fromEntries([...nodes].map(([name, node]) => [name, convert(node)]));

  function convert(node: SchemaNode, tag?: JsonObject): JsonObject {
    let json = convertForm(node, tag);
    for (const check of listChecks(node.checks)) {
      const { kind, name, operand } = check;
      if (kind === "size") {
        const noun =
          check.of === "string" ? "Length" : check.of === "elements" ? "Items" : "Properties";
        json[(isLowerBound(check) ? "min" : "max") + noun] = operand;
      } else if (kind === "unique") json.uniqueItems = true;
      else if (kind === "pattern") json.pattern = operand;
      // JSON Schema does not compare what a string stands for.
      else if (json.type !== "string")
        json[name] = kind === "multiple" ? Math.abs(Number(operand)) : Number(operand);
    }
    if (node.nullable) json = { anyOf: [json, { type: "null" }] };
    const { description } = node.metadata;
    return typeof description === "string" ? { description, ...json } : json;
  }

  function convertForm(node: SchemaNode, tag?: JsonObject): JsonObject {
    switch (node.form) {
      case "empty":
        return node.union ? { anyOf: node.union.map((branch) => convert(branch)) } : {};
      case "ref":
        return {
          $ref: `#/${definitionsKey}/${encodeURIComponent(formatPointer([node.ref]).slice(1))}`,
        };
      case "type":
        return convertType(node);
      case "enum":
        return { type: "string", ...(!plan.keepUnknown && { enum: [...node.values] }) };
      case "elements":
        return { type: "array", items: convert(node.elements) };
      case "values":
        return { type: "object", additionalProperties: convert(node.values) };
      case "properties": {
        const members = [...node.required, ...node.optional];
        const required = members.flatMap(([key, member]) =>
          (defaultValueOf(plan, member) === undefined ? node.required.has(key) : !isInput)
            ? key
            : [],
        );
        return {
          type: "object",
          properties: { ...tag, ...convertEach(members) },
          required: [...Object.keys(tag ?? {}), ...required],
          additionalProperties:
            node.additional || (plan.removeAdditional ? isInput : !!plan.keepUnknown),
        };
      }
      case "discriminator": {
        const anyOf = [...node.mapping].map(([name, variant]) =>
          convert(variant, { [node.tag]: { type: "string", const: name } }),
        );
        const other = { type: "string", not: { enum: [...node.mapping.keys(), null] } };
        if (plan.keepUnknown)
          anyOf.push({ type: "object", properties: { [node.tag]: other }, required: [node.tag] });
        return anyOf.length ? { type: "object", anyOf } : { not: {} };
      }
    }
  }

  // Tools that take a schema for arguments want to see an object at its root, not a ref.
  const chain = followRefs(plan, plan.root);
  const root = chain.find(({ nullable }) => nullable) ?? (chain.at(-1) as SchemaNode);
  const { definitions } = plan.schema;
  return {
    ...convert(root),
    ...(definitions.size && { [definitionsKey]: convertEach(definitions) }),
  };
}

function convertType({ type, int64 }: TypeNode): JsonObject {
  const kind = kindOfType(type);
  const range = int64 ? int64Ranges[int64] : integerRanges[type as IntegerType];
  if (type === "timestamp") return { type: kind, format: "date-time" };
  if (!range) return { type: kind };
  return kind === "string"
    ? { type: kind, pattern: "^(0|-?[1-9]\\d*)$" }
    : { type: "integer", minimum: Number(range[0]), maximum: Number(range[1]) };
}
