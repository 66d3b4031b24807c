import type { Schema } from "@jtdkit/core";
import { addRecord, createSummary } from "./add.js";
import type { Hints } from "./hints.js";
import { type SchemaOptions, toSchema } from "./to-schema.js";

/** The options of `infer`. */
export interface InferOptions extends Pick<SchemaOptions, "defaultNumberType" | "extensions"> {
  readonly hints?: Partial<Hints>;
}

/** A schema that accepts every one of the records. `toSchema` also tells how the hints fared. */
export function infer(records: Iterable<unknown>, options: InferOptions = {}): Schema {
  const summary = createSummary(options.hints);
  for (const record of records) addRecord(summary, record);
  return toSchema(summary, options).schema;
}
