/**
 * JavaScript's regular expressions in the syntax of Go's regexp. JavaScript matches UTF-16 units,
 * so each surrogate is moved to a code point of its own, as `jtdPattern` does with the text.
 */
import { type AST, RegExpParser } from "@eslint-community/regexpp";

export type Translation = { readonly source: string } | { readonly lacks: string };

/** Go's limit on a counted repeat, and on the product of nested ones. */
const maxRepeat = 1000;

export function translatePattern(pattern: string): Translation {
  let lacks: string | undefined;
  const lacking = (feature: string): string => {
    lacks ??= feature;
    return "";
  };
  const write = (node: AST.Element | AST.Pattern, repeats: number): string => {
    switch (node.type) {
      case "Pattern":
      case "Group":
      case "CapturingGroup": {
        if (node.type === "Group" && node.modifiers) return lacking("a group with flags");
        const body = node.alternatives
          .map(({ elements }) => elements.map((element) => write(element, repeats)).join(""))
          .join("|");
        return node.type === "Pattern" ? body : `(?:${body})`;
      }
      case "Quantifier": {
        const { element, min, max, raw } = node;
        const total = repeats * Math.max(max === Infinity ? min : max, 1);
        if (total > maxRepeat) return lacking(`more than ${maxRepeat} counted repeats`);
        // Laziness does not change whether there is a match.
        const symbol = raw.slice(element.raw.length).charAt(0);
        const count = min === max ? `{${min}}` : `{${min},${max === Infinity ? "" : max}}`;
        return write(element, total) + (symbol === "{" ? count : symbol);
      }
      case "Assertion":
        return "alternatives" in node ? lacking(`a ${node.kind}`) : node.raw;
      case "Backreference":
        return lacking("a backreference");
      case "Character":
        return character(node.value);
      default:
        return characterClass(node.raw);
    }
  };
  const source = write(new RegExpParser().parsePattern(pattern), 1);
  return lacks === undefined ? { source } : { lacks };
}

function character(unit: number): string {
  const text = String.fromCharCode(unit);
  if (/[!-_a-~ ]/.test(text)) return text.replace(/[\\^$.*+?()[\]{}|-]/, "\\$&");
  const isSurrogate = unit >= 0xd800 && unit < 0xe000;
  return `\\x{${(isSurrogate ? unit + 0x10000 : unit).toString(16)}}`;
}

let everyUnit: string | undefined;

/** Asks JavaScript which units a class holds, since `.` and `\s` hold others in Go. */
function characterClass(raw: string): string {
  everyUnit ??= Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
  const isNegated = new RegExp(raw).test("\uffff");
  const runs = new RegExp(isNegated ? `(?:(?!${raw})[^])+` : `${raw}+`, "g");
  // The surrogates have moved, so no range may run into or out of them.
  const ranges = [0, 0xd800, 0xe000].flatMap((from, at, starts) =>
    [...(everyUnit as string).slice(from, starts[at + 1]).matchAll(runs)].map(([run]) => {
      const [first, last] = [run.charCodeAt(0), run.charCodeAt(run.length - 1)];
      return first === last ? character(first) : `${character(first)}-${character(last)}`;
    }),
  );
  if (ranges.length === 0) return isNegated ? "(?s:.)" : "[^\\x{0}-\\x{10ffff}]";
  return `[${isNegated ? "^" : ""}${ranges.join("")}]`;
}
