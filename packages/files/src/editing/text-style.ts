import type { Entry, Layout, SyntaxNode } from "./syntax-tree.js";

/** How a document is written, so that new parts look like the old. */
export interface TextStyle {
  /** One level of indentation. */
  readonly indent: string;
  /** The indentation of a block list under its key, which may be empty. */
  readonly listIndent: string;
  /** What follows a key in brackets, up to its value. */
  readonly colon: string;
  /** What follows a comma within a line. */
  readonly space: string;
  /** What stands inside the brackets of a map or a list on one line. */
  readonly padding: (kind: SyntaxNode["kind"]) => string;
  /** The layout of maps or lists that nest as deep as `value`. That of its neighbours counts first. */
  readonly layout: (value: object, place: { key?: string; neighbours: readonly Entry[] }) => Layout;
  readonly key: (key: string, neighbours: readonly Entry[]) => string;
  /** `key` is the one that it stands under, and `undefined` for an item. */
  readonly scalar: (value: unknown, key: string | undefined, like?: SyntaxNode) => string;
}

export interface StyleOptions {
  readonly language: "json" | "yaml";
  /** Escape all other characters in new text, which the file's encoding may lack. */
  readonly asciiOnly?: boolean;
}

/** Values that nest deeper than this are laid out alike. */
const deepest = 3;

/** Detects each style choice by majority vote over the document. */
export function detectStyle(text: string, root: SyntaxNode, options: StyleOptions): TextStyle {
  const isJson = options.language === "json";
  const votes = new Map<string, Map<string, number>>();
  const vote = (aspect: string, choice: string): void => {
    const counts = votes.get(aspect) ?? new Map<string, number>();
    votes.set(aspect, counts.set(choice, (counts.get(choice) ?? 0) + 1));
  };
  const usual = (aspect: string): string | undefined =>
    [...(votes.get(aspect) ?? [])].sort(([, left], [, right]) => right - left)[0]?.[0];

  const shapes = new Map<SyntaxNode, string>();
  const countStyles = (node: SyntaxNode, outer?: string, keyword?: string): number => {
    const { kind, layout, entries } = node;
    const [first, second] = entries;
    if (!first || !layout) return 0;
    if (outer !== undefined && first.indent?.startsWith(outer)) {
      const aspect = layout === "block" && kind === "list" ? "list indent" : "indent";
      vote(aspect, first.indent.slice(outer.length));
    }
    if (layout === "inline" && /^ *$/.test(first.before)) vote(`${kind} padding`, first.before);
    if (layout === "inline" && second && /^ *$/.test(second.before)) vote("space", second.before);
    let depth = 1;
    for (const { key, head, gap, indent, node: child } of entries) {
      if (key !== undefined && isWord(key)) vote("key quote", quoteOf(head));
      if (key !== undefined && isJson && !gap.includes("\n"))
        vote("colon", head.slice(head.lastIndexOf('"') + 1) + gap.slice(0, 1));
      if (child.kind === "scalar" && typeof child.value === "string" && isWord(child.value))
        vote(`quote ${key ?? ""}`, quoteOf(text.charAt(child.start)));
      // Skip `metadata`: its layout says nothing about how the schemas are laid out.
      const inner =
        key === "metadata" ? 0 : countStyles(child, key === undefined ? undefined : indent, key);
      depth = Math.max(depth, inner + 1);
    }
    const shape = shapeName(kind, depth, keyword);
    shapes.set(node, shape);
    vote(shape, layout);
    return depth;
  };
  countStyles(root);

  const asciiOnly = options.asciiOnly || (/\\u[\da-f]{4}/i.test(text) && !/\P{ASCII}/u.test(text));
  const write = (value: string, quote = ""): string =>
    quoteText(value, isJson ? '"' : quote, asciiOnly);
  const indent = usual("indent") || root.entries[0]?.indent || "  ";
  const colon = usual("colon") ?? ": ";
  const rootLayout = root.entries.length > 0 ? root.layout : undefined;
  const [keyQuote, typeQuote] = [usual("key quote"), usual("quote type")];
  return {
    indent,
    listIndent: usual("list indent") ?? indent,
    colon,
    space: usual("space") ?? (colon.endsWith(" ") ? " " : ""),
    padding: (kind) => usual(`${kind} padding`) ?? "",
    layout(value, { key, neighbours }) {
      const shape = shapeName(Array.isArray(value) ? "list" : "map", depthOf(value), key);
      const alike = neighbours.slice(-8).findLast(({ node }) => shapes.get(node) === shape);
      // If the document has no flat map, copy the layout of maps that are one level deeper.
      const commonest = usual(shape) ?? (shape === "map 1" ? usual("map 2") : undefined);
      const layout = alike?.node.layout ?? (commonest as Layout | undefined);
      return layout ?? rootLayout ?? (isJson ? "lines" : "block");
    },
    key(key, neighbours) {
      // Copy the quoting of a neighbour, unless its key had to be quoted.
      const free = neighbours.slice(-8).findLast((entry) => isWord(entry.key ?? ""));
      return write(key, free ? quoteOf(free.head) : keyQuote);
    },
    scalar(value, key, like) {
      if (typeof value !== "string") return JSON.stringify(value);
      const isModel = like?.kind === "scalar" && isWord(String(like.value));
      const quote = isModel ? quoteOf(text.charAt(like.start)) : usual(`quote ${key ?? ""}`);
      return write(value, quote ?? typeQuote);
    },
  };
}

function shapeName(kind: string, depth: number, key?: string): string {
  if (kind === "map" && /^(properties|optionalProperties|mapping)$/.test(key ?? ""))
    return "members";
  return `${kind} ${Math.min(depth, deepest)}`;
}

function depthOf(value: unknown, limit: number = deepest): number {
  const inner = typeof value === "object" && value !== null ? Object.values(value) : [];
  if (inner.length === 0 || limit === 0) return 0;
  return 1 + inner.reduce((depth: number, each) => Math.max(depth, depthOf(each, limit - 1)), 0);
}

function quoteOf(written: string): string {
  return /^["']/.exec(written)?.[0] ?? "";
}

/** Whether every version of YAML reads it as this text without quotes, in brackets too. */
function isPlain(text: string): boolean {
  return (
    /^[\p{L}_$]( ?[\p{L}\p{N}_$./-])*$/u.test(text) &&
    !/^(y|n|yes|no|on|off|true|false|null|e[-\d]+|_[\d_.]*)$/i.test(text)
  );
}

/** Whether the text never needs quotes, so that quotes around it show the author's preference. */
function isWord(text: string): boolean {
  return /^[\w-]+$/.test(text) && isPlain(text);
}

function quoteText(text: string, quote: string, asciiOnly: boolean): string {
  const unwritable = asciiOnly
    ? /[^ -~]/g
    : /[\p{Cc}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;
  if (text.search(unwritable) < 0 && !/\p{Cs}/u.test(text)) {
    if (quote === "" && isPlain(text)) return text;
    if (quote === "'") return `'${text.replaceAll("'", "''")}'`;
  }
  return JSON.stringify(text).replace(
    unwritable,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
