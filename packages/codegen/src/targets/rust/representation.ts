/** The two choices that only Rust has to make: which aliases are newtypes, and what is boxed. */
import { strongComponents } from "../../model/strong-components.js";
import type {
  AliasDeclaration,
  Declaration,
  Model,
  NamedType,
  TypeUse,
} from "../../model/types.js";
import { typesUsedBy, variantObjects } from "../../model/walk.js";

/**
 * The aliases that `type` cannot express, or that serde alone would not decode exactly: it takes
 * loose timestamps, names no key in a map, and refuses `2.0` for an integer.
 */
export function findNewtypes({ declarations, root }: Model, compat: boolean): Set<Declaration> {
  const needsNewtype = (alias: AliasDeclaration): boolean => {
    const item = insideLists(alias.type);
    if (alias.expandsForever || item.kind === "map" || item.kind === "timestamp") return true;
    if (item.kind === "integer") return item.quoted || !compat || alias === root;
    // With --compat a definition of integers stays an alias, so the root has to check them.
    return compat && alias === root && holdsIntegers(item);
  };
  return new Set(declarations.filter((alias) => alias.kind === "alias" && needsNewtype(alias)));
}

function insideLists(type: TypeUse): TypeUse {
  return type.kind === "list" ? insideLists(type.item) : type;
}

function holdsIntegers(item: TypeUse): boolean {
  if (item.kind !== "named") return item.kind === "integer";
  const { declaration } = item;
  const isPlainAlias = declaration.kind === "alias" && !declaration.expandsForever;
  return isPlainAlias && holdsIntegers(insideLists(declaration.type));
}

/** The refs that need a box of their own for their type to have a size. */
export function findBoxed({ declarations }: Model, compat: boolean): Set<NamedType> {
  const refsOf = (declaration: Declaration): NamedType[] =>
    compat ? unboxedByOriginal(declaration) : typesUsedBy(declaration).filter(isNamed);
  const labels = strongComponents(declarations, (from) =>
    from.kind === "union" ? variantObjects(from) : refsOf(from).map((use) => use.declaration),
  );
  return new Set(
    declarations.flatMap((from) =>
      refsOf(from).filter(
        (use) => use.needsIndirection && labels.get(from) === labels.get(use.declaration),
      ),
    ),
  );
}

/** The original boxes all that is optional or nullable, which breaks most cycles already. */
function unboxedByOriginal(declaration: Declaration): NamedType[] {
  const required =
    declaration.kind === "object"
      ? declaration.fields.flatMap(({ type, optional }) => (optional ? [] : [type]))
      : typesUsedBy(declaration);
  return required.filter(isNamed).filter(({ source }) => !source.nullable);
}

function isNamed(type: TypeUse): type is NamedType {
  return type.kind === "named";
}
