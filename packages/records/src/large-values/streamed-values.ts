import { type JsonObject, StreamedArray } from "@jtdkit/core";
import {
  type Fragment,
  type Locate,
  lastAtMost,
  locator,
  outlineJson,
  type SourceOutline,
  type Spot,
  spotFinder,
} from "@jtdkit/files";
import { locateInJson, type Parse } from "../json/parse-bytes.js";
import type { ItemFilter, Located } from "../record-sink.js";

// Puts a streamed array or object together from the parts in which it was read.

/** Some neighbouring members of a container, as an array or an object of their own. */
export interface ParsedMembers<Members> extends Located {
  readonly value: Members;
}

export interface KeptItems {
  readonly firstIndex: number;
  readonly load: () => ParsedMembers<readonly unknown[]>;
}

/** A streamed array, with the filter that saw its items. */
export class FilteredArray extends StreamedArray {
  constructor(
    length: number,
    entries: StreamedArray["entries"],
    readonly filter: ItemFilter | undefined,
  ) {
    super(length, entries);
  }
}

/** Parses members behind their opening brace. */
export function parseMembers(fragment: Fragment, parse: Parse): ParsedMembers<JsonObject> {
  return { value: parse(`${fragment.text}}`) as JsonObject, locate: locateInJson(fragment, "}") };
}

/**
 * Parses items behind their opening bracket. An excerpt shows only its own item, because which others
 * were read with it depends on the fast path.
 */
export function parseItems(fragment: Fragment, parse: Parse): ParsedMembers<readonly unknown[]> {
  const text = `${fragment.text}]`;
  const spotAt = spotFinder(fragment);
  let items: readonly SourceOutline[] | undefined;
  const locate: Locate = ([token, ...rest], part) => {
    items ??= outlineJson(text).children as readonly SourceOutline[];
    const [item = { start: 0 }, next] = items.slice(Number(token), Number(token) + 2);
    const end = next && text.lastIndexOf(",", next.start);
    return locator(
      (offset) => spotAt(offset, item.start, end),
      () => item,
    )(rest, part);
  };
  return { value: parse(text) as unknown[], locate };
}

export function joinArray(
  kept: readonly KeptItems[],
  length: number,
  filter: ItemFilter | undefined,
  spot: Spot,
): Located {
  // Errors are located while their items are walked, so caching the last part is enough.
  let loaded: { items: KeptItems; part: ParsedMembers<readonly unknown[]> } | undefined;
  const load = (items: KeptItems): ParsedMembers<readonly unknown[]> => {
    if (loaded?.items !== items) loaded = { items, part: items.load() };
    return loaded.part;
  };
  function* entries(): Generator<[number, unknown]> {
    for (const items of kept) {
      let index = items.firstIndex;
      for (const item of load(items).value) yield [index++, item];
    }
  }
  const locate: Locate = ([token, ...rest], part) => {
    const items = kept[lastAtMost(kept, Number(token), ({ firstIndex }) => firstIndex)];
    if (token === undefined || !items) return spot;
    return load(items).locate([String(Number(token) - items.firstIndex), ...rest], part);
  };
  return { value: new FilteredArray(length, entries, filter), locate };
}

export function joinObject(
  loaders: readonly (() => ParsedMembers<JsonObject>)[],
  spot: Spot,
): Located {
  // Without a prototype, `__proto__` is assigned like any other key.
  const value: JsonObject = Object.create(null);
  const locators: Record<string, Locate> = Object.create(null);
  for (const load of loaders) {
    const part = load();
    for (const key of Object.keys(part.value)) {
      value[key] = part.value[key];
      locators[key] = part.locate;
    }
  }
  return {
    value: Object.setPrototypeOf(value, Object.prototype),
    locate: (path, part) => (path[0] !== undefined && locators[path[0]]?.(path, part)) || spot,
  };
}
