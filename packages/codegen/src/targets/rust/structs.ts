import type { Field, ObjectDeclaration } from "../../model/types.js";
import { type Code, indent, spaced } from "../../print/code.js";
import { sizeChecks } from "./checks.js";
import type { Context } from "./context.js";
import {
  block,
  call,
  documentation,
  fieldName,
  literal,
  sequence,
  serdeAttribute,
  structLiteral,
} from "./syntax.js";
import { decoderImpls, deriveAttribute } from "./traits.js";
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
      deriveAttribute(context, object, isDefault ? ["Default"] : []),
      block(`pub struct ${name}`, fields.length > 0 || additional ? [spaced(members)] : []),
    ],
    !compat && !isDefault && hasDefaults && printConstructor(context, object, required),
    decoderImpls(context, name, printDecoder(context, object)),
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

function printDecoder(context: Context, object: ObjectDeclaration): Code {
  const { fields, additional, variantOf } = object;
  const { library, helper } = context;
  const variable = variableNames(context, object);
  const arms = fields.map((field) => {
    const reader = presentType(context, field).reader();
    return `${literal(field.key)} => ${call("value.store", [`&mut ${variable(field)}`, reader])},`;
  });
  const undeclared = additional
    ? `${helper("keep_member")}(&mut ${variable(additional)}, key, value)`
    : `${helper(context.strict ? "deny_undeclared" : "skip_undeclared")}(value)`;
  const checks = sizeChecks(context, object.checks ?? []);
  // A variant is read without its tag, which counts as a key.
  const size = checks.length === 0 ? "" : `let size = ${variantOf ? "1 + " : ""}`;
  const initializer = (member: Member, value: string): string =>
    value === fieldName(member) ? value : `${fieldName(member)}: ${value}`;
  const values = [
    ...fields.map((field) => initializer(field, finalValue(context, field, variable(field)))),
    ...(additional ? [initializer(additional, variable(additional))] : []),
  ];
  return [
    fields.map((field) => `let mut ${variable(field)} = ${library("None")};`),
    additional && `let mut ${variable(additional)} = ${library("Map")}::new();`,
    `${size}${helper("read_members")}(input, &mut |key, value| match key {`,
    indent(arms, `_ => ${undeclared},`),
    "})?;",
    checks,
    values.length > 0
      ? structLiteral(`${library("Ok")}(Self`, values, ")")
      : `${library("Ok")}(Self {})`,
  ];
}

type Member = { readonly name: string };

/** Each member is collected in a variable of its own name, unless the decoder needs that name. */
function variableNames(
  context: Context,
  { fields, additional }: ObjectDeclaration,
): (member: Member) => string {
  const members = additional ? [...fields, additional] : fields;
  const taken = new Set(members.map(fieldName));
  const isNeeded = (name: string): boolean =>
    ["input", "key", "size", "value"].includes(name) || context.declares(name);
  const names = new Map<Member, string>();
  for (const member of members) {
    let name = fieldName(member);
    if (isNeeded(name)) while (taken.has(name) || isNeeded(name)) name += "_";
    taken.add(name);
    names.set(member, name);
  }
  return (member) => names.get(member) as string;
}

/** The field's value, from the `Option` in `variable` that tells whether its key was there. */
function finalValue(context: Context, field: Field, variable: string): string {
  const { library, helper } = context;
  if (field.default) {
    const reader = presentType(context, field).reader();
    const filled = `${call(helper("or_default"), [variable, literal(field.default.json), reader])}?`;
    return field.optional && !isOwnOption(field) ? `${library("Some")}(${filled})` : filled;
  }
  if (!field.optional) return `${call(helper("required"), [variable, literal(field.key)])}?`;
  return isOwnOption(field) ? `${variable}.flatten()` : variable;
}
