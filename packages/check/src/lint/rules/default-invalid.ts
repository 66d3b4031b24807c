import { defaultsOf } from "@jtdkit/codegen";
import { DiagnosticError } from "@jtdkit/core";
import type { Rule } from "../rule.js";
import { firstViolation } from "../sample-values.js";

export const defaultInvalid: Rule = {
  id: "default-invalid",
  purpose: "Every default fits its schema.",
  *find({ schema, nodes, isInherited }) {
    const defaults = defaultsOf(schema);
    for (const node of nodes) {
      if (node.metadata.default === undefined || isInherited(node, "default")) continue;
      try {
        yield* firstViolation(node, ["default"], defaults.mismatchesOf(node));
      } catch (error) {
        // Filled in from the defaults of its members, it may grow past a limit.
        if (!(error instanceof DiagnosticError)) throw error;
        const message = error.diagnostics.map((each) => each.message).join(" ");
        yield { pointer: `${node.pointer}/metadata/default`, message };
      }
    }
  },
};
