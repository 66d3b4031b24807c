import fc from "fast-check";
import { expect, it } from "vitest";
import { testWithUnicodeFlag } from "./unicode-match.js";

it.each([
  "^\\p{Lu}\\P{L}{1,2}$",
  "^.{2}$",
  "^(?<first>[^a])\\k<first>\\b",
  "(😀|\\u{e9})+\\1",
  "\\ud83d\\ude00\\.?\\x61",
  "(?<!\\s)[😀-😎\\]](?!\\w)\\B",
  "^(?:\\d|\\S-)*$",
])("gives RegExp's verdict on %s", (pattern) => {
  const verdicts = new Set();
  const texts = fc.string({ unit: fc.constantFrom(..."aÉé😀😀 1-"), maxLength: 4 });
  const property = fc.property(texts, (text) => {
    verdicts.add(testWithUnicodeFlag(pattern, text));
    return testWithUnicodeFlag(pattern, text) === new RegExp(pattern, "u").test(text);
  });
  fc.assert(property, { numRuns: 400, examples: [["😀😀a"], ["😀a"], ["É1"]] });
  expect(verdicts.size).toBe(2);
});

it("finishes where RegExp would not", () => {
  expect(testWithUnicodeFlag("^(\\p{L}+ ?)*$", `${"é".repeat(80)}!`)).toBe(false);
});
