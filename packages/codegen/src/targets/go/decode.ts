/**
 * `UnmarshalJSON` parses its text once, and hands the result to plain functions that check and
 * convert it. Nested `UnmarshalJSON` calls would parse it again at each level, and lose the path.
 */
import type { UnionDeclaration } from "../../model/types.js";
import { type Code, indent, spaced } from "../../print/code.js";
import type { Helpers } from "./helpers.js";
import type { Alias, GoDeclaration, Struct } from "./plan.js";
import { block, docComment, literal, variadicCall } from "./syntax.js";
import type { GoType } from "./types.js";

export function printDecoding(declaration: GoDeclaration, strict: boolean, helpers: Helpers): Code {
  if (declaration.kind === "alias") return printUnmarshalFunction(declaration, helpers);
  const { name } = declaration;
  const decoder = helpers.decoderOf(name);
  return spaced([
    [
      "// UnmarshalJSON implements json.Unmarshaler.",
      block(
        `func (v *${name}) UnmarshalJSON(data []byte) error`,
        `return ${helpers.use("jtdUnmarshal")}(data, v, ${decoder})`,
      ),
    ],
    block(`func ${decoder}(value any) (v ${name}, err error)`, body(declaration, strict, helpers)),
  ]);
}

function printUnmarshalFunction({ name, type, unmarshalName }: Alias, helpers: Helpers): Code {
  if (unmarshalName === undefined) return undefined;
  return [
    docComment({ doc: [`${unmarshalName} reads a lone value exactly, as json.Unmarshal cannot.`] }),
    block(
      `func ${unmarshalName}(data []byte, v *${name}) error`,
      `return ${helpers.use("jtdUnmarshal")}(data, v, ${decoderOf(type, helpers)})`,
    ),
  ];
}

function body(declaration: Exclude<GoDeclaration, Alias>, strict: boolean, helpers: Helpers): Code {
  switch (declaration.kind) {
    case "defined":
      return [
        `decoded, err := ${decoderOf(declaration.type, helpers)}(value)`,
        `return ${declaration.name}(decoded), err`,
      ];
    case "enum": {
      const choices = declaration.members.map(({ name }) => name);
      return `return ${variadicCall(helpers.use("jtdEnum"), "value", choices)}`;
    }
    case "object":
      return structBody(declaration, strict, helpers);
    case "union":
      return unionBody(declaration, helpers);
  }
}

function structBody(struct: Struct, strict: boolean, helpers: Helpers): Code {
  const { fields, additional, variantOf } = struct;
  const tag = variantOf && (strict || additional) ? `, ${literal(variantOf.union.tag.key)}` : "";
  const reads = fields.map(({ name, key, type, optional, flag }) => {
    const read = helpers.use(optional ? "jtdOptional" : "jtdRequired");
    const test = flag && helpers.use(flag.marks === "null" ? "jtdIsNull" : "jtdHas");
    return [
      `v.${name} = ${read}(r, ${literal(key)}, ${decoderOf(type, helpers)})`,
      flag && `v.${flag.name} = ${test}(r, ${literal(key)})`,
    ];
  });
  return [
    `r := ${helpers.use("jtdReadObject")}(value${tag})`,
    reads,
    additional && `v.${additional.name} = ${helpers.use("jtdKeepUndeclared")}(r)`,
    `return v, ${strict && !additional ? `${helpers.use("jtdRejectUndeclared")}(r)` : "r.err"}`,
  ];
}

function unionBody({ tag, variants }: UnionDeclaration, helpers: Helpers): Code {
  const tags = variants.map(({ constantName = "" }) => constantName);
  const readTag = variadicCall(helpers.use("jtdTag"), `value, ${literal(tag.key)}`, tags);
  const cases = variants.map(({ name, constantName, body }) => {
    const type: GoType = body.kind === "custom" ? body : { kind: "declared", code: body.name };
    return [`case ${constantName}:`, indent(`v.${name}, err = ${decoderOf(type, helpers)}(value)`)];
  });
  return [
    `v.${tag.name}, err = ${readTag}`,
    cases.length > 0 && [
      block("if err != nil", "return v, err"),
      `switch v.${tag.name} {`,
      cases,
      "}",
    ],
    "return v, err",
  ];
}

/** An expression of type `func(any) (T, error)`. */
function decoderOf(type: GoType, helpers: Helpers): string {
  const decoder = nonNullDecoderOf(type, helpers);
  return type.nullable ? `${helpers.use("jtdNullable")}(${decoder})` : decoder;
}

const containerHelpers = { pointer: "jtdPointer", list: "jtdList", map: "jtdMap" };

const plainHelpers: Readonly<Record<string, string>> = {
  any: "jtdAny",
  "interface{}": "jtdAny",
  bool: "jtdBoolean",
  string: "jtdString",
  "time.Time": "jtdTimestamp",
};

function nonNullDecoderOf(type: GoType, helpers: Helpers): string {
  switch (type.kind) {
    case "declared":
      return helpers.decoderOf(type.code);
    case "alias":
      return decoderOf(type.inner, helpers);
    case "custom":
      return `${helpers.use("jtdCustom")}[${type.code}]`;
    case "builtin": {
      const plain = plainHelpers[type.code];
      if (plain) return helpers.use(plain);
      return `${helpers.use(type.quoted ? "jtdQuotedInteger" : numberHelper(type.code))}[${type.code}]`;
    }
    default:
      return `${helpers.use(containerHelpers[type.kind])}(${decoderOf(type.inner, helpers)})`;
  }
}

function numberHelper(code: string): string {
  if (code.startsWith("float")) return "jtdFloat";
  return /(8|16|32)$/.test(code) ? "jtdInteger" : "jtdWideInteger";
}
