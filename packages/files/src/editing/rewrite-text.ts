import { isDeepStrictEqual } from "node:util";
import { isJsonObject, type JsonObject, ownMember } from "@jtdkit/core";
import { type Anchors, currentValue, findAnchors, sharedPart } from "./anchors.js";
import {
  attach,
  commentsAbove,
  type EntryText,
  joinEntries,
  newEntryPrefix,
  reindent,
  removedEntry,
  type ValueText,
} from "./entry-text.js";
import {
  firstBranch,
  type Moves,
  movesBelow,
  needsBlock,
  placeNewKeys,
  takesBlock,
} from "./placement.js";
import type { Entry, Layout, SyntaxNode } from "./syntax-tree.js";
import { detectStyle, type StyleOptions, type TextStyle } from "./text-style.js";

interface Rewrite {
  readonly text: string;
  readonly style: TextStyle;
  readonly anchors: Anchors;
}

/** Where a value stands. */
interface Slot extends Moves {
  /** Of the map or list that holds it. */
  readonly layout: Layout;
  readonly indent: string;
  /** `undefined` for an item. */
  readonly key: string | undefined;
  readonly neighbours: readonly Entry[];
}

/** New values in brackets go on one line up to this length. */
const longestInline = 80;
/** YAML wants a `?` before a longer key. */
const longestKey = 1000;

/**
 * Changes the text of a JSON or YAML schema so that it holds `wanted`. Text that already says the
 * right thing stays as it is, and what is new copies the style of the rest.
 */
export function rewriteText(
  text: string,
  root: SyntaxNode,
  wanted: unknown,
  options: StyleOptions,
): string {
  const style = detectStyle(text, root, options);
  const rewrite: Rewrite = { text, style, anchors: findAnchors(root, wanted) };
  const layout = options.language === "json" ? "lines" : "block";
  const slot: Slot = { layout, indent: "", key: undefined, neighbours: [] };
  const content =
    rewriteNode(rewrite, root, wanted, slot) ??
    writeValue(rewrite, wanted, slot, "").text.trimStart();
  return text.slice(0, root.start) + content + text.slice(root.end);
}

/** The node's own text, changed as needed, or `undefined` if it must be written anew. */
function rewriteNode(
  rewrite: Rewrite,
  node: SyntaxNode,
  wanted: unknown,
  slot: Slot,
): string | undefined {
  const { text, style, anchors } = rewrite;
  const written = text.slice(node.start, node.end);
  if (node.kind === "alias")
    return isDeepStrictEqual(currentValue(anchors, node), wanted) ? written : undefined;
  if (node.kind === "scalar") {
    const isSwitch = typeof wanted === "boolean" && /^(yes|no|on|off)$/i.test(written);
    if (Object.is(isSwitch ? /^(yes|on)$/i.test(written) : node.value, wanted)) return written;
    if (isSwitch && wanted) return /^no$/i.test(written) ? "yes" : "on";
    const isScalar = typeof wanted !== "object" && written !== "";
    return isScalar ? style.scalar(wanted, slot.key, node) : undefined;
  }
  if (node.kind === "list" ? !Array.isArray(wanted) : !isJsonObject(wanted)) return undefined;
  const isEmpty = Object.keys(wanted as object).length === 0;
  if (node.entries.length === 0) return isEmpty ? written : undefined;
  if (isEmpty && !node.entries.some(({ isMerge }) => isMerge)) return undefined;
  const layout = node.layout ?? "inline";
  if (slot.layout === "block" && layout !== "block" && needsBlock(slot, layout)) return undefined;

  const indent = node.entries.at(-1)?.indent ?? slot.indent;
  const inner: Slot = { layout, indent, key: undefined, neighbours: node.entries };
  const prefix = newEntryPrefix(node, indent, style.space);
  const entries = Array.isArray(wanted)
    ? wanted.map((item, index) => {
        const entry = node.entries[index];
        return entry
          ? rewriteEntry(rewrite, entry, item, inner)
          : writeEntry(rewrite, item, inner, prefix);
      })
    : rewriteMembers(rewrite, node, wanted as JsonObject, inner, slot, prefix);
  if (entries.every(({ body }) => body === undefined)) return undefined;
  return joinEntries(text, node, entries, indent);
}

