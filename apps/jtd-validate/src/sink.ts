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
import type { RecordPlace, RecordSink } from "@jtdkit/records";
import { schemaFastPaths } from "@jtdkit/scan";
import { itemSieve, recordSieve } from "./sieve.js";

export interface Rules extends ValidationConfig {
  /** Go on after an invalid record. */
  readonly all?: boolean;
}

/** One error of one record. */
export interface Finding {
  readonly mismatch: Mismatch;
  readonly record: number;
  /** Finds its place, which takes a second look at the record. */
  readonly locate: () => Spot;
}

export interface Listener {
  readonly onFinding: (finding: Finding) => void;
  /** Follows the last finding of a record. */
  readonly onInvalid: (place: RecordPlace) => void;
}

export function validatingSink(parsed: ParsedSchema, rules: Rules, listener: Listener): RecordSink {
  const schema = parsed.json;
  const { records, itemsAt } = schemaFastPaths(parsed, rules);
  return {
    onRecord(value, place) {
      if (checkRecord(schema, value, rules, place, listener)) return undefined;
      listener.onInvalid(place);
      return rules.all ? undefined : "stop";
    },
    exactIntegers: parsed.extensions.includes("int64"),
    fastPath: records,
    sieveAt(path) {
      const sieve = itemSieve(schema, rules, path);
      return sieve && { ...sieve, fastPath: itemsAt(path) };
    },
    sieveRecords: () => ({
      ...recordSieve(schema, rules, rules.all ? Infinity : 1),
      fastPath: records,
    }),
  };
}

function checkRecord(
  schema: Schema,
  value: unknown,
  config: ValidationConfig,
  place: RecordPlace,
  { onFinding }: Listener,
): boolean {
  let locator: Locate | undefined;
  try {
    forEachMismatch(schema, value, config, (mismatch) => {
      locator ??= place.locator();
      const part = mismatch.code === "property-unknown" ? "key" : "value";
      const locate = locator.bind(undefined, mismatch.instancePath, part);
      onFinding({ mismatch, record: place.number, locate });
    });
  } catch (error) {
    if (!(error instanceof MaxDepthExceededError)) throw error;
    const message = `Record ${place.number} reaches the --max-depth of ${config.maxDepth} nested refs.`;
    throw failure("max-depth-exceeded", message, { location: place.locator()([]).location });
  }
  return locator === undefined;
}
