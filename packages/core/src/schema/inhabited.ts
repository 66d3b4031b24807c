import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { definitionOf, nodesOf, type ParsedSchema, type SchemaNode } from "./model.js";
import { isUnion } from "./unions.js";

/** The measure of a node's shallowest value. */
export interface Extent {
  /** How many arrays and objects enclose one another in it: 0 for a scalar. */
  readonly depth: number;
  /** How many values it holds, itself included. Shared definitions can make this exponential. */
  readonly size: number;
}

/** The nodes that some finite value fits. A node that has none is absent. */
export interface Inhabited {
  readonly smallest: ReadonlyMap<SchemaNode, Extent>;
  /** The same, leaving out the `null` that `nullable` allows on the node or along its refs. */
  readonly smallestNonNull: ReadonlyMap<SchemaNode, Extent>;
}

/** The fact that a node has a finite value, or has one other than `null`. */
type Fact = readonly [kind: keyof Inhabited, node: SchemaNode, size: number];

/** Works outwards from the shallowest values, so the time is linear in the schema. */
export function findInhabited(schema: ParsedSchema): Inhabited {
  const found = {
    smallest: new Map<SchemaNode, Extent>(),
    smallestNonNull: new Map<SchemaNode, Extent>(),
  };
  const nodes = nodesOf(schema);

  let level: Fact[] = [];
  let nextLevel: Fact[] = [];
  const dependents = new Map<SchemaNode, { node: SchemaNode; missing: number; size: number }[]>(
    nodes.map((node) => [node, []]),
  );
  for (const node of nodes) {
    const needs = needsOf(schema, node);
    const dependent = { node, missing: needs.length, size: 1 };
    for (const need of needs) dependents.get(need)?.push(dependent);
    if (node.nullable) level.push(["smallest", node, 1]);
    if (needs.length > 0 || node.form === "discriminator") continue;
    const isScalar = node.form === "empty" || node.form === "type" || node.form === "enum";
    (isScalar ? level : nextLevel).push(["smallestNonNull", node, 1]);
  }

  for (let depth = 0; level.length + nextLevel.length > 0; depth++) {
    for (const [kind, node, size] of level) {
      if (found[kind].has(node)) continue;
      found[kind].set(node, { depth, size });
      if (kind === "smallestNonNull") level.push(["smallest", node, size]);
      for (const dependent of dependents.get(node) ?? []) {
        if (dependent.node.form === "ref" || isUnion(dependent.node))
          level.push([kind, dependent.node, size]);
        else if (kind === "smallestNonNull") continue;
        else if (dependent.node.form === "discriminator") {
          level.push(["smallestNonNull", dependent.node, size + 1]);
        } else {
          dependent.size += size;
          if (--dependent.missing > 0) continue;
          nextLevel.push(["smallestNonNull", dependent.node, dependent.size]);
        }
      }
    }
    [level, nextLevel] = [nextLevel, []];
  }
  return found;
}

/** For a node with no finite value: the empty mapping or the required recursion that is to blame. */
export function explainNoValue(
  schema: ParsedSchema,
  inhabited: Inhabited,
  start: SchemaNode,
): Diagnostic {
  return findBlame(schema, inhabited, start, new Map()) as Diagnostic;
}

/** The same for a whole document: each cause once, however many nodes it leaves without a value. */
export function explainEachNoValue(schema: ParsedSchema): Diagnostic[] {
  const inhabited = findInhabited(schema);
  const starts = new Map<SchemaNode, SchemaNode>();
  return nodesOf(schema)
    .filter((node) => !inhabited.smallest.has(node))
    .flatMap((node) =>
      starts.has(node) ? [] : (findBlame(schema, inhabited, node, starts) ?? []),
    );
}

/** `starts` maps each visited node to where its search began. An earlier search has reported its cause. */
function findBlame(
  schema: ParsedSchema,
  { smallest }: Inhabited,
  start: SchemaNode,
  starts: Map<SchemaNode, SchemaNode>,
): Diagnostic | undefined {
  for (let node = start; ; ) {
    starts.set(node, start);
    const cause = needsOf(schema, node).find((need) => !smallest.has(need));
    if (!cause || starts.get(cause) === start) {
      const reason = cause
        ? "every value here must contain another without end. Make a step optional or nullable"
        : "this union has no variants";
      const message = `No finite value fits the schema: ${reason}.`;
      const pointer = `${node.pointer}${cause ? "" : "/mapping"}`;
      return { severity: "error", code: "no-value", message, pointer };
    }
    if (starts.has(cause)) return undefined;
    node = cause;
  }
}

/**
 * The nodes that a node depends on. An object needs a value for all of them, and a discriminator or
 * a union for any one.
 */
function needsOf(schema: ParsedSchema, node: SchemaNode): SchemaNode[] {
  if (node.form === "ref") return [definitionOf(schema, node.ref)];
  if (isUnion(node)) return [...node.union];
  if (node.form === "properties") return [...node.required.values()];
  return node.form === "discriminator" ? [...node.mapping.values()] : [];
}
