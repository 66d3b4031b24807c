import { isJsonObject, writeJson } from "@jtdkit/core";
import { doubleQuoted, utf16Escape } from "../print/text.js";
import type { Phrase, Span } from "./types.js";

export function code(text: string): Span {
  return { kind: "code", text };
}

/** The phrases that are not empty, with a separator between them. */
export function joined(phrases: readonly Phrase[], separator: string): Phrase {
  return phrases
    .filter((phrase) => phrase.length > 0)
    .flatMap((phrase, index) => (index === 0 ? phrase : [separator, ...phrase]));
}

/** A line that starts in lower case was only wrapped. Any other break may belong to a list. */
export function paragraphs(lines: readonly string[]): Phrase[] {
  const texts = lines.length === 0 ? [] : lines.join("\n").split(/\n{2,}/);
  return texts.map((text) => [text.replace(/\n(?=\p{Ll})/gu, " ")]);
}

/** A JSON string in which nothing is invisible. */
export function quoted(text: string): string {
  return doubleQuoted(text, utf16Escape);
}

/** A key or name as it is written, in quotes only where it could be misread without them. */
export function spelled(text: string): string {
  const literal = quoted(text);
  return literal.length === text.length + 2 && !/^$|^ | $| {2}/.test(text) ? text : literal;
}

/** JSON on one line, or spread over lines from that margin. */
export function jsonText(value: unknown, margin?: string): string {
  if (typeof value === "string") return quoted(value);
  if (!Array.isArray(value) && !isJsonObject(value)) return writeJson(value);
  const inner = margin === undefined ? undefined : `${margin}  `;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const parts = Array.isArray(value)
    ? value.map((item) => jsonText(item, inner))
    : Object.entries(value).map(([key, member]) => `${quoted(key)}: ${jsonText(member, inner)}`);
  const isShortList =
    open === "[" && parts.length <= 3 && !parts.some((part) => /^[[{]/.test(part));
  return inner === undefined || parts.length === 0 || isShortList
    ? `${open}${parts.join(", ")}${close}`
    : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
}
