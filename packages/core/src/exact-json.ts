import type { JsonObject } from "./json.js";

/**
 * `JSON.parse`, except that an integer too large for a number to hold, up to 64 bits, is a bigint,
 * however it is spelled. All other numbers stay numbers.
 */
export function parseExactJson(text: string): unknown {
  const parsed: JsonObject = { root: JSON.parse(text) };
  if (!/(^|[\s:,[])-?(\d{16}|[\d.]+e)/i.test(text)) return parsed.root;
  // A second reading, with the numbers in quotes, has their digits in the same places.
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

function exactNumber(rounded: number, spelling: string): number | bigint {
  if (Math.abs(rounded) < 2 ** 53 || Math.abs(rounded) > 2 ** 64) return rounded;
  const [mantissa = "", exponent = 0] = spelling.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const point = whole.length + Number(exponent);
  const digits = (whole + fraction).padEnd(point, "0");
  return /[1-9]/.test(digits.slice(point)) ? rounded : BigInt(digits.slice(0, point));
}
