import { failure } from "@jtdkit/core";

/** A bearer token, and the means to keep it out of what we print. */
export interface Secret {
  readonly header: Readonly<Record<string, string>>;
  readonly hide: (text: string) => string;
  /** A reviver for `JSON.parse`, which sees text after its escapes are undone. */
  readonly hideInJson: (key: string, value: unknown) => unknown;
}

/** A shorter token, such as "test", may well be part of a name, which has to stay as it is. */
const unmistakableLength = 12;
const structuralKeys = ["name", "kind", "defaultValue"];

export function secretOf(given = ""): Secret {
  const token = given.trim();
  if (token === "") return { header: {}, hide: (text) => text, hideInJson: (_, value) => value };
  // `fetch` would refuse it too, in a message that quotes it.
  if (/[^ -~]/.test(token)) {
    const message = "Expected a bearer token of printable ASCII, found another character in it.";
    throw failure("option-invalid", message);
  }
  const spellings = [JSON.stringify(token).slice(1, -1), encodeURIComponent(token), token];
  const pattern = new RegExp(spellings.map((text) => text.replace(/\W/g, "\\$&")).join("|"), "gi");
  const hide = (text: string): string => text.replace(pattern, "[token]");
  const keptKeys = token.length < unmistakableLength ? structuralKeys : [];
  return {
    header: { authorization: `Bearer ${token}` },
    hide,
    hideInJson: (key, value) =>
      typeof value === "string" && !keptKeys.includes(key) ? hide(value) : value,
  };
}
