import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { type Choices, chance, oneOf } from "../random/choices.js";

const parsedPatterns = new Map<string, AST.Pattern>();
const alphabets = new Map<string, readonly [ascii: string, all: string]>();
let everyCharacter: string | undefined;

/**
 * Text that is likely to match. Lookarounds and word boundaries are left to chance, so the caller
 * must test it. Repeats go on until the text has about `length` units, and stop for good at `limit`.
 */
export function drawNearPattern(
  choices: Choices,
  source: string,
  length: number,
  limit: number,
): string {
  const groups = new Map<AST.Node, string>();
  let text = "";
  const add = (node: AST.Element | AST.Pattern): void => {
    switch (node.type) {
      case "Pattern":
      case "Group":
      case "CapturingGroup": {
        const start = text.length;
        oneOf(choices, node.alternatives).elements.forEach(add);
        groups.set(node, text.slice(start));
        break;
      }
      case "Quantifier":
        repeat(node);
        break;
      case "Backreference":
        for (const group of [node.resolved].flat()) text += groups.get(group) ?? "";
        break;
      case "Character":
        text += String.fromCharCode(node.value);
        break;
      case "CharacterClass":
      case "CharacterSet":
        text += drawCharacter(choices, node.raw);
    }
  };
  const repeat = ({ element, min, max }: AST.Quantifier): void => {
    const fills = length > 0 && chance(choices, 0.6);
    for (let count = 0; count < Math.min(max, limit) && text.length < limit; count++) {
      if (count >= min && !(fills ? text.length < length : chance(choices, 0.7))) return;
      const before = text.length;
      add(element);
      if (count >= min && text.length === before) return;
    }
  };
  const pattern = parsedPatterns.get(source) ?? new RegExpParser().parsePattern(source);
  parsedPatterns.set(source, pattern);
  add(pattern);
  return text;
}

function drawCharacter(choices: Choices, characterClass: string): string {
  const [ascii, all] = alphabets.get(characterClass) ?? alphabetOf(characterClass);
  const alphabet = ascii && !chance(choices, 0.05) ? ascii : all;
  return alphabet.charAt(choices.pick(alphabet.length || 1));
}

/** The engine itself says what a class holds. Surrogates are left out, to keep text well-formed. */
function alphabetOf(characterClass: string): readonly [ascii: string, all: string] {
  everyCharacter ??= Array.from({ length: 0x10000 }, (_, unit) =>
    unit >= 0xd800 && unit <= 0xdfff ? "" : String.fromCharCode(unit),
  ).join("");
  const all = everyCharacter.match(new RegExp(characterClass, "g"))?.join("") ?? "";
  const alphabet = [all.replace(/[^ -~]+/g, ""), all] as const;
  alphabets.set(characterClass, alphabet);
  return alphabet;
}
