import type { Declaration, Described } from "../../model/types.js";
import { type Code, indent, render, spaced } from "../../print/code.js";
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

/** JSON text, in single quotes where that spares escaping its own. */
export function jsonLiteral(json: string): string {
  return json.includes('"') && /^[ -&(-[\]-~]*$/.test(json) ? `'${json}'` : literal(json);
}

/** `source` is a translated pattern, which is printable ASCII. */
export function regexpLiteral(source: string): string {
  return `/${source.replace(/\/|#(?=[{$@])/g, "\\$&")}/`;
}

/** A large double is written as one, since Ruby would take its digits for an exact integer. */
export function numberLiteral(number: number | bigint): string {
  if (typeof number === "bigint" || Number.isSafeInteger(number))
    return number.toLocaleString("en-US").replaceAll(",", "_");
  return Number.isInteger(number) ? number.toExponential() : String(number);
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

/** With no clauses, only `otherwise` is left. */
export function caseOf(subject: string, clauses: readonly Code[], otherwise?: string): Code {
  if (clauses.length === 0) return otherwise;
  return [`case ${subject}`, clauses, otherwise && `else ${otherwise}`, "end"];
}

export function whenClause(pattern: string, body: Code): Code {
  const isOneLine = typeof body === "string" && !body.includes("\n");
  return isOneLine ? `when ${pattern} then ${body}` : [`when ${pattern}`, indent(body)];
}

/** Items between brackets: on one line where they fit, else one to a line. */
export function listed(open: string, items: readonly string[], close: string): string {
  const padding = open.endsWith("{") && items.length > 0 ? " " : "";
  const oneLine = open + padding + items.join(", ") + padding + close;
  if ((oneLine.length <= lineWidth && !oneLine.includes("\n")) || items.length === 0)
    return oneLine;
  return render([open, indent(items.join(",\n")), close], "  ").trimEnd();
}

/** Opens each module in turn, since `module A::B` needs `A` to exist already. */
export function inModule(module: string, members: readonly Code[]): Code {
  return module
    .split("::")
    .reduceRight((inner: Code, name) => block(`module ${name}`, inner), spaced(members));
}

/** The module of the codec that a class includes. A variant inherits its union's. */
export function mixinOf(declaration: Declaration): "Value" | "Wrapper" | undefined {
  if (superclassOf(declaration)) return undefined;
  return declaration.kind === "alias" || declaration.kind === "enum" ? "Wrapper" : "Value";
}

/** What follows the name of a class: ` < Union` for a variant, and nothing for any other. */
export function superclassOf(declaration: Declaration): string {
  const union = declaration.kind === "object" && declaration.variantOf?.union;
  return union ? ` < ${union.name}` : "";
}
