/** Which Go type each type of the model becomes. */
import { failure, maxSchemaDepth, resolveRefs, type SchemaNode } from "@jtdkit/core";
import { alongChain } from "../../model/recursion/chains.js";
import type {
  AliasDeclaration,
  Declaration,
  NamedType,
  PrimitiveType,
  TypeUse,
  ValueCheck,
  Variant,
} from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import { isDuration } from "./metadata.js";
import type { Setting } from "./setting.js";

export type GoType = {
  readonly code: string;
  /** Whether its zero value stands for null. */
  readonly nullable?: boolean;
  /** What decoding checks of a value that is not null. */
  readonly checks?: readonly ValueCheck[];
} & (
  | { readonly kind: "builtin"; readonly quoted?: boolean }
  /** One of ours that has its own JSON methods. */
  | { readonly kind: "declared" }
  /** The user's, of which nothing is known. */
  | { readonly kind: "custom"; readonly source: SchemaNode }
  | { readonly kind: "alias" | "pointer" | "list" | "map"; readonly inner: GoType }
);

export interface TypeContext extends Setting {
  /** The aliases that need a type with methods, and that type's name. */
  readonly definedNames: ReadonlyMap<AliasDeclaration, string>;
  /** What an alias's name stands for. */
  readonly aliasType: (alias: AliasDeclaration) => GoType;
  /** The same spelt out, with secrets for strings, since its other uses need not be secret. */
  readonly secretType: (alias: AliasDeclaration) => GoType;
  /** Whether the declaration that uses the type can contain itself. */
  readonly inRecursiveType: boolean;
  /** Whether the type is reached through a list, a map or a ref that is marked as secret. */
  readonly inSecret?: boolean;
}

export function typeContext(known: Omit<TypeContext, "aliasType" | "secretType">): TypeContext {
  const context: TypeContext = {
    ...known,
    aliasType: alongChain(renamedAlias, (alias) => meaningOf(alias, context)),
    secretType: alongChain(heldAlias, (alias) => spellAsSecret(alias, context)),
  };
  return context;
}

/** The alias that this one is a ref to, if it is. */
export function renamedAlias({ type }: AliasDeclaration): AliasDeclaration | undefined {
  return type.kind === "named" && isAlias(type.declaration) ? type.declaration : undefined;
}

/** The model also calls an untagged union an alias. */
export function isAlias(
  declaration: Declaration,
): declaration is AliasDeclaration & { untagged?: undefined } {
  return declaration.kind === "alias" && !declaration.untagged;
}

/** The alias inside this one's lists and maps, unless it is on a cycle. */
function heldAlias(alias: AliasDeclaration): AliasDeclaration | undefined {
  const held = renamedAlias({ ...alias, type: innermostType(alias.type) });
  return held?.recursive ? undefined : held;
}

function spellAsSecret({ type, source }: AliasDeclaration, context: TypeContext): GoType {
  const spelt = goTypeOf(type, { ...context, inSecret: true });
  if (spelt.code.split("[").length - 1 <= maxSchemaDepth) return spelt;
  const message = `Expected a secret of at most ${maxSchemaDepth} levels of lists and maps, found a deeper one.`;
  throw failure("schema-too-deep", message, { pointer: source.pointer });
}

export const anyType: GoType = { kind: "builtin", code: "interface{}" };

type ScalarKind = "any" | "boolean" | "string" | "integer" | "float" | "timestamp" | "duration";

const scalarKinds: readonly (readonly [RegExp, ScalarKind])[] = [
  [/^(any|interface\{\})$/, "any"],
  [/^bool$/, "boolean"],
  [/^u?int\d*$/, "integer"],
  [/^float/, "float"],
  [/^time\.Time$/, "timestamp"],
  [/^time\.Duration$/, "duration"],
];

export function scalarKindOf({ kind, code }: GoType): ScalarKind | undefined {
  if (kind !== "builtin") return undefined;
  return scalarKinds.find(([pattern]) => pattern.test(code))?.[1] ?? "string";
}

/** The lowest and highest value of an integer type. */
export function rangeOf({ code }: GoType): [min: bigint, max: bigint] {
  const count = 2n ** BigInt(code.replace(/\D+/, "") || 64);
  return code.startsWith("u") ? [0n, count - 1n] : [-count / 2n, count / 2n - 1n];
}

export function variantType({ body }: Variant): GoType {
  return body.kind === "custom" ? body : { kind: "declared", code: body.name };
}

const prefixes = { pointer: "*", list: "[]", map: "map[string]" };

export function wrapped(kind: keyof typeof prefixes, inner: GoType, nullable = false): GoType {
  return { kind, code: prefixes[kind] + inner.code, inner, nullable };
}

