/** GitHub Flavored Markdown for a phrase: always one line, and safe in a table's cell. */
import type { Phrase, Span } from "../../reference/types.js";

export function inline(phrase: Phrase): string {
  return phrase.map(printSpan).join("");
}

/** A phrase that starts a line, where more characters have a meaning. */
export function paragraph(phrase: Phrase): string {
  return inline(phrase)
    .replace(/^[-+=:]|(?<=^\d+)[.)]/, "\\$&")
    .replace(/^ /, "&#32;");
}

/** The dot keeps it apart from every anchor that a renderer derives from a heading. */
export function anchorOf(section: string): string {
  return `type.${section.toLowerCase()}`;
}

function printSpan(span: Span): string {
  if (typeof span === "string") return prose(span);
  if (span.kind === "link") return `[${escaped(span.text)}](#${anchorOf(span.section)})`;
  return span.kind === "code" ? codeSpan(span.text) : `**${escaped(span.text)}**`;
}

/** Some renderers link an address however it is escaped, but none does so in code. */
function prose(text: string): string {
  return text
    .replace(/\S+/g, (word) => (/:\/\/|www\.|.@./i.test(word) ? codeSpan(word) : escaped(word)))
    .replaceAll("\n", "<br>");
}

function escaped(text: string): string {
  return text.replace(/[\\`*[\]<>&|~$#{}]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

function codeSpan(text: string): string {
  // A pipe in a code span needs a backslash within a table, and must not have one elsewhere.
  if (/[|`]|^ | $/.test(text)) return `<code>${escaped(text)}</code>`;
  return `\`${text}\``;
}
