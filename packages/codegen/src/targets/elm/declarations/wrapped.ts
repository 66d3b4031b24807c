import { alongChain } from "../../../model/recursion/chains.js";
import { strongComponents } from "../../../model/recursion/strong-components.js";
import type { Declaration } from "../../../model/types.js";
import { innermostType, typesUsedBy, untaggedOf } from "../../../model/walk.js";

/** The compiler expands each alias in full, which on a long chain of them takes it minutes. */
const longestChain = 32;

/**
 * The records and aliases that need a constructor: those that close a cycle with no custom type
 * on it, and those that break up a long chain of aliases.
 */
export function findWrapped(declarations: readonly Declaration[]): Set<Declaration> {
  const labels = strongComponents(declarations, heldBy);
  const chainLength = alongChain<Declaration, number>(heldAlias, (_, rest = 0) => rest + 1);
  return new Set(
    declarations.filter((declaration) =>
      declaration.kind === "alias"
        ? declaration.expandsForever || chainLength(declaration) % longestChain === 0
        : heldBy(declaration).some((inner) => labels.get(inner) === labels.get(declaration)),
    ),
  );
}

/** An untagged union is a custom type, so it ends a cycle or a chain. */
function heldBy(declaration: Declaration): Declaration[] {
  if (untaggedOf(declaration)) return [];
  return typesUsedBy(declaration)
    .map(innermostType)
    .flatMap((type) => (type.kind === "named" ? [type.declaration] : []));
}

function heldAlias(alias: Declaration): Declaration | undefined {
  return heldBy(alias).find((inner) => inner.kind === "alias" && !inner.expandsForever);
}
