const escapes =
  /(?:\\x[\da-fA-F]{2}|\\[0-7]{3})+|\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\\./g;

/** The text that a string literal stands for. */
export function unquote(literal: string): string {
  const body = literal.slice(1, -1);
  return literal.startsWith("`") ? body.replaceAll("\r", "") : body.replace(escapes, unescaped);
}

function unescaped(sequence: string): string {
  const letter = sequence.charAt(1);
  if (sequence.length === 2) return "\x07\b\f\n\r\t\v"["abfnrtv".indexOf(letter)] ?? letter;
  if (/u/i.test(letter)) return String.fromCodePoint(Number(`0x${sequence.slice(2)}`));
  const bytes = sequence.split("\\").slice(1);
  return new TextDecoder().decode(
    Uint8Array.from(bytes, (byte) => Number(byte.startsWith("x") ? `0${byte}` : `0o${byte}`)),
  );
}

export interface StructTag {
  readonly values: ReadonlyMap<string, string>;
  /** The part from the first mistake on, which Go ignores. */
  readonly unread: string;
}

/** Reads `key:"value"` pairs as `reflect.StructTag` does. */
export function parseTag(text: string): StructTag {
  const values = new Map<string, string>();
  let end = 0;
  for (const [pair, key = "", value = ""] of text.matchAll(/ *([^\s:"]+):("(?:[^"\\]|\\.)*")/gy)) {
    if (!values.has(key)) values.set(key, unquote(value));
    end += pair.length;
  }
  return { values, unread: text.slice(end).trim() };
}
