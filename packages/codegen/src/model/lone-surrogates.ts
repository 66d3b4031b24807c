import { failure, quote } from "@jtdkit/core";
import type { Model } from "./types.js";
import { textsInJson } from "./walk.js";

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
