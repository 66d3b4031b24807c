import {
  childrenOf,
  formatPointer,
  type ParsedSchema,
  parsePointer,
  resolveRefs,
  type SchemaNode,
} from "@jtdkit/core";
import { groupHints, type HintKind, type Hints, listHints } from "../hints.js";

/** A hint, as seen from a place on its way. */
export interface HintPath {
  readonly kind: HintKind;
  readonly path: readonly string[];
}

/** The hints that go on below a member or an item. `undefined` stands for any. */
export function hintsBelow(hints: readonly HintPath[], key?: string): HintPath[] {
  return hints.flatMap(({ kind, path: [first, ...path] }) => {
    const matches = first !== undefined && (key === undefined || first === key || first === "-");
    return matches && (kind !== "discriminator" || path.length > 0) ? [{ kind, path }] : [];
  });
}

export function toHints(hints: readonly HintPath[]): Hints {
  return groupHints(hints.map(({ kind, path }) => ({ kind, pointer: formatPointer(path) })));
}

/** Follows hints through the schema, so that a definition has the same ones however it is reached. */
export function hintsByNode(
  schema: ParsedSchema,
  root: SchemaNode,
  hints: Partial<Hints>,
): Map<SchemaNode, HintPath[]> {
  const byNode = new Map<SchemaNode, HintPath[]>();
  const follow = (start: SchemaNode, hint: HintPath): void => {
    const { node } = resolveRefs(schema, start);
    const known = byNode.get(node) ?? [];
    if (known.some((other) => JSON.stringify(other) === JSON.stringify(hint))) return;
    byNode.set(node, [...known, hint]);
    if (node.form === "properties") {
      for (const [key, member] of [...node.required, ...node.optional])
        for (const below of hintsBelow([hint], key)) follow(member, below);
      return;
    }
    const isContainer = node.form === "elements" || node.form === "values";
    for (const child of childrenOf(node))
      for (const inner of isContainer ? hintsBelow([hint]) : [hint]) follow(child, inner);
  };
  for (const { kind, pointer } of listHints(hints))
    if (kind !== "recursive") follow(root, { kind, path: parsePointer(pointer) ?? [] });
  return byNode;
}
