import { type DiagnosticCode, maxDataDepth, quote } from "@jtdkit/core";
import { tooDeepMessage } from "../limits.js";
import { Fault, type SourceOutline } from "./positions.js";

// `JSON.parse` builds the values. This slower scan says where they stand, or why there are none.

interface Scan {
  readonly text: string;
  readonly purpose: "outline" | "syntax" | "unique-keys";
  offset: number;
}

const space = /[ \t\r\n]*/y;
const scalar = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.+-])/y;
const plainCharacters = /[ !#-[\]-\uffff]*/y;
const escapeSequence = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Syntax from other languages that JSON lacks: how each starts, its code, and what to say after
 * "found".
 */
const causes: readonly (readonly [RegExp, DiagnosticCode, string])[] = [
  [
    /^[+-]?(NaN|Infinity|inf)\b/i,
    "json-not-finite",
    "$&, which JSON lacks. Write null or a string",
  ],
  [/^(\/[/*]|#)/, "json-comment", "a comment, which JSON does not allow"],
  [/^'/, "json-single-quotes", "single quotes. JSON needs double quotes"],
  // Escaped, because one character beyond Latin-1 doubles the size of a bundle's source in V8.
  [
    /^[\u201c\u201d\u201e\u2018\u2019]/,
    "json-curly-quotes",
    'curly quotes. JSON needs straight double quotes (")',
  ],
  [/^(```|~~~)/, "json-markdown-fence", "a Markdown code fence. Remove the fence lines"],
  [/^(True|False|None)\b/, "json-syntax", "Python's $&. JSON has true, false and null"],
  [/^-?0\d+/, "json-syntax", "the number $&, whose leading zero JSON does not allow"],
  [/^</, "json-syntax", '"<", as in HTML or XML'],
];

/** The outline of a text that `JSON.parse` accepts. */
export function outlineJson(text: string): SourceOutline {
  return scanValue({ text, purpose: "outline", offset: 0 }, 0);
}

/** The first reason why `text` is not exactly one JSON value. `depth` levels enclose it already. */
export function findJsonFault(
  text: string,
  { uniqueKeys = false, depth = 0 }: { uniqueKeys?: boolean; depth?: number } = {},
): Fault | undefined {
  const scan: Scan = { text, purpose: uniqueKeys ? "unique-keys" : "syntax", offset: 0 };
  try {
    scanValue(scan, depth);
    return next(scan) === undefined ? undefined : unexpected(scan, "the end of the value");
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** The offset just past the JSON value at or after `offset`. Throws a `Fault`. */
export function endOfJsonValue(text: string, offset: number): number {
  const scan: Scan = { text, purpose: "syntax", offset };
  scanValue(scan, 0);
  return scan.offset;
}

function scanValue(scan: Scan, depth: number, keyStart?: number): SourceOutline {
  const first = next(scan);
  const start = scan.offset;
  if (first === "{" || first === "[") {
    if (depth >= maxDataDepth) throw new Fault(start, "data-too-deep", tooDeepMessage);
    const children = first === "{" ? scanObject(scan, depth + 1) : scanArray(scan, depth + 1);
    return { start, keyStart, children: scan.purpose === "outline" ? children : undefined };
  }
  if (first === '"') scanString(scan);
  else if (!take(scan, scalar)) throw unexpected(scan, "a JSON value");
  return { start, keyStart };
}

function scanArray(scan: Scan, depth: number): SourceOutline[] {
  const items: SourceOutline[] = [];
  for (let more = open(scan, "]"); more; more = separate(scan, "]")) {
    const item = scanValue(scan, depth);
    if (scan.purpose === "outline") items.push(item);
  }
  return items;
}

function scanObject(scan: Scan, depth: number): Map<string, SourceOutline> {
  const members = new Map<string, SourceOutline>();
  for (let more = open(scan, "}"); more; more = separate(scan, "}")) {
    if (next(scan) !== '"') throw unexpected(scan, "a key in double quotes");
    const keyStart = scan.offset;
    scanString(scan);
    const written = scan.text.slice(keyStart + 1, scan.offset - 1);
    const key: string = written.includes("\\") ? JSON.parse(`"${written}"`) : written;
    if (scan.purpose === "unique-keys" && members.has(key)) throw repeatedKey(key, keyStart);
    if (next(scan) !== ":") throw unexpected(scan, '":"');
    scan.offset++;
    members.set(key, scanValue(scan, depth, keyStart));
  }
  return members;
}

export function repeatedKey(key: string, offset: number): Fault {
  return new Fault(offset, "key-repeated", `Expected each key once, found ${quote(key)} again.`);
}

/** Steps into a container, and says whether it has members. */
function open(scan: Scan, closer: string): boolean {
  scan.offset++;
  if (next(scan) !== closer) return true;
  scan.offset++;
  return false;
}

/** Steps over what follows a member, and says whether another comes. */
function separate(scan: Scan, closer: string): boolean {
  const found = next(scan);
  if (found !== "," && found !== closer) throw unexpected(scan, `"," or "${closer}"`);
  const offset = scan.offset++;
  if (found === "," && next(scan) === closer) throw trailingComma(offset);
  return found === ",";
}

export function trailingComma(offset: number): Fault {
  const message =
    "Expected another field or item, found a trailing comma, which JSON does not allow.";
  return new Fault(offset, "json-trailing-comma", message);
}

function scanString(scan: Scan): void {
  scan.offset++;
  do take(scan, plainCharacters);
  while (take(scan, escapeSequence));
  const offset = scan.offset++;
  const rest = scan.text.slice(offset, offset + 6);
  if (rest.startsWith('"')) return;
  if (/^(\\(u[\da-f]{0,3})?)?($|[\r\n])/i.test(rest)) {
    const message = "Expected a closing quote, found the end of the line: the JSON is cut short.";
    throw new Fault(offset, "json-cut-short", message);
  }
  const message = rest.startsWith("\\")
    ? `Expected an escape such as \\n or \\u00e9, found ${rest.slice(0, 2)}. Write a backslash as \\\\.`
    : `Expected text, found the control character ${quote(rest.charAt(0))}, which must be escaped.`;
  throw new Fault(offset, "json-syntax", message);
}

function unexpected({ text, offset }: Scan, expected: string): Fault {
  const rest = text.slice(offset, offset + 40);
  for (const [pattern, code, found] of causes) {
    const match = pattern.exec(rest)?.[0];
    if (match === undefined) continue;
    return new Fault(offset, code, `Expected ${expected}, found ${found.replace("$&", match)}.`);
  }
  if (offset === 0 && rest.startsWith(",")) {
    const message = `Expected ${expected}, found a trailing comma. Records need none between them.`;
    return new Fault(offset, "json-trailing-comma", message);
  }
  const before = text.slice(0, offset).trimEnd();
  const partialScalar = /^(t|tru?|f|fa|fals?|n|nul?|-|-?[\d.]+[.eE][+-]?)[ \r]*($|\n)/.test(rest);
  const nextRecord = before !== "" && text[offset - 1] === "\n" && /^[[{]/.test(rest);
  if (rest === "" || partialScalar || (nextRecord && !expected.startsWith("the end"))) {
    const message = `Expected ${expected}, but the JSON is cut short.`;
    return new Fault(partialScalar ? offset : before.length, "json-cut-short", message);
  }
  const [word = ""] = /^[\p{L}\d_.+-]+|./su.exec(rest) ?? [];
  const hex = word.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const found = /^[\p{Z}\p{C}]/u.test(word) ? `the invisible character U+${hex}` : quote(word);
  return new Fault(offset, "json-syntax", `Expected ${expected}, found ${found}.`);
}

/** The next character that is not white space. */
function next(scan: Scan): string | undefined {
  if (scan.text.charCodeAt(scan.offset) <= 0x20) take(scan, space);
  return scan.text[scan.offset];
}

function take(scan: Scan, pattern: RegExp): boolean {
  pattern.lastIndex = scan.offset;
  if (!pattern.test(scan.text)) return false;
  scan.offset = pattern.lastIndex;
  return true;
}