function rewriteMembers(
  rewrite: Rewrite,
  node: SyntaxNode,
  wanted: JsonObject,
  slot: Slot,
  moves: Moves,
  prefix: string,
): EntryText[] {
  const below = movesBelow(node.entries, wanted, moves);
  const slotFor = (key: string): Slot => ({ ...slot, key, ...below(key) });
  const inherited = new Map<string, unknown>();
  const texts: EntryText[] = [];
  const add = (key: string): void => {
    if (inherited.has(key) && isDeepStrictEqual(inherited.get(key), wanted[key])) return;
    texts.push(writeEntry(rewrite, wanted[key], slotFor(key), prefix, moves.arriving?.get(key)));
  };

  const newKeys = placeNewKeys(node, wanted);
  newKeys.get(undefined)?.forEach(add);
  for (const entry of node.entries) {
    const { key = "" } = entry;
    if (entry.isMerge) {
      const merge = rewriteMerge(rewrite, node, entry, wanted, slotFor(key));
      for (const [name, value] of merge?.members ?? [])
        if (!inherited.has(name)) inherited.set(name, value);
      texts.push(merge?.text ?? removedEntry(entry, false));
    } else if (Object.hasOwn(wanted, key)) {
      texts.push(rewriteEntry(rewrite, entry, wanted[key], slotFor(key)));
    } else {
      const isMoving = moves.leaving?.has(key) || Object.hasOwn(firstBranch(wanted) ?? {}, key);
      texts.push(removedEntry(entry, isMoving));
    }
    newKeys.get(entry)?.forEach(add);
  }
  return texts;
}

/** Rewrites a `<<` entry. Returns `undefined` if it merges in a member that must be removed. */
function rewriteMerge(
  rewrite: Rewrite,
  parent: SyntaxNode,
  entry: Entry,
  wanted: JsonObject,
  slot: Slot,
): { text: EntryText; members: [string, unknown][] } | undefined {
  const isList = entry.node.kind === "list";
  const own = new Set(parent.entries.map(({ key }) => key));
  const sources = (isList ? entry.node.entries : [entry]).map(({ node }) => {
    const value = currentValue(rewrite.anchors, node);
    if (node.kind === "alias" || !isJsonObject(value)) return value;
    // A map written in place, rather than through an alias, can be edited directly.
    const kept = Object.keys(value).filter((key) => Object.hasOwn(wanted, key));
    return Object.fromEntries(kept.map((key) => [key, (own.has(key) ? value : wanted)[key]]));
  });
  const maps = sources.flat();
  if (!maps.every(isJsonObject)) return undefined;
  const members = maps.flatMap((map) => Object.entries(map));
  if (members.some(([key]) => !Object.hasOwn(wanted, key))) return undefined;
  return { text: rewriteEntry(rewrite, entry, isList ? sources : sources[0], slot), members };
}

function rewriteEntry(rewrite: Rewrite, entry: Entry, wanted: unknown, outer: Slot): EntryText {
  const { before, head, gap, node, after } = entry;
  const slot = { ...outer, indent: entry.indent ?? outer.indent };
  const shared = sharedPart(rewrite.anchors, entry, wanted);
  if (shared) return extendShared(rewrite, entry, shared, wanted as JsonObject, slot);

  const kept = rewriteNode(rewrite, node, wanted, slot);
  let text: EntryText = { before, body: head + gap + kept, origin: entry, after };
  if (kept === undefined) {
    // The members of a map that is written anew keep their text.
    const members = node.kind === "map" ? node.entries.filter(({ isMerge }) => !isMerge) : [];
    const arriving = new Map(slot.arriving);
    for (const member of members) arriving.set(member.key ?? "", member);
    text = attach(entry, writeValue(rewrite, wanted, { ...slot, arriving }));
  }
  if (node.anchor) rewrite.anchors.values.set(node.anchor, wanted);
  return text;
}

/** Writes `{ <<: *shared, nullable: true }`, so that the anchor's other uses stay as they are. */
function extendShared(
  rewrite: Rewrite,
  entry: Entry,
  shared: JsonObject,
  wanted: JsonObject,
  slot: Slot,
): EntryText {
  const { style } = rewrite;
  const preferred = entry.node.layout === "block" ? "block" : style.layout(wanted, slot);
  const isBlock = slot.layout === "block" && preferred === "block";
  const indent = slot.indent + (slot.key === undefined ? "  " : style.indent);
  const inner: Slot = { layout: isBlock ? "block" : "inline", indent, key: "<<", neighbours: [] };
  const gap = entry.gap.replace(/^(?!\s)/, " ");
  const asMerge = { ...entry, isMerge: true, head: "<<:", gap };
  const merge = rewriteEntry(rewrite, asMerge, shared, { ...slot, key: "<<" });
  const additions = Object.keys(wanted)
    .filter((key) => !isDeepStrictEqual(ownMember(shared, key), wanted[key]))
    .map((key) => writeEntry(rewrite, wanted[key], { ...inner, key }, "").body);
  const bodies = [reindent(merge.body ?? "", slot.indent, indent), ...additions];
  const pad = style.padding("map");
  const text = isBlock
    ? bodies.map((body) => `\n${indent}${body}`).join("")
    : `{${pad}${bodies.join(", ")}${pad}}`;
  return attach({ ...entry, gap: entry.head === "" ? "" : " " }, { text, isBlock });
}

