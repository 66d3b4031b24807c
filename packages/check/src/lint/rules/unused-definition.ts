import { childrenOf, definitionOf, isUnion, quote } from "@jtdkit/core";
import type { Rule } from "../rule.js";

export const unusedDefinition: Rule = {
  id: "unused-definition",
  purpose: "Every definition is used by the root, unless the root is empty.",
  *find({ schema, sharedNames, isDisabled }) {
    if (schema.root.form === "empty" && !isUnion(schema.root)) return;
    const used = new Set([
      schema.root,
      ...Array.from(sharedNames, (name) => definitionOf(schema, name)),
      // What a definition needs is kept along with it.
      ...[...schema.definitions.values()].filter(({ pointer }) => isDisabled(pointer)),
    ]);
    for (const node of used) {
      if (node.form === "ref") used.add(definitionOf(schema, node.ref));
      for (const child of childrenOf(node)) used.add(child);
    }
    for (const [name, definition] of schema.definitions) {
      if (used.has(definition)) continue;
      const message = `The definition ${quote(name)} is unused: no ref leads to it from the root.`;
      yield { pointer: definition.pointer, message };
    }
  },
};
