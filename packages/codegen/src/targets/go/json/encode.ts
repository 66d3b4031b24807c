/**
 * `MarshalJSON`, for the types that encoding/json would not write correctly from tags alone. It
 * calls plain functions that append to one buffer. Nested `MarshalJSON` calls would have
 * encoding/json copy and scan the output again at each level.
 */
import type { UnionDeclaration } from "../../../model/types.js";
import { type Code, spaced } from "../../../print/code.js";
import type { Context } from "../context.js";
import type { Helpers } from "../helpers.js";
import { goMetadata } from "../metadata.js";
import {
  type Alias,
  type GoDeclaration,
  type Holder,
  type Struct,
  type StructField,
  typesIn,
} from "../plan.js";
import {
  block,
  docComment,
  fitsInTag,
  literal,
  rawLiteral,
  switchOn,
  variadicCall,
} from "../syntax.js";
import { canBeNil, type GoType, needsConversion, scalarKindOf, variantType } from "../types.js";

/** The names of the types that have `MarshalJSON`, and of all that those hold. */
export function writtenTypes(context: Context): Set<string> {
  const { declared } = context;
  const written = new Set([...declared.values()].filter((each) => needsWriter(each, context)));
  const reach = (type: GoType): void => {
    if ("inner" in type) reach(type.inner);
    else if (type.kind === "declared") written.add(declared.get(type.code) as GoDeclaration);
  };
  for (const declaration of written) typesIn(declaration).forEach(reach);
  return new Set([...written].map(({ name }) => name));
}

function needsWriter(declaration: GoDeclaration, { tags }: Context): boolean {
  if (declaration.kind === "alias") return declaration.marshalName !== undefined;
  return declaration.kind === "object"
    ? !tagsSuffice(declaration, tags)
    : declaration.kind !== "enum";
}

function tagsSuffice({ fields, additional }: Struct, tags: readonly string[]): boolean {
  // Which other characters are letters depends on the version of Go.
  const isSafe = (key: string): boolean => fitsInTag(key) && /^\p{ASCII}+$/u.test(key);
  const isPlain = ({ key, type, optional, omits, flag, source }: StructField): boolean =>
    isSafe(key) &&
    goMetadata(source, "goTags")?.json === undefined &&
    goMetadata(source, "goOmitEmpty") === undefined &&
    !flag &&
    !needsConversion(type) &&
    (optional ? type.kind === "pointer" : omits === "never");
  return tags.includes("json") && !additional && fields.every(isPlain);
}

/** For one of the `writtenTypes`. */
export function printEncoding(declaration: GoDeclaration, context: Context): Code {
  if (declaration.kind === "alias") return printMarshalFunction(declaration, context);
  if (declaration.kind === "enum") return undefined;
  const { helpers } = context;
  const { name } = declaration;
  const writer = helpers.named(`Encode${name}`);
  const hasMethod = needsWriter(declaration, context);
  return spaced([
    hasMethod && [
      "// MarshalJSON implements json.Marshaler.",
      block(
        `func (v ${name}) MarshalJSON() ([]byte, error)`,
        `return ${helpers.use("jtdMarshal")}(v, ${writer})`,
      ),
    ],
    block(
      `func ${writer}(w *${helpers.use("jtdWriter")}, v ${name})`,
      !hasMethod && block(`if ${helpers.use("jtdWriteOwn")}(w, v)`, "return"),
      body(declaration, context),
    ),
  ]);
}

function printMarshalFunction({ name, type, marshalName }: Alias, context: Context): Code {
  return [
    docComment({ doc: [`${marshalName} writes a lone value exactly, as json.Marshal cannot.`] }),
    block(
      `func ${marshalName}(v ${name}) ([]byte, error)`,
      `return ${context.helpers.use("jtdMarshal")}(v, ${writerOf(type, context)})`,
    ),
  ];
}

function body(
  declaration: Exclude<GoDeclaration, { kind: "alias" | "enum" }>,
  context: Context,
): Code {
  switch (declaration.kind) {
    case "defined": {
      const { type } = declaration;
      return write(type, "w", type.kind === "builtin" ? `${type.code}(v)` : "v", context);
    }
    case "object":
      return structBody(declaration, context);
    case "union":
      return unionBody(declaration, context);
    case "holder":
      return holderBody(declaration, context);
  }
}

function structBody({ fields, additional, variantOf }: Struct, context: Context): Code {
  const { helpers } = context;
  const declared = [...(variantOf ? [variantOf.union.tag] : []), ...fields];
  const keys = declared.map(({ key }) => literal(key));
  return [
    'w.raw("{")',
    fields.map((field) => writeField(field, context)),
    additional &&
      variadicCall(
        helpers.use("jtdWriteMembers"),
        `w, v.${additional.name}, ${helpers.use("jtdWriteAny")}`,
        keys,
      ),
    'w.raw("}")',
  ];
}

