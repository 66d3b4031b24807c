import * as layout from "./layout.js";
import type { Matcher, Member, ObjectMatcher, UnionMatcher } from "./matcher.js";

/** A matcher as the kernel reads it. It is plain data, so it can be sent to another thread. */
export interface Table {
  /** What belongs at `layout.tableStart`. The root node comes first. */
  readonly bytes: Uint8Array;
  /** Pairs of addresses, a dictionary and then a word of it, for the kernel to hash. */
  readonly words: Uint32Array;
}

interface Draft {
  view: DataView;
  size: number;
  readonly words: number[];
  /** Also the queue of nodes to write, so that a deep matcher needs no deep stack. */
  readonly nodes: Map<Matcher, number>;
}

/** Room in a member's spelling for indentation, and for the bytes that copying it overshoots by. */
const spareSpelling = 48;
const copyWidth = 16;

const encoder = new TextEncoder();

export function compileTable(root: Matcher): Table {
  const view = new DataView(new ArrayBuffer(4096));
  const draft: Draft = { view, size: 0, words: [], nodes: new Map() };
  nodeOf(draft, root);
  for (const [matcher, node] of draft.nodes) writeNode(draft, node, matcher);
  return {
    bytes: new Uint8Array(draft.view.buffer.slice(0, draft.size)),
    words: Uint32Array.from(draft.words),
  };
}

function nodeOf(draft: Draft, matcher: Matcher | undefined): number {
  if (!matcher) return 0;
  const node = draft.nodes.get(matcher) ?? allocate(draft, layout.nodeSize);
  draft.nodes.set(matcher, node);
  return node;
}

function writeNode(draft: Draft, node: number, matcher: Matcher): void {
  const kinds =
    (matcher.null ? layout.kindNull : 0) |
    (matcher.boolean ? layout.kindBoolean : 0) |
    writeNumber(draft, node, matcher) |
    writeString(draft, node, matcher) |
    (matcher.array ? layout.kindArray : 0) |
    (matcher.holdsRecords ? layout.kindRecords : 0) |
    writeObject(draft, node, matcher);
  write(draft, node + layout.nodeKinds, kinds);
  write(draft, node + layout.nodeItems, nodeOf(draft, matcher.array));
}

// Each of these fills in its part of a node, and returns the kind that the node then accepts.

function writeNumber({ view }: Draft, node: number, { number, quoted }: Matcher): number {
  if (number === undefined) return 0;
  if (number === "any") return layout.kindNumber;
  const offset = node - layout.tableStart;
  view.setBigUint64(offset + layout.nodeMaxNegative, -BigInt(number[0]), true);
  view.setBigUint64(offset + layout.nodeMaxPositive, BigInt(number[1]), true);
  return quoted ? layout.kindQuotedInteger : layout.kindInteger;
}

function writeString(draft: Draft, node: number, { string }: Matcher): number {
  if (string === undefined) return 0;
  if (string === "any") return layout.kindString;
  if (string === "timestamp") return layout.kindTimestamp;
  write(draft, node + layout.nodeValues, addTexts(draft, string));
  return layout.kindEnum;
}

function writeObject(draft: Draft, node: number, { object }: Matcher): number {
  if (object === undefined) return 0;
  return "tag" in object ? writeUnion(draft, node, object) : writeMembers(draft, node, object);
}

function writeUnion(
  draft: Draft,
  node: number,
  { tag, variants, otherwise }: UnionMatcher,
): number {
  const words = Array.from(variants, ([name, object]) => {
    const word = addWord(draft, name, layout.wordSpellingLength);
    write(draft, word + layout.wordNode, nodeOf(draft, { object }));
    return word;
  });
  write(draft, node + layout.nodeWords, addDictionary(draft, words));
  write(draft, node + layout.nodeTag, addTexts(draft, [tag]));
  const [first = 0, second = 0] = encoder.encode(`${tag}":`);
  write(draft, node + layout.nodeTagStart, first | (second << 8));
  writeOthers(draft, node, otherwise && { object: otherwise });
  return layout.kindUnion;
}

