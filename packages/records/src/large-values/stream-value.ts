import { type DiagnosticError, failure, type JsonObject, maxDataDepth } from "@jtdkit/core";
import {
  type Fragment,
  faultFailure,
  megabyte,
  type Spot,
  spotFinder,
  trailingComma,
} from "@jtdkit/files";
import type { FastPass, FastPassFor } from "../fast-path/fast-pass.js";
import type { Cursor } from "../input/cursor.js";
import {
  colon,
  comma,
  findBoundary,
  findValueEnd,
  incomplete,
  isSpace,
  openBrace,
  openBracket,
  quoteMark,
} from "../json/framing.js";
import { decodeUtf8, type Parse, tryParse } from "../json/parse-bytes.js";
import { contextBytes, unreadable } from "../json/unreadable.js";
import type { ItemFilter, Located } from "../record-sink.js";
import type { Sizes } from "../sizes.js";
import type { Spool } from "./spool.js";
import {
  joinArray,
  joinObject,
  type KeptItems,
  type ParsedMembers,
  parseItems,
  parseMembers,
} from "./streamed-values.js";

const excerptBytes = 4 * contextBytes;

/** The state of reading one record that is too large to parse whole. */
export interface LargeRecord {
  readonly cursor: Cursor;
  readonly sizes: Sizes;
  readonly spool: Spool;
  readonly parse: Parse;
  readonly fastPassFor: FastPassFor;
  readonly itemFilterAt: (path: readonly string[]) => ItemFilter | undefined;
  /** How many of the record's bytes are in memory. */
  held: number;
}

/** What differs between reading an array and reading an object. */
interface Container<Members> {
  readonly opener: "[" | "{";
  readonly closer: "]" | "}";
  /** JSON that stands in for the container up to the end of a member. */
  readonly afterMember: string;
  /** A member that does not end within this many bytes is streamed. */
  readonly wholeBytes: number;
  /** Passes members that need no parsing, and says whether there were any. */
  readonly passFast?: () => Promise<boolean>;
  /** Takes the members between the cursor and `end`. */
  readonly takeRun: (members: Members, end: number, fragment: Fragment) => void;
  readonly streamMember: () => Promise<void>;
}

/** Reads the value at the cursor in runs of members. Only its arrays stay out of memory. */
export async function streamValue(record: LargeRecord, path: readonly string[]): Promise<Located> {
  await record.cursor.fill(excerptBytes);
  const { next } = record.cursor;
  if (next === openBracket) return streamArray(record, path);
  return next === openBrace ? streamObject(record, path) : readScalar(record);
}

async function streamArray(record: LargeRecord, path: readonly string[]): Promise<Located> {
  const { cursor, sizes, spool, parse } = record;
  const spot = spotAt(cursor);
  let filter = record.itemFilterAt(path);
  const startFastPass = (): FastPass | undefined =>
    record.fastPassFor(filter?.fastPath, "items", path.length + 1);
  let fastPass = startFastPass();
  const canDiscard = (items: readonly unknown[]): boolean => {
    const discarded = filter?.canDiscard(items) ?? false;
    const nextFilter = filter?.nextFilter?.();
    if (nextFilter) {
      filter = nextFilter;
      fastPass = startFastPass();
    }
    return discarded;
  };
  const kept: KeptItems[] = [];
  let length = 0;
  await readMembers<unknown[]>(record, path.length, {
    opener: "[",
    closer: "]",
    afterMember: '[""',
    wholeBytes: sizes.whole,
    async passFast() {
      const count = fastPass && fastPass.wait() <= 0 ? await fastPass.pass() : 0;
      length += count;
      return count > 0;
    },
    takeRun(items, end) {
      if (!canDiscard(items)) {
        const reread = spool.keep(cursor.bytes.subarray(cursor.offset, end), cursor.position);
        kept.push(rereadItems(length, cursor.fragment("", "["), reread, parse));
      }
      length += items.length;
    },
    async streamMember() {
      const { held } = record;
      const { value, locate } = await streamValue(record, [...path, String(length)]);
      const part: ParsedMembers<unknown[]> = {
        value: [value],
        locate: (within, which) => locate(within.slice(1), which),
      };
      if (canDiscard(part.value)) record.held = held;
      else kept.push({ firstIndex: length, load: () => part });
      length++;
    },
  });
  return joinArray(kept, length, filter, spot);
}

/** A function of its own, so that the closure does not keep the parsed items alive. */
function rereadItems(
  firstIndex: number,
  opening: Fragment,
  reread: () => Buffer,
  parse: Parse,
): KeptItems {
  return {
    firstIndex,
    load: () => parseItems({ ...opening, text: opening.text + reread() }, parse),
  };
}

