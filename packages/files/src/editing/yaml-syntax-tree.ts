import { isAlias, isMap, isScalar, type ParsedNode, parseAllDocuments } from "yaml";
import {
  type Entry,
  type EntrySource,
  flowLayout,
  readEntry,
  type SyntaxNode,
} from "./syntax-tree.js";

/** The tree of a text that holds one YAML document without mistakes. */
export function yamlSyntaxTree(text: string): SyntaxNode {
  const settings = { schema: "core", resolveKnownTags: false, uniqueKeys: false, merge: false };
  const root = parseAllDocuments(text, settings)
    .map(({ contents }) => contents)
    .find((contents) => contents && contents.range[0] < contents.range[1]);
  return toSyntaxNode({ text, anchoredText: new Map() }, root ?? null, undefined);
}

interface Source {
  readonly text: string;
  /** The text of each anchored scalar, since an alias may stand for a key. */
  readonly anchoredText: Map<string, string>;
}

/** `headEnd` is where the key or the dash before the node ends. The root has none. */
function toSyntaxNode(
  source: Source,
  node: ParsedNode | null,
  headEnd: number | undefined,
): SyntaxNode {
  const { text } = source;
  if (!node || (node.range[0] === node.range[1] && !node.anchor && !node.tag)) {
    return { kind: "scalar", start: headEnd ?? 0, end: headEnd ?? 0, value: null, entries: [] };
  }
  const [start, end] = node.range;
  if (isAlias(node)) return { kind: "alias", start, end, value: node.source, entries: [] };
  const { anchor } = node;
  if (isScalar(node)) {
    if (anchor) source.anchoredText.set(anchor, node.source);
    // A block scalar's range takes in the line break after it.
    const lastLineEnd = start + text.slice(start, end).replace(/\r?\n$/, "").length;
    return { kind: "scalar", start, end: lastLineEnd, value: node.value, anchor, entries: [] };
  }

  const isBlock = !node.flow;
  // In a list in brackets, a map of one member needs no braces.
  const hasBrackets = !isBlock && text[start] === (isMap(node) ? "{" : "[");
  const opening = isBlock ? blockStart(text, start, headEnd) : start;
  const entries: Entry[] = [];
  let offset = hasBrackets ? start + 1 : opening;
  for (const item of node.items) {
    const entry = readEntry(text, offset, isBlock, entrySource(source, item, isMap(node)));
    const isBare = !isBlock && !hasBrackets;
    entries.push(isBare ? { ...entry, comma: "", after: "", end: entry.node.end } : entry);
    offset = entries.at(-1)?.end ?? offset;
  }
  return {
    kind: isMap(node) ? "map" : "list",
    start: opening,
    end: hasBrackets ? end : offset,
    anchor,
    layout: isBlock ? "block" : flowLayout(entries),
    entries,
  };
}

function entrySource(source: Source, item: unknown, isMember: boolean): EntrySource {
  if (!isMember) return { read: (headEnd) => toSyntaxNode(source, item as ParsedNode, headEnd) };
  const { key, value } = item as { key: ParsedNode; value: ParsedNode | null };
  if (isScalar(key) && key.anchor) source.anchoredText.set(key.anchor, key.source);
  return {
    key: isAlias(key) ? source.anchoredText.get(key.source) : isScalar(key) ? key.source : "",
    isMerge: isScalar(key) && key.type === "PLAIN" && key.source === "<<",
    keyEnd: key.range[1],
    read: (headEnd) => toSyntaxNode(source, value, headEnd),
  };
}

/** A block begins at the end of its parent's line, so that comments belong to its first entry. */
function blockStart(text: string, firstKey: number, headEnd: number | undefined): number {
  const lines = text.slice(headEnd ?? 0, firstKey).split(/(?=\r\n)|(?<!\r)(?=\n)/);
  const lineStart = text.lastIndexOf("\n", firstKey - 1) + 1;
  if (headEnd === undefined || lineStart <= headEnd) return firstKey;
  let start = firstKey - (lines.pop() ?? "").length;
  while (/^\r?\n\s*(#|$)/.test(lines.at(-1) ?? "")) start -= (lines.pop() ?? "").length;
  return start;
}
