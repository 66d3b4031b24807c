// The kernel, in AssemblyScript. Its input is valid UTF-8 that ends in a zero byte, which no JSON
// text contains: every loop stops there, so none checks a bound.
import {
  betweenItems,
  betweenLines,
  resultCount,
  resultEnd,
  resultLines,
  resultReach,
  resultStart,
  resultUnits,
} from "../src/layout";
import { forgetSpellings } from "./keys";
import { countLines, countUnits } from "./position";
import { startRun } from "./retries";
import {
  byteAt,
  comma,
  forgetInnerLineFeeds,
  hasInnerLineFeeds,
  lineFeed,
  openBrace,
  quote,
  reach,
  skipSpace,
  space,
  unsure,
} from "./text";
import { isUtf8 } from "./utf8";
import { recordCount, walkRoot } from "./walk";

/** Forgets what was learnt under the last table. */
export function startTable(): void {
  forgetSpellings();
  forgetInnerLineFeeds();
}

const recordSeparator: u32 = 0x1e;

/** Passes values that fit the table's root, until one does not or `stop` is reached. */
export function walkRun(start: usize, stop: usize, between: i32, depth: i32): void {
  startRun(start);
  separatingLineFeeds = 0;
  let end = start;
  let passed: u32 = 0;
  let walked: u32 = 0;
  let endedLines: u32 = 0;
  for (let at = start; end < stop; ) {
    at = skipSpace(at);
    const first = byteAt(at);
    at = walkRoot(at, depth);
    at = between === betweenItems ? walkComma(at) : walkSeparators(at, first);
    if (!at) break;
    walked += recordCount;
    if (between === betweenLines && !separatingLineFeeds) continue;
    endedLines += separatingLineFeeds;
    end = at;
    passed = walked;
  }
  // In JSON Lines the separators hold every line feed, which spares a second pass.
  const lines = hasInnerLineFeeds ? countLines(start, end) : endedLines;
  let lineStart = lines ? end : start;
  while (lines && byteAt(lineStart - 1) !== lineFeed) lineStart--;
  report(resultEnd, end - start);
  report(resultCount, passed);
  report(resultLines, lines);
  report(resultUnits, countUnits(lineStart, end));
  report(resultReach, max(reach, end) - start);
}

/** Whether the whole input is one value that fits. Here the input need not be UTF-8. */
export function walkDocument(start: usize, end: usize, depth: i32): bool {
  if (!isUtf8(start, end)) return false;
  startRun(start);
  return skipSpace(walkRoot(skipSpace(start), depth)) === end;
}

// @inline
function walkComma(at: usize): usize {
  at = skipSpace(at);
  return byteAt(at) === comma ? at + 1 : unsure(at);
}

let separatingLineFeeds: u32 = 0;

/** Walks what follows a record that began with `first`, up to the next one. */
// @inline
function walkSeparators(end: usize, first: u32): usize {
  separatingLineFeeds = 0;
  let at = end;
  for (let byte = byteAt(at); byte <= space; byte = byteAt(++at)) {
    if (byte === lineFeed) separatingLineFeeds++;
    else if (byte !== space && byte !== 0x0d && byte !== 0x09 && byte !== recordSeparator) break;
  }
  // Only a separator shows that a number or a literal has ended.
  return at > end || first === quote || (first | 0x20) === openBrace ? at : unsure(at);
}

function report(index: i32, value: usize): void {
  store<usize>(resultStart + 4 * index, value);
}
