import { type Code, indent } from "../../print/code.js";
import { doubleQuoted, utf16Escape, wrap } from "../../print/text.js";

export function literal(text: string): string {
  return doubleQuoted(text, utf16Escape);
}

export function comment(doc: readonly string[]): Code {
  const escaped = doc.map((line) =>
    line.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
  );
  const lines = wrap(escaped, 92);
  if (lines.length <= 1) return lines.map((line) => `/// <summary>${line}</summary>`);
  return ["<summary>", ...lines, "</summary>"].map((line) => `/// ${line}`.trimEnd());
}

export function block(head: Code, body: Code, end = ""): Code {
  return [head, "{", indent(body), `}${end}`];
}
