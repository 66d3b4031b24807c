import { toJddf } from "@jtdkit/convert";
import { type Diagnostic, failure, type Schema } from "@jtdkit/core";
import {
  checkHints,
  createSummary,
  groupHints,
  type Hints,
  type InferOptions,
  includesHint,
  listHints,
  mergeSummary,
  type Note,
  type Summary,
  summaryFromJson,
  toSchema,
} from "@jtdkit/infer";
import { type DataInput, type InputOptions, type InputTotals, readInputs } from "../read-inputs.js";
import { guessingSink } from "./auto-hints.js";
import { locatingFailures, summarySink } from "./summary-sink.js";

/** The flags of `jtd infer --summary`. Hints may also be given together, as `infer` takes them. */
export interface SummarizeFilesOptions extends InputOptions, Pick<InferOptions, "hints"> {
  /** JSON Pointers to strings that are enums. */
  readonly enumHint?: readonly string[];
  /** JSON Pointers to objects that are maps. */
  readonly valuesHint?: readonly string[];
  /** JSON Pointers to the tags of unions. */
  readonly discriminatorHint?: readonly string[];
  /** Find more hints from the first records. */
  readonly autoHints?: boolean;
  /** The inputs hold stored summaries instead of records. */
  readonly merge?: boolean;
}

/** What `summarizeFiles` gives. */
export interface SummarizeFilesResult extends InputTotals {
  readonly summary: Summary;
  /** With `autoHints`, the hints that it added. */
  readonly guessed?: Hints;
}

/** The flags of `jtd infer`. */
export interface InferFilesOptions extends SummarizeFilesOptions, InferOptions {
  /** With `jddf`, the schema is written in JTD's predecessor, and what that loses is a warning. */
  readonly dialect?: "jtd" | "jddf";
}

/** What `inferFiles` gives. */
export interface InferFilesResult extends InputTotals {
  /** Accepts every record that was read. With no record it is `{}`, so check `records`. */
  readonly schema: Schema;
  /** The hints that took effect, given or guessed. */
  readonly hints: Hints;
  /** With `autoHints`, those of `hints` that it added. */
  readonly guessed?: Hints;
  /** What `--explain` prints: why a field became `{}` or `float64`. */
  readonly notes: readonly Note[];
}

/**
 * Infers a schema from files or streams of any size, as `jtd infer` does. Unreadable input rejects
 * with a `DiagnosticError`.
 *
 * @example
 * const { schema, warnings } = await inferFiles("logs/*.jsonl.gz", { autoHints: true });
 */
export async function inferFiles(
  inputs: DataInput | readonly DataInput[],
  options: InferFilesOptions = {},
): Promise<InferFilesResult> {
  const { defaultNumberType, extensions } = options;
  const exactIntegers = extensions?.includes("int64") ?? false;
  const { summary, guessed, ...totals } = await summarize(inputs, options, exactIntegers);
  const inferred = toSchema(summary, { defaultNumberType, extensions, guessed });
  const { hints, notes } = inferred;
  const jddf = options.dialect === "jddf" ? toJddf(inferred.schema, { extensions }) : undefined;
  const warnings = announce([...inferred.warnings, ...(jddf?.losses ?? [])], options);
  return {
    ...totals,
    schema: (jddf ?? inferred).schema as Schema,
    hints,
    guessed: guessed && groupHints(listHints(guessed).filter((hint) => includesHint(hints, hint))),
    notes,
    warnings: [...totals.warnings, ...warnings],
  };
}

/**
 * Summarizes files or streams, as `jtd infer --summary` does. Store the summary with
 * `summaryToJson`, or join it to others with `mergeSummary`.
 */
export function summarizeFiles(
  inputs: DataInput | readonly DataInput[],
  options: SummarizeFilesOptions = {},
): Promise<SummarizeFilesResult> {
  // Integers are kept exact, because the int64 extension may be switched on only when merging.
  return summarize(inputs, options, true);
}

async function summarize(
  inputs: DataInput | readonly DataInput[],
  options: SummarizeFilesOptions,
  exactIntegers: boolean,
): Promise<SummarizeFilesResult> {
  const { hints, warnings } = checkHints(givenHints(options));
  announce(warnings, options);
  const result = await (options.merge
    ? mergeStored(inputs, hints, options)
    : summarizeRecords(inputs, hints, options, exactIntegers));
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

async function summarizeRecords(
  inputs: DataInput | readonly DataInput[],
  hints: Hints,
  options: SummarizeFilesOptions,
  exactIntegers: boolean,
): Promise<SummarizeFilesResult> {
  if (options.autoHints) {
    const { sink, finish } = guessingSink(hints, options.records !== undefined);
    const totals = await readInputs(inputs, { ...sink, exactIntegers }, options);
    const { summary, guessed } = finish();
    return { ...totals, summary, guessed };
  }
  const summary = createSummary(hints);
  const totals = await readInputs(inputs, { ...summarySink(summary), exactIntegers }, options);
  return { ...totals, summary };
}

/** Joins stored summaries. If any hints are given, the summaries must have just those. */
async function mergeStored(
  inputs: DataInput | readonly DataInput[],
  given: Hints,
  options: InputOptions,
): Promise<SummarizeFilesResult> {
  let summary = listHints(given).length > 0 ? createSummary(given) : undefined;
  const onRecord = locatingFailures((record) => {
    const stored = summaryFromJson(record);
    if (summary) mergeSummary(summary, stored);
    else summary = stored;
  });
  const totals = await readInputs(inputs, { onRecord }, options);
  if (summary && totals.records > 0) return { ...totals, summary };
  throw failure("summary-expected", "Expected at least one summary to merge, found none.");
}

function givenHints(options: SummarizeFilesOptions): Hints {
  const { hints = {}, enumHint = [], valuesHint = [], discriminatorHint = [] } = options;
  return {
    enum: [...(hints.enum ?? []), ...enumHint],
    values: [...(hints.values ?? []), ...valuesHint],
    discriminator: [...(hints.discriminator ?? []), ...discriminatorHint],
  };
}

function announce(warnings: Diagnostic[], { onWarning }: InputOptions): Diagnostic[] {
  for (const warning of warnings) onWarning?.(warning);
  return warnings;
}
