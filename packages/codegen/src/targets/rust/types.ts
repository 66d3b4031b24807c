import type { AliasDeclaration, Declaration, Field, TypeUse } from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import { withChecks } from "./checks.js";
import type { Context } from "./context.js";

/** Both are printed on demand, so that only what is written brings in imports and helpers. */
export interface RustType {
  code(): string;
  /** An expression for the function that reads this type from a `json::Input`. */
  reader(): string;
}

export function rustType(context: Context, type: TypeUse): RustType {
  const bare = nonNullType(context, type);
  if (!isOption(context, type)) return bare;
  return wrapped(context, "Option", "nullable", context.compat ? boxed(context, bare) : bare);
}

/** The type of a field when it is present. */
export function presentType(context: Context, { type, optional }: Field): RustType {
  if (!optional) return rustType(context, type);
  if (type.kind === "any") return anyValue(context);
  const present = rustType(context, type);
  const needsBox =
    context.compat && !type.source.nullable && !type.nullable && type.kind !== "custom";
  return needsBox ? boxed(context, present) : present;
}

/** The type of a union's branch, which is never null. */
export function branchType(context: Context, type: TypeUse): RustType {
  return type.kind === "any" ? anyValue(context) : nonNullType(context, type);
}

/** Whether it is printed as `type`, and so has no decoder of its own. */
export function isPlainAlias(
  { newtypes }: Context,
  declaration: Declaration,
): declaration is AliasDeclaration & { untagged: undefined } {
  return declaration.kind === "alias" && !declaration.untagged && !newtypes.has(declaration);
}

/** The serde setting for a type that holds 64-bit integers which JSON has as strings. */
export function writerSetting(context: Context, type: TypeUse): string | false {
  const leaf = innermostType(type);
  const isQuoted = leaf.kind === "integer" && leaf.quoted;
  return isQuoted && `serialize_with = "${context.helper("write_quoted")}"`;
}

function nonNullType(context: Context, type: TypeUse): RustType {
  const { code, reader } = uncheckedType(context, type);
  const checked = (): string => withChecks(context, type, reader());
  const isNarrow = type.kind === "float" && type.type === "float32";
  return { code, reader: isNarrow ? () => `${context.helper("narrowed")}(${checked()})` : checked };
}

/** A `float32` is still read as `f64` here, which is what its checks compare. */
function uncheckedType(context: Context, type: TypeUse): RustType {
  const { library, helper } = context;
  const readBy = (name: string, code: () => string): RustType => ({
    code,
    reader: () => helper(name),
  });
  switch (type.kind) {
    case "any":
      return wrapped(context, "Option", "nullable", anyValue(context));
    case "boolean":
      return readBy("read_bool", () => "bool");
    case "string":
      return readBy("read_string", () => library("String"));
    case "timestamp":
      return readBy("read_timestamp", () => `${library("DateTime")}<${library("FixedOffset")}>`);
    case "float":
      return readBy("read_f64", () => numberName(type.type));
    case "integer": {
      const name = numberName(type.type);
      const reader = type.quoted ? "read_quoted" : "read_integer";
      return { code: () => name, reader: () => `${helper(reader)}::<${name}>` };
    }
    case "custom":
      return readBy("read_custom", () => context.custom(type.code));
    case "list":
      return wrapped(context, "Vec", "list_of", rustType(context, type.item));
    case "map": {
      const item = rustType(context, type.item);
      const code = (): string => `${library("String")}, ${item.code()}`;
      return wrapped(context, "HashMap", "map_of", { ...item, code });
    }
    case "named": {
      const { declaration } = type;
      const named = { code: () => declaration.name, reader: () => readerOf(context, declaration) };
      const needsBox = context.compat ? type.needsPointer : type.needsIndirection;
      return needsBox ? boxed(context, named) : named;
    }
  }
}

/** A plain alias has no decoder of its own, and is read as what it stands for. */
function readerOf(context: Context, declaration: Declaration): string {
  return isPlainAlias(context, declaration)
    ? rustType(context, declaration.type).reader()
    : `${context.helper("read_as")}::<${declaration.name}>`;
}

/** The original wraps a nullable ref even where its definition is nullable already. */
function isOption({ compat }: Context, type: TypeUse): boolean {
  return type.nullable || (compat && type.kind === "named" && type.source.nullable);
}

/** `uint8` → `u8`, `float64` → `f64`. */
function numberName(type: string): string {
  return type.replace(/\B[a-z]+/, "");
}

function anyValue({ library, helper }: Context): RustType {
  return { code: () => library("Value"), reader: () => helper("read_value") };
}

function boxed(context: Context, inner: RustType): RustType {
  return wrapped(context, "Box", "boxed", inner);
}

function wrapped(
  { library, helper }: Context,
  container: "Box" | "HashMap" | "Option" | "Vec",
  reader: string,
  inner: RustType,
): RustType {
  return {
    code: () => `${library(container)}<${inner.code()}>`,
    reader: () => `${helper(reader)}(${inner.reader()})`,
  };
}
