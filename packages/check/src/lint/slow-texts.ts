import { backtrack, type PatternNode, parsePattern } from "@jtdkit/core";

/** A text that a pattern backtracks on for very long: `prefix`, many `pump`s, `suffix`. */
export interface SlowText {
  readonly prefix: string;
  readonly pump: string;
  readonly suffix: string;
}

/** Cubic time on 60 rounds stays below this many steps. A higher power or exponential time does not. */
const rounds = 60;
const mostSteps = 300_000;
const mostTexts = 600;
const longestSample = 200;
const suffixes = ["\n!", "\0"];

/** How to make a text that matches part of a pattern. */
interface Preference {
  /** The characters to try, in order. */
  readonly alphabet: string;
  /** Which alternative to take, counted round and round. */
  readonly alternative: number;
  /** Whether to include what is optional. */
  readonly fills: boolean;
}

/**
 * Repeats what each loop of a pattern matches, spoils the end, and counts the steps of a real
 * match. So what it finds is slow for certain, and an ordinary pattern never raises a false alarm.
 */
export function findSlowText(source: string): SlowText | undefined {
  const pattern = parsePattern(source);
  const alphabet = [...new Set(`a0A ${source.replace(/[\\()[\]{}|^$*+?]/g, "")}\t\n!é中`)].join("");
  const tried = new Set<string>();
  for (const favourite of alphabet.slice(0, 24)) {
    for (const [alternative, fills] of [
      [0, false],
      [0, true],
      [1, false],
      [2, true],
    ] as const) {
      const preference = { alphabet: favourite + alphabet, alternative, fills };
      for (const [prefix, pump] of loopsIn(pattern, "", preference)) {
        for (const suffix of suffixes) {
          const text = prefix + pump.repeat(rounds) + suffix;
          if (!pump || tried.has(text) || tried.size > mostTexts) continue;
          tried.add(text);
          if (isSlow(pattern, text)) return { prefix, pump, suffix };
        }
      }
    }
  }
  return undefined;
}

/** A long text could fill the stack, which would prove nothing, so its middle is cut out. */
function isSlow(pattern: PatternNode, text: string): boolean {
  const short = text.length > 300 ? text.slice(0, 298) + text.slice(-2) : text;
  return (
    backtrack(pattern, short, mostSteps * Math.max(1, (short.length / rounds) ** 2)) === undefined
  );
}

/** For each loop, a text that leads to it and a text for one round. */
function* loopsIn(
  node: PatternNode,
  prefix: string,
  preference: Preference,
): Generator<[prefix: string, pump: string]> {
  if (node.type === "repeat" && node.max > 1) yield [prefix, sampleOf(node.body, preference)];
  if (node.type === "repeat" || node.type === "lookaround")
    yield* loopsIn(node.body, prefix, preference);
  if (node.type !== "group") return;
  for (const items of node.alternatives) {
    let before = prefix;
    for (const item of items) {
      yield* loopsIn(item, before, preference);
      before += sampleOf(item, preference);
    }
  }
}

function sampleOf(node: PatternNode, preference: Preference): string {
  const { alphabet, alternative, fills } = preference;
  if (node.type === "character") return alphabet.split("").find((each) => node.test(each, 0)) ?? "";
  if (node.type === "repeat") {
    const count = Math.min(node.min || Number(fills), node.max, longestSample);
    return sampleOf(node.body, preference).repeat(count).slice(0, longestSample);
  }
  if (node.type !== "group") return "";
  const items = node.alternatives[alternative % node.alternatives.length] ?? [];
  return items.map((item) => sampleOf(item, preference)).join("");
}
