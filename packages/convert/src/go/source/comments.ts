import type { Comment, LocateOffset } from "./outline.js";

/** What a comment says, as metadata. */
export interface Doc {
  readonly description?: string;
  readonly deprecated?: string | true;
}

export type DocFinder = (node: { readonly from: number; readonly to: number }) => Doc | undefined;

/** Finds the comments right above a declaration, or else the one that ends its last line. */
export function docFinder(comments: readonly Comment[], locate: LocateOffset): DocFinder {
  const above = new Map<number, string[]>();
  const trailing = new Map<number, string[]>();
  for (const comment of comments) {
    const { line } = locate(comment.from);
    const [byLine, key] = comment.isTrailing
      ? [trailing, line]
      : [above, locate(comment.to).line + 1];
    const lines = byLine.get(line) ?? [];
    byLine.delete(line);
    for (const text of linesOf(comment)) lines.push(text);
    byLine.set(key, lines);
  }
  const take = (byLine: Map<number, string[]>, offset: number): Doc | undefined =>
    docOf(byLine.get(locate(offset).line) ?? []);
  return ({ from, to }) => take(above, from) ?? take(trailing, to);
}

const directive = /^\/\/([a-z\d]+:[a-z\d]|line |export |\s?nolint\b)/;

function linesOf({ text }: Comment): string[] {
  if (directive.test(text)) return [];
  if (text.startsWith("//")) return [text.replace(/^\/\/ ?/, "").trimEnd()];
  const lines = text.slice(2, -2).split("\n");
  return lines.map((line) => line.trim().replace(/^\*( |$)/, ""));
}

/** The notice runs from a line that starts with `Deprecated:` to the end of its paragraph. */
function docOf(lines: readonly string[]): Doc | undefined {
  const text = lines.join("\n").trim();
  if (text === "") return undefined;
  const notice = /^Deprecated:(.*(?:\n.+)*)\n*/m;
  const reason = notice.exec(text)?.[1]?.trim().replaceAll("\n", " ");
  return {
    description: text.replace(notice, "").trim() || undefined,
    deprecated: reason === "" ? true : reason,
  };
}
