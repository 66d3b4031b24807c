// Walks one value against a node. Each function returns the address after the value, or 0 for
// "not sure". Address 0 holds zeros, so a 0 that is walked further fails at the next byte.
//
// `depth` is how many more arrays and objects may open, and `stamps` is the free end of a stack on
// which each open object marks the required members that it has met.
import {
  alternativesCount,
  alternativesLast,
  alternativesNodes,
  dictionaryFirstWord,
  kindAlternatives,
  kindArray,
  kindBoolean,
  kindChecked,
  kindConstant,
  kindEnum,
  kindInteger,
  kindMap,
  kindNull,
  kindNumber,
  kindObject,
  kindQuotedInteger,
  kindRecords,
  kindString,
  kindTimestamp,
  kindUnion,
  nodeAlternatives,
  nodeChecks,
  nodeFarVariant,
  nodeGuessPause,
  nodeItems,
  nodeKinds,
  nodeOthers,
  nodeRequiredCount,
  nodeUnchecked,
  nodeValues,
  spellingsStart,
  stampsStart,
  tableStart,
  wordNext,
  wordNode,
  wordOrdinal,
  wordOtherNext,
  wordSpellingLength,
  wordTextLength,
} from "../src/layout";
import { passesChecks } from "./checks";
import { hasBytesOf, lookUp, lookUpEnd } from "./dictionary";
import { foundMember, isSpeltAt, walkKey } from "./keys";
import { findVariant, guessVariant } from "./look-ahead";
import { continuesNumber, walkInteger, walkNumber, walkQuotedInteger } from "./numbers";
import {
  endAttempt,
  mayRetry,
  recallEnd,
  rememberEnd,
  startAttempt,
  startRecord,
  unknownEnd,
} from "./retries";
import {
  byteAt,
  closeBrace,
  closeBracket,
  colon,
  comma,
  openBrace,
  openBracket,
  quote,
  skipSpace,
  space,
  unsure,
  walkString,
} from "./text";
import { walkTimestamp } from "./timestamp";

// Four letters as one little-endian load.
const lettersNull: u32 = 0x6c6c756e;
const lettersTrue: u32 = 0x65757274;
const lettersAlse: u32 = 0x65736c61;

/** How many records the last top-level value held. */
export let recordCount: u32 = 0;
/** The items or members of the array or object that was closed last. A repeated key counts again. */
let entryCount: u32 = 0;
let objectSerial: u32 = 0;
let isInUnion: bool = false;

/** Walks a top-level value. It is one record, unless an array of records lies within. */
// @inline
export function walkRoot(at: usize, depth: i32): usize {
  recordCount = 1;
  isInUnion = false;
  startRecord(at);
  return byteAt(at) === openBrace
    ? walkObject(at, tableStart, depth, stampsStart)
    : walkValue(at, tableStart, depth, stampsStart);
}

function walkValue(at: usize, node: usize, depth: i32, stamps: usize): usize {
  if (byteAt(at) === openBrace) return walkObject(at, node, depth, stamps);
  return byteAt(at) === openBracket ? walkArray(at, node, depth, stamps) : walkScalar(at, node);
}

/** A value inside a container, after any whitespace. A scalar costs no call. */
// @inline
function walkInner(at: usize, node: usize, depth: i32, stamps: usize): usize {
  if (byteAt(at) <= space) {
    if (byteAt(at) === space) at++;
    at = skipSpace(at);
  }
  const first = byteAt(at);
  if ((first | 0x20) !== openBrace) return walkScalar(at, node);
  return first === openBrace
    ? walkObject(at, node, depth - 1, stamps)
    : walkArray(at, node, depth - 1, stamps);
}

