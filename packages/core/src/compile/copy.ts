import { isRecord } from "../json/json.js";
import { maxDataDepth, tooDeep } from "../json/limits.js";
import { memoize } from "../memoize.js";
import { definitionOf, type PropertiesNode, type SchemaNode } from "../schema/model.js";
import type { ReadonlySchema } from "../schema/schema.js";
import { isUnion, type UnionNode } from "../schema/unions.js";
import { toJson } from "../validate/in-memory.js";
import type { Convert } from "./conversions.js";
import { interpret, type Plan } from "./plan.js";

/**
 * Copies what a schema describes, with each scalar converted. What the schema leaves open is shared
 * with the original, and what does not fit is kept as it is, to be reported later.
 */
export function copy(plan: Plan, root: unknown, convert: Convert): unknown {
  // Each union converts a value once, or nested unions would take exponential time.
  const resultsOf = memoize((_: UnionNode) => new Map<unknown, unknown>());

  /** Converts by the branch that fits and drops the fewest keys, or else has the fewest errors. */
  function visitUnion(node: UnionNode, value: unknown, depth: number): unknown {
    const results = resultsOf(node);
    let least = results.has(value) ? 0 : Infinity;
    for (const [index, branch] of node.union.entries()) {
      if (!least) break;
      const result = visit(branch, value, depth);
      const keys = isRecord(value) ? Object.keys(value) : [];
      let cost = keys.filter((key) => !Object.hasOwn(result as object, key)).length;
      const start = (node.metadata.union as ReadonlySchema[])[index];
      // Branches judge values as a program holds them, which `toJson` starts from.
      const held = convert === toJson ? value : result;
      interpret(
        plan,
        held,
        plan.schema,
        () => {
          // An object or array that comes back uncopied is not even of the branch's kind.
          cost += result === value ? 1e12 : 1e6;
        },
        start,
      );
      if (cost < least) results.set(value, result);
      least = Math.min(least, cost);
    }
    return results.get(value);
  }

  function visit(start: SchemaNode | undefined, value: unknown, depth: number): unknown {
    if (depth > maxDataDepth) throw tooDeep();
    let node = start;
    while (node?.form === "ref") node = definitionOf(plan.schema, node.ref);
    if (node && isUnion(node)) return visitUnion(node, value, depth);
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
