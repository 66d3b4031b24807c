/** The decoder of a type, as an expression. */
import type { Context } from "../context.js";
import type { GoDeclaration } from "../plan.js";
import { type GoType, scalarKindOf } from "../types.js";
import { constraintsOf } from "./constraints.js";

/**
 * A type with defaults is decoded over a copy of what was there, or they would be lost. Under
 * `defaults` an absent key gets its own instead, unless the types are a configuration that does so.
 */
export function isMerged({ kind, name, source }: GoDeclaration, context: Context): boolean {
  const { defaults, fillsDefaults, constructors, options } = context;
  if (kind !== "object" && kind !== "union") return false;
  if (fillsDefaults) return defaults.reaches(source) || constructors.has(name);
  return defaults.reaches(source) && !options.defaults;
}

/** An expression of type `func(jtdValue) (T, error)`. `earlier` is the value to decode over, if any. */
export function decoderOf(type: GoType, context: Context, earlier?: string): string {
  const { helpers } = context;
  let decoder = uncheckedDecoderOf(type, context, earlier);
  if (type.checks) {
    decoder = `${helpers.use("jtdChecked")}(${decoder}, ${constraintsOf(type, type.checks, context)})`;
  }
  return type.nullable ? `${helpers.use("jtdNullable")}(${decoder})` : decoder;
}

const plainHelpers: Readonly<Record<string, string>> = {
  any: "jtdAny",
  "interface{}": "jtdAny",
  bool: "jtdBoolean",
  string: "jtdString",
  "time.Time": "jtdTimestamp",
  "time.Duration": "jtdDuration",
};

function uncheckedDecoderOf(type: GoType, context: Context, earlier: string | undefined): string {
  const { helpers } = context;
  switch (type.kind) {
    case "declared":
      return isMerged(context.declared.get(type.code) as GoDeclaration, context)
        ? `${earlier ?? `${type.code}{}`}.${helpers.named("Decode")}`
        : helpers.named(`Decode${type.code}`);
    case "alias":
      return decoderOf(type.inner, context, earlier);
    case "custom":
      return `${helpers.use("jtdCustom")}[${type.code}]`;
    case "builtin": {
      const plain = plainHelpers[type.code];
      if (plain) return helpers.use(plain);
      if (scalarKindOf(type) === "string") return `${helpers.use("jtdStringAs")}[${type.code}]`;
      return `${helpers.use(type.quoted ? "jtdQuotedInteger" : numberHelper(type.code))}[${type.code}]`;
    }
    case "pointer": {
      const pointee = earlier && `${helpers.use("jtdOrZero")}(${earlier})`;
      return `${helpers.use("jtdPointer")}(${decoderOf(type.inner, context, pointee)})`;
    }
    default:
      return `${helpers.use(type.kind === "list" ? "jtdList" : "jtdMap")}(${decoderOf(type.inner, context)})`;
  }
}

function numberHelper(code: string): string {
  if (code.startsWith("float")) return "jtdFloat";
  return /(8|16|32)$/.test(code) ? "jtdInteger" : "jtdWideInteger";
}
