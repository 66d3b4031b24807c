import { type InputOptions, readInputs } from "@jtdkit/cli";
import { DiagnosticError, failure, isJsonObject, ownMember } from "@jtdkit/core";
import {
  addItem,
  addRecord,
  addSkeleton,
  createSummary,
  type Hints,
  listHints,
  mergeSummary,
  type ObservedType,
  type StreamedItems,
  type Summary,
  startItems,
  summaryFromJson,
} from "@jtdkit/infer";
import { isStreamed, type RecordSink, type Sieve } from "@jtdkit/records";
import { type FastPath, summaryShape } from "@jtdkit/scan";

export interface Summarized {
  readonly summary: Summary;
  /** Those of its hints that were not given. */
  readonly guessed?: Hints;
}

export type SummarizeOptions = InputOptions & Pick<RecordSink, "exactIntegers">;

export async function summarize(
  inputs: readonly string[],
  hints: Hints,
  options: SummarizeOptions,
): Promise<Summarized> {
  const summary = createSummary(hints);
  await readInputs(
    inputs,
    { ...summarySink(summary), exactIntegers: options.exactIntegers },
    options,
  );
  return { summary };
}

/** Joins stored summaries. If any hints are given, the summaries must have just those. */
export async function mergeStored(
  inputs: readonly string[],
  given: Hints,
  options: InputOptions,
): Promise<Summarized> {
  let summary = listHints(given).length > 0 ? createSummary(given) : undefined;
  const onRecord = locatingFailures((record) => {
    const stored = summaryFromJson(record);
    if (summary) mergeSummary(summary, stored);
    else summary = stored;
  });
  const count = await readInputs(inputs, { onRecord }, options);
  if (summary && count > 0) return { summary };
  throw failure("summary-expected", "Expected at least one summary to merge, found none.");
}

/** Widens `summary` by each record, and by the items of large arrays as they stream past. */
export function summarySink(summary: Summary): RecordSink {
  const sieves = new Map<Sieve, StreamedItems>();
  const add = (target: Summary, record: unknown): boolean => {
    if (sieves.size === 0) return addRecord(target, record);
    // The items of an array do not count if its key was repeated, or its record was skipped.
    const inRecord = [...sieves].filter(([sieve, { path }]) => sieveIn(record, path) === sieve);
    addSkeleton(target, record, new Map(inRecord).values());
    sieves.clear();
    return true;
  };
  const records = widening(summary.root, (record) => add(summary, record));
  return {
    onRecord: locatingFailures(records.take),
    fastPath: records.fastPath,
    sieveAt(path) {
      // Digits may be an index or a key, which hints tell apart: such an array is read again.
      if (path.some((token) => /^\d+$/.test(token))) return undefined;
      const items = startItems(summary, path);
      const sieve = settlingEach(widening(items.shape, (item) => addItem(items, item)));
      sieves.set(sieve, items);
      return sieve;
    },
    sieveRecords() {
      const pending = createSummary(summary.hints);
      const sieve = settlingEach(widening(pending.root, (record) => add(pending, record)));
      return { ...sieve, confirm: () => mergeSummary(summary, pending) };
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
    fastPath: { shape: () => summaryShape(shape), version: () => changes },
  };
}

function settlingEach({ take, fastPath }: Widening): Sieve {
  return {
    settles(items) {
      for (const item of items) take(item);
      return true;
    },
    fastPath,
  };
}

function sieveIn(record: unknown, path: readonly string[]): Sieve | undefined {
  const value = path.reduce(
    (outer, key) => (isJsonObject(outer) ? ownMember(outer, key) : undefined),
    record,
  );
  return Array.isArray(value) && isStreamed(value) ? value.sieve : undefined;
}

/** An `onRecord` whose failures say which record of which file they are about. */
function locatingFailures(take: (record: unknown) => void): RecordSink["onRecord"] {
  return (record, place) => {
    try {
      take(record);
      return undefined;
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      const { location } = place.locator()([]);
      throw new DiagnosticError(error.diagnostics.map((found) => ({ location, ...found })));
    }
  };
}