export function canBeNil({ kind, code }: GoType): boolean {
  return kind !== "alias" && /^(\*|\[\]|map\[|interface\{\}$|any$)/.test(code);
}

/** Whether encoding/json could write a value of this type as something that the schema forbids. */
export function needsConversion(type: GoType): boolean {
  switch (type.kind) {
    case "declared":
      return false;
    case "builtin":
      return type.quoted === true || scalarKindOf(type) === "duration";
    case "custom":
      return true;
    case "alias":
    case "pointer":
      return needsConversion(type.inner);
    default: {
      const isBase64 = type.kind === "list" && unaliased(type.inner).code === "uint8";
      return !type.nullable || isBase64 || needsConversion(type.inner);
    }
  }
}

export function goTypeOf(use: TypeUse, outer: TypeContext): GoType {
  const context = use.source.metadata.secret === true ? { ...outer, inSecret: true } : outer;
  switch (use.kind) {
    case "custom":
      return customType(use.code.trim(), use.source, context);
    case "list":
    case "map":
      return {
        ...wrapped(use.kind, goTypeOf(use.item, context), use.nullable),
        checks: use.checks,
      };
    case "named":
      return namedType(use, context);
    default: {
      const type = scalarType(use, context);
      return use.nullable ? wrapped("pointer", type, true) : type;
    }
  }
}

type ScalarContext = Setting & Pick<TypeContext, "inSecret">;

/** The type of a value that is not null. */
export function scalarType(use: PrimitiveType, context: ScalarContext): GoType {
  return { ...builtinType(use, context), checks: use.checks };
}

function builtinType(use: PrimitiveType, context: ScalarContext): GoType {
  const { options, tags, secretName, inSecret } = context;
  // With no methods of ours, encoding/json can read a duration or quoted digits only as a string.
  const keepsText = options.modelsOnly && tags.includes("json");
  if (use.kind === "integer" && use.quoted && keepsText) return { kind: "builtin", code: "string" };
  if (use.kind === "string" && isDuration(use.source) && !keepsText && !options.compat) {
    return { kind: "builtin", code: "time.Duration" };
  }
  if (use.kind === "string" && inSecret && secretName) return { kind: "builtin", code: secretName };
  if (use.kind === "integer") return { kind: "builtin", code: use.type, quoted: use.quoted };
  if (use.kind === "float") return { kind: "builtin", code: use.type };
  const codes = { any: "interface{}", boolean: "bool", string: "string", timestamp: "time.Time" };
  return { kind: "builtin", code: codes[use.kind] };
}

function namedType(use: NamedType, context: TypeContext): GoType {
  const { declaration, source, needsPointer } = use;
  let type: GoType = { kind: "declared", code: declaration.name };
  if (isAlias(declaration)) {
    const isSecret = context.inSecret && context.secretName && !declaration.recursive;
    type = isSecret ? context.secretType(declaration) : context.aliasType(declaration);
  }
  // However long a chain of refs is, its type stays shallow: one alias, and two pointers at most.
  if (type.kind === "alias") type = { ...type, inner: unaliased(type.inner) };
  const target = unaliased(type);
  if (target.kind === "pointer" && unaliased(target.inner).kind === "pointer" && target.nullable)
    return type;
  // As in the original, a nullable ref is a pointer even where its target can be nil already.
  const nullable = source.nullable || use.nullable;
  return nullable || needsPointer ? wrapped("pointer", type, nullable) : type;
}

function unaliased(type: GoType): GoType {
  return type.kind === "alias" ? unaliased(type.inner) : type;
}

function meaningOf(alias: AliasDeclaration, context: TypeContext): GoType {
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
function customType(
  code: string,
  source: SchemaNode,
  context: TypeContext,
  owner: SchemaNode = source,
): GoType {
  const { node, nullable } = resolveRefs(context.schema, source);
  const open = (kind: keyof typeof prefixes, inner: SchemaNode, takesNull: boolean): GoType =>
    wrapped(kind, customType(code.slice(prefixes[kind].length), inner, context, owner), takesNull);
  if (code.startsWith(prefixes.pointer)) return open("pointer", source, true);
  if (code.startsWith(prefixes.list) && node.form === "elements") {
    return open("list", node.elements, nullable);
  }
  if (code.startsWith(prefixes.map) && node.form === "values") {
    return open("map", node.values, nullable);
  }
  const isBuiltin = /^(u?int(8|16|32|64)?|float(32|64)|bool|string|any|interface\{\})$/.test(code);
  if (code === "time.Duration" && node.form === "type" && node.type === "string") {
    return { kind: "builtin", code, nullable };
  }
  if (!isBuiltin) return { kind: "custom", code, source: owner };
  return { kind: "builtin", code, nullable: nullable || node.form === "empty" };
}
