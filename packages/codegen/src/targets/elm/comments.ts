import type { Documented } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import { wrap } from "../../print/text.js";

type Commented = Pick<Documented, "doc"> & Partial<Documented>;

const textWidth = 96;
const codeSpan = /(`[^`\s]+(?: [^`\s]+)*`)(?!`)/;

function linesOf({ doc, deprecated }: Commented): string[] {
  if (deprecated === undefined) return [...doc];
  return [...doc, ...(doc.length > 0 ? [""] : []), `Deprecated. ${deprecated}`.trimEnd()];
}

/** For fields and constructors, which cannot have a doc comment. */
export function lineComments(commented: Commented): string[] {
  return wrap(linesOf(commented), textWidth).map((line) => `-- ${line}`.trimEnd());
}

/** elm-format rewrites these as Markdown, so all but plain prose goes in a block that it leaves alone. */
export function docComment(commented: Commented): Code {
  const text = linesOf(commented).map((line) => line.replace(/\{(?=-)|-(?=\})/g, "$& "));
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
  const startsABlock = /^(?:\d+[.)](?: |$)|[^\p{L}\p{N}"'(])/u;
  const hasMarkup = /[`[<\\]|:[^ ]| {2}|[^\S ]/;
  return ![startsABlock, hasMarkup].some((pattern) => pattern.test(outsideCode.join("")));
}

function escapeEmphasis(line: string): string {
  return line
    .split(codeSpan)
    .map((part, index) => (index % 2 === 0 ? part.replace(/[_*]/g, "\\$&") : part))
    .join("");
}
