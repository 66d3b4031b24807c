/** What `read` finds on a node and on the definitions that its refs lead through. */
import { definitionOf, type ParsedSchema, type SchemaNode } from "@jtdkit/core";
import { alongChain } from "./recursion/chains.js";

type Read<T> = (node: SchemaNode) => T | undefined;

export function firstAlongRefs<T>(schema: ParsedSchema, read: Read<T>): Read<T> {
  return alongChain<SchemaNode, T | undefined>(
    targetIn(schema),
    (node, rest) => read(node) ?? rest,
  );
}

export function allAlongRefs<T>(
  schema: ParsedSchema,
  read: Read<T>,
): (node: SchemaNode) => readonly T[] {
  return alongChain<SchemaNode, readonly T[]>(targetIn(schema), (node, rest = []) => {
    const found = read(node);
    return found === undefined ? rest : [found, ...rest];
  });
}

function targetIn(schema: ParsedSchema): Read<SchemaNode> {
  return (node) => (node.form === "ref" ? definitionOf(schema, node.ref) : undefined);
}