async function streamObject(record: LargeRecord, path: readonly string[]): Promise<Located> {
  const { cursor, sizes } = record;
  const spot = spotAt(cursor);
  const loaders: (() => ParsedMembers<JsonObject>)[] = [];
  await readMembers<JsonObject>(record, path.length, {
    opener: "{",
    closer: "}",
    afterMember: '{"":""',
    wholeBytes: sizes.run,
    takeRun(_members, end, fragment) {
      // Keep the text and parse it at the end. Text is far smaller, so an object that is over the
      // limit is refused before it fills the heap.
      hold(record, end - cursor.offset);
      loaders.push(() => parseMembers(fragment, record.parse));
    },
    async streamMember() {
      if (cursor.next !== quoteMark) throw unreadable(cursor, cursor.offset, "{");
      const key = await readScalar(record);
      if ((await passSpace(cursor)) !== colon) throw unreadable(cursor, cursor.offset, '{""');
      cursor.skipTo(cursor.offset + 1);
      await passSpace(cursor);
      const name = String(key.value);
      const { value, locate } = await streamValue(record, [...path, name]);
      loaders.push(() => ({
        value: { [name]: value },
        locate: ([, ...rest], part) =>
          part === "key" && rest.length === 0 ? key.locate([]) : locate(rest, part),
      }));
    },
  });
  return joinObject(loaders, spot);
}

async function readMembers<Members>(
  record: LargeRecord,
  depth: number,
  container: Container<Members>,
): Promise<void> {
  const { cursor } = record;
  const closer = container.closer.charCodeAt(0);
  if (depth >= maxDataDepth) throw unreadable(cursor, cursor.offset + 1, "", depth);
  cursor.skipTo(cursor.offset + 1);
  for (let first = true; ; first = false) {
    if (await container.passFast?.()) first = false;
    const lastComma = cursor.fragment("", ",");
    if ((await passSpace(cursor)) === closer) {
      if (!first) throw faultFailure(lastComma, trailingComma(0));
    } else {
      await readRun(record, depth, container);
    }
    const delimiter = await passSpace(cursor);
    if (delimiter !== comma && delimiter !== closer) {
      throw unreadable(cursor, cursor.offset, container.afterMember);
    }
    cursor.skipTo(cursor.offset + 1);
    if (delimiter === closer) return;
  }
}

/** Reads one member or more. */
async function readRun<Members>(
  { cursor, sizes, parse }: LargeRecord,
  depth: number,
  { opener, closer, wholeBytes, takeRun, streamMember }: Container<Members>,
): Promise<void> {
  await cursor.fill(sizes.run);
  const end = await frame(cursor, wholeBytes, (limit) =>
    findBoundary(cursor.bytes, cursor.offset, cursor.offset + sizes.run, limit, depth + 1),
  );
  if (end === incomplete) return streamMember();
  const text = decodeUtf8(cursor.bytes, cursor.offset, end);
  const members = tryParse(text && opener + text + closer, parse);
  if (!text || !members) throw unreadable(cursor, end, opener, depth);
  takeRun(members as Members, end, cursor.fragment(text, opener));
  cursor.skipTo(end, text);
}

async function readScalar(record: LargeRecord): Promise<Located> {
  const { cursor, sizes } = record;
  const end = await frame(cursor, sizes.held + 1, (limit) =>
    findValueEnd(cursor.bytes, cursor.offset, limit),
  );
  if (end === incomplete) throw tooLarge(record);
  hold(record, end - cursor.offset);
  const text = decodeUtf8(cursor.bytes, cursor.offset, end);
  const value = tryParse(text, record.parse);
  if (value === undefined) throw unreadable(cursor, end);
  const spot = spotAt(cursor);
  cursor.skipTo(end, text);
  return { value, locate: () => spot };
}

/** Widens the window until `find` gives an offset, the input ends or `most` bytes fall short. */
async function frame(
  cursor: Cursor,
  most: number,
  find: (limit: number) => number,
): Promise<number> {
  for (;;) {
    const end = find(cursor.offset + Math.min(cursor.available, most));
    if (end !== incomplete || cursor.available >= most) return end;
    if (cursor.ended) return cursor.end;
    await cursor.fill(Math.min(2 * cursor.available + 1, most));
  }
}

/** The next byte that is not white space, with enough read after it to explain an error. */
async function passSpace(cursor: Cursor): Promise<number | undefined> {
  await cursor.skipAll(isSpace);
  await cursor.fill(excerptBytes);
  return cursor.next;
}

function spotAt(cursor: Cursor): Spot {
  const { bytes, offset, end } = cursor;
  const text = bytes.toString("utf8", offset, Math.min(offset + excerptBytes, end));
  return spotFinder(cursor.fragment(text))(0);
}

function hold(record: LargeRecord, bytes: number): void {
  record.held += bytes;
  if (record.held > record.sizes.held) throw tooLarge(record);
}

function tooLarge({ cursor, sizes }: LargeRecord): DiagnosticError {
  const message = `The record passes the limit of ${sizes.held / megabyte} MB for one string, or for everything outside its arrays. Split it into several records.`;
  return failure("record-too-large", message, { location: spotAt(cursor).location });
}
