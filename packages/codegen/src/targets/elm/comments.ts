import type { Described } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import { wrap } from "../../print/text.js";

const textWidth = 96;
const codeSpan = /(`[^`\s]+(?: [^`\s]+)*`)(?!`)/;

/** The tag is the one that elm-review and the language server look for. */
function linesOf({ doc, deprecated }: Described): string[] {
  if (deprecated === undefined) return [...doc];
  return [...doc, ...(doc.length > 0 ? [""] : []), `@deprecated ${deprecated}`.trimEnd()];
}

/** For fields and constructors, which cannot have a doc comment. */
export function lineComments(described: Described): string[] {
  return wrap(linesOf(described), textWidth).map((line) => `-- ${line}`.trimEnd());
}

/** elm-format rewrites these as Markdown, so all but plain prose goes in a block that it leaves alone. */
export function docComment(described: Described): Code {
  const text = linesOf(described).map((line) => line.replace(/\{(?=-)|-(?=\})/g, "$& "));
  if (text.length === 0) return undefined;
  const lines = wrap(text, textWidth);
  if (!lines.every(isProse)) {
    const unfenced = lines.map((line) => line.replaceAll("```", "'''"));
    return ["{-|", "", "```text", unfenced, "```", "", "-}"];
  }
  const prose = lines.map(escapeEmphasis).join("\n");
  return [`{-| ${prose.replace(/\n{3,}/g, "\n\n")}`, lines.includes("") && "", "-}"];
}

function isProse(line: string): boolean {
  const outsideCode = line.split(codeSpan).map((part, index) => (index % 2 === 0 ? part : "x"));
  const startsABlock = /^(?:\d+[.)](?: |$)|(?!@deprecated)[^\p{L}\p{N}"'(])/u;
  const hasMarkup = /[`[<\\]|:[^ ]| {2}|[^\S ]/;
  return ![startsABlock, hasMarkup].some((pattern) => pattern.test(outsideCode.join("")));
}

function escapeEmphasis(line: string): string {
  return line
    .split(codeSpan)
    .map((part, index) => (index % 2 === 0 ? part.replace(/[_*]/g, "\\$&") : part))
    .join("");
}
