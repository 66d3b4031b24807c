import { integerRanges, type Type } from "@jtdkit/core";
import {
  type Choices,
  chance,
  drawList,
  mostlySmall,
  oneOf,
  upToTheEdge,
} from "../random/choices.js";
import { drawTimestamp } from "./timestamps.js";

export function drawScalar(choices: Choices, type: Type): boolean | number | string {
  switch (type) {
    case "boolean":
      return chance(choices, 0.5);
    case "string":
      return drawText(choices);
    case "timestamp":
      return drawTimestamp(choices);
    case "float32":
    case "float64":
      return signed(chance(choices, 0.3), drawMagnitude(choices, floats[type]));
    default: {
      const [min, max] = integerRanges[type];
      const negative = min < 0 && chance(choices, 0.5);
      return signed(negative, choices.pick((negative ? -min : max) + 1, upToTheEdge));
    }
  }
}

/** Never -0, which does not survive `JSON.stringify`. */
function signed(negative: boolean, magnitude: number): number {
  return negative ? 0 - magnitude : magnitude;
}

interface FloatFormat {
  readonly digits: number;
  readonly maxExponent: number;
  readonly edges: readonly number[];
}

const floats: Readonly<Record<"float32" | "float64", FloatFormat>> = {
  float32: {
    digits: 6,
    maxExponent: 37,
    edges: [0, 0.1, 2 ** 24, 2 ** -126, 2 ** -149, (2 - 2 ** -23) * 2 ** 127],
  },
  float64: {
    digits: 17,
    maxExponent: 307,
    edges: [0, 0.1 + 0.2, 2 ** 53 - 1, 1e21, 2 ** -1022, Number.MIN_VALUE, Number.MAX_VALUE],
  },
};

function drawMagnitude(choices: Choices, { digits, maxExponent, edges }: FloatFormat): number {
  const kind = choices.pick(4);
  if (kind < 2) return choices.pick(1e6, mostlySmall) / (kind === 0 ? 1 : 100);
  if (kind === 2) return oneOf(choices, edges);
  const mantissa = (1 + choices.pick(2 ** 32) / 2 ** 29).toPrecision(digits);
  return Number(`${mantissa}e${signed(chance(choices, 0.5), choices.pick(maxExponent + 1))}`);
}

const letters = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 _-"];
const awkwardCharacters = [
  ..."\"\\/'`<>&%$#{}~.,:",
  ..."éßİЖع中😀𝒳",
  ..."\n\r\t\0\x1b\x7f\x85\xa0\u0301\u200d\u2028\u202e\ud7ff\ue000\ufeff\ufffd\u{10ffff}",
];
const awkwardTexts = [
  ...["", " ", "null", "true", "0", "-1", "1e3", "NaN", "[]", "{}", "\\u0041"],
  ...["__proto__", "constructor", "toString", "1970-01-01T00:00:00Z", "long ".repeat(60)],
];

/** Whole code points only, so the text is always well-formed. */
export function drawText(choices: Choices): string {
  if (chance(choices, 0.1)) return oneOf(choices, awkwardTexts);
  const awkwardShare = chance(choices, 0.4) ? 0.4 : 0;
  return drawList(
    choices,
    (part) => chance(part, 0.88),
    (part) => oneOf(part, chance(part, awkwardShare) ? awkwardCharacters : letters),
  ).join("");
}

/** Text that is not `taken`, and often differs from one of `near` only by case or a space. */
export function drawOtherText(
  choices: Choices,
  near: readonly string[],
  taken: (text: string) => boolean,
): string {
  const model = near.length > 0 && chance(choices, 0.5) ? oneOf(choices, near) : undefined;
  let text =
    model === undefined
      ? drawText(choices)
      : oneOf(choices, [model.toUpperCase(), model.toLowerCase(), `${model} `]);
  while (taken(text)) text += "x";
  return text;
}
