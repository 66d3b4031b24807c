/** Which nodes hold which, through refs too. */
import {
  childrenOf,
  definitionOf,
  memoize,
  nodesOf,
  type ParsedSchema,
  type SchemaNode,
} from "@jtdkit/core";

export function partsOf(schema: ParsedSchema, node: SchemaNode): SchemaNode[] {
  return node.form === "ref" ? [definitionOf(schema, node.ref)] : childrenOf(node);
}

const holdersIn = /* @__PURE__ */ memoize((schema: ParsedSchema) => {
  const nodes = nodesOf(schema);
  const holders = new Map(nodes.map((node) => [node, [] as SchemaNode[]]));
  for (const node of nodes) for (const part of partsOf(schema, node)) holders.get(part)?.push(node);
  return holders;
});

/** The node that it is written in, or the refs to it. */
export function holdersOf(schema: ParsedSchema, node: SchemaNode): readonly SchemaNode[] {
  return holdersIn(schema).get(node) ?? [];
}

/** The nodes that pass a test, and all that hold one of those, however deep. */
export function nodesHolding(
  schema: ParsedSchema,
  test: (node: SchemaNode) => boolean,
): Set<SchemaNode> {
  return reachable(nodesOf(schema).filter(test), (node) => holdersOf(schema, node));
}

export function reachable<T>(starts: Iterable<T>, next: (item: T) => readonly T[]): Set<T> {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}
