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

/** A method whose body is one expression. */
export function expressionMethod(head: string, expression: string): Code {
  return [`${head} =>`, indent(`${expression};`)];
}

/** A switch expression, as the end of a statement. */
export function switchOver(subject: string, arms: Code, otherwise: string): Code {
  return block(`${subject} switch`, [arms, `_ => ${otherwise},`], ";");
}

/** A collection expression between `before` and `after`: on one line if it is short. */
export function collection(before: string, items: readonly string[], after: string): Code {
  const line = `${before} [${items.join(", ")}]${after}`;
  if (line.length <= 110) return line;
  return [before, "[", indent(items.map((item) => `${item},`)), `]${after}`];
}
