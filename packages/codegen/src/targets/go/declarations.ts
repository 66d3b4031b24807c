/** The types and constants, without any method. */
import type { EnumDeclaration, UnionDeclaration } from "../../model/types.js";
import { variantTypeName } from "../../model/walk.js";
import { type Code, indent, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import type { GoDeclaration, Holder, Struct, StructField } from "./plan.js";
import { block, columns, docComment, literal, type Row, switchOn } from "./syntax.js";
import { additionalTag, fieldTag, fitsIn, isSquashed, structTag, variantKey } from "./tags.js";

/** A struct `isZeroed` if some default overrides all of its own with zeros. */
export function printDeclaration(
  declaration: GoDeclaration,
  context: Context,
  isZeroed: boolean,
): Code {
  const { kind, name, doc } = declaration;
  const notice = kind === "holder" ? ["", `Exactly one field of ${name} is not nil.`] : [];
  const docs = { ...declaration, doc: [...doc, ...notice.slice(doc.length > 0 ? 0 : 1)] };
  const type = [docComment(docs), printBody(declaration, context, isZeroed)];
  if (!("constants" in declaration) || !declaration.constants) return type;
  const rows = declaration.constants.map(({ name, value, doc }) => ({
    doc,
    cells: [name, declaration.name, `= ${value}`],
  }));
  return spaced([type, printConstants(rows)]);
}

function printBody(declaration: GoDeclaration, context: Context, isZeroed: boolean): Code {
  switch (declaration.kind) {
    case "alias":
      return `type ${declaration.name} = ${declaration.type.code}`;
    case "defined":
      return `type ${declaration.name} ${declaration.type.code}`;
    case "enum":
      return printEnum(declaration);
    case "object":
      return printObject(declaration, context, isZeroed);
    case "union":
      return printUnion(declaration, context);
    case "holder":
      return printHolder(declaration);
  }
}

export function printSecretType({ secretName: name }: Context): Code {
  if (name === undefined) return undefined;
  const method = (method: string): Code => [
    `// ${method} hides the text.`,
    block(`func (${name}) ${method}() string`, 'return "[redacted]"'),
  ];
  return spaced([
    [
      `// ${name} is text that fmt does not show. Convert it to a string to use it.`,
      `type ${name} string`,
    ],
    method("String"),
    method("GoString"),
  ]);
}

function printEnum({ name, members, unknown }: EnumDeclaration): Code {
  const rows = members.map((member) => ({
    doc: member.doc,
    cells: [member.name, name, `= ${literal(member.value)}`],
  }));
  const isKnown =
    unknown &&
    printIsKnown(
      name,
      "v",
      members.map((member) => member.name),
    );
  return spaced([`type ${name} string`, printConstants(rows), isKnown]);
}

function printIsKnown(type: string, value: string, constants: readonly string[]): Code {
  const list = constants.join(constants.join(", ").length > 80 ? ",\n\t" : ", ");
  return [
    `// IsKnown reports whether the schema declares ${value}.`,
    block(
      `func (v ${type}) IsKnown() bool`,
      switchOn(value, constants.length > 0 ? [[list, "return true"]] : []),
      "return false",
    ),
  ];
}

function printHolder({ name, branches }: Holder): Code {
  return printStruct(
    name,
    branches.map((branch) => ({ ...branch, cells: [branch.name, branch.held.code] })),
  );
}

function printUnion(union: UnionDeclaration, context: Context): Code {
  const { name, tag, variants, unknown } = union;
  // Only mapstructure decodes a union by its tags.
  const tagged = (text: string): string[] =>
    context.tags.includes("mapstructure") ? [structTag(["mapstructure"], () => text)] : [];
  const squashed = isSquashed(union, context);
  const tagRow = {
    doc: [`${tag.name} says which of the other fields holds the value.`],
    cells: [tag.name, "string", ...tagged(fitsIn("mapstructure", tag.key) ? tag.key : "-")],
  };
  const fields: Row[] = variants.map((variant) => ({
    doc: [],
    cells: [
      variant.name,
      variantTypeName(variant),
      ...tagged(squashed ? ",squash" : variantKey(variant)),
    ],
  }));
  if (unknown) {
    fields.push({
      doc: [
        `${unknown.name} holds the whole object where the schema does not declare its ${tag.name}.`,
      ],
      cells: [unknown.name, "map[string]interface{}", ...tagged(variantKey(unknown))],
    });
  }
  return spaced([printStruct(name, [tagRow, ...fields]), printTags(union)]);
}

function printTags({ variants }: UnionDeclaration): Code {
  return printConstants(
    variants.map(({ constantName = "", value }) => ({
      doc: [],
      cells: [constantName, `= ${literal(value)}`],
    })),
  );
}

function printObject(struct: Struct, context: Context, isZeroed: boolean): Code {
  const { name, fields, additional, flattens } = struct;
  const rows = fields.flatMap((field) => fieldRows(field, context));
  if (additional) {
    rows.push({
      doc: [`${additional.name} holds the keys that the schema does not declare.`],
      cells: [additional.name, "map[string]interface{}", additionalTag(context.tags)],
    });
  }
  if (isZeroed) {
    const marker = context.helpers.named("Overridden");
    const doc = [`${marker} tells zeros that a default has set from a struct that is new.`];
    rows.push({ doc, cells: [marker, "bool"] });
  }
  return spaced([printStruct(name, rows), flattens && printTags(flattens)]);
}

function fieldRows(field: StructField, context: Context): Row[] {
  const row = { ...field, cells: [field.name, field.type.code, fieldTag(field, context)] };
  if (!field.flag) return [row];
  const { name, marks } = field.flag;
  const doc =
    marks === "null"
      ? `${name} makes a nil ${field.name} null rather than absent.`
      : `${name} makes a zero ${field.name} present rather than absent.`;
  return [row, { doc: [doc], cells: [name, "bool", structTag(context.tags, () => "-")] }];
}

function printStruct(name: string, rows: readonly Row[]): Code {
  return rows.length > 0 ? block(`type ${name} struct`, columns(rows)) : `type ${name} struct{}`;
}

function printConstants(rows: readonly Row[]): Code {
  return rows.length > 0 && ["const (", indent(columns(rows)), ")"];
}
