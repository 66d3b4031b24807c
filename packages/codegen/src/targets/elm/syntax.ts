import type { Code } from "../../print/code.js";

const shortEscapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\t": "\\t",
};

/** Escapes just what elm-format does, since it would undo any other escape. */
export function literal(text: string): string {
  const escaped = text.replace(/["\\]|(?! )[\p{C}\p{Z}]/gu, (character) => {
    const hex = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return shortEscapes[character] ?? `\\u{${hex}}`;
  });
  return `"${escaped}"`;
}

export function literals(texts: readonly string[]): string {
  return texts.length === 0 ? "[]" : `[ ${texts.map(literal).join(", ")} ]`;
}

/** A function or type with one argument. Those here hold a space only where they are compound. */
export function apply(head: string, argument: string): string {
  return `${head} ${grouped(argument)}`;
}

export function grouped(code: string): string {
  return code.includes(" ") ? `(${code})` : code;
}

/** One item a line, with the commas in front. */
export function bracketed(open: string, items: readonly string[], close: string): Code {
  if (items.length === 0) return open + close;
  return [items.map((item, index) => `${index === 0 ? open : ","} ${item}`), close];
}

/** The first item of a record or custom type, whose comments stand between it and its `mark`. */
export function openedBy(mark: string, comments: readonly string[], item: string): string[] {
  return [...comments, item].map((line, index) => `${index === 0 ? mark : " "} ${line}`);
}
