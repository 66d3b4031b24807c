import { escapeControls } from "./diagnostic.js";

const longestQuote = 60;
const longestList = 12;

/** A user's text, in quotes and cut short, for use inside a sentence. */
export function quote(text: string): string {
  const shown = text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text;
  return escapeControls(JSON.stringify(shown));
}

/** `"a", "b" or "c"`, with the tail of a long list counted rather than shown. */
export function quoteChoices(choices: readonly string[]): string {
  const shown = choices.slice(0, longestList).map(quote);
  if (choices.length > longestList) shown.push(`${choices.length - longestList} more`);
  const last = shown.pop() ?? "nothing";
  return shown.length > 0 ? `${shown.join(", ")} or ${last}` : last;
}

/** What to say after "found": `the string "80"`, `an array`. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "number" || typeof value === "bigint") return `the number ${value}`;
  if (value === null || value === undefined || typeof value === "boolean") return String(value);
  if (Array.isArray(value)) return "an array";
  if (value instanceof Date) return "a Date";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/** A sentence, led by a space, that offers the nearest candidate; empty where none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearMiss(word, candidates);
  return match === undefined ? "" : ` Did you mean ${quote(match)}?`;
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
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= allowed) {
      nearest = candidate;
      allowed = distance - 1;
    }
  }
  return nearest;
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one edit. */
function editDistance(from: string, to: string): number {
  const table: number[][] = [];
  const at = (row: number, column: number): number => table[row]?.[column] ?? Infinity;
  for (let row = 0; row <= from.length; row++) {
    const cells: number[] = [];
    table.push(cells);
    for (let column = 0; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells[column] = Math.min(
        row + column,
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? at(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return at(from.length, to.length);
}
