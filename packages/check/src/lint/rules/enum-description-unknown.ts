import { didYouMean, formatPointer, isJsonObject, quote, resolveRefs } from "@jtdkit/core";
import type { Rule } from "../rule.js";

export const enumDescriptionUnknown: Rule = {
  id: "enum-description-unknown",
  purpose: "Every key of enumDescription is a value of the enum.",
  *find({ schema, nodes, isInherited }) {
    for (const owner of nodes) {
      const { enumDescription } = owner.metadata;
      if (!isJsonObject(enumDescription)) continue;
      const { node } = resolveRefs(schema, owner);
      if (node.form !== "enum") continue;
      const values = new Set(node.values);
      for (const key of Object.keys(enumDescription)) {
        if (values.has(key) || isInherited(owner, "enumDescription", key)) continue;
        yield {
          pointer: owner.pointer + formatPointer(["metadata", "enumDescription", key]),
          message: `Expected a value of the enum, found ${quote(key)}.${didYouMean(key, values)}`,
        };
      }
    }
  },
};
