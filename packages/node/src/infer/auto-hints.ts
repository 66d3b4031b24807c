import { addRecord, type Summary, sampleOf, sampleSize } from "@jtdkit/infer";
import type { ItemFilter, RecordSink } from "@jtdkit/records";
import { summarySink } from "./summary-sink.js";

/**
 * Holds back the first records until they have shown which hints to add. Call `finish` after the
 * last record.
 */
export function guessingSink(
  summaryFor: (sample: readonly unknown[], isCut: boolean) => Summary,
  hasRecordsPath: boolean,
): { sink: RecordSink; finish: () => Summary } {
  const samples: unknown[] = [];
  let allowance = sampleSize;
  let started: { summary: Summary; sink: RecordSink } | undefined;
  const start = (cut: readonly unknown[]): NonNullable<typeof started> => {
    const summary = summaryFor([...samples, ...cut], cut.length > 0);
    for (const record of samples.splice(0)) addRecord(summary, record);
    return { summary, sink: summarySink(summary) };
  };
  /** Samples the first items of a large array, which are set aside, and hands the rest on. */
  const sampling = (
    room: number,
    asRecords: (items: unknown[]) => unknown[],
    next: (sink: RecordSink) => ItemFilter | undefined,
  ): ItemFilter => {
    const first: unknown[] = [];
    return {
      canDiscard(items) {
        for (const item of items) {
          if (started) break;
          const { value, size } = sampleOf(item, room);
          first.push(value);
          room -= size;
          if (room <= 0) started = start(asRecords(first));
        }
        return false;
      },
      nextFilter: () => started && next(started.sink),
    };
  };
  const sink: RecordSink = {
    onRecord(record, position) {
      if (!started) {
        const { value, size } = sampleOf(record, allowance);
        allowance -= size;
        if (allowance > 0) samples.push(value);
        else started = start([value]);
      }
      return started?.sink.onRecord(record, position);
    },
    fastPath: {
      matcher: () => started?.sink.fastPath?.matcher() ?? {},
      version: () => started?.sink.fastPath?.version?.() ?? -1,
    },
    itemFilterAt(path) {
      if (started) return started.sink.itemFilterAt?.(path);
      // What follows an inner array is evidence too, so all its items wait to be read again.
      if (path.length > 0 || hasRecordsPath) return undefined;
      return sampling(
        allowance - 1,
        (items) => [items],
        ({ itemFilterAt }) => itemFilterAt?.(path),
      );
    },
    recordFilter: () =>
      started?.sink.recordFilter?.() ??
      sampling(
        allowance,
        (items) => items,
        ({ recordFilter }) => recordFilter?.(),
      ),
  };
  return { sink, finish: () => (started ?? start([])).summary };
}
