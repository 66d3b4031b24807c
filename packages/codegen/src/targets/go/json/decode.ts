/**
 * `UnmarshalJSON` finds the tokens of its text once, and hands them to plain functions that check and
 * convert them. Nested `UnmarshalJSON` calls would scan it again at each level, and lose the path.
 */
import type { Branch, BranchKind, UnionDeclaration } from "../../../model/types.js";
import { type Code, spaced } from "../../../print/code.js";
import { startFromDefaults } from "../config/constructors.js";
import type { Context } from "../context.js";
import type { Alias, GoDeclaration, Holder, Struct, StructField } from "../plan.js";
import { block, docComment, literal, rawLiteral, switchOn, variadicCall } from "../syntax.js";
import { anyType, type GoType, variantType, wrapped } from "../types.js";
import { constraintsOf } from "./constraints.js";
import { decoderOf, isMerged } from "./decoder-of.js";

export function printDecoding(declaration: GoDeclaration, context: Context): Code {
  if (declaration.kind === "alias") return printUnmarshalFunction(declaration, context);
  const { helpers } = context;
  const { name } = declaration;
  const merges = isMerged(declaration, context);
  const decoder = decoderOf({ kind: "declared", code: name }, context, "v");
  const parameter = `value ${helpers.use("jtdValue")}`;
  const head = merges
    ? `func (v ${name}) ${helpers.named("Decode")}(${parameter}) (_ ${name}, err error)`
    : `func ${decoder}(${parameter}) (v ${name}, err error)`;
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
      if (declaration.unknown)
        return `return ${context.helpers.use("jtdStringAs")}[${declaration.name}](value)`;
      const choices = declaration.members.map(({ name }) => name);
      return `return ${variadicCall(context.helpers.use("jtdEnum"), "value", choices)}`;
    }
    case "object":
      return structBody(declaration, context);
    case "union":
      return unionBody(declaration, context);
    case "holder":
      return holderBody(declaration, context);
  }
}

function structBody(struct: Struct, context: Context): Code {
  const { helpers } = context;
  const { strict } = context.options;
  const { name, fields, additional, variantOf, checks } = struct;
  const tag = variantOf && (strict || additional) ? `, ${literal(variantOf.union.tag.key)}` : "";
  const merges = isMerged(struct, context);
  return [
    startFromDefaults(name, "&v", context),
    `r := ${helpers.use("jtdReadObject")}(value${tag})`,
    fields.map((field) => readField(field, merges, context)),
    additional && `v.${additional.name} = ${readUndeclared(merges && additional.name, context)}`,
    checks &&
      block(
        "if r.err == nil",
        `r.err = ${constraintsOf({ kind: "declared", code: name }, checks, context)}(value, v)`,
      ),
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
  const mayBeAbsent =
    field.optional ||
    field.mayBeMissing ||
    field.default ||
    (fillsDefaults && defaults.isComplete(source));
  // A merged struct has started from its defaults.
  const fallback = merges ? undefined : field.default;
  const read = fallback
    ? `${helpers.use("jtdDefaulted")}(r, ${literal(key)}, ${rawLiteral(fallback.json)}`
    : `${helpers.use(mayBeAbsent ? "jtdOptional" : "jtdRequired")}(r, ${literal(key)}`;
  const statements = [
    `v.${name} = ${read}, ${decoderOf(type, context, merges ? `v.${name}` : undefined)})`,
    flag && `v.${flag.name} = ${flagValue(field, fallback?.value, context)}`,
  ];
  if (!merges || !mayBeAbsent) return statements;
  return block(`if ${helpers.use("jtdHas")}(r, ${literal(key)})`, statements);
}

function flagValue(
  { name, key, flag }: StructField,
  fallback: unknown,
  { helpers }: Context,
): string {
  const marksNull = flag?.marks === "null";
  if (fallback !== undefined) return marksNull ? `v.${name} == nil` : "true";
  return `${helpers.use(marksNull ? "jtdIsNull" : "jtdHas")}(r, ${literal(key)})`;
}

function unionBody(union: UnionDeclaration, context: Context): Code {
  const { helpers } = context;
  const { name, tag, variants, unknown } = union;
  const merges = isMerged(union, context);
  const tags = variants.map(({ constantName = "" }) => constantName);
  const readTag = unknown
    ? `${helpers.use("jtdAnyTag")}(value, ${literal(tag.key)})`
    : variadicCall(helpers.use("jtdTag"), `value, ${literal(tag.key)}`, tags);
  const keepWhole =
    unknown && `v.${unknown.name}, err = ${decoderOf(wrapped("map", anyType), context)}(value)`;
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
    (cases.length > 0 || unknown) && block("if err != nil", "return v, err"),
    switchOn(`v.${tag.name}`, cases, keepWhole),
    "return v, err",
  ];
}

const firstBytes: Readonly<Record<BranchKind, string>> = {
  boolean: "'t', 'f'",
  number: "'-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9'",
  string: `'"'`,
  array: "'['",
  object: "'{'",
};

function holderBody({ branches, choices, expected }: Holder, context: Context): Code {
  const { helpers } = context;
  const heldTypes = new Map(branches.map(({ name, held }) => [name, held]));
  const read = ({ name }: Branch): string =>
    `v.${name}, err = ${decoderOf({ ...(heldTypes.get(name) as GoType), nullable: false }, context)}(value)`;
  const choose = (rivals: readonly Branch[]): Code => {
    if (rivals.length === 1) return rivals.map(read);
    const rules = rivals.map(({ rule }) => rule).join(", ");
    return switchOn(
      `rule, _ := ${helpers.use("jtdCheapest")}(${helpers.named("Rules")}, value, ${rules}); rule`,
      rivals.map((branch) => [`${branch.rule}`, read(branch)]),
    );
  };
  return [
    switchOn(
      "value.kind()",
      choices.map(({ kind, candidates }) => [firstBytes[kind], choose(candidates)]),
      `err = ${helpers.use("jtdExpected")}(${literal(expected)}, value)`,
    ),
    "return v, err",
  ];
}
