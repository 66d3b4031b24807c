// Walks one value against a node. Each function returns the address after the value, or 0 for
// "not sure". Address 0 holds zeros, so a 0 that is walked further fails at the next byte.
//
// `depth` is how many more arrays and objects may open, and `stamps` is the free end of a stack on
// which each open object marks the required members that it has met.
import {
  kindArray,
  kindBoolean,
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
  nodeGuessPause,
  nodeItems,
  nodeKinds,
  nodeOthers,
  nodeRequiredCount,
  nodeValues,
  nodeWords,
  stampsStart,
  tableStart,
  wordNext,
  wordNode,
  wordOrdinal,
  wordSpelling,
  wordSpellingCapacity,
  wordSpellingLength,
} from "../src/layout";
import { lookUp, lookUpEnd } from "./dictionary";
import { findVariant, guessVariant } from "./look-ahead";
import { walkInteger, walkNumber, walkQuotedInteger } from "./numbers";
import {
  byteAt,
  closeBrace,
  closeBracket,
  colon,
  comma,
  openBrace,
  openBracket,
  quote,
  sharedLength,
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
let arrayLength: u32 = 0;
let objectSerial: u32 = 0;
let isInUnion: bool = false;
const pauseAfterMiss: u32 = 16;

/** Walks a top-level value. It is one record, unless an array of records lies within. */
// @inline
export function walkRoot(at: usize, depth: i32): usize {
  recordCount = 1;
  return walkValue(at, tableStart, depth, stampsStart);
}

function walkValue(at: usize, node: usize, depth: i32, stamps: usize): usize {
  const kinds = load<u32>(node, nodeKinds);
  if (byteAt(at) === openBracket) {
    if (!(kinds & kindArray) | (depth <= 0)) return unsure(at);
    arrayLength = 0;
    at = skipSpace(at + 1);
    at =
      byteAt(at) === closeBracket
        ? at + 1
        : walkItems(at, load<usize>(node, nodeItems), depth, stamps);
    // Under a repeated key, the last array is the one that counts.
    if (kinds & kindRecords) recordCount = arrayLength;
    return at;
  }
  if (byteAt(at) !== openBrace) return walkScalar(at, node);
  if (depth <= 0) return unsure(at);
  if (kinds & kindObject) return walkObject(at, node, depth, stamps);
  if (kinds & kindMap) return walkMap(at, othersOf(node), depth, stamps);
  return kinds & kindUnion ? walkUnion(at, node, depth, stamps) : unsure(at);
}

// @inline
function othersOf(node: usize): usize {
  return load<usize>(load<usize>(node, nodeOthers), wordNode);
}

/** Only an outermost union is guessed, so that wrong guesses at most double the work. */
function walkUnion(at: usize, node: usize, depth: i32, stamps: usize): usize {
  const isOutermost = !isInUnion;
  isInUnion = true;
  const pause = load<u32>(node, nodeGuessPause);
  let end: usize = 0;
  if (pause) {
    store<u32>(node, pause - 1, nodeGuessPause);
  } else if (isOutermost) {
    end = walkValue(at, guessVariant(at, node), depth, stamps);
    if (!end) store<u32>(node, pauseAfterMiss, nodeGuessPause);
  }
  if (!end) {
    const variant = findVariant(at, node, depth);
    end = walkValue(at, variant ? variant : othersOf(node), depth, stamps);
  }
  isInUnion = !isOutermost;
  return end;
}

/** A value inside a container, after any whitespace. A scalar costs no call. */
// @inline
function walkInner(at: usize, node: usize, depth: i32, stamps: usize): usize {
  if (byteAt(at) <= space) {
    if (byteAt(at) === space) at++;
    at = skipSpace(at);
  }
  return (byteAt(at) | 0x20) === openBrace
    ? walkValue(at, node, depth - 1, stamps)
    : walkScalar(at, node);
}

// @inline
function walkScalar(at: usize, node: usize): usize {
  const kinds = load<u32>(node, nodeKinds);
  const first = byteAt(at);
  if (first === quote) {
    if (kinds & kindString) return walkString(at);
    if (kinds & kindTimestamp) return walkTimestamp(at);
    if (!(kinds & kindEnum))
      return kinds & kindQuotedInteger ? walkQuotedInteger(at, node) : unsure(at);
    return lookUp(load<usize>(node, nodeValues), at) ? lookUpEnd : unsure(at);
  }
  if (first < colon) {
    if (kinds & kindNumber) return walkNumber(at);
    return kinds & kindInteger ? walkInteger(at, node) : unsure(at);
  }
  if (load<u32>(at) === lettersNull) return kinds & kindNull ? at + 4 : unsure(at);
  if (!(kinds & kindBoolean)) return unsure(at);
  // True and false alternate at random, so no branch tells them apart.
  const isFalse = <usize>(first === 0x66);
  const letters = lettersTrue + (lettersAlse - lettersTrue) * <u32>isFalse;
  return load<u32>(at + isFalse) === letters ? at + 4 + isFalse : unsure(at);
}

function walkItems(at: usize, items: usize, depth: i32, stamps: usize): usize {
  let length: u32 = 1;
  while (true) {
    at = walkInner(at, items, depth, stamps);
    if (byteAt(at) !== comma) {
      at = skipSpace(at);
      if (byteAt(at) !== comma) break;
    }
    at++;
    length++;
  }
  arrayLength = length;
  return byteAt(at) === closeBracket ? at + 1 : unsure(at);
}

function walkMap(at: usize, values: usize, depth: i32, stamps: usize): usize {
  at = skipSpace(at + 1);
  if (byteAt(at) === closeBrace) return at + 1;
  while (byteAt(at) === quote) {
    at = walkString(at);
    at = skipSpace(at);
    if (byteAt(at) !== colon) return unsure(at);
    at = walkInner(at + 1, values, depth, stamps);
    at = skipSpace(at);
    if (byteAt(at) !== comma) return byteAt(at) === closeBrace ? at + 1 : unsure(at);
    at = skipSpace(at + 1);
  }
  return unsure(at);
}

function walkObject(at: usize, node: usize, depth: i32, stamps: usize): usize {
  let missing = load<u32>(node, nodeRequiredCount);
  const innerStamps = stamps + 4 * (missing + 1);
  if (innerStamps > <usize>tableStart) return unsure(at);
  if (!missing) {
    const inside = skipSpace(at + 1);
    if (byteAt(inside) === closeBrace) return inside + 1;
  }
  // A member counts as met once its slot holds this object's serial, so slots need no clearing.
  // Optional members share slot 0, which is set from the start.
  const serial = ++objectSerial;
  store<u32>(stamps, serial);

  let previous = node;
  while (true) {
    let member = load<usize>(previous, wordNext);
    const length = load<usize>(member, wordSpellingLength);
    if (sharedLength(++at, member + wordSpelling, length) >= length) {
      at += length;
    } else {
      at = walkKey(at, node, previous);
      if (!at) return 0;
      member = foundMember;
    }
    const stamp = stamps + 4 * load<usize>(member, wordOrdinal);
    missing -= <u32>(load<u32>(stamp) !== serial);
    store<u32>(stamp, serial);
    previous = member;
    at = walkInner(at, load<usize>(member, wordNode), depth, innerStamps);
    if (byteAt(at) !== comma) {
      at = skipSpace(at);
      if (byteAt(at) !== comma) return (byteAt(at) === closeBrace) & !missing ? at + 1 : unsure(at);
    }
  }
}

let foundMember: usize = 0;

/** Walks a key that was not expected, and expects it after `previous` from now on, spelt the same. */
function walkKey(start: usize, node: usize, previous: usize): usize {
  let at = skipSpace(start);
  if (byteAt(at) !== quote) return unsure(at);
  const member = lookUp(load<usize>(node, nodeWords), at);
  foundMember = member ? member : load<usize>(node, nodeOthers);
  at = skipSpace(lookUpEnd);
  if (byteAt(at) !== colon) return unsure(at);
  at = skipSpace(at + 1);
  if (!member) return at;
  store<usize>(previous, member, wordNext);
  const length = at - start;
  if (length > load<usize>(member, wordSpellingCapacity)) return at;
  store<usize>(member, length, wordSpellingLength);
  for (let offset: usize = 0; offset < length; offset += 16) {
    v128.store(member + offset, v128.load(start + offset), wordSpelling);
  }
  return at;
}
