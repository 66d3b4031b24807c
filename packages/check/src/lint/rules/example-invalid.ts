import { mismatchesAt } from "@jtdkit/core";
import type { Rule } from "../rule.js";
import { firstViolation } from "../sample-values.js";

export const exampleInvalid: Rule = {
  id: "example-invalid",
  purpose: "Every item of examples fits its schema.",
  *find({ schema, nodes, isInherited }) {
    for (const node of nodes) {
      const { examples } = node.metadata;
      if (!Array.isArray(examples) || isInherited(node, "examples")) continue;
      for (const [index, example] of examples.entries()) {
        yield* firstViolation(node, ["examples", index], () => mismatchesAt(schema, node, example));
      }
    }
  },
};
