import * as layout from "./layout.js";
import type { Matcher, MemberMatcher, ObjectMatcher, UnionMatcher } from "./matcher.js";

/** A matcher as the kernel reads it. It is plain data, so it can be sent to another thread. */
export interface MatchTable {
  /** What belongs at `layout.tableStart`. The root node comes first. */
  readonly bytes: Uint8Array;
  /** Pairs of addresses, a dictionary and then a word of it, for the kernel to hash. */
  readonly words: Uint32Array;
}

interface TableBuffer {
  view: DataView;
  size: number;
  readonly words: number[];
  /** Also the queue of nodes to write, so that a deep matcher needs no deep stack. */
  readonly nodes: Map<Matcher, number>;
  /** Several unions may have one variant, as the nodes of a tree do. */
  readonly variants: Map<ObjectMatcher, number>;
}

/** Room in a member's spelling for indentation, and for the bytes that copying it overshoots by. */
const spareSpelling = 48;
const copyWidth = 16;

const encoder = new TextEncoder();

export function compileTable(root: Matcher): MatchTable {
  const view = new DataView(new ArrayBuffer(4096));
  const table: TableBuffer = { view, size: 0, words: [], nodes: new Map(), variants: new Map() };
  nodeOf(table, root);
  for (const [matcher, node] of table.nodes) writeNode(table, node, matcher);
  return {
    bytes: new Uint8Array(table.view.buffer.slice(0, table.size)),
    words: Uint32Array.from(table.words),
  };
}

function nodeOf(table: TableBuffer, matcher: Matcher | undefined): number {
  if (!matcher) return 0;
  const node = table.nodes.get(matcher) ?? allocate(table, layout.nodeSize);
  table.nodes.set(matcher, node);
  return node;
}

function variantNodeOf(table: TableBuffer, object: ObjectMatcher): number {
  const node = table.variants.get(object) ?? nodeOf(table, { object });
  table.variants.set(object, node);
  return node;
}

function writeNode(table: TableBuffer, node: number, matcher: Matcher): void {
  const kinds =
    (matcher.null ? layout.kindNull : 0) |
    (matcher.boolean ? layout.kindBoolean : 0) |
    writeNumber(table, node, matcher) |
    writeString(table, node, matcher) |
    (matcher.array ? layout.kindArray : 0) |
    (matcher.holdsRecords ? layout.kindRecords : 0) |
    writeObject(table, node, matcher);
  write(table, node + layout.nodeKinds, kinds);
  write(table, node + layout.nodeItems, nodeOf(table, matcher.array));
}

// Each of these fills in its part of a node, and returns the kind that the node then accepts.

function writeNumber({ view }: TableBuffer, node: number, { number, quoted }: Matcher): number {
  if (number === undefined) return 0;
  if (number === "any") return layout.kindNumber;
  const offset = node - layout.tableStart;
  view.setBigUint64(offset + layout.nodeMaxNegative, -BigInt(number[0]), true);
  view.setBigUint64(offset + layout.nodeMaxPositive, BigInt(number[1]), true);
  return quoted ? layout.kindQuotedInteger : layout.kindInteger;
}

function writeString(table: TableBuffer, node: number, { string }: Matcher): number {
  if (string === undefined) return 0;
  if (string === "any") return layout.kindString;
  if (string === "timestamp") return layout.kindTimestamp;
  write(table, node + layout.nodeValues, addTexts(table, string));
  return layout.kindEnum;
}

function writeObject(table: TableBuffer, node: number, { object }: Matcher): number {
  if (object === undefined) return 0;
  return "tag" in object ? writeUnion(table, node, object) : writeMembers(table, node, object);
}

function writeUnion(
  table: TableBuffer,
  node: number,
  { tag, variants, otherwise }: UnionMatcher,
): number {
  const words = Array.from(variants, ([name, object]) => {
    const word = addWord(table, name, layout.wordSpellingLength);
    write(table, word + layout.wordNode, variantNodeOf(table, object));
    return word;
  });
  write(table, node + layout.nodeWords, addDictionary(table, words));
  write(table, node + layout.nodeTag, addTexts(table, [tag]));
  const [first = 0, second = 0] = encoder.encode(`${tag}":`);
  write(table, node + layout.nodeTagStart, first | (second << 8));
  writeOthers(table, node, otherwise && { object: otherwise });
  return layout.kindUnion;
}

