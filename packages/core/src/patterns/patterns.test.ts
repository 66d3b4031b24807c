import fc from "fast-check";
import { expect, it } from "vitest";
import { compile, isPattern, safeRegExp, validate } from "../index.js";
import { isUnambiguous, linearMatcher } from "./automaton.js";
import { backtrack } from "./backtracker.js";
import { parsePattern } from "./parse-pattern.js";

const atoms = String.raw`a a b . \d \w \s [ab] [^a] [\]a] [] [^] \x61 \u0062 \141 \0 \8 \c \cJ \k { ] 😀 ^ $ \b \B \1 \1 \2 \k<n>`;
const { pattern } = fc.letrec((tie) => ({
  pattern: fc
    .array(fc.array(tie("term"), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.join("")).join("|")),
  term: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2 },
        { arbitrary: fc.constantFrom(...atoms.split(" ")), weight: 2 },
        tie("group"),
      ),
      fc.constantFrom("", "", "", "", "", "*", "+", "?", "*?", "+?", "{2}", "{0,2}", "{1,}"),
    )
    .map((parts) => parts.join("")),
  group: fc
    .tuple(fc.constantFrom("(", "(", "(?:", "(?<n>", "(?=", "(?!", "(?<=", "(?<!"), tie("pattern"))
    .map(([opening, inner]) => `${opening}${inner})`),
}));
const texts = fc.string({ unit: fc.constantFrom(..."aaabb1 \n\\c{😀"), maxLength: 6 });

it("both engines give the verdicts of RegExp", () => {
  const verdicts = [0, 0];
  const patterns = fc
    .oneof(
      pattern,
      pattern.map((inner) => `^(?:${inner})$`),
    )
    .filter(isPattern);
  const property = fc.property(patterns, fc.array(texts, { minLength: 8 }), (source, samples) => {
    const tree = parsePattern(source);
    const linear = linearMatcher(tree);
    if (!/\\[12k]/.test(source)) expect(linear).toBeDefined();
    for (const text of samples) {
      const expected = new RegExp(source).test(text);
      expect([backtrack(tree, text, 1e7), linear?.(text) ?? expected]).toEqual([
        expected,
        expected,
      ]);
      verdicts[Number(expected)]++;
    }
  });
  fc.assert(property, { numRuns: 1000 });
  expect(Math.min(...verdicts)).toBeGreaterThan(1500);
});

// RegExp would not finish any of these in a lifetime.
it.each([
  "^([A-Za-z0-9]+ ?)*$",
  "^(a|a)*$",
  "a*a*a*a*a*b",
  "^(?=(a+)+$)",
  "(?<=^b(a+)+)!",
  "^(a{1,30}){1,30}$",
  "^(a?){60}a{60}$",
])("gives the verdict of %s on a long string", (source) => {
  const schema = { type: "string", "x:checks": { pattern: source } };
  const [text, options] = [`${"a".repeat(5000)}!`, { extensions: ["x:checks"] }];
  expect(validate(schema, text, options)).toHaveLength(1);
  expect(compile(schema, { ...options, regExp: safeRegExp }).is(text)).toBe(false);
});

it.each([
  ["^[a-z]+(-[a-z]+)*$", true],
  ["^([a-z]([a-z-]{0,61}[a-z])?\\.)+[a-z]{2,}$", true],
  ["^([a-z]+-?)*$", false],
  ["^(a|a)*$", false],
  ["^(a|aa)*$", false],
  ["^(a*)*$", false],
  ["^(?=(a+)+$)", false],
])("leaves %s to RegExp at any length: %s", (source, expected) => {
  expect(isUnambiguous(parsePattern(source), "ab-.")).toBe(expected);
});

it("finishes where only a character beyond ASCII is ambiguous", () => {
  for (const source of ["^(中|[一-龥])*$", "^(\\u4e2d|[\\u4e00-\\u9fa5])*$", "^([^ -~]|\\W)*x"])
    expect(safeRegExp(source).test(`${"中".repeat(100)}!`)).toBe(false);
});

it("stays right when a text visits more states than are kept", () => {
  const text = fc.sample(fc.noBias(fc.constantFrom("a", "b")), { numRuns: 9000, seed: 1 }).join("");
  const test = linearMatcher(parsePattern("a[ab]{14}$"));
  expect([test(`${text}a${"b".repeat(14)}`), test(`${text}b${"a".repeat(14)}`)]).toEqual([
    true,
    false,
  ]);
});

it("names a pattern with a backreference that it gives up on", () => {
  const { test } = safeRegExp("^(a+)+\\1$");
  expect(test("a".repeat(50))).toBe(true);
  expect(() => test(`${"a".repeat(50)}!`)).toThrow(/"\^\(a\+\)\+\\\\1\$".*\[pattern-too-slow\]/);
});
