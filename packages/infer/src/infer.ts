import type { Schema } from "@jtdkit/core";
import { Guesser } from "./guess/guesser.js";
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
  if (autoHints) {
    const guesser = new Guesser(hints, { extensions, definitions });
    for (const record of records) guesser.add(record);
    return guesser.finish();
  }
  const summary = createSummary(hints, { extensions });
  for (const record of records) addRecord(summary, record);
  return summary;
}
