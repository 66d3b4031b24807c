import {
  type ParsedSchema,
  type ParseOptions,
  type ReadonlySchema,
  requireSchema,
  type Schema,
} from "@jtdkit/core";
import { createSummary } from "../summary/add.js";
import { applyEdits, type SchemaEdit } from "./edits.js";
import { type EvidenceOptions, startEvidence } from "./evidence.js";
import { collectMisfits } from "./misfits.js";
import { type NewPartOptions, writeNewParts } from "./new-parts.js";
import { planChanges, type SchemaChange } from "./plan.js";
import type { Position } from "./tally.js";
import { describeUntyped } from "./untyped-places.js";

/** The options of `widenSchema`. */
export interface WidenOptions
  extends ParseOptions,
    NewPartOptions,
    Pick<EvidenceOptions, "ref" | "hints" | "autoHints"> {}

/** A schema that accepts all that it did and the records too. */
export interface Widened {
  /** It has every change, also those that need force. */
  readonly schema: Schema;
  /** Empty if all records fit already. */
  readonly changes: readonly SchemaChange[];
}

/** Takes records one at a time, in memory that does not grow with their number. */
export interface SchemaWidener {
  readonly add: (record: unknown, locate?: Position["locate"]) => void;
  readonly finish: () => Widened & { readonly edits: readonly SchemaEdit[] };
}

/**
 * Widens a copy of a schema by the least that makes the records fit. Names, refs, key order and
 * metadata stay, and the order of the records makes no difference to the schema.
 *
 * @example
 * const { schema, changes } = widenSchema({ type: "uint8" }, [300, null]);
 * // schema is { type: "uint16", nullable: true }
 */
export function widenSchema(
  schema: ReadonlySchema,
  records: Iterable<unknown>,
  options: WidenOptions = {},
): Widened {
  const widener = createWidener(requireSchema(schema, options), options);
  for (const record of records) widener.add(record);
  const { edits: _, ...widened } = widener.finish();
  return widened;
}

export function createWidener(
  schema: ParsedSchema,
  options: EvidenceOptions & NewPartOptions,
): SchemaWidener {
  // Refuses malformed hints before any record is read.
  createSummary(options.hints);
  const evidence = startEvidence(schema, options);
  let record = 0;
  return {
    add: (value, locate) => collectMisfits(evidence, value, { record: record++, path: [], locate }),
    finish() {
      const preferred = options.defaultNumberType ?? (options.auto ? "int32" : undefined);
      const { edits, changes, parts } = planChanges(evidence, preferred);
      const widened = applyEdits(schema.json, edits) as Schema;
      const notes = writeNewParts(evidence, widened, parts, options);
      // A part and the change that adds it have one tally, and so one first example.
      const remarks = new Map(
        Array.from(parts, ([written, part]) => [
          part.values.tally.first,
          describeUntyped(written, notes.get(part) ?? []),
        ]),
      );
      const described = changes.map((change) => ({
        ...change,
        message: change.message + (remarks.get(change.first) ?? ""),
      }));
      return { schema: widened, changes: described, edits };
    },
  };
}
