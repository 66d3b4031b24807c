import type { AliasDeclaration } from "../../../model/types.js";
import { type Code, indent } from "../../../print/code.js";
import type { ElmOutput } from "../output.js";
import type { Parts } from "../parts.js";
import { apply } from "../syntax.js";
import { codecOf, encoded } from "../types.js";

export function aliasParts(alias: AliasDeclaration, output: ElmOutput): Parts {
  const { name } = alias;
  const codec = codecOf(alias.type, alias, output);
  const { type, decoder } = codec;
  const value = type === "()" ? type : output.spell("value");
  const encoder = encoded(codec, value);
  if (!output.namesOf(alias).isWrapped) {
    const types = [[`type alias ${name} =`, indent(type)]];
    return { types, exposed: [name], decoder, parameter: value, encoder };
  }
  return {
    types: [wrapperType(name, type)],
    exposed: [`${name}(..)`],
    decoder: apply(`Json.Decode.map ${name}`, decoder),
    parameter: `(${name} ${value})`,
    encoder,
  };
}

/** A custom type whose one constructor has the type's own name. */
export function wrapperType(name: string, content: string): Code {
  return [`type ${name}`, indent(`= ${apply(name, content)}`)];
}
