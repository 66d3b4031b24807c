import { DiagnosticError, isJsonObject, ownMember } from "@jtdkit/core";
import {
  addItem,
  addRecord,
  addSkeleton,
  emptySummaryLike,
  mergeSummary,
  type ObservedType,
  type StreamedItems,
  type Summary,
  startItems,
} from "@jtdkit/infer";
import { FilteredArray, type ItemFilter, type RecordSink } from "@jtdkit/records";
import { type FastPath, summaryMatcher } from "@jtdkit/scan";

/**
 * Widens `summary` by each record, and by the items of large arrays as they stream past. `addWhole`
 * takes the records that lost no items, and tells whether the summary changed.
 */
export function summarySink(
  summary: Summary,
  addWhole: (record: unknown) => boolean = (record) => addRecord(summary, record),
): RecordSink {
  const filters = new Map<ItemFilter, StreamedItems>();
  const add = (target: Summary, record: unknown): boolean => {
    if (filters.size === 0) return addRecord(target, record);
    // The items of an array do not count if its key was repeated, or its record was skipped.
    const inRecord = [...filters].filter(([filter, { path }]) => filterIn(record, path) === filter);
    addSkeleton(target, record, new Map(inRecord).values());
    filters.clear();
    return true;
  };
  const records = widening(summary.root, (record) =>
    filters.size === 0 ? addWhole(record) : add(summary, record),
  );
  return {
    onRecord: locatingFailures(records.take),
    fastPath: records.fastPath,
    itemFilterAt(path) {
      // Digits may be an index or a key, which hints tell apart: such an array is read again.
      if (path.some((token) => /^\d+$/.test(token))) return undefined;
      // So is one that may be inside a tree, whose hints depend on the tags around it.
      if (summary.hints.recursive && path.length > 0) return undefined;
      const items = startItems(summary, path);
      const filter = discardingAll(widening(items.shape, (item) => addItem(items, item)));
      filters.set(filter, items);
      return filter;
    },
    recordFilter() {
      const pending = emptySummaryLike(summary);
      const filter = discardingAll(widening(pending.root, (record) => add(pending, record)));
      return { ...filter, commit: () => mergeSummary(summary, pending) };
    },
  };
}

interface Widening {
  readonly take: (value: unknown) => void;
  /** Passes the values that would change nothing. */
  readonly fastPath: FastPath;
}

/** `add` widens `shape` by a value, and tells whether that changed it. */
function widening(shape: ObservedType, add: (value: unknown) => boolean): Widening {
  let changes = 0;
  return {
    take(value) {
      if (add(value)) changes++;
    },
    fastPath: { matcher: () => summaryMatcher(shape), version: () => changes },
  };
}

function discardingAll({ take, fastPath }: Widening): ItemFilter {
  return {
    canDiscard(items) {
      for (const item of items) take(item);
      return true;
    },
    fastPath,
  };
}

function filterIn(record: unknown, path: readonly string[]): ItemFilter | undefined {
  const value = path.reduce(
    (outer, key) => (isJsonObject(outer) ? ownMember(outer, key) : undefined),
    record,
  );
  return value instanceof FilteredArray ? value.filter : undefined;
}

/** An `onRecord` whose failures say which record of which file they are about. */
export function locatingFailures(take: (record: unknown) => void): RecordSink["onRecord"] {
  return (record, position) => {
    try {
      take(record);
      return undefined;
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      const { location } = position.locator()([]);
      throw new DiagnosticError(error.diagnostics.map((found) => ({ location, ...found })));
    }
  };
}
