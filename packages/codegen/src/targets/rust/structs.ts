import type { Field, ObjectDeclaration } from "../../model/types.js";
import { type Code, indent, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { derives, tryFromValue } from "./decoding.js";
import {
  block,
  documentation,
  fieldName,
  literal,
  sequence,
  serdeAttribute,
  structLiteral,
} from "./syntax.js";
import { presentType, writerSetting } from "./types.js";

export function printStruct(context: Context, object: ObjectDeclaration): Code {
  const { name, fields, additional } = object;
  const { library, compat } = context;
  const members = [
    ...fields.map((field) => printField(context, field)),
    additional && [
      "/// The members that the schema does not declare.",
      serdeAttribute("flatten"),
      `pub ${additional.name}: ${library("Map")}<${library("String")}, ${library("Value")}>,`,
    ],
  ];
  const required = fields.filter(({ optional }) => !optional);
  const hasDefaults = additional !== undefined || required.length < fields.length;
  // The original has neither `Default` nor `new`, so its users may have written their own.
  const isDefault = !compat && required.length === 0;
  return spaced([
    [
      derives(context, isDefault ? ["Default"] : []),
      block(`pub struct ${name}`, fields.length > 0 || additional ? [spaced(members)] : []),
    ],
    !compat && !isDefault && hasDefaults && printConstructor(context, object, required),
    tryFromValue(context, name, printDecoder(context, object)),
  ]);
}

function printField(context: Context, field: Field): Code {
  const { key, type, optional } = field;
  const present = presentType(context, field).code();
  const option = context.library("Option");
  return [
    documentation(field),
    serdeAttribute(
      key !== field.name && `rename = ${literal(key)}`,
      optional && `skip_serializing_if = "${option}::is_none"`,
      writerSetting(context, type),
    ),
    `pub ${fieldName(field)}: ${optional && !isOwnOption(field) ? `${option}<${present}>` : present},`,
  ];
}

/** The original has users write the `Option` of an optional field into `rustType` themselves. */
function isOwnOption({ type, optional }: Field): boolean {
  return optional && type.kind === "custom" && /^\s*(?:[\w:]*::)?Option\s*</.test(type.code);
}

function printConstructor(
  context: Context,
  { name, fields, additional }: ObjectDeclaration,
  required: readonly Field[],
): Code {
  const parameters = required.map(
    (field) => `${fieldName(field)}: ${presentType(context, field).code()}`,
  );
  const values = [
    ...fields.map(
      (field) => fieldName(field) + (field.optional ? `: ${context.library("None")}` : ""),
    ),
    ...(additional ? [`${additional.name}: ${context.library("Map")}::new()`] : []),
  ];
  return block(`impl ${name}`, [
    "/// Starts from the required fields alone.",
    sequence("pub fn new(", parameters, ") -> Self {", 74),
    indent(structLiteral("Self", values)),
    "}",
  ]);
}

function printDecoder(context: Context, { fields, additional }: ObjectDeclaration): Code {
  const { library, helper } = context;
  const values = [
    ...fields.map((field) => `${fieldName(field)}: ${readField(context, field)}`),
    ...(additional ? [`${additional.name}: members.0`] : []),
  ];
  const members = `${helper("Members")}::of(value)?`;
  const isClosed = context.strict && !additional;
  if (values.length === 0) {
    return [
      `${isClosed ? `${helper("deny_undeclared")}(${members})?` : members};`,
      `${library("Ok")}(Self {})`,
    ];
  }
  return [
    `let ${fields.length > 0 ? "mut " : ""}members = ${members};`,
    isClosed
      ? [
          structLiteral("let decoded = Self", values, ";"),
          `${helper("deny_undeclared")}(members)?;`,
          `${library("Ok")}(decoded)`,
        ]
      : structLiteral(`${library("Ok")}(Self`, values, ")"),
  ];
}

function readField(context: Context, field: Field): string {
  const method = field.optional ? "optional" : "required";
  const key = literal(field.key);
  const read = `members.${method}(${key}, ${presentType(context, field).reader()})?`;
  return isOwnOption(field) ? `${read}.flatten()` : read;
}
