import { readInputs } from "@jtdkit/cli";
import {
  addRecord,
  createSummary,
  groupHints,
  guessHints,
  type Hints,
  listHints,
  sampleOf,
  sampleSize,
} from "@jtdkit/infer";
import type { RecordSink, Sieve } from "@jtdkit/records";
import { type Summarized, type SummarizeOptions, summarySink } from "./summarize.js";

/** Holds back the first records until they have shown which hints to add. */
export async function summarizeWithGuesses(
  inputs: readonly string[],
  given: Hints,
  options: SummarizeOptions,
): Promise<Summarized> {
  const samples: unknown[] = [];
  let allowance = sampleSize;
  let started: (Summarized & { sink: RecordSink }) | undefined;
  const start = (cut: readonly unknown[]): NonNullable<typeof started> => {
    const guessed = guessHints([...samples, ...cut], given);
    const summary = createSummary(groupHints([given, guessed].flatMap(listHints)));
    for (const record of samples.splice(0)) addRecord(summary, record);
    return { summary, guessed, sink: summarySink(summary) };
  };
  /** Samples the first items of a large array, which are set aside, and hands the rest on. */
  const sampling = (
    room: number,
    asRecords: (items: unknown[]) => unknown[],
    next: (sink: RecordSink) => Sieve | undefined,
  ): Sieve => {
    const first: unknown[] = [];
    return {
      settles(items) {
        for (const item of items) {
          if (started) break;
          const { value, size } = sampleOf(item, room);
          first.push(value);
          room -= size;
          if (room <= 0) started = start(asRecords(first));
        }
        return false;
      },
      successor: () => started && next(started.sink),
    };
  };
  const sink: RecordSink = {
    exactIntegers: options.exactIntegers,
    onRecord(record, place) {
      if (!started) {
        const { value, size } = sampleOf(record, allowance);
        allowance -= size;
        if (allowance > 0) samples.push(value);
        else started = start([value]);
      }
      return started?.sink.onRecord(record, place);
    },
    fastPath: {
      shape: () => started?.sink.fastPath?.shape() ?? {},
      version: () => started?.sink.fastPath?.version?.() ?? -1,
    },
    sieveAt(path) {
      if (started) return started.sink.sieveAt?.(path);
      // What follows an inner array is evidence too, so all its items wait to be read again.
      if (path.length > 0 || options.records) return undefined;
      return sampling(
        allowance - 1,
        (items) => [items],
        ({ sieveAt }) => sieveAt?.(path),
      );
    },
    sieveRecords: () =>
      started?.sink.sieveRecords?.() ??
      sampling(
        allowance,
        (items) => items,
        ({ sieveRecords }) => sieveRecords?.(),
      ),
  };
  await readInputs(inputs, sink, options);
  return started ?? start([]);
}
