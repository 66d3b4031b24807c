import type { EnumDeclaration, UnionDeclaration, Variant } from "../../model/types.js";
import { type Code, indent, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { block, comment, documentation, literal, sequence, serdeAttribute } from "./syntax.js";
import { decoderImpls, deriveAttribute, serializeImpl } from "./traits.js";

// rustfmt's limit for an array or a tuple on one line.
const listWidth = 60;

export function printEnum(context: Context, declaration: EnumDeclaration): Code {
  const { name, members, unknown } = declaration;
  if (unknown) return printOpenEnum(context, declaration, unknown.name);
  const variants = members.map((member) => [
    comment(member.doc),
    serdeAttribute(member.value !== member.name && `rename = ${literal(member.value)}`),
    `${member.name},`,
  ]);
  const choices = members.map((member) => `(${literal(member.value)}, Self::${member.name})`);
  return spaced([
    [
      deriveAttribute(context, declaration, ["Eq", "Hash", "Copy"]),
      block(`pub enum ${name}`, [spaced(variants)]),
    ],
    decoderImpls(context, name, [
      sequence("let choices = &[", choices, "];", listWidth),
      `${context.helper("read_choice")}(input, choices)`,
    ]),
  ]);
}

/** An enum with one more variant, `unknown`, that holds any other string. */
function printOpenEnum(context: Context, declaration: EnumDeclaration, unknown: string): Code {
  const { name, members } = declaration;
  const { library, helper } = context;
  const variants = [
    ...members.map((member) => [comment(member.doc), `${member.name},`]),
    ["/// A value that the schema does not list.", `${unknown}(${library("String")}),`],
  ];
  return spaced([
    [
      deriveAttribute(context, declaration, ["Eq", "Hash"]),
      block(`pub enum ${name}`, [spaced(variants)]),
    ],
    block(`impl ${name}`, [
      "/// The value as it is in JSON.",
      block("pub fn as_str(&self) -> &str", [
        block("match self", [
          members.map((member) => `Self::${member.name} => ${literal(member.value)},`),
          `Self::${unknown}(text) => text,`,
        ]),
      ]),
    ]),
    serializeImpl(context, name, "serializer.serialize_str(self.as_str())"),
    decoderImpls(context, name, [
      `${helper("read_text")}(input, &"a string", &|text| {`,
      indent(
        `${library("Some")}(match text {`,
        indent(
          members.map((member) => `${literal(member.value)} => Self::${member.name},`),
          `_ => Self::${unknown}(text.to_owned()),`,
        ),
        "})",
      ),
      "})",
    ]),
  ]);
}

export function printUnion(context: Context, union: UnionDeclaration): Code {
  const { name, unknown } = union;
  const { library, helper } = context;
  const tag = literal(union.tag.key);
  const variants: Code[] = union.variants.map(({ name, value, body }) => [
    body.kind === "object" && documentation(body),
    serdeAttribute(!unknown && value !== name && `rename = ${literal(value)}`),
    `${name}(${body.kind === "object" ? body.name : context.custom(body.code)}),`,
  ]);
  if (unknown) {
    variants.push([
      "/// An object whose tag the schema does not list, with its other members.",
      block(
        unknown.name,
        [
          `tag: ${library("String")},`,
          `members: ${library("Map")}<${library("String")}, ${library("Value")}>,`,
        ],
        ",",
      ),
    ]);
  }
  const readers = union.variants.map((variant) => variantReader(context, variant));
  return spaced([
    [
      deriveAttribute(context, union),
      serdeAttribute(!unknown && `tag = ${tag}`),
      block(`pub enum ${name}`, variants.length > 0 ? [spaced(variants)] : []),
    ],
    unknown && printUnionEncoder(context, union, unknown.name),
    decoderImpls(context, name, [
      sequence(`let variants: &[${helper("Variant")}<Self>] = &[`, readers, "];", 0),
      unknown
        ? [
            `let unknown = |tag, members| Self::${unknown.name} { tag, members };`,
            `${helper("read_variant_or")}(input, ${tag}, variants, unknown)`,
          ]
        : `${helper("read_variant")}(input, ${tag}, variants)`,
    ]),
  ]);
}

/** serde's derive has no variant that supplies its own tag. */
function printUnionEncoder(context: Context, union: UnionDeclaration, unknown: string): Code {
  const write = (value: string, body: string): string =>
    `${context.helper("write_variant")}(serializer, (${literal(union.tag.key)}, ${value}), ${body})`;
  const arms = [
    ...union.variants.map(
      ({ name, value }) => `Self::${name}(body) => ${write(literal(value), "body")},`,
    ),
    `Self::${unknown} { tag, members } => ${write("tag", "members")},`,
  ];
  return serializeImpl(context, union.name, block("match self", arms));
}

function variantReader(context: Context, { name, value, body }: Variant): string {
  const read = context.helper(body.kind === "object" ? "read_as" : "read_custom");
  const head = `${literal(value)}, |body|`;
  const result = `${read}(body).map(Self::${name})`;
  const oneLine = `${head} ${result}`;
  return oneLine.length <= listWidth ? `(${oneLine})` : `(${head} {\n    ${result}\n})`;
}
