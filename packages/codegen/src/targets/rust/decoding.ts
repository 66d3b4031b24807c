import { type Code, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { block, serdeAttribute } from "./syntax.js";

/** Derives the encoder, and a decoder that goes through the type's `TryFrom<Value>`. */
export function derives(
  { library }: Context,
  moreTraits: readonly string[] = [],
  ...settings: readonly string[]
): Code {
  const traits = ["Debug", "Clone", "PartialEq", ...moreTraits];
  return [
    `#[derive(${[...traits, library("Serialize"), library("Deserialize")].join(", ")})]`,
    serdeAttribute(...settings, `try_from = "${library("Value")}"`),
  ];
}

/** `body` turns `value` into the type. */
export function tryFromValue({ library, helper }: Context, name: string, body: Code): Code {
  return block(`impl ${library("TryFrom")}<${library("Value")}> for ${name}`, [
    spaced([
      `type Error = ${helper("Error")};`,
      block(`fn try_from(value: ${library("Value")}) -> json::Result<Self>`, [body]),
    ]),
  ]);
}
