/** Two schemas that only hold definitions, as bundles do, are compared name by name. */
import { type ParsedSchema, quote, type SchemaNode } from "@jtdkit/core";
import type { Change } from "./change.js";
import type { Claim, Sides } from "./gap.js";
import { findGaps, type Pairs } from "./inclusion.js";
import { smallestValue } from "./values.js";
import { withWitness } from "./witness.js";

function areBundles({ inner, outer }: Sides): boolean {
  return inner.schema.root.form === "empty" && outer.schema.root.form === "empty";
}

export function startingClaims(sides: Sides): Claim[] {
  const { root, definitions } = sides.outer.schema;
  if (!areBundles(sides)) return [{ inner: sides.inner.schema.root, outer: root, context: {} }];
  return [...sides.inner.schema.definitions].flatMap(([ref, inner]) => {
    const outer = definitions.get(ref);
    return outer ? [{ inner, outer, context: { ref } }] : [];
  });
}

function onlyIn(schema: ParsedSchema, other: ParsedSchema): [string, SchemaNode][] {
  return [...schema.definitions].filter(([name]) => !other.definitions.has(name));
}

/**
 * Adds to `pairs` each definition that only the inner side has, together with one of the same
 * meaning that only the outer side has: it was renamed, though nothing refers to it.
 */
export function pairRenamed(sides: Sides, pairs: Pairs): void {
  const reversed = { inner: sides.outer, outer: sides.inner };
  const holds = (between: Sides, inner: SchemaNode, outer: SchemaNode, met: Pairs): boolean =>
    findGaps(between, [{ inner, outer, context: {} }], met).next().done === true;
  const added = new Map(onlyIn(sides.outer.schema, sides.inner.schema));
  for (const [, removed] of onlyIn(sides.inner.schema, sides.outer.schema)) {
    if (pairs.has(sides.inner.resolve(removed).node)) continue;
    for (const [name, candidate] of added) {
      const met: Pairs = new Map();
      if (!holds(sides, removed, candidate, met)) continue;
      if (!holds(reversed, candidate, removed, new Map())) continue;
      for (const [node, partners] of met) if (!pairs.has(node)) pairs.set(node, partners);
      added.delete(name);
      break;
    }
  }
}

/** The definitions of a bundle whose values have no place in the next, and those that are new. */
export function definitionChanges(sides: Sides, pairs: Pairs, breaking: boolean): Change[] {
  const { inner: before, outer: after } = sides;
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
    const context = { ref };
    changes.push(breaking ? withWitness(change, { sample, context }, before.schema) : change);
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
