/** Lines of code as nested lists. A falsy entry other than `""` is left out; `""` is a blank line. */
export type Code = string | false | undefined | readonly Code[] | { readonly indented: Code };

/** The code, one level deeper. */
export function indent(...code: Code[]): Code {
  return { indented: code };
}

/** The non-empty blocks, with blank lines between them. */
export function spaced(blocks: readonly Code[], blankLines = 1): Code {
  const gap = Array<string>(blankLines).fill("");
  return blocks.filter(hasLines).map((block, index) => (index === 0 ? block : [gap, block]));
}

/** The text of a file. A string with line breaks in it is indented line by line. */
export function render(code: Code, indentUnit: string): string {
  const lines: string[] = [];
  const add = (part: Code, margin: string): void => {
    if (typeof part === "string") {
      for (const line of part.split("\n")) lines.push(line === "" ? "" : margin + line);
    } else if (part && "indented" in part) {
      add(part.indented, margin + indentUnit);
    } else if (part) {
      for (const inner of part) add(inner, margin);
    }
  };
  add(code, "");
  return `${lines.join("\n")}\n`;
}

export function hasLines(code: Code): boolean {
  if (!code) return false;
  if (typeof code === "string") return true;
  return "indented" in code ? hasLines(code.indented) : code.some(hasLines);
}
