import type { Entry, SyntaxNode } from "./syntax-tree.js";

/** The new text of a member or an item. */
export interface EntryText {
  readonly before: string;
  /** From its key or dash to the end of its value. `undefined` where only comments are left. */
  readonly body: string | undefined;
  /** The original entry, if it stays in the same map or list. */
  readonly origin?: Entry;
  readonly after: string;
  /** Whether it is removed and had a blank line above it, which the next entry should keep. */
  readonly leavesGap?: boolean;
}

/** The text of a value. A block starts on a line of its own. */
export interface ValueText {
  readonly text: string;
  readonly isBlock: boolean;
}

/** The text of a map or a list with these entries in place of its own. */
export function joinEntries(
  text: string,
  node: SyntaxNode,
  entries: readonly EntryText[],
  indent: string,
): string {
  const [first, last] = [node.entries[0], node.entries.at(-1)] as [Entry, Entry];
  const isBlock = node.layout === "block";
  const lastKept = entries.findLast(({ body }) => body !== undefined);
  const opensOnSameLine = !first.before.includes("\n");
  let joined = "";
  let needsLineBreak = false;
  let needsGap = false;
  for (const entry of entries) {
    const { body, after } = entry;
    let { before } = entry;
    if (body === undefined) {
      joined += joined === "" && isBlock && opensOnSameLine ? before.trimStart() : before;
      needsLineBreak ||= before !== "";
      needsGap ||= entry.leavesGap === true;
      continue;
    }
    // The spacing after an opening bracket or a dash goes to whichever entry is now first.
    const isPlain = !(before + first.before).includes("#");
    if (joined === "" && isPlain) before = first.before;
    else if (joined === "" && isBlock && opensOnSameLine) before = before.trimStart();
    else if (needsLineBreak && !before.includes("\n")) before = `\n${indent}`;
    else if (entry.origin === first && opensOnSameLine) before = node.entries[1]?.before ?? before;
    if (needsGap && joined !== "" && /^\n/.test(before) && !startsBlank({ before }))
      before = `\n${before}`;
    needsGap = false;
    const comma = entry === lastKept ? last.comma : entry.origin?.comma || ",";
    joined += before + body + (isBlock ? "" : comma) + after;
    needsLineBreak = isBlock || after.includes("#");
  }
  if (isBlock) return joined;
  const hasBrackets = last.end < node.end;
  const closing = text.slice(last.end, node.end);
  const lineBreak = needsLineBreak && !closing.includes("\n") ? `\n${indent} ` : "";
  if (hasBrackets) return text.charAt(node.start) + joined + lineBreak + closing;
  return entries.length > 1 ? `{${joined}}` : joined;
}

/** The white space before a new entry: that before the last one, blank lines included. */
export function newEntryPrefix(
  { layout, entries }: SyntaxNode,
  indent: string,
  space: string,
): string {
  const model = entries.length > 1 ? entries.at(-1)?.before : undefined;
  if (layout === "inline") return model ?? space;
  const isSpaced = entries.length > 2 && entries.slice(-2).every(startsBlank);
  return `${isSpaced ? "\n" : ""}\n${indent}`;
}

/** The comment lines right above an entry, which are about it, and the `rest` of what leads to it. */
export function commentsAbove({ before, indent = "" }: Entry): { lines: string[]; rest: string } {
  const all = before.split("\n").slice(0, -1);
  const count = all.length - 1 - all.findLastIndex((line) => !line.startsWith(`${indent}#`));
  const lines = all.splice(all.length - count).map((line) => line.trim());
  return { lines, rest: all.join("\n").trimEnd() };
}

/** What is left of a removed entry: its comments, except those that move with it. */
export function removedEntry(entry: Entry, isMoving: boolean): EntryText {
  const beside = isMoving ? undefined : /#.*/.exec(entry.gap + entry.after)?.[0];
  const left = isMoving ? commentsAbove(entry).rest : entry.before.trimEnd();
  // A map that is left empty may hold comments that belong to none of its members.
  const inner = isMoving ? [] : entry.node.entries.map((member) => commentsAbove(member).rest);
  const before = [left, beside && `\n${entry.indent ?? " "}${beside}`, ...inner].join("");
  return { before, body: undefined, after: "", leavesGap: before === "" && startsBlank(entry) };
}

function startsBlank({ before }: Pick<Entry, "before">): boolean {
  return /^[ \t\r]*\n[ \t\r]*\n/.test(before);
}

/** Gives an entry another value. Its anchor and the comment on its line stay. */
export function attach(origin: Entry, { text, isBlock }: ValueText): EntryText {
  const { before, head, gap, after } = origin;
  const properties = gap.replace(/#.*/g, "").trim();
  const comment = /\s*#.*/.exec(gap)?.[0].replace(/^\s*\n\s*/, " ") ?? after;
  const lead = properties ? `${head} ${properties}` : head;
  if (!isBlock) {
    const space =
      head !== "" &&
      (properties ||
        /[\n#]/.test(gap) ||
        origin.node.layout === "block" ||
        origin.node.start === origin.node.end)
        ? " "
        : gap;
    return { before, body: lead + space + text, origin, after: comment };
  }
  const isCompact = lead === "-" && comment === "";
  const body = isCompact ? `- ${text.trimStart()}` : lead + comment + text;
  return { before, body, origin, after: "" };
}

/** Moves every line but the first from one indentation to another. */
export function reindent(text: string, from: string, to: string): string {
  if (from === to) return text;
  const [first, ...rest] = text.split("\n");
  const moved = rest.map((line) =>
    line.startsWith(from) && line.trim() !== "" ? to + line.slice(from.length) : line,
  );
  return [first, ...moved].join("\n");
}