// @inline
function walkScalar(at: usize, node: usize): usize {
  const kinds = load<u32>(node, nodeKinds);
  const first = byteAt(at);
  if (first === quote) {
    if (kinds & kindString) return walkString(at);
    if (kinds & kindTimestamp) return walkTimestamp(at);
    if (kinds & kindEnum) return walkEnum(at, node);
    if (kinds & kindQuotedInteger) return walkQuotedInteger(at, node);
  } else if (first < colon) {
    if (kinds & kindNumber) return walkNumber(at);
    if (kinds & kindInteger) return walkInteger(at, node);
  } else if (load<u32>(at) === lettersNull) {
    if (kinds & kindNull) return at + 4;
  } else if (kinds & kindBoolean) {
    // True and false alternate at random, so no branch tells them apart.
    const isFalse = <usize>(first === 0x66);
    const letters = lettersTrue + (lettersAlse - lettersTrue) * <u32>isFalse;
    return load<u32>(at + isFalse) === letters ? at + 4 + isFalse : unsure(at);
  }
  return walkIndirect(at, node, 0, 0);
}

// @inline
function walkEnum(at: usize, node: usize): usize {
  const values = load<usize>(node, nodeValues);
  if (load<u32>(node, nodeKinds) & kindConstant) {
    const only = load<usize>(values, dictionaryFirstWord);
    if (hasBytesOf(at, only)) return at + 1 + load<usize>(only, wordTextLength);
  }
  return lookUp(values, at) ? lookUpEnd : unsure(max(at, lookUpEnd));
}

function walkArray(at: usize, node: usize, depth: i32, stamps: usize): usize {
  const kinds = load<u32>(node, nodeKinds);
  if (!(kinds & kindArray) | (depth <= 0)) return walkIndirect(at, node, depth, stamps);
  const items = load<usize>(node, nodeItems);
  let count: u32 = 0;
  at = skipSpace(at + 1);
  if (byteAt(at) !== closeBracket) {
    while (true) {
      at = walkInner(at, items, depth, stamps);
      count++;
      if (byteAt(at) !== comma) {
        at = skipSpace(at);
        if (byteAt(at) !== comma) break;
      }
      at++;
    }
    if (byteAt(at) !== closeBracket) return unsure(at);
  }
  entryCount = count;
  // Under a repeated key, the last array is the one that counts.
  if (kinds & kindRecords) recordCount = count;
  return at + 1;
}

function walkObject(at: usize, node: usize, depth: i32, stamps: usize): usize {
  if (depth <= 0) return unsure(at);
  const kinds = load<u32>(node, nodeKinds);
  if (!(kinds & kindObject)) {
    // The compiler must meet this call first, or it cannot inline `walkInner` everywhere.
    if (!(kinds & (kindUnion | kindMap))) return walkIndirect(at, node, depth, stamps);
    return kinds & kindUnion
      ? walkUnion(at, node, depth, stamps)
      : walkMap(at, othersOf(node), depth, stamps);
  }
  let missing = load<u32>(node, nodeRequiredCount);
  const innerStamps = stamps + 4 * (missing + 1);
  if (innerStamps > <usize>spellingsStart) return unsure(at);
  if (!missing) {
    const inside = skipSpace(at + 1);
    if (byteAt(inside) === closeBrace) {
      entryCount = 0;
      return inside + 1;
    }
  }
  // A member counts as met once its slot holds this object's serial, so slots need no clearing.
  // Optional members share slot 0, which is set from the start.
  const serial = ++objectSerial;
  store<u32>(stamps, serial);

  let count: u32 = 0;
  let previous = node;
  while (true) {
    at++;
    let member = load<usize>(previous, wordNext);
    if (isSpeltAt(at, member)) {
      at += load<usize>(member, wordSpellingLength);
    } else if (isSpeltAt(at, load<usize>(previous, wordOtherNext))) {
      member = load<usize>(previous, wordOtherNext);
      at += load<usize>(member, wordSpellingLength);
    } else {
      at = walkKey(at, node, previous);
      if (!at) return 0;
      member = foundMember;
    }
    const stamp = stamps + 4 * load<usize>(member, wordOrdinal);
    missing -= <u32>(load<u32>(stamp) !== serial);
    store<u32>(stamp, serial);
    count++;
    previous = member;
    at = walkInner(at, load<usize>(member, wordNode), depth, innerStamps);
    if (byteAt(at) !== comma) {
      at = skipSpace(at);
      if (byteAt(at) !== comma) break;
    }
  }
  entryCount = count;
  return (byteAt(at) === closeBrace) & !missing ? at + 1 : unsure(at);
}

