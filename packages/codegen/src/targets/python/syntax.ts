import type { Described } from "../../model/types.js";
import { type Code, indent, render } from "../../print/code.js";
import { doubleQuoted, wrap } from "../../print/text.js";

/** What is left of 88 columns in the body of a method. */
const lineWidth = 80;

export function literal(text: string): string {
  return doubleQuoted(text, (codePoint) => {
    const [letter, digits] = codePoint > 0xffff ? ["U", 8] : ["u", 4];
    return `\\${letter}${codePoint.toString(16).padStart(digits, "0")}`;
  });
}

/** A JSON value as the Python expression that `json.loads` would give. */
export function jsonLiteral(value: unknown): string {
  if (typeof value === "string") return literal(value);
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === null) return "None";
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map(jsonLiteral).join(", ")}]`;
  const entries = Object.entries(value).map(
    ([key, item]) => `${literal(key)}: ${jsonLiteral(item)}`,
  );
  return `{${entries.join(", ")}}`;
}

function docLines({ doc, deprecated }: Described): string[] {
  const notice = deprecated ? `Deprecated: ${deprecated}` : "Deprecated.";
  const paragraphs = deprecated === undefined ? doc : [...doc, ...(doc[0] ? [""] : []), notice];
  return wrap(paragraphs, lineWidth - 2);
}

/** For where no docstring can stand. The colon keeps the text from being a tool's directive. */
export function comment(described: Described): Code {
  return docLines(described).map((line) => `#: ${line}`.trimEnd());
}

export function docstring(described: Described): Code {
  const lines = docLines(described).map((line) => line.replace(/\\|"(?=""|$)/g, "\\$&"));
  if (lines.length <= 1) return lines.map((line) => `"""${line}"""`);
  return [`"""${lines.join("\n")}`, '"""'];
}

/** Items between brackets: on one line where they fit, and otherwise one to a line. */
export function bracketed(open: string, items: readonly string[], close: string): Code {
  const oneLine = open + items.join(", ") + close;
  if (oneLine.length <= lineWidth || items.length === 0) return oneLine;
  return [open, indent(items.map((item) => `${item},`)), close];
}

/** Code as one string, so that it can be part of a longer expression. */
export function asExpression(code: Code): string {
  return render(code, "    ").trimEnd();
}

export function block(header: Code, ...body: Code[]): Code {
  return [header, indent(body)];
}