function writeMembers(
  table: TableBuffer,
  node: number,
  { members, others }: ObjectMatcher,
): number {
  const othersWord = writeOthers(table, node, others);
  if (members.length === 0) return layout.kindMap;
  if (!members.every(({ key }) => hasUtf8(key))) return 0;

  let requiredCount = 0;
  const words = members.map((member) =>
    addMember(table, member, member.required ? ++requiredCount : 0),
  );
  // Until the kernel learns better, each member is expected to follow the one listed before it.
  [node, ...words, othersWord].forEach((previous, index) => {
    write(table, previous + layout.wordNext, words[index % words.length] ?? 0);
  });
  write(table, node + layout.nodeRequiredCount, requiredCount);
  write(table, node + layout.nodeWords, addDictionary(table, words));
  return layout.kindObject;
}

function writeOthers(table: TableBuffer, node: number, matcher: Matcher | undefined): number {
  const word = allocate(table, layout.wordText);
  write(table, word + layout.wordNode, nodeOf(table, matcher));
  write(table, node + layout.nodeOthers, word);
  return word;
}

function addMember(table: TableBuffer, { key, matcher }: MemberMatcher, ordinal: number): number {
  const spelling = `${JSON.stringify(key)}:`;
  // A letter beyond ASCII may come as a six-byte escape.
  const capacity = spelling.length * (/[^ -~]/.test(key) ? 6 : 1) + spareSpelling;
  const word = addWord(table, key, layout.wordSpelling + capacity + copyWidth);
  const length = writeText(table, word + layout.wordSpelling, spelling);
  write(table, word + layout.wordSpellingLength, length);
  write(table, word + layout.wordOrdinal, ordinal);
  write(table, word + layout.wordSpellingCapacity, capacity);
  write(table, word + layout.wordNode, nodeOf(table, matcher));
  return word;
}

function addWord(table: TableBuffer, text: string, fieldsSize: number): number {
  const word = allocate(table, fieldsSize + 3 * text.length + 1);
  write(table, word + layout.wordText, word + fieldsSize);
  write(table, word + layout.wordTextLength, writeText(table, word + fieldsSize, `${text}"`));
  return word;
}

function addTexts(table: TableBuffer, texts: readonly string[]): number {
  const words = texts
    .filter(hasUtf8)
    .map((text) => addWord(table, text, layout.wordSpellingLength));
  return addDictionary(table, words);
}

function addDictionary(table: TableBuffer, words: readonly number[]): number {
  // At most a quarter full, so that a look-up seldom needs a second probe.
  const slotCount = 2 ** Math.ceil(Math.log2(4 * words.length + 1));
  const dictionary = allocate(table, layout.dictionarySlots + 4 * slotCount);
  write(table, dictionary + layout.dictionaryMask, slotCount - 1);
  for (const word of words) table.words.push(dictionary, word);
  return dictionary;
}

/** Text with a lone surrogate has no UTF-8 to compare, so whatever needs it stays unsure. */
function hasUtf8(text: string): boolean {
  return !/\p{Surrogate}/u.test(text);
}

function allocate(table: TableBuffer, size: number): number {
  const address = layout.tableStart + table.size;
  table.size += 8 * Math.ceil(size / 8);
  if (table.size > table.view.byteLength) {
    const grown = new Uint8Array(2 * table.size);
    grown.set(new Uint8Array(table.view.buffer));
    table.view = new DataView(grown.buffer);
  }
  return address;
}

function write({ view }: TableBuffer, address: number, value: number): void {
  view.setUint32(address - layout.tableStart, value, true);
}

function writeText({ view }: TableBuffer, address: number, text: string): number {
  return encoder.encodeInto(text, new Uint8Array(view.buffer, address - layout.tableStart)).written;
}
