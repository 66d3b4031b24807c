import type {
  Declaration,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
  UntaggedUnion,
  Variant,
} from "./types.js";

/** The types that a declaration holds directly. */
export function typesUsedBy(declaration: Declaration): TypeUse[] {
  if (declaration.kind === "alias")
    return declaration.untagged?.branches.map(({ type }) => type) ?? [declaration.type];
  return declaration.kind === "object" ? declaration.fields.map(({ type }) => type) : [];
}

/** The branches and choices of a declaration, if it is an untagged union. */
export function untaggedOf(declaration: Declaration): UntaggedUnion | undefined {
  return declaration.kind === "alias" ? declaration.untagged : undefined;
}

/** The type that a chain of aliases ends in. An untagged union ends it, as an object would. */
export function behindAliases(start: TypeUse): TypeUse {
  let type = start;
  while (type.kind === "named" && type.declaration.kind === "alias" && !type.declaration.untagged)
    type = type.declaration.type;
  return type;
}

/** What is left of a type once its lists and maps are opened. */
export function innermostType(type: TypeUse): TypeUse {
  return type.kind === "list" || type.kind === "map" ? innermostType(type.item) : type;
}

/** The variants that are declared, which leaves out those replaced by the user's own type. */
export function variantObjects(union: UnionDeclaration): ObjectDeclaration[] {
  return union.variants.flatMap(({ body }) => (body.kind === "object" ? [body] : []));
}

export function variantTypeName({ body }: Variant): string {
  return body.kind === "object" ? body.name : body.code;
}

/** The keys, enum values or tags that a declaration matches in JSON. */
export function textsInJson(declaration: Declaration): string[] {
  switch (declaration.kind) {
    case "alias":
      return [];
    case "enum":
      return declaration.members.map(({ value }) => value);
    case "object":
      return declaration.fields.map(({ key }) => key);
    case "union":
      return [declaration.tag.key, ...declaration.variants.map(({ value }) => value)];
  }
}

/** The keys that an object declares, a variant's tag first. */
export function declaredKeys({ variantOf, fields }: ObjectDeclaration): string[] {
  return [...(variantOf ? [variantOf.union.tag] : []), ...fields].map(({ key }) => key);
}
