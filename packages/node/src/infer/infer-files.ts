import { toJddf } from "@jtdkit/convert";
import { type Diagnostic, failure, type Schema } from "@jtdkit/core";
import {
  checkHints,
  createSummary,
  Guesser,
  groupHints,
  type Hints,
  hintsExcept,
  type InferOptions,
  listHints,
  mergeSummary,
  type Note,
  type Summary,
  summaryFromJson,
  toSchema,
} from "@jtdkit/infer";
import {
  type DataInput,
  type InputOptions,
  type InputTotals,
  type Progress,
  readInputs,
} from "../read-inputs.js";
import { guessingSink } from "./auto-hints.js";
import { locatingFailures, summarySink } from "./summary-sink.js";

/** The flags of `jtd infer --summary`. Hints may also be given together, as `infer` takes them. */
export interface SummarizeFilesOptions
  extends InputOptions,
    Pick<InferOptions, "hints" | "auto" | "autoHints" | "definitions" | "extensions"> {
  /** JSON Pointers to strings that are enums. */
  readonly enumHint?: readonly string[];
  /** JSON Pointers to objects that are maps. */
  readonly valuesHint?: readonly string[];
  /** JSON Pointers to the tags of unions. */
  readonly discriminatorHint?: readonly string[];
  /** JSON Pointers to the tags of recursive unions. */
  readonly recursiveHint?: readonly string[];
  /** The inputs hold stored summaries instead of records. */
  readonly merge?: boolean;
}

/** What `summarizeFiles` gives. */
export interface SummarizeFilesResult extends InputTotals {
  readonly summary: Summary;
  /** With `auto` or `autoHints`, the hints that it added. */
  readonly guessed?: Hints;
}

/** The flags of `jtd infer`. */
export interface InferFilesOptions extends SummarizeFilesOptions, InferOptions {
  /** With `jddf`, the schema is written in JTD's predecessor, and what that loses is a warning. */
  readonly dialect?: "jtd" | "jddf";
  /** Also note where the data looks recursive. */
  readonly explain?: boolean;
}

/** What `inferFiles` gives. */
export interface InferFilesResult extends InputTotals {
  /** Accepts every record that was read. With no record it is `{}`, so check `records`. */
  readonly schema: Schema;
  /** The hints that took effect, given or guessed. */
  readonly hints: Hints;
  /** With `auto` or `autoHints`, those of `hints` that it added. */
  readonly guessed?: Hints;
  /** What `--explain` prints: why a field became `{}` or `float64`. */
  readonly notes: readonly Note[];
}

/**
 * Infers a schema from files or streams of any size, as `jtd infer` does. Unreadable input rejects
 * with a `DiagnosticError`.
 *
 * @example
 * const { schema, warnings } = await inferFiles("logs/*.jsonl.gz", { auto: true });
 */
export async function inferFiles(
  inputs: DataInput | readonly DataInput[],
  options: InferFilesOptions = {},
): Promise<InferFilesResult> {
  const { extensions } = options;
  const exactIntegers = extensions?.includes("int64") ?? false;
  const { summary, guessed, ...totals } = await summarize(inputs, options, {
    exactIntegers,
    isShard: false,
  });
  const inferred = toSchema(summary, options);
  const { hints, notes } = inferred;
  const jddf = options.dialect === "jddf" ? toJddf(inferred.schema, { extensions }) : undefined;
  const warnings = announce([...inferred.warnings, ...(jddf?.losses ?? [])], options);
  return {
    ...totals,
    schema: (jddf ?? inferred).schema as Schema,
    hints,
    guessed:
      guessed && groupHints(hintsExcept(hints, groupHints(hintsExcept(summary.hints, guessed)))),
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
  return summarize(inputs, options, { exactIntegers: true, isShard: true });
}

/** Files this large exceed the guesser's sample, even if they hold nothing but long strings. */
const longInputBytes = 40_000_000;

interface Purpose {
  readonly exactIntegers: boolean;
  /** Whether the summary may be merged with those of other records. */
  readonly isShard: boolean;
}

async function summarize(
  inputs: DataInput | readonly DataInput[],
  options: SummarizeFilesOptions,
  purpose: Purpose,
): Promise<SummarizeFilesResult> {
  const { hints, warnings } = checkHints(givenHints(options));
  announce(warnings, options);
  const result = await (options.merge
    ? mergeStored(inputs, hints, options)
    : summarizeRecords(inputs, hints, options, purpose));
  return { ...result, warnings: [...warnings, ...result.warnings] };
}

async function summarizeRecords(
  inputs: DataInput | readonly DataInput[],
  hints: Hints,
  options: SummarizeFilesOptions,
  { exactIntegers, isShard }: Purpose,
): Promise<SummarizeFilesResult> {
  const { extensions, auto = false, autoHints = auto, definitions = auto } = options;
  if (autoHints) {
    const guesser = new Guesser(hints, { extensions, definitions, isShard });
    const hasRecordsPath = options.records !== undefined;
    const onProgress = (progress: Progress): void => {
      guesser.isLong = !hasRecordsPath && (progress.totalBytes ?? 0) >= longInputBytes;
      options.onProgress?.(progress);
    };
    const sink = { ...guessingSink(guesser, hasRecordsPath), exactIntegers };
    const totals = await readInputs(inputs, sink, { ...options, onProgress });
    const summary = guesser.finish();
    const guessed = groupHints(hintsExcept(summary.guessed ?? {}, summary.unproven));
    return { ...totals, summary, guessed };
  }
  const summary = createSummary(hints, { extensions });
  const totals = await readInputs(inputs, { ...summarySink(summary), exactIntegers }, options);
  return { ...totals, summary };
}

/** Joins stored summaries. If any hints are given, the summaries must have just those. */
async function mergeStored(
  inputs: DataInput | readonly DataInput[],
  given: Hints,
  options: InputOptions,
): Promise<SummarizeFilesResult> {
  // The empty summary keeps kinds apart, so that the stored ones decide whether the result does.
  let summary =
    listHints(given).length > 0 ? createSummary(given, { extensions: ["union"] }) : undefined;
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
  const {
    hints = {},
    enumHint = [],
    valuesHint = [],
    discriminatorHint = [],
    recursiveHint = [],
  } = options;
  return {
    enum: [...(hints.enum ?? []), ...enumHint],
    values: [...(hints.values ?? []), ...valuesHint],
    discriminator: [...(hints.discriminator ?? []), ...discriminatorHint],
    recursive: [...(hints.recursive ?? []), ...recursiveHint],
  };
}

function announce(warnings: Diagnostic[], { onWarning }: InputOptions): Diagnostic[] {
  for (const warning of warnings) onWarning?.(warning);
  return warnings;
}
