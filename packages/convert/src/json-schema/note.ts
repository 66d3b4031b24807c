import { isJsonObject, type JsonObject } from "@jtdkit/core";

/**
 * What JSON Schema has no keyword for. It travels as the last line of `$comment`, because strict
 * validators refuse keywords that they do not know.
 */
export interface RoundTripNote {
  /** The number type, where the bounds alone would suggest another. */
  readonly type?: unknown;
  /** Set where the lengths and the pattern beside it were written for UTF-16 units. */
  readonly utf16?: boolean;
  readonly metadata?: JsonObject;
}

const lead = "jtdkit: ";

export function writeNote(note: RoundTripNote): string | undefined {
  const json = JSON.stringify(note);
  return json === "{}" ? undefined : lead + json;
}

/** The note that ends a comment; `undefined` for a comment without one. */
export function readNote(comment: unknown): RoundTripNote | undefined {
  const line = String(comment).split("\n").at(-1);
  if (!line?.startsWith(lead)) return undefined;
  try {
    const { type, utf16, metadata } = JSON.parse(line.slice(lead.length));
    return { type, utf16: utf16 === true, metadata: isJsonObject(metadata) ? metadata : {} };
  } catch {
    return undefined;
  }
}