/** The condition under which a field of `v` is written, unless it always is. */
export function presenceOf(field: StructField, helpers: Helpers): string | undefined {
  const { name, type, omits, flag } = field;
  if (omits === "never") return undefined;
  const hasValue =
    canBeNil(type) && omits === "zero"
      ? `v.${name} != nil`
      : `!${helpers.use(omits === "zero" ? "jtdIsZero" : "jtdIsEmpty")}(v.${name})`;
  return flag ? `${hasValue} || v.${flag.name}` : hasValue;
}

function writeField(field: StructField, context: Context): Code {
  const { name, key, type, flag } = field;
  const presence = presenceOf(field, context.helpers);
  const writer = `w.key(${rawLiteral(JSON.stringify(key))})`;
  const statement =
    presence && !flag
      ? writeNonNil(type, writer, `v.${name}`, context)
      : write(
          flag?.marks === "null" ? { ...type, nullable: true } : type,
          writer,
          `v.${name}`,
          context,
        );
  return presence ? block(`if ${presence}`, statement) : statement;
}

function unionBody({ name, tag, variants, unknown }: UnionDeclaration, context: Context): Code {
  const { helpers } = context;
  const fixed = `w, ${literal(tag.key)}, v.${tag.name}`;
  const cases = variants.map((variant) => {
    const call =
      variant.body.kind === "custom"
        ? `${helpers.use("jtdWriteCustomVariant")}(${fixed}, v.${variant.name})`
        : `${helpers.use("jtdWriteVariant")}(${fixed}, v.${variant.name}, ${writerOf(variantType(variant), context)})`;
    return [variant.constantName, call] as const;
  });
  const refusal = `w.fail(${helpers.use("jtdMismatch")}(${literal(`a known ${name}.${tag.name}`)}, v.${tag.name}))`;
  const otherwise = unknown
    ? [
        block(`if v.${unknown.name} == nil`, refusal),
        `${helpers.use("jtdWriteTagged")}(${fixed}, v.${unknown.name}, ${helpers.use("jtdWriteAny")})`,
      ]
    : refusal;
  return switchOn(`v.${tag.name}`, cases, otherwise);
}

function holderBody({ name, branches }: Holder, context: Context): Code {
  const cases = branches.map(
    (branch) =>
      [
        `v.${branch.name} != nil`,
        writeNonNil(branch.held, "w", `v.${branch.name}`, context),
      ] as const,
  );
  const expected = literal(`a field of ${name} that is set`);
  return switchOn("", cases, `w.fail(${context.helpers.use("jtdMismatch")}(${expected}, nil))`);
}

function writeNonNil(type: GoType, writer: string, value: string, context: Context): string {
  return type.kind === "pointer" && type.inner.kind === "builtin"
    ? write(type.inner, writer, `*${value}`, context)
    : write({ ...type, nullable: false }, writer, value, context);
}

const containerHelpers = { pointer: "jtdWritePointer", list: "jtdWriteList", map: "jtdWriteMap" };

/** A statement that writes `value` as the schema says. */
function write(type: GoType, writer: string, value: string, context: Context): string {
  if (type.kind === "alias") return write(type.inner, writer, value, context);
  if ("inner" in type) {
    const orNull = type.nullable && type.kind !== "pointer" ? "OrNull" : "";
    const helper = context.helpers.use(containerHelpers[type.kind] + orNull);
    return `${helper}(${writer}, ${value}, ${writerOf(type.inner, context)})`;
  }
  return `${leafWriter(type, context).name}(${writer}, ${isSecret(type) ? `string(${value})` : value})`;
}

/** An expression of type `func(*jtdWriter, T)`. */
function writerOf(type: GoType, context: Context): string {
  if (type.kind === "alias") return writerOf(type.inner, context);
  if ("inner" in type || isSecret(type)) {
    const statement = write(type, "w", "v", context).replaceAll("\n", "\n\t");
    return `func(w *${context.helpers.use("jtdWriter")}, v ${type.code}) {\n\t${statement}\n}`;
  }
  const { name, isGeneric } = leafWriter(type, context);
  return isGeneric ? `${name}[${type.code}]` : name;
}

function isSecret(type: GoType): boolean {
  return scalarKindOf(type) === "string" && type.code !== "string";
}

const scalarHelpers = {
  any: "jtdWriteAny",
  boolean: "jtdWriteBoolean",
  string: "jtdWriteString",
  integer: "jtdWriteInteger",
  float: "jtdWriteFloat",
  timestamp: "jtdWriteTimestamp",
  duration: "jtdWriteDuration",
};

function leafWriter(
  type: GoType,
  { helpers, declared }: Context,
): { name: string; isGeneric: boolean } {
  const generic = (helper: string) => ({ name: helpers.use(helper), isGeneric: true });
  if (type.kind === "declared") {
    if (declared.get(type.code)?.kind === "enum") return generic("jtdWriteEnum");
    return { name: helpers.named(`Encode${type.code}`), isGeneric: false };
  }
  if (type.kind === "builtin" && type.quoted) return generic("jtdWriteQuotedInteger");
  const kind = scalarKindOf(type);
  if (kind === undefined) return generic("jtdWriteCustom");
  const isGeneric = kind === "integer" || kind === "float";
  return { name: helpers.use(scalarHelpers[kind]), isGeneric };
}
