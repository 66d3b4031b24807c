/** GitHub Flavored Markdown for a phrase, always on one line. */
import type { Phrase, Span } from "../../reference/types.js";

type PrintCode = (text: string) => string;

export function inline(phrase: Phrase): string {
  return phrase.map((span) => printSpan(span, codeSpan)).join("");
}

export function cell(phrase: Phrase): string {
  return phrase.map((span) => printSpan(span, codeInCell)).join("");
}

/** A phrase that starts a line, where more characters have a meaning. */
export function paragraph(phrase: Phrase): string {
  return inline(phrase)
    .replace(/^[-+=:]/, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2")
    .replace(/^ /, "&#32;");
}

/** The dot keeps it apart from every anchor that a renderer derives from a heading. */
export function anchorOf(section: string): string {
  return `type.${section.toLowerCase()}`;
}

function printSpan(span: Span, printCode: PrintCode): string {
  if (typeof span === "string") return prose(span, printCode);
  if (span.kind === "link") return `[${escaped(span.text)}](#${anchorOf(span.section)})`;
  return span.kind === "code" ? printCode(span.text) : `**${escaped(span.text)}**`;
}

/** Some renderers link an address however it is escaped, but none does so in code. */
function prose(text: string, printCode: PrintCode): string {
  return text
    .replace(/\S+/g, (word) => (/\/\/.|www\.|.@./i.test(word) ? printCode(word) : escaped(word)))
    .replaceAll("\n", "<br>");
}

function escaped(text: string): string {
  return text.replace(/[\\`*[\]<>&|~$#{}]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

function codeSpan(text: string): string {
  const runs = text.match(/`+/g) ?? [];
  const fence = "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length), 0) + 1);
  const padding = /^[` ]|[` ]$/.test(text) && text.trim() ? " " : "";
  return text && fence + padding + text + padding + fence;
}

/** Parsers disagree on a pipe that follows a backslash in a cell's code, so that one goes outside. */
function codeInCell(text: string): string {
  return text
    .split(/(?<=\\)\|/)
    .map((part) => codeSpan(part).replaceAll("|", "\\|"))
    .join("\\|");
}
