/** The types and constants, without any method. */
import type { EnumDeclaration, UnionDeclaration } from "../../model/types.js";
import { variantTypeName } from "../../model/walk.js";
import { type Code, indent, spaced } from "../../print/code.js";
import type { GoDeclaration, Struct, StructField } from "./plan.js";
import { block, columns, docComment, fitsInTag, literal, type Row } from "./syntax.js";

const notInJson = '`json:"-"`';

export function printDeclaration(declaration: GoDeclaration): Code {
  return [docComment(declaration), printBody(declaration)];
}

function printBody(declaration: GoDeclaration): Code {
  switch (declaration.kind) {
    case "alias":
      return `type ${declaration.name} = ${declaration.type.code}`;
    case "defined":
      return `type ${declaration.name} ${declaration.type.code}`;
    case "enum":
      return printEnum(declaration);
    case "object":
      return printObject(declaration);
    case "union":
      return printUnion(declaration);
  }
}

function printEnum({ name, members }: EnumDeclaration): Code {
  const rows = members.map((member) => ({
    doc: member.doc,
    cells: [member.name, name, `= ${literal(member.value)}`],
  }));
  return spaced([`type ${name} string`, printConstants(rows)]);
}

function printUnion({ name, tag, variants }: UnionDeclaration): Code {
  const tagRow = {
    doc: [`${tag.name} says which of the other fields holds the value.`],
    cells: [tag.name, "string"],
  };
  const fields = variants.map((variant) => ({
    doc: [],
    cells: [variant.name, variantTypeName(variant)],
  }));
  const constants = variants.map(({ constantName = "", value }) => ({
    doc: [],
    cells: [constantName, `= ${literal(value)}`],
  }));
  return spaced([printStruct(name, [tagRow, ...fields]), printConstants(constants)]);
}

function printObject({ name, fields, additional }: Struct): Code {
  const rows = fields.flatMap(fieldRows);
  if (additional) {
    rows.push({
      doc: [`${additional.name} holds the keys that the schema does not declare.`],
      cells: [additional.name, "map[string]interface{}", notInJson],
    });
  }
  return printStruct(name, rows);
}

function fieldRows(field: StructField): Row[] {
  const row = { ...field, cells: [field.name, field.type.code, structTag(field)] };
  if (!field.flag) return [row];
  const { name, marks } = field.flag;
  const doc =
    marks === "null"
      ? `${name} makes a nil ${field.name} null rather than absent.`
      : `${name} makes a zero ${field.name} present rather than absent.`;
  return [row, { doc: [doc], cells: [name, "bool", notInJson] }];
}

function structTag({ key, optional }: StructField): string {
  return fitsInTag(key) ? `\`json:${literal(optional ? `${key},omitempty` : key)}\`` : notInJson;
}

function printStruct(name: string, rows: readonly Row[]): Code {
  return rows.length > 0 ? block(`type ${name} struct`, columns(rows)) : `type ${name} struct{}`;
}

function printConstants(rows: readonly Row[]): Code {
  return rows.length > 0 && ["const (", indent(columns(rows)), ")"];
}
