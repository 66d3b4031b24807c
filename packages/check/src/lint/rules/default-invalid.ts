import type { Rule } from "../rule.js";
import { judgeSample } from "../sample-values.js";

export const defaultInvalid: Rule = {
  id: "default-invalid",
  purpose: "Every default fits its schema.",
  find: ({ schema, nodes, isInherited }) =>
    nodes
      .filter((node) => node.metadata.default !== undefined && !isInherited(node, "default"))
      .flatMap((node) => judgeSample(schema, node, ["default"], node.metadata.default)),
};
