import fc from "fast-check";
import { expect, it } from "vitest";
import { patternDialects } from "./dialects.js";
import { translatePattern } from "./translate-pattern.js";

// The real engines run in the conformance suite. Here JavaScript's Unicode mode stands in for them.
const unicodeMode = {
  ...patternDialects.ruby,
  nestedRepeatGroup: undefined,
  anchors: ["^", "$"],
};

const asCodePoints = (text) =>
  text.replace(/[\ud800-\udfff]/g, (unit) => String.fromCodePoint(unit.charCodeAt(0) + 0x10000));

const atoms = String.raw`a b é 😀 . \d \W \s [^a] [a-\ud83d] [] [^] ^ $ \b \B \1 { \p`.split(" ");
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie("term"), { maxLength: 4 }).map((terms) => terms.join("")),
  term: fc
    .tuple(
      fc.oneof({ maxDepth: 3 }, fc.constantFrom(...atoms), tie("group")),
      fc.constantFrom("", "", "", "*", "+?", "?", "{2}", "|"),
    )
    .map((parts) => parts.join("")),
  group: fc
    .tuple(fc.constantFrom("(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!"), tie("pattern"))
    .map(([opening, body]) => `${opening}${body})`),
}));
const text = fc.string({ unit: fc.constantFrom(..."aab1é😀 \n{p"), maxLength: 4 });

it("gives a pattern that matches the same texts", () => {
  let translated = 0;
  const agrees = fc.property(pattern, fc.array(text, { minLength: 10 }), (source, texts) => {
    let original: RegExp;
    try {
      original = new RegExp(source);
    } catch {
      return;
    }
    const translation = translatePattern(source, unicodeMode);
    if (!("source" in translation)) return;
    translated++;
    // Unlike the engines that it stands in for, V8 also tries between the halves of a character.
    const other = new RegExp(`^[^]*?(?:${translation.source})`, "u");
    for (const each of texts) expect(other.test(asCodePoints(each))).toBe(original.test(each));
  });
  fc.assert(agrees, { seed: 8927, numRuns: 400 });
  expect(translated).toBeGreaterThan(100);
});

it.each([
  ["(a)?\\1", "a backreference to a group that may not have matched"],
  ["(?<=a+)b", "a lookbehind of varying length"],
  ["(?<=\\ba)b", "an assertion inside a lookbehind"],
])("says what Python lacks for %s", (source, lacks) => {
  expect(translatePattern(source, patternDialects.python)).toEqual({ lacks });
});
