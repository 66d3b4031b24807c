import type { EnumDeclaration, UnionDeclaration, Variant } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { derives, tryFromValue } from "./decoding.js";
import { block, comment, documentation, literal, sequence, serdeAttribute } from "./syntax.js";

// rustfmt's limit for an array or a tuple on one line.
const listWidth = 60;

export function printEnum(context: Context, { name, members }: EnumDeclaration): Code {
  const variants = members.map((member) => [
    comment(member.doc),
    serdeAttribute(member.value !== member.name && `rename = ${literal(member.value)}`),
    `${member.name},`,
  ]);
  const choices = members.map((member) => `(${literal(member.value)}, Self::${member.name})`);
  return spaced([
    [derives(context, ["Eq", "Hash", "Copy"]), block(`pub enum ${name}`, [spaced(variants)])],
    tryFromValue(context, name, [
      sequence("let choices = [", choices, "];", listWidth),
      `${context.helper("read_choice")}(value, &choices)`,
    ]),
  ]);
}

export function printUnion(context: Context, union: UnionDeclaration): Code {
  const { name } = union;
  const tag = literal(union.tag.key);
  const variants = union.variants.map(({ name, value, body }) => [
    body.kind === "object" && documentation(body),
    serdeAttribute(value !== name && `rename = ${literal(value)}`),
    `${name}(${body.kind === "object" ? body.name : context.custom(body.code)}),`,
  ]);
  const readers = union.variants.map((variant) => variantReader(context, variant));
  return spaced([
    [
      derives(context, [], `tag = ${tag}`),
      block(`pub enum ${name}`, variants.length > 0 ? [spaced(variants)] : []),
    ],
    tryFromValue(context, name, [
      sequence("let variants: &[json::Variant<Self>] = &[", readers, "];", 0),
      `${context.helper("read_variant")}(value, ${tag}, variants)`,
    ]),
  ]);
}

function variantReader(context: Context, { name, value, body }: Variant): string {
  const read = body.kind === "object" ? `${body.name}::try_from` : context.helper("read_custom");
  const head = `${literal(value)}, |body|`;
  const result = `${read}(body).map(Self::${name})`;
  const oneLine = `${head} ${result}`;
  return oneLine.length <= listWidth ? `(${oneLine})` : `(${head} {\n    ${result}\n})`;
}
