import {
  dictionaryFirstWord,
  dictionaryMask,
  dictionaryPending,
  dictionarySlots,
  scratchStart,
  wordSize,
  wordText,
  wordTextLength,
} from "../src/layout";
import { byteAt, quote, sharedLength, skipPlainText, unescapeString, walkString } from "./text";

/** The address after the string that `lookUp` last read, or 0 if it was malformed. */
export let lookUpEnd: usize = 0;

/** The word that the string at this opening quote spells, or 0. */
export function lookUp(dictionary: usize, at: usize): usize {
  let text = at + 1;
  const stop = skipPlainText(text);
  let length = stop - at;
  lookUpEnd = stop + 1;
  if (byteAt(stop) !== quote) {
    lookUpEnd = walkString(at);
    if (!lookUpEnd) return 0;
    length = unescapeString(text, lookUpEnd);
    text = scratchStart;
    if (!length) {
      // It is too long to unescape, so there is no telling whether it is a word.
      lookUpEnd = 0;
      return 0;
    }
  }
  if (load<u32>(dictionary, dictionaryPending)) fillSlots(dictionary);
  return load<usize>(slotOf(dictionary, text, length));
}

/** Most dictionaries of a large table are never used, so each is filled only when it is. */
function fillSlots(dictionary: usize): void {
  let word = load<usize>(dictionary, dictionaryFirstWord);
  for (let left = load<u32>(dictionary, dictionaryPending); left; left--) {
    const slot = slotOf(dictionary, load<usize>(word, wordText), load<usize>(word, wordTextLength));
    store<usize>(slot, word);
    word += wordSize;
  }
  store<u32>(dictionary, 0, dictionaryPending);
}

/** Whether the string at this opening quote has the very bytes of the word. */
// @inline
export function hasBytesOf(at: usize, word: usize): bool {
  const length = load<usize>(word, wordTextLength);
  return sharedLength(at + 1, load<usize>(word, wordText), length) >= length;
}

/** The slot that holds this text, or the empty one where it belongs. */
// @inline
function slotOf(dictionary: usize, text: usize, length: usize): usize {
  const mask = load<u32>(dictionary, dictionaryMask);
  let index = hash(text, length);
  while (true) {
    const slot = dictionary + dictionarySlots + (index++ & mask) * 4;
    const word = load<usize>(slot);
    if (!word) return slot;
    if (load<usize>(word, wordTextLength) !== length) continue;
    if (sharedLength(text, load<usize>(word, wordText), length) >= length) return slot;
  }
}

const goldenRatio: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

// @inline
export function hash(text: usize, length: usize): u32 {
  let state: u64 = 0;
  for (; length > 8; length -= 8) {
    state = rotl((state ^ load<u64>(text)) * goldenRatio, 29);
    text += 8;
  }
  state = (state ^ (load<u64>(text) << (64 - 8 * <u64>length))) * goldenRatio;
  return <u32>(((state ^ (state >> 32)) * goldenRatio) >> 32);
}
