import {
  type Diagnostic,
  type DiagnosticError,
  formatPointer,
  isJsonArray,
  isJsonObject,
  type ParsedSchema,
  type ReadonlySchema,
  requireSchema,
  type SourceLocation,
  type ValidationConfig,
  type ValidationError,
} from "@jtdkit/core";
import {
  callerCallback,
  type DataInput,
  type InputOptions,
  type InputTotals,
  readInputs,
} from "../read-inputs.js";
import { createCauseCounter, type ErrorCause } from "./causes.js";
import { type RecordMismatch, validatingSink } from "./validating-sink.js";
import { createWording, type Wording } from "./wording.js";

/** Which record of which input. */
export interface RecordId {
  readonly file: string;
  /** Counts from 1 in each input. */
  readonly record: number;
}

/** One error of one record: the error indicator of RFC 8927, as a diagnostic with its location. */
export interface RecordError extends Diagnostic, ValidationError, RecordId {
  readonly location: SourceLocation;
  /** The text of the line on either side of the location. */
  readonly excerpt: { readonly before: string; readonly after: string };
  /** A likely fix that lies outside the data. */
  readonly advice?: string;
}

/** The flags of `jtd validate`, and callbacks in place of its output. */
export interface ValidateFilesOptions extends InputOptions, ValidationConfig {
  /** Go on after an invalid record. By default, each input is read only up to its first. */
  readonly all?: boolean;
  /** Gets each error, in input order. */
  readonly onError?: (error: RecordError) => void;
  /** Give `onError` only the first errors of each cause. All are counted. */
  readonly errorsPerCause?: number;
  /** Gets each error without its message, line and column, which saves most of its cost. */
  readonly onIndicator?: (indicator: ValidationError & RecordId) => void;
  /** Called after the last error of each invalid record. */
  readonly onInvalidRecord?: (record: RecordId) => void;
  /** Gets the error of an unreadable input, after which the next is read. Otherwise it is thrown. */
  readonly onUnreadable?: (error: DiagnosticError) => void;
}

/** What `validateFiles` gives. */
export interface ValidateFilesResult extends InputTotals {
  /** Whether every input was readable and every record fits the schema. */
  readonly valid: boolean;
  readonly invalidRecords: number;
  readonly errorCount: number;
  /** The first 100 errors. It stays empty if `onError` or `onIndicator` takes them. */
  readonly errors: readonly RecordError[];
  /** All errors, grouped by their code and place in the schema. Those of most records come first. */
  readonly causes: readonly ErrorCause<RecordError>[];
  /** How many errors `onUnreadable` got. */
  readonly unreadableInputs: number;
}

/** Bounds the result, so that memory does not grow with the input. */
const maxListedErrors = 100;

/**
 * Validates the records of files or streams of any size, as `jtd validate` does. `schema` is JSON, a
 * parsed schema, or the result of `readSchema` or `inferFiles`. An unusable schema or unreadable
 * input rejects with a `DiagnosticError`.
 *
 * @example
 * const { valid, invalidRecords } = await validateFiles(schema, "events.jsonl", {
 *   all: true,
 *   onError: ({ record, message }) => console.log(record, message),
 * });
 */
export async function validateFiles(
  schema: ReadonlySchema | ParsedSchema | { readonly schema: ReadonlySchema | ParsedSchema },
  inputs: DataInput | readonly DataInput[],
  options: ValidateFilesOptions = {},
): Promise<ValidateFilesResult> {
  const { all, ref, maxErrors, maxDepth, onUnreadable } = options;
  const onError = callerCallback(options.onError);
  const onIndicator = callerCallback(options.onIndicator);
  const onInvalidRecord = callerCallback(options.onInvalidRecord);
  const parsed = toParsedSchema(schema, options);
  const rules = { all, ref, maxErrors, maxDepth, extensions: parsed.extensions };
  const counts = { invalidRecords: 0, errorCount: 0, unreadableInputs: 0 };
  const errors: RecordError[] = [];
  const causes = createCauseCounter<RecordError>();
  const word = createWording();
  const { errorsPerCause = Infinity } = options;
  const sink = validatingSink(parsed, rules, {
    onMismatch(found) {
      const { file, record, mismatch } = found;
      const { instancePath, schemaPath } = mismatch;
      counts.errorCount++;
      onIndicator?.({ file, record, instancePath, schemaPath: schemaPath.slice() });
      const ofCause = causes.add(mismatch, () => describeError(found, options, word));
      if (onError) {
        if (ofCause <= errorsPerCause) onError(describeError(found, options, word));
      } else if (!onIndicator && errors.length < maxListedErrors) {
        errors.push(describeError(found, options, word));
      }
    },
    onInvalid({ file, number }) {
      counts.invalidRecords++;
      causes.endRecord();
      onInvalidRecord?.({ file, record: number });
    },
  });
  const countUnreadable = (error: DiagnosticError): void => {
    counts.unreadableInputs++;
    causes.endRecord();
    onUnreadable?.(error);
  };
  const totals = await readInputs(inputs, sink, options, {
    onUnreadable: onUnreadable && countUnreadable,
    requireEachInput: true,
  });
  const valid = counts.invalidRecords + counts.unreadableInputs === 0;
  return { valid, ...totals, ...counts, errors, causes: causes.list() };
}

/** A parsed schema keeps the extensions that it was parsed with, and gains those of the options. */
function toParsedSchema(given: unknown, options: ValidationConfig): ParsedSchema {
  const { extensions = [] } = options;

  const schema = isJsonObject(given) && "schema" in given ? given.schema : given;
  if (!isParsed(schema)) return requireSchema(schema, { extensions });
  const added = extensions.filter((name) => !schema.extensions.includes(name));
  if (added.length === 0) return schema;
  return requireSchema(schema.json, { extensions: [...schema.extensions, ...added] });
}

function isParsed(schema: unknown): schema is ParsedSchema {
  return isJsonObject(schema) && schema.definitions instanceof Map;
}

function describeError(
  found: RecordMismatch,
  { records }: InputOptions,
  word: Wording,
): RecordError {
  const { mismatch, file, record } = found;
  const { code, instancePath, schemaPath } = mismatch;
  const { location, before, after } = found.locate();
  const startsWithArray =
    record === 1 &&
    code === "not-object" &&
    instancePath.length === 0 &&
    isJsonArray(mismatch.found);
  const advice = "If the items of this array are the records, pass --records=";
  const error: RecordError = {
    severity: "error",
    code,
    message: word(mismatch),
    pointer: formatPointer(instancePath),
    location,
    file,
    record,
    instancePath,
    schemaPath: schemaPath.slice(),
    excerpt: { before, after },
  };
  return startsWithArray && records === undefined ? { ...error, advice } : error;
}
