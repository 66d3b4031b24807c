import {
  didYouMean,
  type EnumNode,
  formatPointer,
  isJsonObject,
  memoize,
  mostSuggestions,
  quote,
  resolveRefs,
} from "@jtdkit/core";
import type { Rule } from "../rule.js";

export const enumDescriptionUnknown: Rule = {
  id: "enum-description-unknown",
  purpose: "Every key of enumDescription is a value of the enum.",
  *find({ schema, nodes, isInherited }) {
    const valuesOf = memoize(({ values }: EnumNode) => new Set(values));
    let found = 0;
    for (const owner of nodes) {
      const { enumDescription } = owner.metadata;
      if (!isJsonObject(enumDescription)) continue;
      const { node } = resolveRefs(schema, owner);
      if (node.form !== "enum") continue;
      const values = valuesOf(node);
      for (const key of Object.keys(enumDescription)) {
        if (values.has(key) || isInherited(owner, "enumDescription", key)) continue;
        const advice = found++ < mostSuggestions ? didYouMean(key, values) : "";
        yield {
          pointer: owner.pointer + formatPointer(["metadata", "enumDescription", key]),
          message: `Expected a value of the enum, found ${quote(key)}.${advice}`,
        };
      }
    }
  },
};
