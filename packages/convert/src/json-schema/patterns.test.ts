import fc from "fast-check";
import { test } from "vitest";
import { runs } from "../test-values.js";
import { agreementOf, compilePattern, confinesToBmp } from "./patterns.js";

test("a pattern said to agree has one verdict with and without the u flag", () => {
  const pieces = fc.constantFrom(
    ...". . [^a] \\S \\w a a b ^ $ $ * + + ? {2} | ( ) ) (?! (?<= \\b \\B \\1 [\\0-\\uffff]".split(
      " ",
    ),
  );
  const words = (length) =>
    length === 0
      ? [""]
      : [
          "",
          ...words(length - 1).flatMap((word) => ["a", "b", "😀"].map((letter) => letter + word)),
        ];
  const samples = words(3);
  const property = fc.property(
    fc.constantFrom("", "^"),
    fc.array(pieces, { maxLength: 6 }),
    fc.constantFrom("", "$"),
    (start, parts, end) => {
      const pattern = start + parts.join("") + end;
      const [unicode, plain] = [compilePattern(pattern, "u"), compilePattern(pattern, "")];
      if (!unicode || agreementOf(pattern) !== "always") return true;
      const isConfined = confinesToBmp(pattern);
      return samples.every(
        (text) =>
          unicode.test(text) === plain.test(text) &&
          !(isConfined && text.includes("😀") && plain.test(text)),
      );
    },
  );
  fc.assert(property, { numRuns: runs * 50 });
});
