import type { Code } from "../../print/code.js";

/** A function or type with one argument. Those here hold a space only where they are compound. */
export function apply(head: string, argument: string): string {
  return `${head} ${grouped(argument)}`;
}

export function grouped(code: string): string {
  return code.includes(" ") ? `(${code})` : code;
}

/** One item a line, with the commas in front. */
export function bracketed(open: string, items: readonly string[], close: string): Code {
  if (items.length === 0) return open + close;
  return [items.map((item, index) => `${index === 0 ? open : ","} ${item}`), close];
}

/** The first item of a record or custom type, whose comments stand between it and its `mark`. */
export function openedBy(mark: string, comments: readonly string[], item: string): string[] {
  return [...comments, item].map((line, index) => `${index === 0 ? mark : " "} ${line}`);
}
