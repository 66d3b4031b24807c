import type { Declaration } from "../model/types.js";
import { fitAlphabet, toCapitals } from "./alphabet.js";
import type { NameStyle } from "./rules.js";
import { wordsOf } from "./words.js";

/** In UTF-8 bytes. It leaves room for an ending within the 255 that a file name may have. */
const longestName = 160;

export interface NameContext {
  /** The word to put before a name that would start with a digit. */
  readonly lead: string;
  readonly kind?: Declaration["kind"];
}

/** Turns any text into a legal name of that style. Telling names apart is a scope's job. */
export function identifier(text: string, style: NameStyle): string {
  return joinWords(wordsOf(text), style, { lead: "x" });
}

export function joinWords(
  words: readonly string[],
  style: NameStyle,
  context: NameContext,
): string {
  const fitted = shorten(words.map((word) => fitAlphabet(word, style.alphabet)));
  const led = /^\d/.test(fitted[0] ?? "") ? [context.lead, ...fitted] : fitted;
  const joined = inCase(led, style);
  const name = style.needsCapital && !/^\p{Lu}/u.test(joined) ? `X${joined}` : joined;
  return avoidReserved(name, style, context.kind);
}

export function avoidReserved(name: string, style: NameStyle, kind?: Declaration["kind"]): string {
  return style.isReserved?.(name, kind) ? `${name}_` : name;
}

function inCase(words: readonly string[], style: NameStyle): string {
  if (style.case === "snake") return words.join("_");
  if (style.case === "upper-snake") return toCapitals(words.join("_"));
  return words
    .map((word, index) => {
      if (index === 0 && style.case === "camel") return word;
      if (style.initialisms?.has(word)) return toCapitals(word);
      return toCapitals(word.charAt(0)) + word.slice(1);
    })
    .join("");
}

/** Cuts an overlong name, and ends it with a hash of the whole so that it stays its own. */
function shorten(words: readonly string[]): readonly string[] {
  const whole = words.join(" ");
  if (whole.replace(/\P{ASCII}/gu, "123").length <= longestName) return words;
  let hash = 0;
  for (const character of whole) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  const kept = whole.slice(0, longestName / 4).trimEnd();
  return [...kept.split(" "), `x${hash.toString(36)}`];
}
