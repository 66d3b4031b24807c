import type { Declaration, NamedType } from "../types.js";
import { innermostType, typesUsedBy, untaggedOf, variantObjects } from "../walk.js";
import { strongComponents } from "./strong-components.js";

interface Edge {
  readonly from: Declaration;
  readonly to: Declaration;
  /** Absent on the edge from a union to its variant. */
  readonly use?: NamedType;
  readonly inContainer: boolean;
  /** Optional or nullable. */
  readonly mayBeMissing: boolean;
}

/** Sets `recursive`, `expandsForever`, `needsIndirection` and `needsPointer` wherever they hold. */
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
  // Every cycle passes a ref in some field, or a branch, so those alone need to be indirect.
  const refsOnCycles = (follow: (edge: Edge) => boolean): NamedType[] =>
    onCycles((edge) => !edge.inContainer && follow(edge)).flatMap(({ from, use }) =>
      use && (untaggedOf(from) || (from.kind === "object" && use.source.form === "ref"))
        ? [use]
        : [],
    );
  for (const use of refsOnCycles(() => true)) use.needsIndirection = true;
  for (const use of refsOnCycles(({ mayBeMissing }) => !mayBeMissing)) use.needsPointer = true;
}

/** Groups that each come after all that they hold. Only a cycle puts several in one group. */
export function dependenciesFirst(declarations: readonly Declaration[]): Declaration[][] {
  // The search takes successors from the end.
  const held = (from: Declaration): Declaration[] =>
    edgesOf(from)
      .map(({ to }) => to)
      .reverse();
  const groups = new Map<number, Declaration[]>();
  for (const [declaration, label] of strongComponents(declarations, held)) {
    const group = groups.get(label) ?? [];
    group.push(declaration);
    groups.set(label, group);
  }
  return [...groups.values()];
}

function edgesOf(from: Declaration): Edge[] {
  if (from.kind === "union")
    return variantObjects(from).map((to) => ({
      from,
      to,
      inContainer: false,
      mayBeMissing: false,
    }));
  if (from.kind === "enum") return [];
  const holders =
    from.kind === "object"
      ? from.fields
      : typesUsedBy(from).map((type) => ({ type, optional: false }));
  return holders.flatMap(({ type, optional }) => {
    const use = innermostType(type);
    if (use.kind !== "named") return [];
    const mayBeMissing = optional || use.nullable;
    return [{ from, to: use.declaration, use, inContainer: use !== type, mayBeMissing }];
  });
}
