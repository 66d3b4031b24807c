import { type Diagnostic, DiagnosticError, quote } from "@jtdkit/core";
import type { Declaration, Model } from "./types.js";

/** For a language or library that works in UTF-8, and so could never match such a key or value. */
export function refuseLoneSurrogates(
  { declarations }: Pick<Model, "declarations">,
  language: string,
): void {
  const mistakes = declarations
    .flatMap(placedTexts)
    .filter(([text]) => /\p{Cs}/u.test(text))
    .map(
      ([text, pointer]): Diagnostic => ({
        severity: "error",
        code: "text-unsupported",
        message: `Expected text that ${language} can hold, found a lone surrogate in ${quote(text)}.`,
        pointer,
      }),
    );
  if (mistakes.length > 0) throw new DiagnosticError(mistakes);
}

/** The keys, enum values or tags that a declaration matches in JSON. */
export function placedTexts(
  declaration: Declaration,
): (readonly [text: string, pointer: string])[] {
  const { kind, source } = declaration;
  if (kind === "object")
    return declaration.fields.map(({ key, type }) => [key, type.source.pointer]);
  if (kind === "enum" && source.form === "enum") {
    return source.values.map((value, index) => [value, `${source.pointer}/enum/${index}`]);
  }
  if (kind !== "union") return [];
  return [
    [declaration.tag.key, `${source.pointer}/discriminator`],
    ...declaration.variants.map(({ value, body }) => [value, body.source.pointer] as const),
  ];
}
