import type {
  Declaration,
  EnumDeclaration,
  ObjectDeclaration,
  TypeUse,
} from "../../model/types.js";
import { variantTypeName } from "../../model/walk.js";
import { type Code, indent } from "../../print/code.js";
import { comment, lineWidth, literal, propertyKey } from "./syntax.js";

export interface TypeStyle {
  readonly enums: "enum" | "union";
  /** What the empty form becomes. */
  readonly anyType: string;
  /** `Record` cannot serve where the schema declares that name, nor in an alias of itself. */
  readonly useRecord: boolean;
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
      return `export type ${declaration.name} = ${printType(declaration.type, { ...style, useRecord })};`;
    }
    case "enum":
      return style.enums === "enum" ? printEnum(declaration) : printLiteralUnion(declaration);
    case "object":
      return [
        `export interface ${declaration.name} {`,
        indent(printMembers(declaration, style)),
        "}",
      ];
    case "union":
      return printUnion(
        declaration.name,
        declaration.variants.map((variant) => ({ code: variantTypeName(variant), doc: [] })),
      );
  }
}

function printEnum({ name, members }: EnumDeclaration): Code {
  const lines = members.map((member) => [
    comment(member),
    `${member.name} = ${literal(member.value)},`,
  ]);
  return [`export enum ${name} {`, indent(lines), "}"];
}

function printLiteralUnion({ name, members }: EnumDeclaration): Code {
  return printUnion(
    name,
    members.map(({ value, doc }) => ({ code: literal(value), doc })),
  );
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
  const isBare = fields.length === 0 && !variantOf && !additional;
  return [
    variantOf && `${propertyKey(variantOf.union.tag.key)}: ${literal(variantOf.value)};`,
    fields.map((field) => [
      comment(field),
      `${propertyKey(field.key)}${field.optional ? "?" : ""}: ${printType(field.type, style)};`,
    ]),
    additional && `[key: string]: ${style.anyType};`,
    isBare && "[key: string]: never;",
  ];
}

export function printType(type: TypeUse, style: TypeStyle): string {
  return printNonNull(type, style) + (type.nullable ? " | null" : "");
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
      return "number";
    case "integer":
      return type.type.endsWith("64") ? "bigint" : "number";
    case "list": {
      const item = printType(type.item, style);
      const isCompound =
        type.item.nullable ||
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
