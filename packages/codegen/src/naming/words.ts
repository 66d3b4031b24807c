import { codePointWord } from "./alphabet.js";

const symbolNames: ReadonlyMap<string, string> = new Map(
  `+plus -minus *star /slash \\backslash <less >greater =equals !bang ?question %percent #hash
   $dollar @at &and |pipe ^caret ~tilde .dot ,comma :colon ;semicolon _underscore 'apostrophe
   "quote \`backtick (open-paren )close-paren [open-bracket ]close-bracket {open-brace }close-brace`
    .split(/\s+/)
    .map((entry): [string, string] => [entry.charAt(0), entry.slice(1).replace("-", " ")])
    .concat([
      [" ", "space"],
      ["\t", "tab"],
      ["\n", "newline"],
    ]),
);

const plainName = /^[A-Za-z\d]+(_[A-Za-z\d]+)*$/;
const symbol = /[^\p{L}\p{M}\p{Nd}]/gu;

// Signs and comparisons carry meaning, so they are always spelt: a later key cannot rename them.
const meaningfulSymbol = /[<>=%]|(?<!\p{L})\+|\+(?!\p{L})|(?<=^|utc|gmt)-(?=\d)|[#*]$/giu;

function spell(character: string): string {
  return ` ${symbolNames.get(character) ?? codePointWord(character)} `;
}

function split(text: string): string[] {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .split(symbol)
    .map((word) => word.toLowerCase())
    .filter((word) => /[\p{L}\p{Nd}]/u.test(word));
}

/** Lower-case words, split at punctuation and where lower case turns to upper. Never none. */
export function wordsOf(text: string): string[] {
  // Most names are plain, and need none of the slower Unicode patterns.
  if (plainName.test(text))
    return text
      .replace(/([a-z])([A-Z])/g, "$1_$2")
      .toLowerCase()
      .split("_");
  const normal = text.normalize("NFKC");
  const hasWords = split(normal).length > 0;
  return hasWords ? split(normal.replace(meaningfulSymbol, spell)) : spelledWordsOf(text);
}

/** As `wordsOf`, with each symbol spelt as a word: `@type` gives `at type`. */
export function spelledWordsOf(text: string): string[] {
  const dashed = text.normalize("NFKC").replace(/(?<=\p{L})-(?=\p{L})/gu, "\u2010");
  const words = split(
    dashed.replace(symbol, (found) => (found === "\u2010" ? " dash " : spell(found))),
  );
  if (words.length > 0) return words;
  return text === "" ? ["empty"] : [...text].map(codePointWord);
}

/** A word for how the text is capitalised, to tell `ON` from `on`. */
export function caseWordOf(text: string): string {
  if (text === text.toLowerCase()) return "lower";
  if (text === text.toUpperCase()) return "upper";
  return /^\P{L}*\p{Lu}/u.test(text) ? "title" : "camel";
}

/** How far a text is from a plain name. Of several that clash, the plainest keeps the short name. */
export function oddness(text: string): number {
  if (/^[a-z\d]*$/.test(text)) return 0;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const edgeSymbols = count(/^[^\p{L}\p{Nd}]|[^\p{L}\p{M}\p{Nd}]$/gu);
  const innerSymbols = count(/[^\p{L}\p{M}\p{Nd}_]|__/gu);
  return edgeSymbols * 1000 + innerSymbols * 100 + count(/\p{Lu}|\P{ASCII}/gu);
}
