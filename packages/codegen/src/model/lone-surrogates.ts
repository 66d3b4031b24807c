import { failure, quote } from "@jtdkit/core";
import type { Declaration, Model } from "./types.js";

/** For a language or library that works in UTF-8, and so could never match such a key or value. */
export function refuseLoneSurrogates({ declarations }: Model, language: string): void {
  for (const declaration of declarations) {
    const text = textsInJson(declaration).find((candidate) => /\p{Cs}/u.test(candidate));
    if (text === undefined) continue;
    throw failure(
      "text-unsupported",
      `Expected text that ${language} can hold, found a lone surrogate in ${quote(text)}.`,
      { pointer: declaration.source.pointer },
    );
  }
}

function textsInJson(declaration: Declaration): string[] {
  switch (declaration.kind) {
    case "alias":
      return [];
    case "enum":
      return declaration.members.map(({ value }) => value);
    case "object":
      return declaration.fields.map(({ key }) => key);
    case "union":
      return [declaration.tag.key, ...declaration.variants.map(({ value }) => value)];
  }
}
