import {
  failure,
  forEachMismatch,
  MaxDepthExceededError,
  type Mismatch,
  type ParsedSchema,
  type Schema,
  type ValidationConfig,
} from "@jtdkit/core";
import type { Locate, Spot } from "@jtdkit/files";
import type { RecordPosition, RecordSink } from "@jtdkit/records";
import { schemaFastPaths } from "@jtdkit/scan";
import { createItemFilter, createRecordFilter } from "./item-filters.js";

export interface ValidationRules extends ValidationConfig {
  /** Go on after an invalid record. */
  readonly all?: boolean;
}

/** One error of one record. */
export interface RecordMismatch {
  readonly mismatch: Mismatch;
  readonly file: string;
  readonly record: number;
  /** Finds its line and column, which takes a second look at the record. */
  readonly locate: () => Spot;
}

export interface MismatchListener {
  readonly onMismatch: (found: RecordMismatch) => void;
  /** Follows the last mismatch of a record. */
  readonly onInvalid: (position: RecordPosition) => void;
}

export function validatingSink(
  parsed: ParsedSchema,
  rules: ValidationRules,
  listener: MismatchListener,
): RecordSink {
  const schema = parsed.json;
  const { records, itemsAt } = schemaFastPaths(parsed, rules);
  return {
    onRecord(value, position) {
      if (checkRecord(schema, value, rules, position, listener)) return undefined;
      listener.onInvalid(position);
      return rules.all ? undefined : "stop";
    },
    exactIntegers: parsed.extensions.includes("int64"),
    fastPath: records,
    itemFilterAt(path) {
      const filter = createItemFilter(schema, rules, path);
      return filter && { ...filter, fastPath: itemsAt(path) };
    },
    recordFilter: () => ({
      ...createRecordFilter(schema, rules, rules.all ? Infinity : 1),
      fastPath: records,
    }),
  };
}

function checkRecord(
  schema: Schema,
  value: unknown,
  config: ValidationConfig,
  position: RecordPosition,
  { onMismatch }: MismatchListener,
): boolean {
  let locator: Locate | undefined;
  try {
    forEachMismatch(schema, value, config, (mismatch) => {
      locator ??= position.locator();
      const part = mismatch.code === "property-unknown" ? "key" : "value";
      const locate = locator.bind(undefined, mismatch.instancePath, part);
      onMismatch({ mismatch, file: position.file, record: position.number, locate });
    });
  } catch (error) {
    if (!(error instanceof MaxDepthExceededError)) throw error;
    const message = `Record ${position.number} reaches the --max-depth of ${config.maxDepth} nested refs.`;
    throw failure("max-depth-exceeded", message, { location: position.locator()([]).location });
  }
  return locator === undefined;
}
