import {
  createMismatchFinder,
  failure,
  MaxDepthExceededError,
  type Mismatch,
  type ParsedSchema,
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
  /** Finds its line and column, which takes a second look at the record. Call it at once or never. */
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
  const checkRecord = createRecordChecker(parsed, rules, listener);
  return {
    onRecord(value, position) {
      if (checkRecord(value, position)) return undefined;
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

/** Returns a function that tells the listener a record's errors, and returns true if it has none. */
function createRecordChecker(
  schema: ParsedSchema,
  config: ValidationConfig,
  { onMismatch }: MismatchListener,
): (value: unknown, position: RecordPosition) => boolean {
  let position: RecordPosition;
  let locator: Locate | undefined;
  let isValid = true;
  const find = createMismatchFinder(schema, config, (mismatch) => {
    isValid = false;
    const locate = (): Spot => {
      locator ??= position.locator();
      return locator(mismatch.instancePath, mismatch.code === "property-unknown" ? "key" : "value");
    };
    onMismatch({ mismatch, file: position.file, record: position.number, locate });
  });
  return (value, current) => {
    position = current;
    locator = undefined;
    isValid = true;
    try {
      find(value);
    } catch (error) {
      if (!(error instanceof MaxDepthExceededError)) throw error;
      const message = `Record ${position.number} reaches the --max-depth of ${config.maxDepth} nested refs.`;
      throw failure("max-depth-exceeded", message, { location: position.locator()([]).location });
    }
    return isValid;
  };
}
