import { safeRegExp } from "@jtdkit/core";

/** Under the `u` flag: what takes one code point, or else some syntax that is to stay as it is. */
const token =
  /(?<character>\[(?:\\.|[^\]\\])*\]|\\ud[89ab]..\\ud[c-f]..|\\[pu]\{[^}]*\}|\\u.{4}|\\x..|\\c.|\\[^bk1-9]|[^\\()|^$*+?{])|\(\?(?:<[^=!][^>]*>|<?[=!]|[a-z-]*:)|\\k<[^>]*>|\\\d+|\\.|\{[\d,]+\}|./gisu;

const firstStandIn = 0x100;

/**
 * `new RegExp(pattern, "u").test(text)`, without the risk of a hang. `safeRegExp` has no `u` flag,
 * so each code point beyond ASCII gets one UTF-16 unit as a stand-in, and each character of the
 * pattern becomes the list of the text's characters that it matches.
 */
export function testWithUnicodeFlag(pattern: string, text: string): boolean {
  const standIns = new Map<string, number>();
  for (const point of text) {
    const code = point.charCodeAt(0);
    if (!standIns.has(point)) standIns.set(point, code < 128 ? code : firstStandIn + standIns.size);
  }
  const plain = pattern.replace(token, (whole, character?: string) => {
    if (character === undefined) return whole;
    const matcher = new RegExp(`^${character}$`, "u");
    const units = [...standIns].filter(([point]) => matcher.test(point));
    return `[${units.map(([, unit]) => `\\u${unit.toString(16).padStart(4, "0")}`).join("")}]`;
  });
  const units = Array.from(text, (point) => String.fromCharCode(standIns.get(point) as number));
  return safeRegExp(plain).test(units.join(""));
}
