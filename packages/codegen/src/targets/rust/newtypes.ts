import { alongChain } from "../../model/recursion/chains.js";
import type { AliasDeclaration, Declaration, Model, TypeUse } from "../../model/types.js";

/** Each use of a plain alias spells out its decoder, so a newtype breaks up a longer chain. */
const longestChain = 32;

/**
 * The aliases that `type` cannot express, or that serde alone would not decode exactly: it takes
 * loose timestamps, names no key in a map, refuses `2.0` for an integer, and runs no checks.
 */
export function findNewtypes({ declarations, root }: Model, compat: boolean): Set<Declaration> {
  const chainLength = alongChain<AliasDeclaration, number>(heldAlias, (_, rest = 0) => rest + 1);
  const needsNewtype = (alias: AliasDeclaration): boolean => {
    if (alias.untagged) return false;
    if (alias.constants || hasChecks(alias.type)) return true;
    const item = insideLists(alias.type);
    if (alias.expandsForever || item.kind === "map" || item.kind === "timestamp") return true;
    if (chainLength(alias) % longestChain === 0) return true;
    if (item.kind === "integer") return item.quoted || !compat || alias === root;
    // With --compat a definition of integers stays an alias, so the root has to check them.
    return compat && alias === root && holdsIntegers(item);
  };
  return new Set(declarations.filter((alias) => alias.kind === "alias" && needsNewtype(alias)));
}

function heldAlias({ type, expandsForever }: AliasDeclaration): AliasDeclaration | undefined {
  const item = insideLists(type);
  if (expandsForever || item.kind !== "named") return undefined;
  return item.declaration.kind === "alias" && !item.declaration.untagged
    ? item.declaration
    : undefined;
}

function hasChecks(type: TypeUse): boolean {
  return type.checks !== undefined || (type.kind === "list" && hasChecks(type.item));
}

function insideLists(type: TypeUse): TypeUse {
  return type.kind === "list" ? insideLists(type.item) : type;
}

function holdsIntegers(start: TypeUse): boolean {
  let item = start;
  while (item.kind === "named" && item.declaration.kind === "alias") {
    if (item.declaration.expandsForever) return false;
    item = insideLists(item.declaration.type);
  }
  return item.kind === "integer";
}