function walkMap(at: usize, values: usize, depth: i32, stamps: usize): usize {
  at = skipSpace(at + 1);
  entryCount = 0;
  if (byteAt(at) === closeBrace) return at + 1;
  for (let count: u32 = 1; byteAt(at) === quote; count++) {
    at = walkString(at);
    at = skipSpace(at);
    if (byteAt(at) !== colon) return unsure(at);
    at = walkInner(at + 1, values, depth, stamps);
    at = skipSpace(at);
    if (byteAt(at) !== comma) {
      entryCount = count;
      return byteAt(at) === closeBrace ? at + 1 : unsure(at);
    }
    at = skipSpace(at + 1);
  }
  return unsure(at);
}

// @inline
function othersOf(node: usize): usize {
  return load<usize>(load<usize>(node, nodeOthers), wordNode);
}

const pauseAfterMiss: u32 = 64;
/** How far to search for a tag. Inner unions search less, because their searches overlap. */
const outerSearch: usize = 65_536;
const innerSearch: usize = 1024;

/** Walks the variant that a guess names. Only if that fails is the object's own tag looked for. */
function walkUnion(at: usize, node: usize, depth: i32, stamps: usize): usize {
  const wasInUnion = isInUnion;
  isInUnion = true;
  const pause = load<u32>(node, nodeGuessPause);
  if (pause) store<u32>(node, pause - 1, nodeGuessPause);
  let guess: usize = pause ? 0 : guessVariant(at, node, wasInUnion ? innerSearch : outerSearch);
  // Often just one variant has so much before its tag, such as the one that holds an image.
  const isFar = !pause && !guess;
  if (isFar) guess = load<usize>(node, nodeFarVariant);
  let end: usize = 0;
  if (guess) {
    const outerReach = startAttempt(at);
    end = walkObject(at, guess, depth, stamps);
    endAttempt(at, end, outerReach);
  }
  if (!end) {
    const variant = findVariant(at, node, depth);
    if (!guess || variant !== guess) {
      if (!pause) store<u32>(node, pauseAfterMiss, nodeGuessPause);
      if (isFar) store<usize>(node, variant, nodeFarVariant);
      if (mayRetry()) end = walkObject(at, variant ? variant : othersOf(node), depth, stamps);
    }
  }
  isInUnion = wasInUnion;
  return end;
}

/** For a value of a kind that the node does not accept itself, so that other nodes pay nothing. */
function walkIndirect(at: usize, node: usize, depth: i32, stamps: usize): usize {
  const kinds = load<u32>(node, nodeKinds);
  if (kinds & kindAlternatives)
    return walkAlternatives(at, load<usize>(node, nodeAlternatives), depth, stamps);
  if (!(kinds & kindChecked)) return unsure(at);
  const unchecked = load<usize>(node, nodeUnchecked);
  const end =
    (byteAt(at) | 0x20) === openBrace
      ? walkValue(at, unchecked, depth, stamps)
      : walkScalar(at, unchecked);
  if (!end) return 0;
  return passesChecks(load<usize>(node, nodeChecks), at, end, entryCount) ? end : unsure(end);
}

/** Tries each alternative, from the one that fitted last time. */
function walkAlternatives(at: usize, list: usize, depth: i32, stamps: usize): usize {
  const count = load<u32>(list, alternativesCount);
  if (count === 1) return walkValue(at, load<usize>(list, alternativesNodes), depth, stamps);
  const isContainer = (byteAt(at) | 0x20) === openBrace;
  let end = isContainer ? recallEnd(at, list) : unknownEnd;
  if (end !== unknownEnd) return end ? end : unsure(at);
  end = 0;
  let index = load<u32>(list, alternativesLast);
  for (let left = count; left && mayRetry(); left--) {
    const outerReach = startAttempt(at);
    end = walkValue(at, load<usize>(list + 4 * index, alternativesNodes), depth, stamps);
    // An integer's walk stops at a fraction, which another alternative may take.
    if (continuesNumber(end)) end = unsure(end);
    endAttempt(at, end, outerReach);
    if (end) break;
    index = index + 1 === count ? 0 : index + 1;
  }
  store<u32>(list, index, alternativesLast);
  if (isContainer) rememberEnd(at, list, end);
  return end;
}