/** A new entry, or one whose text comes from `origin`. */
function writeEntry(
  rewrite: Rewrite,
  value: unknown,
  slot: Slot,
  before: string,
  origin?: Entry,
): EntryText {
  const { style } = rewrite;
  const { key, layout, indent, neighbours } = slot;
  if (origin && (layout === "block" || origin.node.layout !== "block"))
    return moveEntry(rewrite, origin, value, slot, before);
  const { text, isBlock } = writeValue(rewrite, value, slot);
  if (key === undefined)
    return { before, body: layout === "block" ? `- ${text.trimStart()}` : text, after: "" };
  const name = style.key(key, neighbours);
  const isExplicit = layout === "block" && name.length > longestKey;
  const head = isExplicit ? `? ${name}\n${indent}` : name;
  return { before, body: head + (isBlock ? ":" : style.colon) + text, after: "" };
}

/** An entry in a new place, with the comments above and beside it. */
function moveEntry(
  rewrite: Rewrite,
  origin: Entry,
  value: unknown,
  slot: Slot,
  before: string,
): EntryText {
  const from = origin.indent ?? slot.indent;
  const { body = "", after } = rewriteEntry(rewrite, origin, value, { ...slot, indent: from });
  const { lines } = commentsAbove(origin);
  if (slot.layout !== "inline") {
    const comments = lines.map((line) => `${line}\n${slot.indent}`).join("");
    return { before: before + comments, body: reindent(body, from, slot.indent), after };
  }
  // A closing bracket may follow on the same line, so no comment can.
  const comments = [...lines, after.trim()].filter(Boolean).map((line) => `\n${from} ${line}`);
  return {
    before: comments.length > 0 ? `${comments.join("")}\n${from} ` : before,
    body,
    after: "",
  };
}

function writeValue(rewrite: Rewrite, value: unknown, slot: Slot, step?: string): ValueText {
  const { style } = rewrite;
  if (typeof value !== "object" || value === null) {
    const like = slot.key === undefined ? slot.neighbours.at(-1)?.node : undefined;
    return { text: style.scalar(value, slot.key, like), isBlock: false };
  }
  const isList = Array.isArray(value);
  const [open, close] = isList ? "[]" : "{}";
  const members = Object.entries(value);
  if (members.length === 0) return { text: `${open}${close}`, isBlock: false };

  const layout = chooseLayout(style, value, slot);
  const isBlock = layout === "block";
  const blockStep = slot.key === undefined ? "  " : isList ? style.listIndent : style.indent;
  const levelStep = isBlock ? (step ?? blockStep) : style.indent;
  const indent = layout === "inline" ? slot.indent : slot.indent + levelStep;
  const pad = style.padding(isList ? "list" : "map");
  const neighbours = [...(slot.arriving?.values() ?? [])];
  const below = movesBelow(neighbours, value as JsonObject, slot);
  const entries = members.map(([key, member], index): string => {
    const before = layout === "inline" ? (index === 0 ? pad : style.space) : `\n${indent}`;
    const inner: Slot = {
      layout,
      indent,
      key: isList ? undefined : key,
      neighbours,
      ...below(key),
    };
    const entry = writeEntry(rewrite, member, inner, before, slot.arriving?.get(key));
    const comma = isBlock || index === members.length - 1 ? "" : ",";
    return entry.before + entry.body + comma + entry.after;
  });
  if (isBlock) return { text: entries.join(""), isBlock };
  const closing = layout === "inline" ? pad : `\n${slot.indent}`;
  return { text: open + entries.join("") + closing + close, isBlock };
}

function chooseLayout(style: TextStyle, value: object, slot: Slot): Layout {
  if (slot.layout === "inline") return "inline";
  if (slot.layout === "block" && takesBlock(slot)) return "block";
  const usual = style.layout(value, slot);
  const isShort = (): boolean => JSON.stringify(value).length <= longestInline;
  if (usual === "inline" && !needsBlock(slot, usual) && isShort()) return "inline";
  return slot.layout === "block" && usual !== "lines" ? "block" : "lines";
}
