import { definitionOf, type ParsedSchema, type SchemaNode } from "@jtdkit/core";

/**
 * Gives what `read` first finds on a node or along its refs. Answers are remembered, so each node
 * is read once however long the chains are.
 */
export function alongRefs<T>(
  schema: ParsedSchema,
  read: (node: SchemaNode) => T | undefined,
): (node: SchemaNode) => T | undefined {
  const answers = new Map<SchemaNode, T | undefined>();
  return (start) => {
    const passed: SchemaNode[] = [];
    let node = start;
    while (!answers.has(node)) {
      const found = read(node);
      if (found !== undefined || node.form !== "ref") answers.set(node, found);
      else {
        passed.push(node);
        node = definitionOf(schema, node.ref);
      }
    }
    const answer = answers.get(node);
    for (const ref of passed) answers.set(ref, answer);
    return answer;
  };
}
