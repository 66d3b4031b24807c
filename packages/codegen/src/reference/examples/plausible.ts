import type { SchemaNode, TypeNode } from "@jtdkit/core";
import { wordsOf } from "../../naming/words.js";

const timestamp = "2024-05-31T09:30:00Z";

/** Each value, with the formats and the last words of keys that suggest it. */
type Suggestions<T> = readonly (readonly [clues: string, value: T])[];

const texts = byClue([
  ["email mail", "user@example.com"],
  ["url uri iri link href endpoint website homepage", "https://example.com"],
  ["host hostname domain", "example.com"],
  ["ip ipv4", "192.0.2.1"],
  ["ipv6", "2001:db8::1"],
  ["uuid guid", "3f2b8c1e-7d4a-4e96-b5a0-1c9d6e8f2a47"],
  ["id", "a1b2c3"],
  ["date-time datetime timestamp at", timestamp],
  ["date birthday", "2024-05-31"],
  ["time", "09:30:00Z"],
  ["duration timeout interval", "30s"],
  ["int64 uint64", "1"],
  ["path file", "path/to/file"],
  ["version", "1.0.0"],
  ["color colour", "#336699"],
  ["phone", "+1-202-555-0100"],
  ["country", "US"],
  ["currency", "USD"],
  ["language locale", "en"],
]);

const numbers = byClue([
  ["port", 8080],
  ["year", 2024],
  ["age days seconds timeout", 30],
  ["cents amount price size limit width height", 100],
  ["latitude lat", 48.86],
  ["longitude lon lng", 2.35],
]);

function byClue<T>(suggestions: Suggestions<T>): ReadonlyMap<unknown, T> {
  return new Map(
    suggestions.flatMap(([clues, value]) => clues.split(" ").map((clue) => [clue, value])),
  );
}

function lastWords(key: string): string[] {
  return wordsOf(key.slice(-40)).map((word) => word.toLowerCase());
}

function suggested<T>(values: ReadonlyMap<unknown, T>, { metadata }: SchemaNode, key: string): T[] {
  const word = lastWords(key).at(-1);
  return [metadata.format, word, word?.replace(/s$/, "")].flatMap((clue) => values.get(clue) ?? []);
}

/** For a node that takes any value. */
export function plausibleAnything(node: SchemaNode, key: string): string {
  return suggested(texts, node, key)[0] ?? "anything";
}

/** What a reader would expect under that key, the likeliest first. They need not be valid. */
export function plausibleValues(node: TypeNode, key: string, isSecret: boolean): unknown[] {
  const { type, int64, checks = {} } = node;
  if (type === "boolean") return [true, false];
  if (type === "timestamp") return [timestamp, checks.minimum, checks.maximum];
  if (type === "string" && !int64) {
    const text = isSecret ? "<secret>" : lastWords(key).join(" ") || "text";
    const fitted = text
      .padEnd(Math.min(checks.minLength ?? 0, 1000), isSecret ? "*" : "x")
      .slice(0, checks.maxLength);
    return isSecret ? [fitted] : [...suggested(texts, node, key), fitted];
  }
  const candidates = [
    ...suggested(numbers, node, key),
    ...(type.startsWith("float") && !int64 ? [1.5] : []),
    1,
    checks.multipleOf,
    checks.minimum,
    Number(checks.exclusiveMinimum) + 1,
    checks.maximum,
    Number(checks.exclusiveMaximum) - 1,
    0.5,
  ].filter((number) => Number.isFinite(Number(number)));
  return type === "string" ? candidates.map(String) : candidates;
}
