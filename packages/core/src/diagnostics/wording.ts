import { isExactNumber, isRecord } from "../json/json.js";
import { isJsonArray } from "../json/streamed-array.js";
import { memoize } from "../memoize.js";
import { escapeControls } from "./diagnostic.js";

const longestQuote = 60;
const longestList = 12;

/** A suggestion looks at every candidate, so only the first mistakes of a long list get one. */
export const mostSuggestions = 100;

/** A user's text, in quotes and cut short, for use inside a sentence. */
export function quote(text: string): string {
  return escapeControls(JSON.stringify(cutShort(text)));
}

function cutShort(text: string): string {
  return text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text;
}

/** `"a", "b" or "c"`, with the tail of a long list counted rather than shown. */
export function quoteChoices(choices: readonly string[]): string {
  const shown = choices.slice(0, longestList).map(quote);
  if (choices.length > longestList) shown.push(`${choices.length - longestList} more`);
  return listChoices(shown);
}

/** `a, b or c`. */
export function listChoices(choices: readonly string[]): string {
  const last = choices.at(-1) ?? "nothing";
  return choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${last}` : last;
}

export function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** What to say after "found": `the string "80"`, `an array`. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "number" || isExactNumber(value))
    return `the number ${cutShort(String(value))}`;
  if (value === null || value === undefined || typeof value === "boolean") return String(value);
  if (isJsonArray(value)) return "an array";
  // A Map or a Date is refused where an object is expected, so it must not be called one.
  return withArticle(isRecord(value) ? "object" : {}.toString.call(value).slice(8, -1));
}

/** A sentence, led by a space, that offers the nearest candidate; empty where none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearMiss(word, candidates);
  return match === undefined ? "" : ` Did you mean ${quote(match)}?`;
}

/** Gives the sentence of `didYouMean`. `owner`, such as a schema, stands for its candidates. */
export type Suggester = (
  word: string,
  owner: object,
  candidates: () => readonly string[],
) => string;

/**
 * For a run that may report any number of errors. It reuses its answers, and past a budget of
 * comparisons it searches only short lists, so the time stays linear in the number of errors.
 */
export function createSuggester(): Suggester {
  const knownFor = memoize((_: object) => ({ isLong: false, answers: new Map<string, string>() }));
  let comparisonsLeft = 300_000;
  return (word, owner, candidates) => {
    const known = knownFor(owner);
    const earlier = known.answers.get(word);
    if (earlier !== undefined || (known.isLong && comparisonsLeft < 0)) return earlier ?? "";
    const list = candidates();
    known.isLong = list.length > 100;
    comparisonsLeft -= list.length;
    const answer = didYouMean(word, list);
    if (word.length <= longestQuote && known.answers.size < 10_000) known.answers.set(word, answer);
    return answer;
  };
}

/** The candidate that `word` is most likely a misspelling of. */
export function nearMiss(
  word: string,
  candidates: Iterable<string>,
  mostEdits = 3,
): string | undefined {
  if (word.length > longestQuote) return undefined;
  let nearest: string | undefined;
  let allowed = Math.min(mostEdits, Math.floor(word.length / 3));
  const lowerCase = word.toLowerCase();
  for (const candidate of candidates) {
    for (; isWithin(allowed, lowerCase, candidate.toLowerCase()); allowed--) nearest = candidate;
  }
  return nearest;
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one edit. */
function isWithin(edits: number, from: string, to: string): boolean {
  if (Math.abs(from.length - to.length) > edits) return false;
  if (from === to || !edits) return from === to;
  let at = 0;
  while (from[at] === to[at]) at++;
  const after = (taken: number, put: number): boolean =>
    isWithin(edits - 1, from.slice(at + taken), to.slice(at + put));
  const swapped = from[at] === to[at + 1] && from[at + 1] === to[at];
  return after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2));
}
