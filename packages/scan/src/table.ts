import * as layout from "./layout.js";
import type { Matcher, ObjectMatcher, UnionMatcher, ValueChecks } from "./matcher.js";
import { type StoredText, TableBuffer } from "./table-buffer.js";
import { writeChecks } from "./table-checks.js";

/** A matcher as the kernel reads it. It is plain data, so it can be sent to another thread. */
export interface MatchTable {
  /** What belongs at `layout.tableStart`. The root node comes first. */
  readonly bytes: Uint8Array;
  /** What the kernel's questions to the host refer to. */
  readonly checks: readonly ValueChecks[];
  /** How many matchers and texts it was made from, which is what making it costs. */
  readonly entryCount: number;
}

interface TableWriter {
  readonly buffer: TableBuffer;
  /** The address of each matcher's node. It is 0 while the matchers inside it are being placed. */
  readonly nodes: Map<Matcher, number>;
  readonly nodesBySignature: Map<string, number>;
  /** Nodes that were given an address before they were written. */
  readonly unwritten: [node: number, matcher: Matcher][];
  readonly checks: ValueChecks[];
  /** A spelling that no UTF-8 equals, for keys that must be escaped. */
  readonly noSpelling: number;
}

/** Deeper matchers wait in a queue, because refs may lead far past any stack. */
const deepestRecursion = 100;

export function compileTable(root: Matcher): MatchTable {
  const buffer = new TableBuffer();
  const rootNode = buffer.allocate(layout.nodeSize);
  const noSpelling = buffer.allocate(8) + 4;
  buffer.write(noSpelling, 0xff);
  const table: TableWriter = {
    buffer,
    nodes: new Map([[root, rootNode]]),
    nodesBySignature: new Map(),
    unwritten: [[rootNode, root]],
    checks: [],
    noSpelling,
  };
  for (const [node, matcher] of table.unwritten) writeNode(table, node, matcher);
  const entryCount = table.nodes.size + buffer.textCount;
  return { bytes: buffer.finish(), checks: table.checks, entryCount };
}

/**
 * Matchers that are alike share one node. Large inferred schemas repeat a few shapes at thousands
 * of paths, and a walk is fast only while its table fits the processor's cache.
 */
function nodeOf(table: TableWriter, matcher: Matcher | undefined, depth = 0): number {
  if (!matcher) return 0;
  const { buffer, nodes, nodesBySignature } = table;
  const known = nodes.get(matcher);
  if (known) return known;
  const containsItself = known === 0;
  if (containsItself || matcher.checks || depth > deepestRecursion) {
    const node = buffer.allocate(layout.nodeSize);
    nodes.set(matcher, node);
    table.unwritten.push([node, matcher]);
    return node;
  }
  nodes.set(matcher, 0);
  const signature = signatureOf(table, matcher, depth + 1);
  let node = nodes.get(matcher) || nodesBySignature.get(signature);
  if (!node) {
    node = buffer.allocate(layout.nodeSize);
    nodesBySignature.set(signature, node);
    writeNode(table, node, matcher);
  }
  nodes.set(matcher, node);
  return node;
}

/** Text that is the same for two matchers only if they pass the same values. */
function signatureOf(table: TableWriter, matcher: Matcher, depth: number): string {
  const { number, string, array, object, alternatives } = matcher;
  const { buffer } = table;
  let signature = `${plainKindsOf(matcher)}`;
  if (typeof number === "object") signature += `#${number[0]},${number[1]}`;
  if (typeof string === "object")
    signature += `"${string.map((text) => buffer.text(text).address)}`;
  if (array) signature += `[${nodeOf(table, array, depth)}`;
  if (alternatives) signature += `|${alternatives.map((each) => nodeOf(table, each, depth))}`;
  if (!object) return signature;
  if ("tag" in object) {
    signature += `<${buffer.text(object.tag).address}`;
    for (const [name, variant] of object.variants)
      signature += `,${buffer.text(name).address}=${nodeOf(table, variant, depth)}`;
    return object.otherwise
      ? signature + membersSignature(table, object.otherwise, depth)
      : signature;
  }
  return signature + membersSignature(table, object, depth);
}

function membersSignature(
  table: TableWriter,
  { members, others }: ObjectMatcher,
  depth: number,
): string {
  let signature = `{${nodeOf(table, others, depth)}`;
  for (const { key, required, matcher } of members)
    signature += `${required ? "!" : "?"}${table.buffer.text(key).address}=${nodeOf(table, matcher, depth)}`;
  return signature;
}

/** The kinds that a matcher accepts, except enums and objects. */
function plainKindsOf(matcher: Matcher): number {
  const { number, string } = matcher;
  const integerKind = matcher.quoted ? layout.kindQuotedInteger : layout.kindInteger;
  return (
    (matcher.null ? layout.kindNull : 0) |
    (matcher.boolean ? layout.kindBoolean : 0) |
    (number === "any" ? layout.kindNumber : number ? integerKind : 0) |
    (string === "any" ? layout.kindString : string === "timestamp" ? layout.kindTimestamp : 0) |
    (matcher.array ? layout.kindArray : 0) |
    (matcher.holdsRecords ? layout.kindRecords : 0)
  );
}

