import type { TypeNode } from "@jtdkit/core";
import { type Choices, type Draw, oneOf } from "../random/choices.js";
import { enUs } from "./en-us.js";
import { frFr } from "./fr-fr.js";
import type { Grammar } from "./grammar.js";
import { lorem } from "./lorem.js";

let hints: ReadonlyMap<unknown, Draw<string>> | undefined;

/** Realistic text, if the node is a string with a `fuzzHint` that we know. */
export function drawHinted(choices: Choices, { type, metadata }: TypeNode): string | undefined {
  if (type !== "string" || metadata.fuzzHint === undefined) return undefined;
  hints ??= new Map([
    ...hintsOf("en_us/", enUs),
    ...hintsOf("fr_fr/", frFr),
    ...hintsOf("", lorem),
  ]);
  return hints.get(metadata.fuzzHint)?.(choices);
}

function hintsOf(prefix: string, grammar: Grammar): [string, Draw<string>][] {
  const lists = new Map(
    Object.entries(grammar).map(([name, text]) => [name, text.trim().split(/\|\s*/)]),
  );
  const expand = (choices: Choices, name: string): string =>
    oneOf(choices, lists.get(name) ?? []).replace(
      /[#%]|\{([^:}]+)(:plain)?\}/g,
      (sign, list?: string, plain?: string) => {
        if (list === undefined)
          return String(sign === "#" ? choices.pick(10) : 1 + choices.pick(9));
        const phrase = expand(choices, list);
        return plain ? bareLetters(phrase) : phrase;
      },
    );
  return [...lists.keys()]
    .filter((name) => name.includes("/"))
    .map((name) => [prefix + name, (choices) => expand(choices, name)]);
}

function bareLetters(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z]/g, "");
}
