/** Two schemas that only hold definitions, as bundles do, are compared name by name. */
import { quote } from "@jtdkit/core";
import type { Change } from "./change.js";
import type { Claim, Sides } from "./inclusion/gap.js";
import type { NodePairs } from "./inclusion/inclusion.js";
import { onlyIn } from "./renames.js";
import { smallestValue } from "./samples/values.js";
import { createProver } from "./samples/witness.js";
import { isAny } from "./side.js";

function areBundles({ inner, outer }: Sides): boolean {
  return isAny(inner.schema.root) && isAny(outer.schema.root);
}

export function startingClaims(sides: Sides): Claim[] {
  const { root, definitions } = sides.outer.schema;
  if (!areBundles(sides)) return [{ inner: sides.inner.schema.root, outer: root, context: {} }];
  return [...sides.inner.schema.definitions].flatMap(([ref, inner]) => {
    const outer = definitions.get(ref);
    return outer ? [{ inner, outer, context: { ref } }] : [];
  });
}

/** The definitions of a bundle whose values have no place in the next, and those that are new. */
export function definitionChanges(sides: Sides, pairs: NodePairs, breaking: boolean): Change[] {
  const { inner: before, outer: after } = sides;
  const prove = createProver(before.schema);
  const changes: Change[] = [];
  for (const [ref, node] of areBundles(sides) ? onlyIn(before.schema, after.schema) : []) {
    const sample = smallestValue(before, node);
    if (!sample || pairs.has(before.resolve(node).node)) continue;
    const change: Change = {
      breaking,
      code: "definition-removed",
      message: `The definition ${quote(ref)} was removed.`,
      affects: "backward",
      oldPointer: node.pointer,
      newPointer: "",
    };
    changes.push(breaking ? prove(change, { sample, context: { ref } }) : change);
  }
  const successors = new Set([...pairs.values()].flatMap((partners) => [...partners]));
  for (const [name, node] of onlyIn(after.schema, before.schema)) {
    if (successors.has(node)) continue;
    changes.push({
      breaking: false,
      code: "definition-added",
      message: `The definition ${quote(name)} was added.`,
      oldPointer: "",
      newPointer: node.pointer,
    });
  }
  return changes;
}
