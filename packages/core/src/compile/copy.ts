import { isRecord } from "../json/json.js";
import { maxDataDepth, tooDeep } from "../json/limits.js";
import { definitionOf, type PropertiesNode, type SchemaNode } from "../schema/model.js";
import type { Convert } from "./conversions.js";
import type { Plan } from "./plan.js";

/**
 * Copies what a schema describes, with each scalar converted. What the schema leaves open is shared
 * with the original, and what does not fit is kept as it is, to be reported later.
 */
export function copy(plan: Plan, root: unknown, convert: Convert): unknown {
  function visit(start: SchemaNode | undefined, value: unknown, depth: number): unknown {
    if (depth > maxDataDepth) throw tooDeep();
    let node = start;
    while (node?.form === "ref") node = definitionOf(plan.schema, node.ref);
    if (node?.form === "type") return convert(value, node, plan);
    if (node?.form === "elements" && Array.isArray(value)) {
      const items: unknown[] = [];
      for (const item of value) items.push(visit(node.elements, item, depth + 1));
      return items;
    }
    if (!isRecord(value)) return value;
    const tag = node?.form === "discriminator" ? node.tag : undefined;
    if (node?.form === "discriminator") node = node.mapping.get(value[node.tag] as string);
    if (node?.form !== "properties" && node?.form !== "values") return value;
    const members: [string, unknown][] = [];
    for (const [key, member] of Object.entries(value)) {
      const child =
        node.form === "values" ? node.values : (node.required.get(key) ?? node.optional.get(key));
      if (child || key === tag || !plan.removeAdditional || (node as PropertiesNode).additional)
        members.push([key, visit(child, member, depth + 1)]);
    }
    return Object.fromEntries(members);
  }
  return visit(plan.root, root, 0);
}