function writeMembers(draft: Draft, node: number, { members, others }: ObjectMatcher): number {
  const othersWord = writeOthers(draft, node, others);
  if (members.length === 0) return layout.kindMap;
  if (!members.every(({ key }) => hasUtf8(key))) return 0;

  let requiredCount = 0;
  const words = members.map((member) =>
    addMember(draft, member, member.required ? ++requiredCount : 0),
  );
  // Until the kernel learns better, each member is expected to follow the one listed before it.
  [node, ...words, othersWord].forEach((previous, index) => {
    write(draft, previous + layout.wordNext, words[index % words.length] ?? 0);
  });
  write(draft, node + layout.nodeRequiredCount, requiredCount);
  write(draft, node + layout.nodeWords, addDictionary(draft, words));
  return layout.kindObject;
}

function writeOthers(draft: Draft, node: number, matcher: Matcher | undefined): number {
  const word = allocate(draft, layout.wordText);
  write(draft, word + layout.wordNode, nodeOf(draft, matcher));
  write(draft, node + layout.nodeOthers, word);
  return word;
}

function addMember(draft: Draft, { key, matcher }: Member, ordinal: number): number {
  const spelling = `${JSON.stringify(key)}:`;
  // A letter beyond ASCII may come as a six-byte escape.
  const capacity = spelling.length * (/[^ -~]/.test(key) ? 6 : 1) + spareSpelling;
  const word = addWord(draft, key, layout.wordSpelling + capacity + copyWidth);
  const length = writeText(draft, word + layout.wordSpelling, spelling);
  write(draft, word + layout.wordSpellingLength, length);
  write(draft, word + layout.wordOrdinal, ordinal);
  write(draft, word + layout.wordSpellingCapacity, capacity);
  write(draft, word + layout.wordNode, nodeOf(draft, matcher));
  return word;
}

function addWord(draft: Draft, text: string, fieldsSize: number): number {
  const word = allocate(draft, fieldsSize + 3 * text.length + 1);
  write(draft, word + layout.wordText, word + fieldsSize);
  write(draft, word + layout.wordTextLength, writeText(draft, word + fieldsSize, `${text}"`));
  return word;
}

function addTexts(draft: Draft, texts: readonly string[]): number {
  const words = texts
    .filter(hasUtf8)
    .map((text) => addWord(draft, text, layout.wordSpellingLength));
  return addDictionary(draft, words);
}

function addDictionary(draft: Draft, words: readonly number[]): number {
  // At most a quarter full, so that a look-up seldom needs a second probe.
  const slotCount = 2 ** Math.ceil(Math.log2(4 * words.length + 1));
  const dictionary = allocate(draft, layout.dictionarySlots + 4 * slotCount);
  write(draft, dictionary + layout.dictionaryMask, slotCount - 1);
  for (const word of words) draft.words.push(dictionary, word);
  return dictionary;
}

/** Text with a lone surrogate has no UTF-8 to compare, so whatever needs it stays unsure. */
function hasUtf8(text: string): boolean {
  return !/\p{Surrogate}/u.test(text);
}

function allocate(draft: Draft, size: number): number {
  const address = layout.tableStart + draft.size;
  draft.size += 8 * Math.ceil(size / 8);
  if (draft.size > draft.view.byteLength) {
    const grown = new Uint8Array(2 * draft.size);
    grown.set(new Uint8Array(draft.view.buffer));
    draft.view = new DataView(grown.buffer);
  }
  return address;
}

function write({ view }: Draft, address: number, value: number): void {
  view.setUint32(address - layout.tableStart, value, true);
}

function writeText({ view }: Draft, address: number, text: string): number {
  return encoder.encodeInto(text, new Uint8Array(view.buffer, address - layout.tableStart)).written;
}
