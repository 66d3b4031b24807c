import type { Declaration, Described } from "../../model/types.js";
import { type Code, indent, spaced } from "../../print/code.js";
import { doubleQuoted, wrap } from "../../print/text.js";

/** What fits in a line of 100 at the depth of a method's body. */
const lineWidth = 92;

// Ruby reads the first four anywhere in a file, and Sorbet reads the last.
const magicComment =
  /(?:frozen.string.literal|shareable.constant.value|warn.indent|warn.past.scope|\btyped)(?=\s*:)/gi;

export function literal(text: string): string {
  const quoted = doubleQuoted(text, (codePoint) => `\\u{${codePoint.toString(16)}}`);
  return quoted.replace(/#(?=[{$@])/g, "\\#");
}

export function comment({ doc, deprecated }: Described): Code {
  const tags = deprecated === undefined ? [] : [`@deprecated ${deprecated}`];
  return wrap([...doc, ...tags], 76).map((line) =>
    `# ${line.replace(magicComment, "`$&`")}`.trimEnd(),
  );
}

export function block(opening: Code, ...body: Code[]): Code {
  return [opening, indent(body), "end"];
}

/** Items between brackets: on one line where they fit, else one to a line. */
export function listed(open: string, items: readonly string[], close: string): Code {
  const padding = open.endsWith("{") && items.length > 0 ? " " : "";
  const oneLine = open + padding + items.join(", ") + padding + close;
  if (oneLine.length <= lineWidth || items.length === 0) return oneLine;
  return [open, indent(items.join(",\n")), close];
}

/** Opens each module in turn, since `module A::B` needs `A` to exist already. */
export function inModule(module: string, members: readonly Code[]): Code {
  return module
    .split("::")
    .reduceRight((inner: Code, name) => block(`module ${name}`, inner), spaced(members));
}

/** What follows the name of a class: ` < Union` for a variant, and nothing for any other. */
export function superclassOf(declaration: Declaration): string {
  const union = declaration.kind === "object" && declaration.variantOf?.union;
  return union ? ` < ${union.name}` : "";
}
