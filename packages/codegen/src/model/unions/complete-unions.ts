/** Brings untagged unions into the form that targets print, once every declaration is lowered. */
import type { Branch, BranchKind, Declaration, TypeUse, UntaggedUnion } from "../types.js";
import { behindAliases, untaggedOf } from "../walk.js";

export const branchKinds: readonly BranchKind[] = [
  "boolean",
  "number",
  "string",
  "array",
  "object",
];

export function completeUnions(declarations: readonly Declaration[]): void {
  const unions = declarations.flatMap((declaration) => untaggedOf(declaration) ?? []);
  const flattened = new Map(unions.map((union) => [union, flatten(union)]));
  for (const [union, branches] of flattened) {
    union.branches = branches;
    union.choices = branchKinds.flatMap((kind) => {
      const candidates = branches
        .filter(({ kinds }) => kinds.includes(kind))
        .sort((left, right) => looseness(left.type) - looseness(right.type));
      return candidates.length > 0 ? [{ kind, candidates }] : [];
    });
    union.expected = describeKinds(union.choices.map(({ kind }) => kind));
  }
}

/** A branch that refers to another union gives way to that one's branches. Each is kept once. */
function flatten(union: UntaggedUnion): Branch[] {
  const seen = new Set<unknown>([union]);
  const branches: Branch[] = [];
  const pending = union.branches.toReversed();
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    const inner = behindAliases(branch.type);
    const nested = inner.kind === "named" ? untaggedOf(inner.declaration) : undefined;
    const identity = nested ?? identityOf(branch.type);
    if (seen.has(identity)) continue;
    seen.add(identity);
    if (nested) {
      pending.push(...nested.branches.toReversed());
      continue;
    }
    // Null belongs to the use of the union, so a nullable definition gives the type that it wraps.
    const isWrapped = branch.type.acceptsNull && inner.kind !== "custom";
    const type = isWrapped ? inner : branch.type;
    const acceptsNull = type.acceptsNull && (inner.kind === "any" || inner.kind === "custom");
    branches.push({ ...branch, type: { ...type, nullable: false, acceptsNull } });
  }
  return branches;
}

/** The same for two branches that are plainly one type. */
function identityOf(type: TypeUse): unknown {
  if (type.kind === "named") return type.declaration;
  const { source } = type;
  if (type.kind === "custom" || source.checks || source.form !== "type") return source;
  return `${source.type} ${source.int64}`;
}

/** Among branches that fit a value equally, the type that says most and rounds least comes first. */
function looseness(start: TypeUse): number {
  const type = behindAliases(start);
  if (type.kind === "any") return 3;
  if (type.kind === "custom") return 2;
  if (type.kind === "float") return type.type === "float32" ? 4 : 1;
  return type.kind === "named" && type.declaration.kind === "enum" ? -1 : 0;
}

function describeKinds(kinds: readonly BranchKind[]): string {
  const nouns = kinds.map((kind) => `${/^[ao]/.test(kind) ? "an" : "a"} ${kind}`);
  const last = nouns.pop() ?? "no value";
  return nouns.length > 0 ? `${nouns.join(", ")} or ${last}` : last;
}
