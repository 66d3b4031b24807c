import type { AliasDeclaration, Model } from "../../model/types.js";
import { innermostType } from "../../model/walk.js";
import { type Code, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { block, comment, floatLiteral } from "./syntax.js";
import { decodeImpl, decoderImpls, deriveAttribute } from "./traits.js";
import { isPlainAlias, rustType, writerSetting } from "./types.js";

export function printAlias(context: Context, alias: AliasDeclaration): Code {
  const { name } = alias;
  const { library } = context;
  const type = rustType(context, alias.type);
  const inner = type.code();
  if (!context.newtypes.has(alias)) return `pub type ${name} = ${inner};`;
  const writer = writerSetting(context, alias.type);
  const method = (signature: string, body: string): Code => block(`fn ${signature}`, [body]);
  const { kind, nullable } = alias.type;
  const isScalar = !nullable && (kind === "integer" || kind === "timestamp");
  return spaced([
    [
      deriveAttribute(context, alias, isScalar ? ["Eq", "PartialOrd", "Ord", "Hash", "Copy"] : []),
      `pub struct ${name}(${writer ? `#[serde(${writer})] ` : ""}pub ${inner});`,
    ],
    printConstants(alias),
    block(`impl ${library("From")}<${inner}> for ${name}`, [
      method(`from(value: ${inner}) -> Self`, "Self(value)"),
    ]),
    block(`impl ${library("Deref")} for ${name}`, [
      spaced([`type Target = ${inner};`, method("deref(&self) -> &Self::Target", "&self.0")]),
    ]),
    block(`impl ${library("DerefMut")} for ${name}`, [
      method("deref_mut(&mut self) -> &mut Self::Target", "&mut self.0"),
    ]),
    decoderImpls(context, name, `${type.reader()}(input).map(Self)`),
  ]);
}

/** They are named like variants, since they are used and matched like those. */
function printConstants({ name, type, constants }: AliasDeclaration): Code {
  const items = constants?.map(({ name, value, doc }) => [
    comment(doc),
    `pub const ${name}: Self = Self(${type.kind === "float" ? floatLiteral(value) : value});`,
  ]);
  return items && ["#[allow(non_upper_case_globals)]", block(`impl ${name}`, items)];
}

/** Lets `from_json` take plain aliases too, where the file has that function anyway. */
export function printAliasDecoders(context: Context, { declarations }: Model): Code {
  if (!context.hasDecoders()) return false;
  // Aliases of one type share one impl. They have the same reader, which spells that type out.
  const namesByReader = new Map<string, string>();
  for (const alias of declarations) {
    if (!isPlainAlias(context, alias) || !isOwnType(context, alias)) continue;
    const reader = rustType(context, alias.type).reader();
    const hasImpl = reader.startsWith("json::read_as::");
    if (!hasImpl && !namesByReader.has(reader)) namesByReader.set(reader, alias.name);
  }
  return spaced(
    [...namesByReader].map(([reader, name]) => decodeImpl(context, name, `${reader}(input)`)),
  );
}

/** False for the user's code, which might spell a type that has an impl already. */
function isOwnType(context: Context, alias: AliasDeclaration): boolean {
  const leaf = innermostType(alias.type);
  if (leaf.kind !== "named") return leaf.kind !== "custom";
  return !isPlainAlias(context, leaf.declaration) || isOwnType(context, leaf.declaration);
}
