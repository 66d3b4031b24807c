import { type Diagnostic, DiagnosticError, quote } from "@jtdkit/core";
import type { Declaration, Model } from "./types.js";

/** For a language or library that works in UTF-8, and so could never match such a key or value. */
export function refuseLoneSurrogates(
  { declarations }: Pick<Model, "declarations">,
  language: string,
): void {
  refuseTexts(
    declarations,
    /\p{Cs}/u,
    (text) => `Expected text that ${language} can hold, found a lone surrogate in ${quote(text)}.`,
  );
}

/** Throws for each key, enum value or tag in which `pattern` is found. */
export function refuseTexts(
  declarations: readonly Declaration[],
  pattern: RegExp,
  messageFor: (text: string) => string,
): void {
  const mistakes = declarations
    .flatMap(placedTexts)
    .filter(([text]) => pattern.test(text))
    .map(
      ([text, pointer]): Diagnostic => ({
        severity: "error",
        code: "text-unsupported",
        message: messageFor(text),
        pointer,
      }),
    );
  if (mistakes.length > 0) throw new DiagnosticError(mistakes);
}

function placedTexts(declaration: Declaration): (readonly [text: string, pointer: string])[] {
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
