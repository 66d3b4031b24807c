import type { AliasDeclaration } from "../../model/types.js";
import { type Code, indent } from "../../print/code.js";
import type { ElmOutput } from "./output.js";
import type { Parts } from "./parts.js";
import { apply } from "./syntax.js";
import { codecOf } from "./types.js";

export function aliasParts(alias: AliasDeclaration, output: ElmOutput): Parts {
  const { name } = alias;
  const { type, decoder, encoder } = codecOf(alias.type, alias, output);
  const value = output.spell("value");
  const encoded = `${encoder} ${value}`;
  if (!output.namesOf(alias).isWrapped) {
    const types = [[`type alias ${name} =`, indent(type)]];
    return { types, exposed: [name], decoder, parameter: value, encoder: encoded };
  }
  return {
    types: [wrapperType(name, type)],
    exposed: [`${name}(..)`],
    decoder: apply(`Json.Decode.map ${name}`, decoder),
    parameter: `(${name} ${value})`,
    encoder: encoded,
  };
}

/** A custom type whose one constructor has the type's own name. */
export function wrapperType(name: string, content: string): Code {
  return [`type ${name}`, indent(`= ${apply(name, content)}`)];
}
