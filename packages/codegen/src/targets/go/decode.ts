/**
 * `UnmarshalJSON` parses its text once, and hands the result to plain functions that check and
 * convert it. Nested `UnmarshalJSON` calls would parse it again at each level, and lose the path.
 */
import type { UnionDeclaration } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import { startFromDefaults } from "./constructors.js";
import type { Context } from "./context.js";
import type { Alias, GoDeclaration, Struct, StructField } from "./plan.js";
import { block, docComment, literal, switchOn, variadicCall } from "./syntax.js";
import { type GoType, scalarKindOf, variantType } from "./types.js";

export function printDecoding(declaration: GoDeclaration, context: Context): Code {
  if (declaration.kind === "alias") return printUnmarshalFunction(declaration, context);
  const { helpers } = context;
  const { name } = declaration;
  const merges = isMerged(declaration, context);
  const decoder = decoderOf({ kind: "declared", code: name }, context, "v");
  const head = merges
    ? `func (v ${name}) ${helpers.named("Decode")}(value any) (_ ${name}, err error)`
    : `func ${decoder}(value any) (v ${name}, err error)`;
  return spaced([
    [
      "// UnmarshalJSON implements json.Unmarshaler.",
      merges && "// An absent key keeps the value that v holds.",
      block(
        `func (v *${name}) UnmarshalJSON(data []byte) error`,
        `return ${helpers.use("jtdUnmarshal")}(data, v, ${decoder})`,
      ),
    ],
    block(head, body(declaration, context)),
  ]);
}

/** A type with defaults is decoded over a copy of what was there, or they would be lost. */
function isMerged({ kind, name, source }: GoDeclaration, context: Context): boolean {
  if (kind !== "object" && kind !== "union") return false;
  return (
    context.defaults.reaches(source) || (context.fillsDefaults && context.constructors.has(name))
  );
}

function printUnmarshalFunction({ name, type, unmarshalName }: Alias, context: Context): Code {
  if (unmarshalName === undefined) return undefined;
  return [
    docComment({ doc: [`${unmarshalName} reads a lone value exactly, as json.Unmarshal cannot.`] }),
    block(
      `func ${unmarshalName}(data []byte, v *${name}) error`,
      `return ${context.helpers.use("jtdUnmarshal")}(data, v, ${decoderOf(type, context)})`,
    ),
  ];
}

function body(declaration: Exclude<GoDeclaration, Alias>, context: Context): Code {
  switch (declaration.kind) {
    case "defined":
      return [
        `decoded, err := ${decoderOf(declaration.type, context)}(value)`,
        `return ${declaration.name}(decoded), err`,
      ];
    case "enum": {
      const choices = declaration.members.map(({ name }) => name);
      return `return ${variadicCall(context.helpers.use("jtdEnum"), "value", choices)}`;
    }
    case "object":
      return structBody(declaration, context);
    case "union":
      return unionBody(declaration, context);
  }
}

function structBody(struct: Struct, context: Context): Code {
  const { helpers } = context;
  const { strict } = context.options;
  const { name, fields, additional, variantOf } = struct;
  const tag = variantOf && (strict || additional) ? `, ${literal(variantOf.union.tag.key)}` : "";
  const merges = isMerged(struct, context);
  return [
    startFromDefaults(name, "&v", context),
    `r := ${helpers.use("jtdReadObject")}(value${tag})`,
    fields.map((field) => readField(field, merges, context)),
    additional && `v.${additional.name} = ${readUndeclared(merges && additional.name, context)}`,
    `return v, ${strict && !additional ? `${helpers.use("jtdRejectUndeclared")}(r)` : "r.err"}`,
  ];
}

function readUndeclared(earlierField: string | false, { helpers }: Context): string {
  const members = `${helpers.use("jtdKeepUndeclared")}(r)`;
  return earlierField ? `${helpers.use("jtdMerged")}(v.${earlierField}, ${members})` : members;
}

function readField(field: StructField, merges: boolean, context: Context): Code {
  const { helpers, fillsDefaults, defaults } = context;
  const { name, key, type, source, flag } = field;
  const mayBeAbsent = field.optional || (fillsDefaults && defaults.isComplete(source));
  const read = helpers.use(mayBeAbsent ? "jtdOptional" : "jtdRequired");
  const decoder = decoderOf(type, context, merges ? `v.${name}` : undefined);
  const test = flag && helpers.use(flag.marks === "null" ? "jtdIsNull" : "jtdHas");
  const statements = [
    `v.${name} = ${read}(r, ${literal(key)}, ${decoder})`,
    flag && `v.${flag.name} = ${test}(r, ${literal(key)})`,
  ];
  if (!merges || !mayBeAbsent) return statements;
  return block(`if ${helpers.use("jtdHas")}(r, ${literal(key)})`, statements);
}

function unionBody(union: UnionDeclaration, context: Context): Code {
  const { name, tag, variants } = union;
  const merges = isMerged(union, context);
  const tags = variants.map(({ constantName = "" }) => constantName);
  const readTag = variadicCall(context.helpers.use("jtdTag"), `value, ${literal(tag.key)}`, tags);
  const cases = variants.map((variant) => {
    const field = `v.${variant.name}`;
    const decoder = decoderOf(variantType(variant), context, merges ? field : undefined);
    return [variant.constantName, `${field}, err = ${decoder}(value)`] as const;
  });
  return [
    merges
      ? [
          `tag, err := ${readTag}`,
          block(`if tag != v.${tag.name}`, `v = ${name}{${tag.name}: tag}`),
        ]
      : `v.${tag.name}, err = ${readTag}`,
    cases.length > 0 && block("if err != nil", "return v, err"),
    switchOn(`v.${tag.name}`, cases),
    "return v, err",
  ];
}

/** An expression of type `func(any) (T, error)`. `earlier` is the value to decode over, if any. */
function decoderOf(type: GoType, context: Context, earlier?: string): string {
  const decoder = nonNullDecoderOf(type, context, earlier);
  return type.nullable ? `${context.helpers.use("jtdNullable")}(${decoder})` : decoder;
}

const plainHelpers: Readonly<Record<string, string>> = {
  any: "jtdAny",
  "interface{}": "jtdAny",
  bool: "jtdBoolean",
  string: "jtdString",
  "time.Time": "jtdTimestamp",
  "time.Duration": "jtdDuration",
};

function nonNullDecoderOf(type: GoType, context: Context, earlier: string | undefined): string {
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
      if (scalarKindOf(type) === "string") return `${helpers.use("jtdSecret")}[${type.code}]`;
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
