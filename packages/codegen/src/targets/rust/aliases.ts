import type { AliasDeclaration } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { derives, tryFromValue } from "./decoding.js";
import { block } from "./syntax.js";
import { rustType, writerSetting } from "./types.js";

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
      derives(context, isScalar ? ["Eq", "PartialOrd", "Ord", "Hash", "Copy"] : []),
      `pub struct ${name}(${writer ? `#[serde(${writer})] ` : ""}pub ${inner});`,
    ],
    block(`impl ${library("From")}<${inner}> for ${name}`, [
      method(`from(value: ${inner}) -> Self`, "Self(value)"),
    ]),
    block(`impl ${library("Deref")} for ${name}`, [
      spaced([`type Target = ${inner};`, method("deref(&self) -> &Self::Target", "&self.0")]),
    ]),
    block(`impl ${library("DerefMut")} for ${name}`, [
      method("deref_mut(&mut self) -> &mut Self::Target", "&mut self.0"),
    ]),
    tryFromValue(context, name, `${type.reader()}(value).map(Self)`),
  ]);
}
