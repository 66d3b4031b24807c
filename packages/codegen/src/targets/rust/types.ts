import type { Declaration, Field, TypeUse } from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import type { Context } from "./context.js";

/** Both are printed on demand, so that only what is written brings in imports and helpers. */
export interface RustType {
  code(): string;
  /** An expression for the function that turns a `Value` into this type. */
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
  const needsBox = context.compat && !type.source.nullable && type.kind !== "custom";
  return needsBox ? boxed(context, present) : present;
}

/** The serde setting for a type that holds 64-bit integers which JSON has as strings. */
export function writerSetting(context: Context, type: TypeUse): string | false {
  const leaf = innermostType(type);
  const isQuoted = leaf.kind === "integer" && leaf.quoted;
  return isQuoted && `serialize_with = "${context.helper("write_quoted")}"`;
}

function nonNullType(context: Context, type: TypeUse): RustType {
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
      return readBy(`read_${numberName(type.type)}`, () => numberName(type.type));
    case "integer":
      return readBy(type.quoted ? "read_quoted" : "read_integer", () => numberName(type.type));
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
  return declaration.kind === "alias" && !context.newtypes.has(declaration)
    ? rustType(context, declaration.type).reader()
    : `${declaration.name}::try_from`;
}

/** The original wraps a nullable ref even where its definition is nullable already. */
function isOption({ compat }: Context, type: TypeUse): boolean {
  return compat && type.kind === "named" ? type.source.nullable : type.nullable;
}

/** `uint8` → `u8`, `float64` → `f64`. */
function numberName(type: string): string {
  return type.replace(/\B[a-z]+/, "");
}

function anyValue({ library }: Context): RustType {
  return { code: () => library("Value"), reader: () => library("Ok") };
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
