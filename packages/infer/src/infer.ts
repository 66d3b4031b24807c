import type { Schema } from "@jtdkit/core";
import { guessSummary } from "./guess/guess-hints.js";
import { sampleOf, sampleSize } from "./guess/sample.js";
import type { Hints } from "./hints.js";
import { type SchemaOptions, toSchema } from "./schema/to-schema.js";
import { addRecord, createSummary } from "./summary/add.js";
import type { Summary } from "./summary/summary.js";

/** The options of `infer`, which match the flags of `jtd infer`. */
export interface InferOptions extends Omit<SchemaOptions, "guessed" | "explain"> {
  readonly hints?: Partial<Hints>;
  /** Guess more hints from the records. `auto` does that too. */
  readonly autoHints?: boolean;
}

/**
 * Returns a schema that accepts every one of the records. `toSchema` also tells how the hints fared.
 *
 * @example
 * const schema = infer(records, { auto: true });
 */
export function infer(records: Iterable<unknown>, options: InferOptions = {}): Schema {
  return toSchema(summarizeValues(records, options), options).schema;
}

/** The summary from which `infer` writes its schema. */
export function summarizeValues(records: Iterable<unknown>, options: InferOptions): Summary {
  const { hints = {}, extensions, auto = false, autoHints = auto, definitions = auto } = options;
  const firstRecords: unknown[] = [];
  const start = (sample: unknown[], isCut: boolean): Summary => {
    const started = guessSummary(sample, hints, { extensions, definitions, isCut });
    for (const record of firstRecords.splice(0)) addRecord(started, record);
    return started;
  };
  let summary = autoHints ? undefined : createSummary(hints, { extensions });
  let allowance = sampleSize;
  for (const record of records) {
    if (!summary) {
      const { value, size } = sampleOf(record, allowance);
      allowance -= size;
      if (allowance > 0) firstRecords.push(record);
      else summary = start([...firstRecords, value], true);
    }
    if (summary) addRecord(summary, record);
  }
  return summary ?? start([...firstRecords], false);
}
