const shortEscapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

/**
 * A string literal in double quotes, for the languages that share C's common escapes.
 * `escapeCodePoint` writes each character that is invisible or that could mislead a reader.
 */
export function doubleQuoted(text: string, escapeCodePoint: (codePoint: number) => string): string {
  const escaped = text.replace(
    /["\\]|(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu,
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
