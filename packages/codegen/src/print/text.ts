const shortEscapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

const invisible = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const needsEscape = new RegExp(`["\\\\]|${invisible.source}`, "gu");

/**
 * A string literal in double quotes, for the languages that share C's common escapes.
 * `escapeCodePoint` writes each character that is invisible or that could mislead a reader.
 */
export function doubleQuoted(text: string, escapeCodePoint: (codePoint: number) => string): string {
  const escaped = text.replace(
    needsEscape,
    (character) => shortEscapes[character] ?? escapeCodePoint(character.codePointAt(0) ?? 0),
  );
  return `"${escaped}"`;
}

/** `\uXXXX`, twice for a code point beyond 16 bits. */
export function utf16Escape(codePoint: number): string {
  return String.fromCodePoint(codePoint)
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
}

/** The text with `\uXXXX` for each character that cannot be seen, as a pattern would write it. */
export function withVisibleEscapes(text: string): string {
  return text.replace(invisible, (character) => utf16Escape(character.codePointAt(0) ?? 0));
}

/** A name from the user as the start of a file's name. */
export function safeFileStem(name: string): string {
  return name.replace(/[^\p{L}\p{N}_.-]/gu, "_");
}

/** Breaks long lines at spaces, and keeps the author's own breaks and margins. */
export function wrap(lines: readonly string[], width: number): string[] {
  return lines.flatMap((line) => {
    if (line.length <= width) return [line];
    const margin = line.slice(0, line.length - line.trimStart().length);
    const wrapped: string[] = [];
    for (const word of line.trimStart().split(/ +/)) {
      const last = wrapped.at(-1);
      if (last === undefined || last.length + 1 + word.length > width) wrapped.push(margin + word);
      else wrapped[wrapped.length - 1] = `${last} ${word}`;
    }
    return wrapped;
  });
}
