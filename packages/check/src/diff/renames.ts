/** Finds the definitions that were renamed, though no ref from a compared schema leads to them. */
import type { ParsedSchema, SchemaNode } from "@jtdkit/core";
import type { Sides } from "./inclusion/gap.js";
import { addPair, findGaps, type NodePairs } from "./inclusion/inclusion.js";
import { outlinesOf } from "./outline.js";

/** Trying every definition with every other is quadratic, so a search stops after these nodes. */
const mostComparedInVain = 50_000;

export function onlyIn(schema: ParsedSchema, other: ParsedSchema): [string, SchemaNode][] {
  return [...schema.definitions].filter(([name]) => !other.definitions.has(name));
}

/**
 * Adds to `pairs` each definition that only the inner side has, together with one of the same
 * meaning that only the outer side has. Those that are written alike are tried first.
 */
export function pairRenamed(sides: Sides, pairs: NodePairs): void {
  const { inner, outer } = sides;
  const isUnpaired = (node: SchemaNode): boolean => !pairs.has(inner.resolve(node).node);
  const removed = onlyIn(inner.schema, outer.schema)
    .map(([, node]) => node)
    .filter(isUnpaired);
  const added = new Set(onlyIn(outer.schema, inner.schema).map(([, node]) => node));
  if (removed.length === 0 || added.size === 0) return;

  const proven: NodePairs = new Map();
  const provenBack: NodePairs = new Map();
  function search(candidatesFor: (node: SchemaNode) => Set<SchemaNode> | undefined): void {
    let inVain = 0;
    for (const node of removed) {
      const candidates = candidatesFor(node);
      if (!candidates || !isUnpaired(node)) continue;
      for (const candidate of candidates) {
        if (inVain > mostComparedInVain) return;
        const met: NodePairs = new Map();
        if (
          holds(sides, node, candidate, met, proven) &&
          holds({ inner: outer, outer: inner }, candidate, node, new Map(), provenBack)
        ) {
          for (const [part, partners] of met) if (!pairs.has(part)) pairs.set(part, partners);
          for (const set of [added, candidates]) set.delete(candidate);
          break;
        }
        inVain += met.size;
      }
    }
  }

  const outlines = outlinesOf([inner, outer]);
  const alike = new Map<number | undefined, Set<SchemaNode>>();
  for (const node of added) {
    const outline = outlines.get(node);
    alike.set(outline, (alike.get(outline) ?? new Set()).add(node));
  }
  search((node) => alike.get(outlines.get(node)));
  search(() => added);
}

/** What is proven is kept, so that a part which many definitions share is compared once. */
function holds(
  sides: Sides,
  inner: SchemaNode,
  outer: SchemaNode,
  met: NodePairs,
  proven: NodePairs,
): boolean {
  if (!findGaps(sides, [{ inner, outer, context: {} }], met, [proven]).next().done) return false;
  for (const [node, partners] of met)
    for (const partner of partners) addPair(proven, node, partner);
  return true;
}
