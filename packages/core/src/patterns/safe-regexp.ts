import { failure } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import type { PatternMatcher } from "../extensions/checks.js";
import { memoizeRecent } from "../memoize.js";
import { isUnambiguous, linearMatcher } from "./automaton.js";
import { backtrack } from "./backtracker.js";
import { type Group, type PatternNode, parsePattern } from "./parse-pattern.js";

/** `RegExp` gets a text only if it cannot try more than this many ways to match it. */
const mostNativePaths = 2 ** 18;
const mostBacktrackingSteps = 5_000_000;

/**
 * Like `new RegExp(pattern)`, but `test` always finishes. Where backtracking could take long, an
 * automaton gives the same verdict in linear time. A pattern with a backreference has no automaton:
 * past a limit on its steps it throws a `DiagnosticError` that names it.
 *
 * @example
 * const name = compile(schema, { extensions: ["x:checks"], regExp: safeRegExp });
 */
export const safeRegExp: (pattern: string) => PatternMatcher = /* @__PURE__ */ memoizeRecent(
  (pattern) => {
    const native = new RegExp(pattern);
    const tree = parsePattern(pattern);
    const safeLength = longestSafeText(pattern, tree);
    let careful: ((text: string) => boolean | undefined) | undefined;
    return {
      test(text) {
        if (text.length <= safeLength) return native.test(text);
        careful ??= linearMatcher(tree) ?? ((each) => backtrack(tree, each, mostBacktrackingSteps));
        const verdict = careful(text);
        if (verdict !== undefined) return verdict;
        throw failure(
          "pattern-too-slow",
          `Gave up on the pattern ${quote(pattern)}, which backtracks too much on the string ${quote(text)}. Write it without backreferences, or without a repeat inside a repeat.`,
        );
      },
    };
  },
);

/** Every ASCII character, and one of each kind that `.` and `\s` tell apart beyond it. */
function plainAlphabet(): string {
  return String.fromCharCode(...Array(128).keys(), 0xa0, 0xe9, 0x2028);
}

/** Finds what may single out a character that `plainAlphabet` lacks. */
const beyondPlain = /[^\0-\x7f]|\\(u(?!00[0-7])|x[^0-7]|[23])|\(\?[a-z]/;

/** The longest text that `RegExp` is certain to finish quickly, or -1. */
function longestSafeText(pattern: string, tree: Group): number {
  const isAnchored = tree.alternatives.every(
    ([first]) => first?.type === "anchor" && first.source === "^",
  );
  const bounded = longestWithFewPaths(tree, isAnchored);
  // Nested repeats, as in a slug or a host name, have a huge upper bound but are often unambiguous,
  // and then backtracking is fast.
  if (bounded >= 100 || beyondPlain.test(pattern) || !isUnambiguous(tree, plainAlphabet()))
    return bounded;
  return isAnchored ? mostNativePaths : Math.sqrt(mostNativePaths);
}

function longestWithFewPaths(tree: Group, isAnchored: boolean): number {
  // A pattern without a choice in it is linear even if it is tried at every position.
  if (countPaths(tree, 2 ** 30) === 1) return Infinity;
  let safe = -1;
  for (let length = 0; length < 2 ** 30; length = Math.ceil(length * 1.25 + 1)) {
    if (!(countPaths(tree, length) * (isAnchored ? 1 : length + 1) <= mostNativePaths)) return safe;
    safe = length;
  }
  return Infinity;
}

/** An upper bound on the ways that backtracking can try for a node, in a text of that length. */
function countPaths(node: PatternNode, length: number): number {
  if (node.type === "lookaround") return countPaths(node.body, length);
  if (node.type === "repeat") {
    // Every optional round takes a character, but a required one may match nothing.
    const optional = Math.min(node.max - node.min, length);
    return (optional + 1) * countPaths(node.body, length) ** (node.min + optional);
  }
  if (node.type !== "group") return 1;
  let sum = 0;
  for (const items of node.alternatives)
    sum += items.reduce((product, item) => product * countPaths(item, length), 1);
  return sum;
}
