/**
 * JSON Schema matches a pattern against code points, as JavaScript's `u` flag does, and `x:checks`
 * against UTF-16 units. This file tells when that makes no difference.
 */

/** Where the two readings of a pattern give one verdict. The BMP is all text without surrogates. */
export type Agreement = "always" | "within-bmp" | "unknown";

const tokenPattern = /\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|\(\?:|\{[\d,]+\}\??|[*+?]\??|./gs;

export function compilePattern(pattern: string, flags: "u" | ""): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** Compares the two readings of a pattern. If unsure, it reports that they may differ. */
export function agreementOf(pattern: string): Agreement {
  if (!compilePattern(pattern, "") || namesCodePoints(pattern)) return "unknown";
  const tokens = tokensOf(pattern);
  const looksAround = tokens.some((token) => /^(\(\?<?[=!]|\\[Bk1-9])/.test(token));
  const agrees = looksAround
    ? isAnchored(tokens) && !tokens.some(takesSurrogates)
    : tokens.every((token, index) => !takesSurrogates(token) || keepsPairs(tokens, index));
  return agrees ? "always" : "within-bmp";
}

/** Whether all text that matches has as many code points as UTF-16 units. */
export function confinesToBmp(pattern: string): boolean {
  if (agreementOf(pattern) !== "always") return false;
  const tokens = tokensOf(pattern);
  return isAnchored(tokens) && tokens.at(-1) === "$" && !tokens.some(takesSurrogates);
}

/** Takes the backslash from needless escapes such as `\_`, which the `u` flag refuses. */
export function withoutNeedlessEscapes(pattern: string): string {
  const tokens = tokensOf(pattern).map((token) =>
    token === "\\-"
      ? "-"
      : token.replace(/\\(.)/gs, (all, sign) => (/[ "#%&';@_`~]/.test(sign) ? sign : all)),
  );
  return tokens.join("");
}

function tokensOf(pattern: string): string[] {
  return pattern.match(tokenPattern) ?? [];
}

/** Whether it holds `\p{…}`, `\u{…}`, or a character beyond the BMP. */
function namesCodePoints(pattern: string): boolean {
  return /\\[pPu]\{|\\u[dD][89a-fA-F]|[\ud800-\udfff]/.test(pattern.replaceAll("\\\\", "_"));
}

function isAnchored(tokens: readonly string[]): boolean {
  let depth = 0;
  for (const token of tokens) {
    if (token.startsWith("(")) depth++;
    else if (token === ")") depth--;
    else if (token === "|" && depth === 0) return false;
  }
  return tokens[0] === "^";
}

function takesSurrogates(token: string): boolean {
  return (
    /^(\.|\[|\\[DSW])/.test(token) && (matches(token, "", "\ud83d") || matches(token, "u", "😀"))
  );
}

function matches(pattern: string, flags: "u" | "", text: string): boolean {
  return compilePattern(pattern, flags)?.test(text) ?? false;
}

/**
 * Whether the character class at that index always matches both halves of a surrogate pair
 * together.
 */
function keepsPairs(tokens: readonly string[], index: number): boolean {
  const [token = "", ...ahead] = tokens.slice(index, index + 5);
  if (matches(token, "", "\ud83d") !== matches(token, "u", "😀")) return false;
  if (ahead[0]?.startsWith("*") || ahead.length === 0) return true;
  if (!ahead.shift()?.startsWith("+")) return false;
  const [next = "$", quantifier = ""] = ahead[0] === ")" ? ahead.slice(1) : ahead;
  return !/^[()|*+?{^]|^\\b/.test(next) && !takesSurrogates(next) && !/^[*?{]/.test(quantifier);
}
