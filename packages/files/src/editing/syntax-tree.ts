/** A JSON or YAML value, with where it and its parts stand in the text. */
export interface SyntaxNode {
  readonly kind: "scalar" | "alias" | "map" | "list";
  readonly start: number;
  readonly end: number;
  /** A scalar's value, or the name that an alias gives. */
  readonly value?: unknown;
  readonly anchor?: string;
  /** For a map or a list. */
  readonly layout?: Layout;
  readonly entries: readonly Entry[];
}

/** YAML's indented style, brackets with a line for each entry, or brackets with entries side by side. */
export type Layout = "block" | "lines" | "inline";

/** A member of a map or an item of a list. The entries of a node cover all text between its brackets. */
export interface Entry {
  /** `undefined` for an item. */
  readonly key: string | undefined;
  /** Whether this is YAML's `<<`. */
  readonly isMerge: boolean;
  /** The white space and comments that lead to it. */
  readonly before: string;
  /** The key and its colon, or an item's dash. */
  readonly head: string;
  /** What stands between the head and the value: spaces, an anchor, a tag, a comment. */
  readonly gap: string;
  readonly node: SyntaxNode;
  /** The comma that follows, with anything before it. */
  readonly comma: string;
  /** A comment on the rest of its last line. */
  readonly after: string;
  /** Where `after` ends. */
  readonly end: number;
  /** Its indentation, unless it follows something else on a line in brackets. */
  readonly indent: string | undefined;
}

/** An entry as a parser finds it. `read` gets the offset at which the head ends. */
export interface EntrySource {
  readonly key?: string;
  readonly isMerge?: boolean;
  readonly keyEnd?: number;
  readonly read: (headEnd: number) => SyntaxNode;
}

const blank = /(?:\s|#[^\r\n]*)*/y;
const lineComment = /[ \t]*#[^\r\n]*|[ \t]+(?=[\r\n])/y;

/** The offset of the next character that is neither white space nor in a comment. */
function skipBlank(text: string, offset: number): number {
  blank.lastIndex = offset;
  blank.test(text);
  return blank.lastIndex;
}

/** Reads the entry that follows `offset`, with the text around it. */
export function readEntry(
  text: string,
  offset: number,
  isBlock: boolean,
  { key, isMerge = false, keyEnd, read }: EntrySource,
): Entry {
  const start = skipBlank(text, offset);
  const colon = keyEnd === undefined ? undefined : skipBlank(text, keyEnd);
  const dashEnd = isBlock ? start + 1 : start;
  const headEnd = colon !== undefined && text[colon] === ":" ? colon + 1 : (keyEnd ?? dashEnd);
  const node = read(headEnd);
  const next = skipBlank(text, node.end);
  const commaEnd = !isBlock && text[next] === "," ? next + 1 : node.end;
  lineComment.lastIndex = commaEnd;
  const after = lineComment.exec(text)?.[0] ?? "";
  const before = text.slice(offset, start);
  const column = (): string => " ".repeat(start - text.lastIndexOf("\n", start - 1) - 1);
  return {
    key,
    isMerge,
    before,
    head: text.slice(start, headEnd),
    gap: text.slice(headEnd, node.start),
    node,
    comma: text.slice(node.end, commaEnd),
    after,
    end: commaEnd + after.length,
    indent: isBlock ? column() : /\n([ \t]*)$/.exec(before)?.[1],
  };
}

/** The layout of entries in brackets. */
export function flowLayout(entries: readonly Entry[]): Layout {
  return entries.at(-1)?.before.includes("\n") ? "lines" : "inline";
}

const jsonScalar = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,\]}]+/y;

/** The tree of a text that `JSON.parse` accepts. */
export function jsonSyntaxTree(text: string, offset = 0): SyntaxNode {
  const start = skipBlank(text, offset);
  const kind = text[start] === "{" ? "map" : text[start] === "[" ? "list" : "scalar";
  if (kind === "scalar") {
    jsonScalar.lastIndex = start;
    const [token = ""] = jsonScalar.exec(text) ?? [];
    return { kind, start, end: start + token.length, value: JSON.parse(token), entries: [] };
  }
  const entries: Entry[] = [];
  const read = (headEnd: number): SyntaxNode => jsonSyntaxTree(text, headEnd);
  let end = start + 1;
  while (!"]}".includes(text.charAt(skipBlank(text, end)))) {
    const key = kind === "map" ? read(end) : undefined;
    const entry = readEntry(text, end, false, {
      key: key?.value as string,
      keyEnd: key?.end,
      read,
    });
    entries.push(entry);
    end = entry.end;
  }
  return { kind, start, end: skipBlank(text, end) + 1, layout: flowLayout(entries), entries };
}
