import { listedIntegers } from "../../model/integers.js";
import type {
  Declaration,
  EnumDeclaration,
  ObjectDeclaration,
  TypeUse,
  UnionDeclaration,
} from "../../model/types.js";
import { variantTypeName } from "../../model/walk.js";
import { type Code, indent, spaced } from "../../print/code.js";
import { comment, lineWidth, literal, propertyKey } from "./syntax.js";

export interface TypeStyle {
  readonly enums: "enum" | "union";
  /** What the empty form becomes. */
  readonly anyType: string;
  /** `Record` cannot serve where the schema declares that name, nor in an alias of itself. */
  readonly useRecord: boolean;
  /** Leaves out the index signature of an object that has other members. */
  readonly omitsIndexSignatures?: boolean;
  /** Writes `number` for an integer with several listed values, since more may come. */
  readonly widensIntegerEnums?: boolean;
  /** What to write in place of a declaration's name, if anything. */
  readonly inline?: (declaration: Declaration) => InlineType | undefined;
}

export interface InlineType {
  readonly code: string;
  readonly isUnion: boolean;
}

export function printDeclaration(declaration: Declaration, style: TypeStyle): Code {
  return [comment(declaration), printBody(declaration, style)];
}

function printBody(declaration: Declaration, style: TypeStyle): Code {
  switch (declaration.kind) {
    case "alias": {
      const useRecord = style.useRecord && !declaration.expandsForever;
      const print = (type: TypeUse): string => printType(type, { ...style, useRecord });
      if (!declaration.untagged) {
        const alias = `export type ${declaration.name} = ${print(declaration.type)};`;
        const constants = declaration.constants?.map((constant) => [
          comment(constant),
          `${constant.name}: ${constant.value}${print(declaration.type) === "bigint" ? "n" : ""},`,
        ]);
        return constants ? spaced([alias, printConstants(declaration.name, constants)]) : alias;
      }
      // Several branches can be one type here, such as an integer and a float.
      const branches = declaration.untagged.branches.map(({ type, doc }) => ({
        code: print(type),
        doc,
      }));
      return printUnion(declaration.name, [
        ...new Map(branches.map((each) => [each.code, each])).values(),
      ]);
    }
    case "enum":
      if (style.enums === "union") return printLiteralUnion(declaration);
      return declaration.unknown ? printOpenEnum(declaration) : printEnum(declaration);
    case "object":
      return [
        `export interface ${declaration.name} {`,
        indent(printMembers(declaration, style)),
        "}",
      ];
    case "union":
      return printTaggedUnion(declaration, style);
  }
}

function printTaggedUnion(
  { name, tag, variants, unknown }: UnionDeclaration,
  style: TypeStyle,
): Code {
  const names = [...variants.map(variantTypeName), ...(unknown ? [unknown.typeName] : [])];
  const union = printUnion(
    name,
    names.map((code) => ({ code, doc: [] })),
  );
  if (!unknown) return union;
  return spaced([
    union,
    [
      "/** A variant that the schema does not declare. */",
      `export interface ${unknown.typeName} {`,
      indent(
        "/** Any other string. Its type is a stand-in, since `string` would stop a switch from narrowing. */",
        `${propertyKey(tag.key)}: "%unknown";`,
        `[key: string]: ${style.anyType};`,
      ),
      "}",
    ],
  ]);
}

/** An `enum` cannot take other strings, so a type and its constants share the name instead. */
function printOpenEnum(declaration: EnumDeclaration): Code {
  const lines = declaration.members.map((member) => [
    comment(member),
    `${member.name}: ${literal(member.value)},`,
  ]);
  const type = printLiteralUnion({
    ...declaration,
    members: declaration.members.map((member) => ({ ...member, doc: [] })),
  });
  return spaced([type, printConstants(declaration.name, lines)]);
}

function printConstants(name: string, lines: Code): Code {
  return [`export const ${name} = {`, indent(lines), "} as const;"];
}

function printEnum({ name, members }: EnumDeclaration): Code {
  const lines = members.map((member) => [
    comment(member),
    `${member.name} = ${literal(member.value)},`,
  ]);
  return [`export enum ${name} {`, indent(lines), "}"];
}

function printLiteralUnion({ name, members, unknown }: EnumDeclaration): Code {
  const known = members.map(({ value, doc }) => ({ code: literal(value), doc }));
  // A plain `string` would swallow the literals, and with them an editor's suggestions.
  return printUnion(name, unknown ? [...known, { code: "(string & {})", doc: [] }] : known);
}

function printUnion(
  name: string,
  members: readonly { code: string; doc: readonly string[] }[],
): Code {
  const oneLine = `export type ${name} = ${members.map(({ code }) => code).join(" | ") || "never"};`;
  const fits = oneLine.length <= lineWidth && members.every(({ doc }) => doc.length === 0);
  if (fits || members.length === 0) return oneLine;
  const lines = members.map((member, index) => [
    comment(member),
    `| ${member.code}${index === members.length - 1 ? ";" : ""}`,
  ]);
  return [`export type ${name} =`, indent(lines)];
}

export function printMembers(
  { fields, additional, variantOf }: ObjectDeclaration,
  style: TypeStyle,
): Code {
  // An interface with no member at all would accept any value but null.
  const isBare = fields.length === 0 && !variantOf;
  const hasSignature = isBare || (additional && !style.omitsIndexSignatures);
  return [
    variantOf && `${propertyKey(variantOf.union.tag.key)}: ${literal(variantOf.value)};`,
    fields.map((field) => [
      comment(field),
      `${propertyKey(field.key)}${field.optional ? "?" : ""}: ${printType(field.type, style)};`,
    ]),
    hasSignature && `[key: string]: ${additional ? style.anyType : "never"};`,
  ];
}

export function printType(type: TypeUse, style: TypeStyle): string {
  return printNonNull(type, style) + (type.nullable ? " | null" : "");
}

/** Literals let a `switch` narrow a union whose tag is an integer. */
function printNumber({ source }: TypeUse, style: TypeStyle): string {
  const values = listedIntegers(source);
  return !values || (style.widensIntegerEnums && values.length > 1) ? "number" : values.join(" | ");
}

function printNonNull(type: TypeUse, style: TypeStyle): string {
  switch (type.kind) {
    case "any":
      return style.anyType;
    case "boolean":
      return "boolean";
    case "string":
    case "timestamp":
      return "string";
    case "float":
      return printNumber(type, style);
    case "integer":
      return type.type.endsWith("64") ? "bigint" : printNumber(type, style);
    case "list": {
      const item = printType(type.item, style);
      const isCompound =
        type.item.nullable ||
        /^-?\d+ \|/.test(item) ||
        (type.item.kind === "named" && style.inline?.(type.item.declaration)?.isUnion) ||
        (type.item.kind === "custom" && /[^\w$.]/.test(item));
      return isCompound ? `(${item})[]` : `${item}[]`;
    }
    case "map": {
      const item = printType(type.item, style);
      return style.useRecord ? `Record<string, ${item}>` : `{ [key: string]: ${item} }`;
    }
    case "named":
      return style.inline?.(type.declaration)?.code ?? type.declaration.name;
    case "custom":
      return type.code;
  }
}
