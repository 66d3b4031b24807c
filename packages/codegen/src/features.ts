/** Which of the shared features an output gets: those that are asked for, and that its target prints. */
import { type Diagnostic, failure, isUnion, nodesOf, type ParsedSchema } from "@jtdkit/core";
import type { CommonOptions } from "./options.js";
import type { Feature, Target } from "./target.js";

const labels: Readonly<Record<Feature, string>> = {
  keepUnknown: "--keep-unknown",
  allowMissing: "--allow-missing",
  defaults: "--defaults",
  checks: "x:checks",
  unions: "untagged unions",
};

/** Every feature, for a target that prints them all or has no decoder for them to change. */
export const allFeatures: readonly Feature[] = Object.keys(labels) as Feature[];

/** Warns of each feature that is asked for in vain. Options that contradict each other throw. */
export function activeFeatures<Options>(
  schema: ParsedSchema,
  target: Target<Options>,
  options: Options & CommonOptions,
  warn: (warning: Diagnostic) => void,
): Set<Feature> {
  if (options.strict && options.keepUnknown) {
    throw failure(
      "option-conflict",
      "Expected --strict, which rejects undeclared keys, or --keep-unknown, which keeps them, found both.",
    );
  }
  const nodes = nodesOf(schema);
  const isWanted: Record<Feature, boolean | undefined> = {
    keepUnknown: options.keepUnknown,
    allowMissing: options.allowMissing,
    defaults: options.defaults,
    checks: nodes.some(({ checks }) => checks),
    unions: nodes.some(isUnion),
  };
  const supported = target.features?.(options) ?? [];
  const active = new Set<Feature>();
  for (const feature of allFeatures.filter((each) => isWanted[each])) {
    if (supported.includes(feature)) active.add(feature);
    else if (feature !== "checks" || !target.readsChecks) {
      const message = `The ${target.label} output does not support ${labels[feature]}, and is generated without.`;
      warn({ severity: "warning", code: "feature-unsupported", message });
    }
  }
  const unread = nodes.find(
    (node) => node.form === "empty" && Array.isArray(node.metadata.union) && !node.union,
  );
  if (unread && supported.includes("unions")) {
    warn({
      severity: "warning",
      code: "union-extension-off",
      message:
        "This schema has untagged unions, which get no type. Add --extension union to type them.",
      pointer: `${unread.pointer}/metadata/union`,
    });
  }
  return active;
}
