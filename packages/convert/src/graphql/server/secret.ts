import { failure } from "@jtdkit/core";

/** A bearer token, and the means to keep it out of messages. */
export interface Secret {
  readonly header: Readonly<Record<string, string>>;
  /** Puts `[token]` wherever a message holds the token. It must never be given a part of the schema. */
  readonly hide: (message: string) => string;
}

/**
 * A shorter token, such as "dev", is also part of ordinary words, so it counts only as a whole
 * word.
 */
const unmistakableLength = 12;

export function secretOf(given = ""): Secret {
  const token = given.trim();
  if (token === "") return { header: {}, hide: (message) => message };
  // `fetch` would refuse it too, in a message that quotes it.
  if (/[^ -~]/.test(token)) {
    const message = "Expected a bearer token of printable ASCII, found another character in it.";
    throw failure("option-invalid", message);
  }
  const spellings = [JSON.stringify(token).slice(1, -1), encodeURIComponent(token), token];
  const anySpelling = spellings.map((text) => text.replace(/\W/g, "\\$&")).join("|");
  const wholeWord = `(?<=^|[^a-z\\d]|%20)(?:${anySpelling})(?![a-z\\d])`;
  const pattern = new RegExp(token.length < unmistakableLength ? wholeWord : anySpelling, "gi");
  return {
    header: { authorization: `Bearer ${token}` },
    hide: (message) => message.replace(pattern, "[token]"),
  };
}
