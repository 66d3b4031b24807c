/** Which Go type each type of the model becomes. */
import { type ParsedSchema, resolveRefs, type SchemaNode } from "@jtdkit/core";
import type { AliasDeclaration, NamedType, PrimitiveType, TypeUse } from "../../model/types.js";

export type GoType = {
  readonly code: string;
  /** Whether its zero value stands for null. */
  readonly nullable?: boolean;
} & (
  | { readonly kind: "builtin"; readonly quoted?: boolean }
  /** One of ours that has its own JSON methods. */
  | { readonly kind: "declared" }
  /** The user's, of which nothing is known. */
  | { readonly kind: "custom" }
  | { readonly kind: "alias" | "pointer" | "list" | "map"; readonly inner: GoType }
);

export interface TypeContext {
  readonly schema: ParsedSchema;
  /** The aliases that need a type with methods, and that type's name. */
  readonly definedNames: ReadonlyMap<AliasDeclaration, string>;
  /** Whether the declaration that uses the type can contain itself. */
  readonly inRecursiveType: boolean;
}

const prefixes = { pointer: "*", list: "[]", map: "map[string]" };

export function wrapped(kind: keyof typeof prefixes, inner: GoType, nullable = false): GoType {
  return { kind, code: prefixes[kind] + inner.code, inner, nullable };
}

export function canBeNil({ kind, code }: GoType): boolean {
  return kind !== "alias" && /^(\*|\[\]|map\[|interface\{\}$|any$)/.test(code);
}

export function goTypeOf(use: TypeUse, context: TypeContext): GoType {
  switch (use.kind) {
    case "custom":
      return customType(use.code.trim(), use.source, context);
    case "list":
    case "map":
      return wrapped(use.kind, goTypeOf(use.item, context), use.nullable);
    case "named":
      return namedType(use, context);
    default:
      return use.nullable ? wrapped("pointer", primitiveType(use), true) : primitiveType(use);
  }
}

function primitiveType(use: PrimitiveType): GoType {
  if (use.kind === "integer") return { kind: "builtin", code: use.type, quoted: use.quoted };
  if (use.kind === "float") return { kind: "builtin", code: use.type };
  const codes = { any: "interface{}", boolean: "bool", string: "string", timestamp: "time.Time" };
  return { kind: "builtin", code: codes[use.kind] };
}

function namedType({ declaration, source, needsPointer }: NamedType, context: TypeContext): GoType {
  const type: GoType =
    declaration.kind === "alias"
      ? aliasType(declaration, context)
      : { kind: "declared", code: declaration.name };
  // As in the original, a nullable ref is a pointer even where its target can be nil already.
  return source.nullable || needsPointer ? wrapped("pointer", type, source.nullable) : type;
}

/** What an alias's name stands for. */
export function aliasType(alias: AliasDeclaration, context: TypeContext): GoType {
  const definedName = context.definedNames.get(alias);
  if (definedName === alias.name) return { kind: "declared", code: alias.name };
  const inner = definedName
    ? wrapped("pointer", { kind: "declared", code: definedName }, true)
    : goTypeOf(alias.type, context);
  // Go 1.19 refuses an alias inside the type that it leads to, but takes the same type spelt out.
  const isSpeltOut = alias.recursive && context.inRecursiveType;
  return { kind: "alias", code: isSpeltOut ? inner.code : alias.name, inner };
}

/** Looks into a `goType` as far as it is plain Go, so that `int64` takes 2.0 and refuses null. */
function customType(code: string, source: SchemaNode, context: TypeContext): GoType {
  const { node, nullable } = resolveRefs(context.schema, source);
  const open = (kind: keyof typeof prefixes, inner: SchemaNode, takesNull: boolean): GoType =>
    wrapped(kind, customType(code.slice(prefixes[kind].length), inner, context), takesNull);
  if (code.startsWith(prefixes.pointer)) return open("pointer", source, true);
  if (code.startsWith(prefixes.list) && node.form === "elements") {
    return open("list", node.elements, nullable);
  }
  if (code.startsWith(prefixes.map) && node.form === "values") {
    return open("map", node.values, nullable);
  }
  const isBuiltin = /^(u?int(8|16|32|64)?|float(32|64)|bool|string|any|interface\{\})$/.test(code);
  if (!isBuiltin) return { kind: "custom", code };
  return { kind: "builtin", code, nullable: nullable || node.form === "empty" };
}
