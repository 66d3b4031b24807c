/** `MarshalJSON`, for the types that encoding/json would not write correctly from tags alone. */
import type { UnionDeclaration } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import type { Context } from "./context.js";
import type { Helpers } from "./helpers.js";
import { goMetadata } from "./metadata.js";
import type { GoDeclaration, Struct, StructField } from "./plan.js";
import { block, fitsInTag, literal, switchOn, variadicCall } from "./syntax.js";
import { canBeNil, type GoType, scalarKindOf } from "./types.js";

export function printEncoding(declaration: GoDeclaration, context: Context): Code {
  const statements = body(declaration, context);
  return (
    statements && [
      "// MarshalJSON implements json.Marshaler.",
      block(`func (v ${declaration.name}) MarshalJSON() ([]byte, error)`, statements),
    ]
  );
}

function body(declaration: GoDeclaration, { helpers, tags }: Context): Code {
  switch (declaration.kind) {
    case "defined": {
      const { type } = declaration;
      return `return ${helpers.use("jtdMarshal")}(${writable(type, `${type.code}(v)`, helpers)})`;
    }
    case "object":
      return !tagsSuffice(declaration, tags) && structBody(declaration, helpers);
    case "union":
      return unionBody(declaration, helpers);
    default:
      return undefined;
  }
}

function tagsSuffice({ fields, additional }: Struct, tags: readonly string[]): boolean {
  // Which other characters are letters depends on the version of Go.
  const isSafe = (key: string): boolean => fitsInTag(key) && /^\p{ASCII}+$/u.test(key);
  const isPlain = ({ key, type, optional, flag, source }: StructField): boolean =>
    isSafe(key) &&
    goMetadata(source, "goTags")?.json === undefined &&
    !flag &&
    !needsConversion(type) &&
    (!optional || type.kind === "pointer");
  return tags.includes("json") && !additional && fields.every(isPlain);
}

function structBody({ fields, additional, variantOf }: Struct, helpers: Helpers): Code {
  const declared = [...(variantOf ? [variantOf.union.tag] : []), ...fields];
  const keys = declared.map(({ key }) => literal(key));
  return [
    `var w ${helpers.use("jtdWriter")}`,
    fields.map((field) => putField(field, helpers)),
    additional && variadicCall(helpers.use("jtdPutUndeclared"), `&w, v.${additional.name}`, keys),
    "return w.finish()",
  ];
}

/** The condition under which a field of `v` is present, unless it always is. */
export function presenceOf(field: StructField, helpers: Helpers): string | undefined {
  const { name, type, optional, alwaysSet, flag } = field;
  if (!optional || alwaysSet) return undefined;
  const hasValue = canBeNil(type) ? `v.${name} != nil` : `!${helpers.use("jtdIsZero")}(v.${name})`;
  return flag ? `${hasValue} || v.${flag.name}` : hasValue;
}

function putField(field: StructField, helpers: Helpers): Code {
  const { name, key, type } = field;
  const presence = presenceOf(field, helpers);
  // An optional field that is nil is left out, so it need not be made empty.
  const written = writable(presence ? { ...type, nullable: true } : type, `v.${name}`, helpers);
  const put = `w.put(${literal(key)}, ${written})`;
  return presence ? block(`if ${presence}`, put) : put;
}

function unionBody({ name, tag, variants }: UnionDeclaration, helpers: Helpers): Code {
  const cases = variants.map((variant) => {
    const isCustom = variant.body.kind === "custom";
    const marshal = helpers.use(isCustom ? "jtdMarshalCustomVariant" : "jtdMarshalVariant");
    const call = `${marshal}(${literal(tag.key)}, v.${tag.name}, &v.${variant.name})`;
    return [variant.constantName, `return ${call}`] as const;
  });
  const expected = literal(`a known ${name}.${tag.name}`);
  return [
    switchOn(`v.${tag.name}`, cases),
    `return nil, ${helpers.use("jtdMismatch")}(${expected}, v.${tag.name})`,
  ];
}

/** Whether encoding/json could write a value of this type as something that the schema forbids. */
function needsConversion(type: GoType): boolean {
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
    default:
      return !type.nullable || convertsItems(type);
  }
}

function convertsItems({ kind, inner }: GoType & { inner: GoType }): boolean {
  if (kind === "pointer" && inner.kind === "custom") return false;
  return needsConversion(inner) || (kind === "list" && isByte(inner));
}

/** A slice of these would be written as base64. */
function isByte(type: GoType): boolean {
  return type.kind === "alias" ? isByte(type.inner) : type.code === "uint8";
}

const convertHelpers = {
  pointer: "jtdConvertPointer",
  list: "jtdConvertList",
  map: "jtdConvertMap",
};

/** An expression for `value` that encoding/json writes as the schema says. */
function writable(type: GoType, value: string, helpers: Helpers): string {
  switch (type.kind) {
    case "declared":
      return value;
    case "builtin":
      if (scalarKindOf(type) === "duration") return `${value}.String()`;
      return type.quoted ? `${helpers.use("jtdDigits")}(${value})` : value;
    case "custom":
      // Its MarshalJSON may have a pointer receiver, as big.Int's does.
      return `&${value}`;
    case "alias":
      return writable(type.inner, value, helpers);
  }
  let converted = value;
  if (convertsItems(type)) {
    const item = writable(type.inner, "item", helpers).replaceAll("\n", "\n\t");
    const convert = `func(item ${type.inner.code}) any {\n\treturn ${item}\n}`;
    converted = `${helpers.use(convertHelpers[type.kind])}(${value}, ${convert})`;
  }
  if (type.nullable || type.kind === "pointer") return converted;
  return `${helpers.use(type.kind === "list" ? "jtdNonNilList" : "jtdNonNilMap")}(${converted})`;
}
