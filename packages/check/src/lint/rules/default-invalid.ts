import { defaultsOf } from "@jtdkit/codegen";
import type { Rule } from "../rule.js";
import { firstViolation } from "../sample-values.js";

export const defaultInvalid: Rule = {
  id: "default-invalid",
  purpose: "Every default fits its schema.",
  *find({ schema, nodes, isInherited }) {
    const defaults = defaultsOf(schema);
    for (const node of nodes) {
      if (node.metadata.default === undefined || isInherited(node, "default")) continue;
      yield* firstViolation(node, ["default"], () => defaults.mismatchesOf(node));
    }
  },
};
