import type { Link, Phrase, Span } from "../../reference/types.js";

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "<br>",
};

/** All of the schema's text passes through here. None is written into the script or the style. */
export function escaped(text: string): string {
  return text.replace(/[&<>"\n]/g, (character) => entities[character] as string);
}

export function inline(phrase: Phrase): string {
  return phrase.map(printSpan).join("");
}

export function idOf({ section, row }: Pick<Link, "section" | "row">): string {
  return row === undefined ? section : `${section}.${row}`;
}

/** A long name may wrap before any of its steps or words. */
export function breakable(path: string): string {
  const text = escaped(path);
  return path.length < 24
    ? text
    : text.replace(/(?<=.)[.(]|(?<=[a-z])[A-Z]|(?<=_)[^_]/g, "<wbr>$&");
}

function printSpan(span: Span): string {
  if (typeof span === "string") return escaped(span);
  if (span.kind === "link") return `<a href="#${idOf(span)}">${breakable(span.text)}</a>`;
  const tag = span.kind === "code" ? "code" : "strong";
  return `<${tag}>${breakable(span.text)}</${tag}>`;
}

/** Marks up the keys, strings and other scalars of formatted JSON. */
export function highlighted(json: string): string {
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")(?=(:?))|[\w.+-]+/g, (token, string, colon) => {
    if (colon) return escaped(token);
    return `<span class="${string ? "string" : "literal"}">${escaped(token)}</span>`;
  });
}
