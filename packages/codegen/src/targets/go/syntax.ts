import type { Documented } from "../../model/types.js";
import { wordSet } from "../../naming/rules.js";
import { type Code, hasLines, indent, render, spaced } from "../../print/code.js";
import { doubleQuoted, utf16Escape, wrap } from "../../print/text.js";

export const keywords: ReadonlySet<string> = wordSet(`
  break case chan const continue default defer else fallthrough for func go goto if import
  interface map package range return select struct switch type var
`);

export function isTagName(name: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(name);
}

export function literal(text: string): string {
  return doubleQuoted(text, (codePoint) =>
    codePoint > 0xffff ? `\\U${codePoint.toString(16).padStart(8, "0")}` : utf16Escape(codePoint),
  );
}

/** In backquotes where they can hold it, which suits JSON. */
export function rawLiteral(text: string): string {
  return /^[ -_a-~]*$/.test(text) ? `\`${text}\`` : literal(text);
}

/** Whether encoding/json would read this key back from a struct tag, which has no escapes. */
export function fitsInTag(key: string): boolean {
  return key !== "-" && /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u.test(key);
}

type Docs = Pick<Documented, "doc"> & Partial<Documented>;

function docLines({ doc, deprecated }: Docs): string[] {
  const notice = deprecated === undefined ? [] : ["", `Deprecated: ${deprecated || "do not use."}`];
  return wrap([...doc, ...notice.slice(doc.length > 0 ? 0 : 1)], 76);
}

/** Any comment that starts with `+build` is a build constraint to gofmt and go vet. */
function commentLine(line: string): string {
  return `// ${line.replace(/^(\s*)\+build/, "$1\\+build")}`.trimEnd();
}

/** The comment on a top-level declaration. Text that gofmt would take for markup is made plain. */
export function docComment(docs: Docs): Code {
  const lines = docLines(docs).map((line) =>
    line
      .trim()
      .replace(/^#\s+/, "# ")
      .replace(/(?<=^\[.*\]):/g, " :")
      .replace(/`{2,}/g, (run) => (run.length === 2 ? "`" : "~~~"))
      .replaceAll("''", '""'),
  );
  return lines.flatMap((line, at) => {
    if (line === "" && !lines[at - 1]) return [];
    const standsAlone = lines[at - 1] === "" && lines[at + 1] === "";
    const isHeading = standsAlone && /^\p{Lu}(.*[\p{L}\p{Nd}])?$/u.test(line);
    return commentLine(isHeading ? `${line}.` : line);
  });
}

/** A field or a constant. All rows of one block have as many cells. */
export interface Row extends Docs {
  readonly cells: readonly string[];
}

/** Rows in columns, as gofmt aligns them. A row with a comment stands apart. */
export function columns(rows: readonly Row[]): Code {
  const groups: { comment: string[]; rows: Row[] }[] = [];
  for (const row of rows) {
    const comment = docLines(row).map(commentLine);
    const last = groups.at(-1);
    if (last?.comment.length === 0 && comment.length === 0) last.rows.push(row);
    else groups.push({ comment, rows: [row] });
  }
  return spaced(groups.map((group) => [group.comment, aligned(group.rows)]));
}

function aligned(rows: readonly Row[]): string[] {
  const widthOf = (cell: string): number => [...cell].length;
  const widths = rows.reduce<number[]>(
    (widest, { cells }) => cells.map((cell, at) => Math.max(widthOf(cell), widest[at] ?? 0)),
    [],
  );
  const pad = (cell: string, at: number): string =>
    cell + " ".repeat((widths[at] ?? 0) - widthOf(cell));
  return rows.map(({ cells }) => cells.map(pad).join(" ").trimEnd());
}

export function block(head: string, ...body: Code[]): Code {
  return [`${head} {`, indent(body), "}"];
}

/** Leaves out the cases that do nothing. If all do, only what it does `otherwise` is left. */
export function switchOn(
  value: string,
  cases: readonly (readonly [constant: string | undefined, body: Code])[],
  otherwise?: Code,
): Code {
  const lines = cases.map(
    ([constant, body]) => hasLines(body) && [`case ${constant}:`, indent(body)],
  );
  if (!hasLines(lines)) return otherwise;
  const head = value === "" ? "switch {" : `switch ${value} {`;
  return [head, lines, hasLines(otherwise) && ["default:", indent(otherwise)], "}"];
}

/** An expression that a selector can follow. */
export function parenthesized(expression: string): string {
  return expression.startsWith("*") ? `(${expression})` : expression;
}

export type Element = string | readonly [key: string, value: string];

/** gofmt aligns the values of neighbouring one-line elements, by simple rules if keys are short. */
export function compositeLiteral(type: string, elements: readonly Element[]): string {
  if (elements.length === 0) return `${type}{}`;
  const oneLine = `${type}{${elements.join(", ")}}`;
  if (typeof elements[0] === "string" && /^.{0,60}$/.test(oneLine)) return oneLine;
  const rows = elements.map((element) => ({
    doc: [],
    cells: typeof element === "string" ? [`${element},`] : [`${element[0]}:`, `${element[1]},`],
  }));
  const hasLongKey = rows.some(({ cells }) => cells[1] && /^.{41}|\P{ASCII}/u.test(cells[0] ?? ""));
  const runs: Row[][] = [];
  let isOpen = false;
  for (const row of rows) {
    const standsAlone = hasLongKey || row.cells.some((cell) => cell.includes("\n"));
    if (isOpen && !standsAlone) runs.at(-1)?.push(row);
    else runs.push([row]);
    isOpen = !standsAlone;
  }
  const lines = runs.map(aligned);
  return render([`${type}{`, indent(hasLongKey ? spaced(lines) : lines), "}"], "\t").trimEnd();
}

/** A call with any number of `items` after its `fixed` arguments, one to a line if they are long. */
export function variadicCall(callee: string, fixed: string, items: readonly string[]): string {
  const oneLine = `${callee}(${[fixed, ...items].join(", ")})`;
  if (oneLine.length <= 80 || items.length === 0) return oneLine;
  return [`${callee}(${fixed},`, ...items.map((item) => `\t${item},`), ")"].join("\n");
}
