/**
 * Rewrites a JavaScript pattern for another engine, so that both match the same texts. The result
 * uses only what all engines agree on: `.`, `\d`, `\s` and `\w` become explicit ranges.
 */
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import type { PatternDialect } from "./dialects.js";

/** The pattern in the other syntax, or the first feature of it that the engine lacks. */
export type PatternTranslation = { readonly source: string } | { readonly lacks: string };

interface Translating {
  readonly dialect: PatternDialect;
  /** The groups that a backreference reads, in order. No other group captures. */
  readonly captured: readonly AST.CapturingGroup[];
  lacks?: string;
  looksBehind?: boolean;
}

/** `pattern` must be valid for `new RegExp(pattern)`, as the schema's parser makes sure. */
export function translatePattern(pattern: string, dialect: PatternDialect): PatternTranslation {
  const tree = new RegExpParser().parsePattern(pattern);
  const captured: AST.CapturingGroup[] = [];
  visitRegExpAST(tree, {
    onCapturingGroupEnter: (group) => group.references.length > 0 && captured.push(group),
  });
  const state: Translating = { dialect, captured };
  const source = writeAlternatives(state, tree, 1).join("|");
  if (state.lacks !== undefined) return { lacks: state.lacks };
  return { source: source + (state.looksBehind ? (dialect.afterLookbehind ?? "") : "") };
}

function lacking(state: Translating, feature: string): string {
  state.lacks ??= feature;
  return "";
}

/** `repeats` is the product of the counted repeats around the node. */
function writeAlternatives(
  state: Translating,
  { alternatives }: { alternatives: readonly AST.Alternative[] },
  repeats: number,
): string[] {
  return alternatives.map(({ elements }) =>
    elements.map((element) => write(state, element, repeats)).join(""),
  );
}

function write(state: Translating, node: AST.Element, repeats: number): string {
  switch (node.type) {
    case "Group":
    case "CapturingGroup": {
      if (node.type === "Group" && node.modifiers) return lacking(state, "a group with flags");
      const captures = node.type === "CapturingGroup" && state.captured.includes(node);
      const isNestedRepeat = node.parent.type === "Quantifier" && holdsOnlyRepeat(node);
      const plain = (isNestedRepeat && state.dialect.nestedRepeatGroup) || "?:";
      return `(${captures ? "" : plain}${writeAlternatives(state, node, repeats).join("|")})`;
    }
    case "Quantifier":
      return writeQuantifier(state, node, repeats);
    case "Assertion":
      return writeAssertion(state, node, repeats);
    case "Backreference":
      return writeBackreference(state, node);
    case "Character":
      return writeUnit(state.dialect, node.value);
    default:
      return writeClass(state.dialect, node.raw);
  }
}

function holdsOnlyRepeat({ alternatives }: AST.Group | AST.CapturingGroup): boolean {
  const [only, another] = alternatives.flatMap(({ elements }) => elements);
  if (!only || another) return false;
  const isGroup = only.type === "Group" || only.type === "CapturingGroup";
  return isGroup ? holdsOnlyRepeat(only) : only.type === "Quantifier";
}

function writeQuantifier(state: Translating, node: AST.Quantifier, repeats: number): string {
  const { element, min, max, raw } = node;
  // Some engines refuse to repeat what takes no text, and once is as good as many times.
  if (lengthOf(element) === 0 && state.captured.length === 0)
    return min === 0 ? "" : write(state, element, repeats);
  const total = repeats * Math.max(max === Infinity ? min : max, 1);
  const { maxRepeat } = state.dialect;
  if (total > maxRepeat) return lacking(state, `more than ${maxRepeat} counted repeats`);
  const symbol = raw.charAt(element.raw.length);
  const count = min === max ? `{${min}}` : `{${min},${max === Infinity ? "" : max}}`;
  // Laziness is left out: it does not change whether there is a match.
  return write(state, element, total) + (symbol === "{" ? count : symbol);
}

