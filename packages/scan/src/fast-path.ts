import { definitionOf, type ParsedSchema, type ValidationConfig } from "@jtdkit/core";
import { documentMatcher, type Matcher } from "./matcher.js";
import { depthWithinRefs, schemaMatcher } from "./schema-matcher.js";
import { compileTable, type MatchTable } from "./table.js";

/** Describes the values that a reader may skip without parsing them. */
export interface FastPath {
  readonly matcher: () => Matcher;
  /** For a matcher that widens: how often it has changed. It must never narrow. */
  readonly version?: () => number;
  /** How many arrays and objects may enclose one another in what passes, counted from the top. */
  readonly maxDepth?: number;
}

/** Takes how many bytes have gone the plain way since it was last called, and gives the table. */
export type TableCache = (plainBytes: number) => MatchTable;

const maxBackOff = 32;
/** Adding an entry to a table takes about as long as parsing this many bytes. */
const bytesPerEntry = 100;
/** The same for the entries that one change adds. */
const bytesPerChange = 1000;

/**
 * Caches the table of a matcher that may widen. An outdated table is still correct, and only accepts
 * less. So it is rebuilt only once its misses have cost more than a rebuild, which keeps time linear.
 * Misses that widened the matcher count for ever less, since no rebuild would have spared them.
 */
export function cacheTable({ matcher, version = () => 0 }: FastPath): TableCache {
  let table = compileTable(matcher());
  let built = version();
  let lastSeen = built;
  let missedBytes = 0;
  let backOff = 1 / 2;
  return (plainBytes) => {
    const current = version();
    missedBytes += current === lastSeen ? plainBytes * Math.max(backOff, 1) : plainBytes;
    lastSeen = current;
    const cost = backOff * bytesPerEntry * table.entryCount + bytesPerChange * (current - built);
    if (current > built && missedBytes >= cost) {
      table = compileTable(matcher());
      built = current;
      missedBytes = 0;
      backOff = Math.min(2 * backOff, maxBackOff);
    }
    return table;
  };
}

export interface SchemaFastPaths {
  /** Passes valid records. */
  readonly records: FastPath;
  /** Passes valid items of the array at that path of a record, where one schema applies to them. */
  readonly itemsAt: (path: readonly string[]) => FastPath | undefined;
}

export function schemaFastPaths(schema: ParsedSchema, config: ValidationConfig): SchemaFastPaths {
  const start = config.ref === undefined ? schema.root : definitionOf(schema, config.ref);
  const maxDepth = depthWithinRefs(schema, config.maxDepth ?? 0);
  let root: Matcher | undefined;
  const matcher = (): Matcher => {
    root ??= schemaMatcher(schema, start);
    return root;
  };
  // Arrays of the same items share a fast path, and so its table.
  const byItems = new Map<Matcher, FastPath>();
  return {
    records: { matcher, maxDepth },
    itemsAt(path) {
      let matchers = [matcher()];
      for (const token of path)
        matchers = [...new Set(matchers.flatMap((outer) => matchersUnder(outer, token)))];
      const [items, ...others] = new Set(matchers.map(({ array }) => array));
      if (!items || others.length > 0) return undefined;
      if (!byItems.has(items)) byItems.set(items, { matcher: () => items, maxDepth });
      return byItems.get(items);
    },
  };
}

/** The matchers that may apply under a key or an index. A union's tag may yet come, so all variants count. */
function matchersUnder({ array, object }: Matcher, token: string): Matcher[] {
  if (!object) return [array ?? {}];
  if ("tag" in object)
    return [...object.variants.values()].flatMap((variant) => matchersUnder(variant, token));
  const member = object.members.find(({ key }) => key === token)?.matcher ?? object.others;
  return member ? [member] : [];
}

/** Passes documents that hold such records in an array at `path`, and counts those. */
export function documentsFastPath(records: FastPath, path: readonly string[]): FastPath {
  return { ...records, matcher: () => documentMatcher(records.matcher(), path) };
}
