import { childrenOf, nodesOf, type SchemaNode } from "@jtdkit/core";
import type { FormNode, Side } from "./side.js";

const levels = 4;

/**
 * A number for each node, the same for nodes whose first levels are written alike: whatever their
 * metadata, the order of their keys and the names of their refs.
 */
export function outlinesOf(sides: readonly Side[]): Map<SchemaNode, number> {
  let outlines = new Map<SchemaNode, number>();
  for (let level = 0; level < levels; level++) {
    const numbers = new Map<string, number>();
    const deeper = new Map<SchemaNode, number>();
    for (const { schema, resolve } of sides) {
      const nodes = nodesOf(schema);
      for (const node of nodes) {
        if (node.form === "ref") continue;
        const text = describe(node, outlines);
        if (!numbers.has(text)) numbers.set(text, numbers.size);
        deeper.set(node, numbers.get(text) as number);
      }
      for (const node of nodes) deeper.set(node, deeper.get(resolve(node).node) as number);
    }
    outlines = deeper;
  }
  return outlines;
}

function describe(node: FormNode, outlines: ReadonlyMap<SchemaNode, number>): string {
  const members = (map: ReadonlyMap<string, SchemaNode>): string[] =>
    Array.from(map, ([key, member]) => `${outlines.get(member)} ${key}`).sort();
  switch (node.form) {
    case "type":
      return node.int64 ?? node.type;
    case "enum":
      return JSON.stringify(node.values.toSorted());
    case "properties":
      return JSON.stringify([members(node.required), members(node.optional), node.additional]);
    case "discriminator":
      return JSON.stringify([node.tag, members(node.mapping)]);
    default:
      return node.form + childrenOf(node).map((child) => outlines.get(child));
  }
}
