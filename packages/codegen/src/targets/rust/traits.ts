/** The traits that every struct, enum and newtype has. */
import type { Declaration } from "../../model/types.js";
import { type Code, spaced } from "../../print/code.js";
import type { Context } from "./context.js";
import { block, sequence } from "./syntax.js";

/** The derive attribute. `Serialize` is left out where `serializeImpl` stands for it. */
export function deriveAttribute(
  context: Context,
  declaration: Declaration,
  ownTraits: readonly string[] = [],
): Code {
  const extra = context.extraDerives.get(declaration) ?? [];
  const isWrittenOut = "unknown" in declaration && declaration.unknown !== undefined;
  const traits = new Set([
    ...["Debug", "Clone", "PartialEq", ...ownTraits, ...extra],
    ...(isWrittenOut ? [] : [context.library("Serialize")]),
  ]);
  return sequence("#[derive(", [...traits], ")]", 85);
}

/** `body` reads the type from `input`. */
export function decodeImpl({ helper }: Context, name: string, body: Code): Code {
  return block(`impl ${helper("Decode")} for ${name}`, [
    block("fn decode(input: json::Input) -> json::Result<Self>", [body]),
  ]);
}

/** `Decode`, and through it `Deserialize` and `TryFrom<Value>`. */
export function decoderImpls(context: Context, name: string, body: Code): Code {
  return spaced([
    decodeImpl(context, name, body),
    `${context.helper("impl_deserialize")}!(${name});`,
  ]);
}

/** `body` writes `self` to `serializer`. */
export function serializeImpl({ library }: Context, name: string, body: Code): Code {
  const result = `${library("Result")}<S::Ok, S::Error>`;
  return block(`impl ${library("Serialize")} for ${name}`, [
    block(`fn serialize<S: serde::Serializer>(&self, serializer: S) -> ${result}`, [body]),
  ]);
}