function writeNode(table: TableWriter, node: number, matcher: Matcher): void {
  const { buffer } = table;
  const { number, string, array, object, alternatives, checks } = matcher;
  if (checks) {
    const unchecked = nodeOf(table, { ...matcher, null: false, checks: undefined });
    const index = table.checks.push(checks) - 1;
    buffer.write(
      node + layout.nodeKinds,
      layout.kindChecked | (matcher.null ? layout.kindNull : 0),
    );
    buffer.write(node + layout.nodeUnchecked, unchecked);
    buffer.write(node + layout.nodeChecks, writeChecks(buffer, checks, index));
    return;
  }
  let kinds = plainKindsOf(matcher);
  if (typeof number === "object") {
    buffer.write64(node + layout.nodeMaxNegative, -BigInt(number[0]));
    buffer.write64(node + layout.nodeMaxPositive, BigInt(number[1]));
  }
  if (typeof string === "object") kinds |= writeEnum(table, node, string);
  if (array) buffer.write(node + layout.nodeItems, nodeOf(table, array));
  if (object)
    kinds |= "tag" in object ? writeUnion(table, node, object) : writeMembers(table, node, object);
  if (alternatives) kinds |= writeAlternatives(table, node, alternatives);
  buffer.write(node + layout.nodeKinds, kinds);
}

// Each of these fills in its part of a node, and returns the kind that the node then accepts.

function writeEnum({ buffer }: TableWriter, node: number, values: readonly string[]): number {
  const texts = values.map((value) => buffer.text(value)).filter(({ hasUtf8 }) => hasUtf8);
  addDictionary(buffer, node + layout.nodeValues, texts);
  const isConstant = texts.length === 1 && texts[0]?.needsNoEscape;
  return layout.kindEnum | (isConstant ? layout.kindConstant : 0);
}

function writeAlternatives(table: TableWriter, node: number, matchers: readonly Matcher[]): number {
  const { buffer } = table;
  const list = buffer.allocate(layout.alternativesNodes + 4 * matchers.length);
  buffer.write(list + layout.alternativesCount, matchers.length);
  for (const [index, matcher] of matchers.entries())
    buffer.write(list + layout.alternativesNodes + 4 * index, nodeOf(table, matcher));
  buffer.write(node + layout.nodeAlternatives, list);
  return layout.kindAlternatives;
}

function writeUnion(
  table: TableWriter,
  node: number,
  { tag, variants, otherwise }: UnionMatcher,
): number {
  const { buffer } = table;
  const names = Array.from(variants.keys(), (name) => buffer.text(name));
  let word = addDictionary(buffer, node + layout.nodeWords, names);
  for (const variant of variants.values()) {
    buffer.write(word + layout.wordNode, nodeOf(table, variant));
    word += layout.wordSize;
  }
  addDictionary(buffer, node + layout.nodeTag, [buffer.text(tag)]);
  writeOthers(table, node, otherwise && { object: otherwise });
  return layout.kindUnion;
}

function writeMembers(
  table: TableWriter,
  node: number,
  { members, others }: ObjectMatcher,
): number {
  const { buffer } = table;
  const othersWord = writeOthers(table, node, others);
  if (members.length === 0) return layout.kindMap;
  const keys = members.map(({ key }) => buffer.text(key));
  if (!keys.every(({ hasUtf8 }) => hasUtf8)) return 0;

  const firstWord = addDictionary(buffer, node + layout.nodeWords, keys);
  // Until the kernel learns better, a member is expected to be followed by one of the next two.
  const expectAfter = (previous: number, index: number): void => {
    const wordAt = (place: number): number => firstWord + layout.wordSize * (place % keys.length);
    buffer.write(previous + layout.wordNext, wordAt(index));
    buffer.write(previous + layout.wordOtherNext, wordAt(index + 1));
  };
  expectAfter(node, 0);
  expectAfter(othersWord, 0);
  let requiredCount = 0;
  members.forEach(({ required, matcher }, index) => {
    const word = firstWord + layout.wordSize * index;
    const { address, length, needsNoEscape } = keys[index] as StoredText;
    buffer.write(word + layout.wordNode, nodeOf(table, matcher));
    buffer.write(word + layout.wordOrdinal, required ? ++requiredCount : 0);
    buffer.write(word + layout.wordSpelling, needsNoEscape ? address : table.noSpelling);
    buffer.write(word + layout.wordSpellingLength, needsNoEscape ? length + 3 : 1);
    expectAfter(word, index + 1);
  });
  buffer.write(node + layout.nodeRequiredCount, requiredCount);
  return layout.kindObject;
}

function writeOthers(table: TableWriter, node: number, matcher: Matcher | undefined): number {
  const word = table.buffer.allocate(layout.wordSpelling);
  table.buffer.write(word + layout.wordNode, nodeOf(table, matcher));
  table.buffer.write(node + layout.nodeOthers, word);
  return word;
}

/** Makes a word of each text, and points `field` at their dictionary. Returns the first word. */
function addDictionary(buffer: TableBuffer, field: number, texts: readonly StoredText[]): number {
  const firstWord = buffer.allocate(layout.wordSize * texts.length);
  texts.forEach(({ address, length }, index) => {
    const word = firstWord + layout.wordSize * index;
    buffer.write(word + layout.wordText, address + 1);
    buffer.write(word + layout.wordTextLength, length + 1);
  });
  // At most a quarter full, so that a look-up seldom needs a second probe.
  const slotCount = 2 ** Math.ceil(Math.log2(4 * texts.length + 1));
  const dictionary = buffer.allocate(layout.dictionarySlots + 4 * slotCount);
  buffer.write(dictionary + layout.dictionaryMask, slotCount - 1);
  buffer.write(dictionary + layout.dictionaryFirstWord, firstWord);
  buffer.write(dictionary + layout.dictionaryPending, texts.length);
  buffer.write(field, dictionary);
  return firstWord;
}
