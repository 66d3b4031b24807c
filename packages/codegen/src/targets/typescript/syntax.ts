import type { Described } from "../../model/types.js";
import type { Code } from "../../print/code.js";
import { doubleQuoted, utf16Escape, wrap } from "../../print/text.js";

export const lineWidth = 80;

export function literal(text: string): string {
  return doubleQuoted(text, utf16Escape);
}

export function propertyKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : literal(key);
}

export function comment({ doc, deprecated }: Described): Code {
  const tags = deprecated === undefined ? [] : [`@deprecated ${asText(deprecated)}`.trimEnd()];
  const lines = wrap([...doc.map(asText), ...tags], 76);
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** Keeps text from ending its comment, or from giving the compiler an order such as `@internal`. */
function asText(line: string): string {
  return line.replaceAll("*/", "*\\/").replace(/@(?=ts-|internal|jsx)/g, "@\\");
}
