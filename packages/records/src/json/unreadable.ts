// Explains why input is not JSON, in terms of what it most likely is instead.
import { type Diagnostic, type DiagnosticError, quote } from "@jtdkit/core";
import { Fault, faultFailure, findJsonFault, findUtf8Fault } from "@jtdkit/files";
import type { Cursor } from "../input/cursor.js";
import { openBrace } from "./framing.js";
import { encodingAdvice, tryParse } from "./parse-bytes.js";

/** How far past a fault to look for its cause. */
export const contextBytes = 40;

/** How much of a line or two to look at for a log prefix or a table. */
const lookAheadBytes = 4096;

/**
 * Says why the bytes from the cursor to `end` are unreadable. `prefix` is JSON that stands in for
 * what has been passed of their container, which `depth` levels enclose.
 */
export function unreadable(cursor: Cursor, end: number, prefix = "", depth = 0): DiagnosticError {
  const { bytes, offset } = cursor;
  const text = bytes.toString("utf8", offset, Math.min(end + contextBytes, cursor.end));
  const encodingFault = findUtf8Fault(bytes.subarray(offset, end), encodingAdvice);
  const syntaxFault = findJsonFault(prefix + text, { depth });
  // The earlier fault counts, so that it does not matter how much was read at once.
  if (encodingFault && prefix.length + encodingFault.offset <= (syntaxFault?.offset ?? Infinity)) {
    return faultFailure(cursor.fragment(text), encodingFault);
  }
  const fault = syntaxFault ?? new Fault(0, "json-syntax", "Expected JSON.");
  const fragment = cursor.fragment(text, prefix);
  return faultFailure(fragment, prefix ? fault : likelyCause(cursor, text, fault));
}

/** A document marker, a comment, an item or a key. */
const yamlStart = /^(---|%YAML|#|-|[\w.-]+:)\s/;

/** Restates the syntax fault of a whole record, `text`, as the mistake that probably led to it. */
function likelyCause(cursor: Cursor, text: string, fault: Fault): Fault {
  if (cursor.next === 0) {
    const message =
      "Expected a JSON value, found NUL bytes, as a crash or a truncation leaves in a log.";
    return new Fault(0, "json-syntax", message);
  }
  const mayBeOtherText = ["json-syntax", "json-trailing-comma"].includes(fault.code);
  const cause = (mayBeOtherText && otherTextFault(cursor, fault.offset)) || fault;
  if (cursor.line === 1 && fault.offset === 0 && yamlStart.test(text)) {
    return new Fault(0, cause.code, `${cause.message} If this is YAML, pass --input-format yaml.`);
  }
  if (cause.code !== "json-cut-short") return cause;
  // If a line ends where a value is due, the parser takes the next line's record for that value
  // and fails only after it. Blame the line that was cut.
  const [first = "", second = "", third] = text.slice(0, fault.offset).split("\n", 3);
  const tookRecord =
    third === undefined && second[0] === first[0] && tryParse(second) !== undefined;
  return (tookRecord && findJsonFault(first)) || fault;
}

/** Recognises a table, or a line with a prefix before its JSON that reaches past `faultOffset`. */
function otherTextFault(cursor: Cursor, faultOffset: number): Fault | undefined {
  const lines = linesAt(cursor);
  const prefix = prefixOf(lines[0]);
  if (prefix !== undefined && faultOffset < prefix.length) return prefixFault(prefix);
  const table = cursor.line === 1 && tableFormatOf(lines);
  if (!table) return undefined;
  const message = `Expected JSON, found ${table}. Convert it to JSON Lines first.`;
  return new Fault(0, "json-syntax", message);
}

function linesAt({ bytes, offset, end }: Cursor): [string, string] {
  const text = bytes.toString("utf8", offset, Math.min(offset + lookAheadBytes, end));
  const [first = "", second = ""] = text.split(/\r?\n/, 2);
  return [first, second];
}

/** The text before an object that starts later in the line: a timestamp, a level, a host. */
function prefixOf(line: string): string | undefined {
  const [, prefix] = /^([^{]+?)\[?\{ *["}]/.exec(line) ?? [];
  if (prefix === undefined || /^<[a-z!?]/i.test(prefix)) return undefined;
  // Otherwise the object is inside an array or a string.
  const isClosed = count(prefix, "[") === count(prefix, "]") && count(prefix, '"') % 2 === 0;
  return isClosed ? prefix : undefined;
}

function prefixFault(prefix: string): Fault {
  const message = `Expected a JSON value, found the prefix ${quote(prefix.trim())} before the JSON. Remove each line's prefix first, as with: sed 's/^[^{]*//'.`;
  return new Fault(0, "json-syntax", message);
}

const tableFormats = [
  [",", "CSV"],
  [";", "CSV"],
  ["\t", "tab-separated values (TSV)"],
] as const;

/** A table has a header without brackets, and as many fields in its next line. */
function tableFormatOf(lines: readonly string[]): string | undefined {
  const [header = "", row = ""] = lines.map((line) => line.replace(/"[^"]*"/g, "x"));
  if (/[{[]|[,;]\s*$/.test(header)) return undefined;
  return tableFormats.find(([delimiter]) => {
    const delimiters = count(header, delimiter);
    return delimiters > 0 && delimiters === count(row, delimiter);
  })?.[1];
}

function count(text: string, character: string): number {
  return text.split(character).length - 1;
}

/** A Unix time of this century, in seconds or a finer unit, perhaps in brackets. */
const unixTime = /^\[?[12]\d{9}(\d{3}){0,3}(\.\d+)?\]?\s+$/;

/**
 * Checks the first line before any record is delivered, because a table's first field or a line's
 * prefix can be a JSON value itself, and would pass for a record. It throws if the input is clearly
 * not JSON, and returns a warning if it may be concatenated JSON.
 */
export function checkFirstLine(cursor: Cursor, skipInvalid: boolean): Diagnostic | undefined {
  if (cursor.next === openBrace) return undefined;
  const [line] = linesAt(cursor);
  const prefix = prefixOf(line);
  const start = cursor.fragment(line);
  if (prefix !== undefined && unixTime.test(prefix)) throw faultFailure(start, prefixFault(prefix));
  if (prefix !== undefined && /^[\d.]+\s+$/.test(prefix) && tryParse(prefix) !== undefined) {
    const message = `The number ${prefix.trim()} was read as a record of its own. If it is a prefix before the JSON, remove it from each line.`;
    const location = { file: start.file, line: start.line, column: start.column };
    return { severity: "warning", code: "json-prefixed", message, location };
  }
  // A value, and then a delimiter or a word, which cannot follow it in JSON.
  const isMisleading = /^("[^"\\]*"|[\d.]+|\[[\d.]+\])([,;]|[ \t]+(?!true|false|null)[a-z])/i;
  const fault = !skipInvalid && isMisleading.test(line) && otherTextFault(cursor, 0);
  if (fault) throw faultFailure(start, fault);
  return undefined;
}
