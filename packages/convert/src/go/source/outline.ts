import { type DiagnosticError, failure, quote, type SourceLocation } from "@jtdkit/core";

export interface Comment {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  /** Whether code comes before it on its line. */
  readonly isTrailing: boolean;
}

export interface SimplifiedSource {
  readonly code: string;
  readonly comments: readonly Comment[];
}

export type LocateOffset = (offset: number) => Required<SourceLocation>;

const tokens =
  /\/\/[^\n]*|\/\*.*?\*\/|\/\*|`[^`]*`|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'(?:[^'\\\n]|\\.)+'|\.?\d(?:[eEpP][-+]\d|[\w.])*|[\p{L}\p{Nd}_]+|[^\S\n]+|./gsu;
const closers = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));
const keywords = /^(chan|const|func|import|interface|map|package|struct|type|var)$/;
const longSum = /(?:"x*" *\+ *){50,}/g;

/**
 * A simplified copy of a Go file, with every offset kept: semicolons are written out, names and
 * strings are masked, and comments, variables and the bodies of functions are blank. The parser was
 * made for editors. Left to itself it misses the semicolon after `true` or a block comment, trips
 * over some names and long sums, and so refuses one valid file in four.
 */
export function simplifySource(text: string, locate: LocateOffset): SimplifiedSource {
  const comments: Comment[] = [];
  const open: { token: string; index: number }[] = [];
  let [code, previous, keyword, braces] = ["", "", "", 0];
  for (const { 0: token, index } of `${text}\n`.matchAll(tokens)) {
    if (/^(\/\*|["'`])$/.test(token))
      throw syntaxError(`This ${quote(token)} is never closed.`, locate(index));
    const isComment = /^\/[/*]/.test(token);
    if (isComment)
      comments.push({ text: token, from: index, to: index + token.length, isTrailing: !!previous });
    const isBlank = isComment || /^\s/.test(token);
    const endsLine = isBlank && token.includes("\n");
    const isSemicolon = token === ";" || (endsLine && endsStatement(previous));
    if (!isBlank) keyword ||= token;
    if (/^[)\]}]$/.test(token)) {
      const expected = closers.get(open.pop()?.token ?? "");
      if (token !== expected) {
        const wanted = expected ? quote(expected) : "a declaration";
        throw syntaxError(`Expected ${wanted}, found ${quote(token)}.`, locate(index));
      }
    }
    if (token === "}") braces--;
    const isHidden = keyword === "var" || (keyword === "func" && braces > 0);
    const shown = isHidden ? "" : isSemicolon ? ";" : isBlank ? "" : mask(token);
    code += shown.padEnd(token.length);
    if (token === "{") braces++;
    if (closers.has(token)) open.push({ token, index });
    if (isSemicolon && open.length === 0) keyword = "";
    if (endsLine || !isBlank) previous = endsLine ? "" : token;
  }
  const unclosed = open.at(-1);
  if (unclosed)
    throw syntaxError(`This ${quote(unclosed.token)} is never closed.`, locate(unclosed.index));
  return { code: code.replace(longSum, (sum) => "x+".padEnd(sum.length)), comments };
}

function mask(token: string): string {
  if (/^["`]/.test(token)) return `"${"x".repeat(token.length - 2)}"`;
  if (/^(\.?\d|')/.test(token)) return "1".repeat(token.length);
  return /^[\p{L}_]/u.test(token) && !keywords.test(token) ? "x".repeat(token.length) : token;
}

function endsStatement(token: string): boolean {
  return /^[\w")\]}]/.test(mask(token)) && !keywords.test(token);
}

export function syntaxError(message: string, location: SourceLocation): DiagnosticError {
  return failure("go-syntax", message, { location });
}

export function locatorOf(file: string, text: string): LocateOffset {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (Number(starts[middle]) <= offset) low = middle;
      else high = middle;
    }
    return { file, line: low + 1, column: offset - Number(starts[low]) + 1 };
  };
}
