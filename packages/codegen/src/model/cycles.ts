import { strongComponents } from "./strong-components.js";
import type { Declaration, NamedType } from "./types.js";
import { innermostType, typesUsedBy, variantObjects } from "./walk.js";

interface Edge {
  readonly from: Declaration;
  readonly to: Declaration;
  /** Absent on the edge from a union to its variant. */
  readonly use?: NamedType;
  readonly inContainer: boolean;
}

/** Sets `recursive`, `expandsForever` and `needsIndirection` wherever they hold. */
export function markCycles(declarations: readonly Declaration[]): void {
  const edges = new Map(declarations.map((from) => [from, edgesOf(from)]));
  const onCycles = (follow: (edge: Edge) => boolean): Edge[] => {
    const followed = (from: Declaration): Edge[] => edges.get(from)?.filter(follow) ?? [];
    const labels = strongComponents(declarations, (from) => followed(from).map(({ to }) => to));
    return declarations
      .flatMap(followed)
      .filter(({ from, to }) => labels.get(from) === labels.get(to));
  };
  for (const { from } of onCycles(() => true)) from.recursive = true;
  for (const { from } of onCycles(({ to }) => to.kind === "alias")) {
    if (from.kind === "alias") from.expandsForever = true;
  }
  // Every cycle passes a ref in some field, so those alone need to be indirect.
  for (const { from, use } of onCycles(({ inContainer }) => !inContainer)) {
    if (from.kind === "object" && use?.source.form === "ref") use.needsIndirection = true;
  }
}

/** Each declaration after all that it holds, except where they form a cycle. */
export function dependenciesFirst(declarations: readonly Declaration[]): Declaration[] {
  const held = (from: Declaration): Declaration[] => edgesOf(from).map(({ to }) => to);
  return [...strongComponents(declarations, (from) => held(from).reverse()).keys()];
}

function edgesOf(from: Declaration): Edge[] {
  if (from.kind === "union")
    return variantObjects(from).map((to) => ({ from, to, inContainer: false }));
  return typesUsedBy(from).flatMap((type) => {
    const use = innermostType(type);
    return use.kind === "named"
      ? [{ from, to: use.declaration, use, inContainer: use !== type }]
      : [];
  });
}
