import type { Described } from "../../model/types.js";
import { isWindowsDevice, type NamingRules, wordSet } from "../../naming/rules.js";
import { type Code, indent, spaced } from "../../print/code.js";
import { doubleQuoted, utf16Escape, wrap } from "../../print/text.js";
import { isUnsignedClass } from "./library.js";

const keywords = wordSet(`
  _ abstract assert boolean break byte case catch char class const continue default do double else
  enum extends false final finally float for goto if implements import instanceof int interface long
  native new null package private protected public return short static strictfp super switch
  synchronized this throw throws transient true try void volatile while
`);

/** Names are ASCII, because a type's name is a file's, which javac reads by the user's locale. */
export function namingRules(compat: boolean): NamingRules {
  return {
    type: {
      case: "pascal",
      alphabet: "ascii",
      isReserved: (name) => (compat ? isUnsignedClass(name) : isWindowsDevice(name)),
    },
    field: { case: "camel", alphabet: "ascii", isReserved: (name) => keywords.has(name) },
    enumMember: { case: "upper-snake", alphabet: "ascii" },
    branch: { case: "pascal", alphabet: "ascii" },
    filePerType: true,
  };
}

export function isPackageName(text: string): boolean {
  const parts = text.split(".");
  return (
    parts[0] !== "java" && parts.every((part) => /^[A-Za-z_]\w*$/.test(part) && !keywords.has(part))
  );
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A camel-case name as a constant's. */
export function upperSnake(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])/g, "_").toUpperCase();
}

/** An expression for a string that may be too long for one constant. */
export function longString(text: string): string {
  const [first = "", ...rest] = text.match(/[\s\S]{1,20000}/g) ?? [];
  return [literal(first), ...rest.map((part) => `concat(${literal(part)})`)].join(".");
}

/** An `int` where the number fits one, or else a `long`. */
export function integerLiteral(value: number | bigint): string {
  return value >= -(2 ** 31) && value < 2 ** 31 ? `${value}` : `${value}L`;
}

export function numberLiteral(value: number | bigint): string {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return integerLiteral(value);
  return /[.e]/.test(`${value}`) ? `${value}` : `${value}.0`;
}

export function literal(text: string): string {
  // javac 17 misreads a pair of backslashes after half a surrogate pair.
  return doubleQuoted(text, utf16Escape).replace(/(?<=\\ud[89ab]..)\\\\/g, "\\134");
}

export function comment({ doc, deprecated }: Described): Code {
  const text = doc.map((line, at) => (line && doc[at - 1] === "" ? "<p>" : "") + asHtml(line));
  const tags = deprecated ? [`@deprecated ${asHtml(deprecated)}`] : [];
  const lines = wrap([...text, ...tags], 88);
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Keeps text from ending its comment, or from starting markup, a tag or a Unicode escape. */
function asHtml(line: string): string {
  return line.replace(
    /[&<>]|(?<=\*)\/|(?<!\w)@|\\(?=u|\P{ASCII})/gu,
    (character) => entities[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

export function block(head: string, ...body: Code[]): Code {
  return [`${head} {`, indent(body), "}"];
}

/** A call or a method's head, with its arguments on lines of their own if they are long. */
export function withArguments(start: string, items: readonly string[]): string {
  const oneLine = `${start}(${items.join(", ")})`;
  return oneLine.length <= 88 ? oneLine : `${start}(\n    ${items.join(",\n    ")})`;
}

/** A class's members, with blank lines between them. */
export function classBlock(head: string, members: readonly Code[]): Code {
  return block(head, spaced(members));
}
