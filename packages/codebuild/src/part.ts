import {
  type Diagnostic,
  type DiagnosticCode,
  describeValue,
  formatPointer,
  isJsonObject,
} from "@jtdkit/core";
import type { SourceDocument, SourcePointer } from "@jtdkit/files";

/** A JSON value that knows where it was written, even once merged with values from other files. */
export interface Part {
  readonly value: unknown;
  readonly document: SourceDocument;
  readonly pointer: string;
  /** Given for a value that was put together; otherwise filled in when first asked for. */
  members?: Members;
}

export type Members = ReadonlyMap<string, Part>;

const noMembers: Members = new Map();

export function partOf(document: SourceDocument): Part {
  return { value: document.value, document, pointer: "" };
}

/** The members of an object or the items of an array. Anything else has none. */
export function membersOf(part: Part | undefined): Members {
  if (typeof part?.value !== "object" || part.value === null) return noMembers;
  const { document, pointer } = part;
  part.members ??= new Map(
    Object.entries(part.value).map(([key, value]) => [
      key,
      { value, document, pointer: pointer + formatPointer([key]) },
    ]),
  );
  return part.members;
}

export function memberPart(part: Part | undefined, key: string): Part | undefined {
  return membersOf(part).get(key);
}

/** The items of an array, or else the value itself. */
export function itemsOf(part: Part | undefined): Part[] {
  if (!part) return [];
  return Array.isArray(part.value) ? [...membersOf(part).values()] : [part];
}

/** An object that stands in the place of `part`. */
export function withMembers(part: Part, entries: Iterable<readonly [string, Part]>): Part {
  const members = new Map(entries);
  const value = Object.fromEntries(Array.from(members, ([key, { value }]) => [key, value]));
  return { ...part, value, members };
}

/** An array that stands in the place of `part`. */
export function withItems(part: Part, items: readonly Part[]): Part {
  const members = new Map(items.map((item, index) => [String(index), item]));
  return { ...part, value: items.map(({ value }) => value), members };
}

/** A copy that lacks the member at the end of `path`. */
export function without(part: Part, ...[key, ...rest]: readonly string[]): Part {
  const member = key === undefined ? undefined : memberPart(part, key);
  if (key === undefined || !member || !isJsonObject(part.value)) return part;
  const members = new Map(membersOf(part));
  if (rest.length > 0) members.set(key, without(member, ...rest));
  else members.delete(key);
  return withMembers(part, members);
}

/** Where the value at `path` was written. For one that is absent, where its parent was. */
export function placeOf(part: Part, path: readonly string[] = []): SourcePointer {
  const { document, pointer } = path.reduce((outer, key) => memberPart(outer, key) ?? outer, part);
  return { pointer, location: document.locate(pointer) };
}

export function errorAt(part: Part, code: DiagnosticCode, message: string): Diagnostic {
  return { severity: "error", code, message, ...placeOf(part) };
}

export function unexpected(
  part: Part,
  expected: string,
  code: DiagnosticCode = "config-invalid",
): Diagnostic {
  return errorAt(part, code, `Expected ${expected}, found ${describeValue(part.value)}.`);
}

export function warningAt(part: Part, code: DiagnosticCode, message: string): Diagnostic {
  return { ...errorAt(part, code, message), severity: "warning" };
}