function writeAssertion(state: Translating, node: AST.Assertion, repeats: number): string {
  const { dialect } = state;
  if (dialect.lookarounds === "fixed" && isInLookbehind(node) && node.kind !== "start")
    return lacking(state, "an assertion inside a lookbehind");
  if (node.kind === "word") {
    const word = "[0-9A-Z_a-z]";
    const [afterWord, afterOther] = node.negate ? ["=", "!"] : ["!", "="];
    const spelt = `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
    return dialect.wordBoundaries?.[node.negate ? 1 : 0] ?? spelt;
  }
  if (!("alternatives" in node)) return dialect.anchors[node.kind === "start" ? 0 : 1];
  if (dialect.lookarounds === "none") return lacking(state, `a ${node.kind}`);
  const alternatives = writeAlternatives(state, node, repeats);
  const opening = `(?${node.kind === "lookbehind" ? "<" : ""}${node.negate ? "!" : "="}`;
  if (node.kind === "lookahead" || dialect.lookarounds === "any")
    return `${opening}${alternatives.join("|")})`;
  if (node.alternatives.some((alternative) => Number.isNaN(lengthOf(alternative))))
    return lacking(state, "a lookbehind of varying length");
  state.looksBehind = true;
  return `(?:${alternatives.map((each) => `${opening}${each})`).join(node.negate ? "" : "|")})`;
}

/**
 * A reference to a group that has not matched succeeds in JavaScript and fails elsewhere. So the
 * group must stand earlier in a sequence that holds the reference, where it cannot be passed over.
 */
function writeBackreference(state: Translating, node: AST.Backreference): string {
  if (!state.dialect.hasBackreferences) return lacking(state, "a backreference");
  const group = node.resolved;
  if (Array.isArray(group) || group.end > node.start || !ancestorsOf(node).includes(group.parent))
    return lacking(state, "a backreference to a group that may not have matched");
  if (isInLookbehind(node)) return lacking(state, "a backreference inside a lookbehind");
  return `(?:\\${state.captured.indexOf(group) + 1})`;
}

function ancestorsOf({ parent }: AST.Node): AST.Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function isInLookbehind(node: AST.Node): boolean {
  return ancestorsOf(node).some((outer) => "kind" in outer && outer.kind === "lookbehind");
}

/** The units that every match takes, or NaN if that varies. */
function lengthOf(node: AST.Element | AST.Alternative): number {
  switch (node.type) {
    case "Alternative":
      return node.elements.reduce((sum, element) => sum + lengthOf(element), 0);
    case "Group":
    case "CapturingGroup": {
      const [first = 0, ...others] = node.alternatives.map(lengthOf);
      return others.every((length) => length === first) ? first : Number.NaN;
    }
    case "Quantifier": {
      const length = lengthOf(node.element);
      return length === 0 || node.min === node.max ? length * node.min : Number.NaN;
    }
    case "Assertion":
      return 0;
    case "Backreference":
      return Number.NaN;
    default:
      return 1;
  }
}

function writeUnit({ matches, escape: escapeCodePoint }: PatternDialect, unit: number): string {
  const text = String.fromCharCode(unit);
  if (/[!-_a-~ ]/.test(text)) return text.replace(/[\\^$.*+?()[\]{}|-]/, "\\$&");
  const isMoved = matches === "code-points" && unit >= 0xd800 && unit < 0xe000;
  return escapeCodePoint(isMoved ? unit + 0x10000 : unit);
}

let everyUnit: string | undefined;

/** Asks JavaScript which units a class holds, since `.` and `\s` hold others in every engine. */
function writeClass(dialect: PatternDialect, raw: string): string {
  everyUnit ??= Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
  const isNegated = new RegExp(raw).test("\uffff");
  const runs = new RegExp(isNegated ? `(?:(?!${raw})[^])+` : `${raw}+`, "g");
  // The surrogates may move, so no range may run into or out of them.
  const ranges = [0, 0xd800, 0xe000].flatMap((from, at, starts) =>
    [...(everyUnit as string).slice(from, starts[at + 1]).matchAll(runs)].map(([run]) => {
      const ends = new Set([run.charCodeAt(0), run.charCodeAt(run.length - 1)]);
      // .NET takes no `\-` as the start of a range.
      const writeEnd = (unit: number): string =>
        ends.size > 1 && unit === 0x2d ? dialect.escape(unit) : writeUnit(dialect, unit);
      return [...ends].map(writeEnd).join("-");
    }),
  );
  if (ranges.length > 0) return `[${isNegated ? "^" : ""}${ranges.join("")}]`;
  return isNegated ? "[\\s\\S]" : `(?:${dialect.anchors[1]}x)`;
}
