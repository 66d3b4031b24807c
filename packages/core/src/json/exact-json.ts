import type { JsonObject } from "./json.js";

/** The start of a number that is long, has an exponent, or lies very near an integer. */
const mayLoseDigits = /(^|[\s:,[])-?(\d{16}|\d{13,}\.|\d+\.(0000|9999)|[\d.]+e)/i;

/**
 * `JSON.parse`, except where a number of up to 64 bits would be rounded to an integer that it is
 * not. A long integer is a bigint, however it is spelled. A fraction such as `4503599627370497.5`
 * is a `Number` object, whose text is its own digits.
 */
export function parseExactJson(text: string): unknown {
  const parsed: JsonObject = { root: JSON.parse(text) };
  if (!mayLoseDigits.test(text)) return parsed.root;
  // Parse again with each number in quotes. The result has the same structure, and holds each
  // number's original digits.
  let inString = false;
  const quoted = text.replace(/\\.|"|-?\d[\d.e+-]*/gi, (token) => {
    if (token === '"') inString = !inString;
    else if (!inString) return `"${token}"`;
    return token;
  });
  const pending: [JsonObject, JsonObject][] = [[parsed, { root: JSON.parse(quoted) }]];
  for (const [values, spellings] of pending) {
    for (const [key, value] of Object.entries(values)) {
      if (typeof value === "number") values[key] = exactNumber(value, spellings[key] as string);
      else if (value && typeof value === "object")
        pending.push([value as JsonObject, spellings[key] as JsonObject]);
    }
  }
  return parsed.root;
}

function exactNumber(rounded: number, spelling: string): unknown {
  if (rounded % 1 || Math.abs(rounded) > 2 ** 64) return rounded;
  const [mantissa = "", exponent = 0] = spelling.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const point = Math.max(whole.length + Number(exponent), 0);
  const digits = whole + fraction;
  if (/[1-9]/.test(digits.slice(point)))
    return Object.assign(Object(rounded), { toString: () => spelling });
  return Number.isSafeInteger(rounded)
    ? rounded
    : BigInt(digits.padEnd(point, "0").slice(0, point));
}
