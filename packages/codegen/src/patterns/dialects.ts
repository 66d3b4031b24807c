/** How one language's regular expressions differ from the syntax that all of them share. */
export interface PatternDialect {
  /** What messages call the engine, such as `Go's regexp`. */
  readonly name: string;
  /**
   * What the engine takes for one character. JavaScript takes a UTF-16 unit. For an engine of
   * `code-points`, the generated code must first write the text as UTF-16 and make each unit a code
   * point, adding 0x10000 to the surrogates. That changes only text with characters beyond U+FFFF.
   */
  readonly matches: "utf16-units" | "code-points";
  /** Writes a character that is not printable ASCII. */
  escape(codePoint: number): string;
  /** Match at the start and at the end of the whole text, and nowhere else. */
  readonly anchors: readonly [start: string, end: string];
  /** `\b` and `\B` for ASCII words. Without them they are spelt as lookarounds. */
  readonly wordBoundaries?: readonly [boundary: string, inside: string];
  /** `fixed` allows any lookahead, and a lookbehind whose alternatives each have one length. */
  readonly lookarounds: "none" | "fixed" | "any";
  /** Goes after a pattern that has a lookbehind. */
  readonly afterLookbehind?: string;
  /** Stands for `?:` in a group that only holds a repeat and is repeated, as in `(a+)?`. */
  readonly nestedRepeatGroup?: string;
  readonly hasBackreferences: boolean;
  /** The limit on a counted repeat, and on the product of nested ones. */
  readonly maxRepeat: number;
}

const hex = (codePoint: number, digits = 1): string => codePoint.toString(16).padStart(digits, "0");
const inBraces = (codePoint: number): string => `\\x{${hex(codePoint)}}`;

const backtracking = {
  matches: "code-points",
  anchors: ["\\A", "\\z"],
  lookarounds: "fixed",
  hasBackreferences: true,
  maxRepeat: 2 ** 31 - 2,
} as const;

const linearTime = {
  matches: "code-points",
  escape: inBraces,
  anchors: ["^", "$"],
  lookarounds: "none",
  hasBackreferences: false,
  maxRepeat: 1000,
} as const;

/** The engines of the built-in targets. Each must search for the pattern, with no flag set. */
export const patternDialects: Readonly<
  Record<"go" | "rust" | "python" | "ruby" | "java" | "dotnet", PatternDialect>
> = {
  go: { ...linearTime, name: "Go's regexp", wordBoundaries: ["\\b", "\\B"] },
  rust: { ...linearTime, name: "Rust's regex", wordBoundaries: ["(?-u:\\b)", "(?-u:\\B)"] },
  python: {
    ...backtracking,
    name: "Python's re",
    anchors: ["\\A", "\\Z"],
    escape: (point) => (point > 0xffff ? `\\U${hex(point, 8)}` : `\\u${hex(point, 4)}`),
  },
  ruby: {
    ...backtracking,
    name: "Ruby's Regexp",
    escape: (point) => `\\u{${hex(point)}}`,
    // Ruby warns as it merges two repeats, which it cannot do across a group with flags.
    nestedRepeatGroup: "?-i:",
    maxRepeat: 100_000,
  },
  java: {
    ...backtracking,
    name: "Java's Pattern",
    escape: inBraces,
    // Java looks behind by UTF-16 units, unless a character beyond U+FFFF follows in the pattern.
    afterLookbehind: "\u{10000}{0}",
  },
  dotnet: {
    ...backtracking,
    name: ".NET's Regex",
    matches: "utf16-units",
    escape: (unit) => `\\u${hex(unit, 4)}`,
    lookarounds: "any",
  },
};
