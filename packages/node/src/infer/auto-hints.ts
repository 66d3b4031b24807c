import { type Guesser, sampleOf } from "@jtdkit/infer";
import type { ItemFilter, RecordSink } from "@jtdkit/records";
import { locatingFailures, summarySink } from "./summary-sink.js";

/** Hands the records to the guesser, and opens the fast path once that has a summary. */
export function guessingSink(guesser: Guesser, hasRecordsPath: boolean): RecordSink {
  let sink: RecordSink | undefined;
  const started = (): RecordSink | undefined => {
    sink ??= guesser.summary && summarySink(guesser.summary, (record) => guesser.add(record));
    return sink;
  };
  /** Samples the first items of a large array, which are set aside, and hands the rest on. */
  const sampling = (
    asRecords: (items: unknown[]) => unknown[],
    next: (sink: RecordSink) => ItemFilter | undefined,
  ): ItemFilter => {
    const first: unknown[] = [];
    let room = guesser.room - 1;
    return {
      canDiscard(items) {
        for (const item of items) {
          if (guesser.summary) break;
          const { value, size } = sampleOf(item, room);
          first.push(value);
          room -= size;
          if (room <= 0) guesser.start(asRecords(first));
        }
        return false;
      },
      nextFilter() {
        const ready = started();
        return ready && next(ready);
      },
    };
  };
  const hold = locatingFailures((record) => guesser.add(record));
  return {
    onRecord: (record, position) => (started()?.onRecord ?? hold)(record, position),
    fastPath: {
      matcher: () => started()?.fastPath?.matcher() ?? {},
      version: () => started()?.fastPath?.version?.() ?? -1,
    },
    itemFilterAt(path) {
      if (started()) return started()?.itemFilterAt?.(path);
      // What follows an inner array is evidence too, so all its items wait to be read again.
      if (path.length > 0 || hasRecordsPath) return undefined;
      return sampling(
        (items) => [items],
        ({ itemFilterAt }) => itemFilterAt?.(path),
      );
    },
    recordFilter: () =>
      started()?.recordFilter?.() ??
      sampling(
        (items) => items,
        ({ recordFilter }) => recordFilter?.(),
      ),
  };
}
