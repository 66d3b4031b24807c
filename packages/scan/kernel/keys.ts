// Predicts an object's keys. Each member remembers which two followed it, and how it was written.
import {
  nodeOthers,
  nodeWords,
  spellingsStart,
  tableStart,
  wordNext,
  wordOtherNext,
  wordSpelling,
  wordSpellingLength,
} from "../src/layout";
import { lookUp, lookUpEnd } from "./dictionary";
import { byteAt, colon, quote, sharedLength, skipSpace, unsure } from "./text";

/** The word of the key that `walkKey` last read. */
export let foundMember: usize = 0;

let freeSpellings: usize = spellingsStart;
/** Room in a spelling for deeper indentation. */
const spareSpelling: usize = 16;
const copyWidth: usize = 16;

export function forgetSpellings(): void {
  freeSpellings = spellingsStart;
}

/** Whether the member's key stands here just as it was written last time. */
// @inline
export function isSpeltAt(at: usize, member: usize): bool {
  const length = load<usize>(member, wordSpellingLength);
  return sharedLength(at, load<usize>(member, wordSpelling), length) >= length;
}

/** Walks a key that was not expected, and expects it after `previous` from now on, spelt the same. */
export function walkKey(start: usize, node: usize, previous: usize): usize {
  let at = skipSpace(start);
  if (byteAt(at) !== quote) return unsure(at);
  const member = lookUp(load<usize>(node, nodeWords), at);
  foundMember = member ? member : load<usize>(node, nodeOthers);
  at = skipSpace(lookUpEnd);
  if (byteAt(at) !== colon) return unsure(at);
  at = skipSpace(at + 1);
  if (!member) return at;
  const expected = load<usize>(previous, wordNext);
  if (expected !== member) store<usize>(previous, expected, wordOtherNext);
  store<usize>(previous, member, wordNext);
  if (!isSpeltAt(start, member)) learnSpelling(member, start, at - start);
  return at;
}

/** Once the region for spellings is full, a member that needs more room is found by look-up. */
function learnSpelling(member: usize, start: usize, length: usize): void {
  let spelling = load<usize>(member, wordSpelling);
  if (length > load<usize>(spelling - 4)) {
    const capacity = (length + spareSpelling) & ~3;
    const end = freeSpellings + 4 + capacity + copyWidth;
    if (end > <usize>tableStart) return;
    store<usize>(freeSpellings, capacity);
    spelling = freeSpellings + 4;
    freeSpellings = end;
    store<usize>(member, spelling, wordSpelling);
  }
  store<usize>(member, length, wordSpellingLength);
  for (let offset: usize = 0; offset < length; offset += copyWidth)
    v128.store(spelling + offset, v128.load(start + offset));
}
