import {
  type BufferedOutput,
  count,
  type Finding,
  type Format,
  formatOrdinal,
  openReporter,
  paintFor,
  prettyReporter,
  type Reporter,
  type ReportSubject,
  stderr,
  stdout,
  toJsonLine,
} from "@jtdkit/cli";
import { escapeControls, formatPointer, type ValidationError } from "@jtdkit/core";
import type {
  RecordError,
  RecordId,
  ValidateFilesOptions,
  ValidateFilesResult,
} from "@jtdkit/node";
import { causesToJson, formatCauseTable } from "./cause-table.js";

/** Prints what `validateFiles` finds. */
export interface RecordReporter extends Pick<Reporter, "addFailure"> {
  readonly indicator?: (indicator: ValidationError) => void;
  readonly error?: (error: RecordError) => void;
  /** How many errors of one cause it shows. */
  readonly errorsPerCause?: number;
  /** An input is left unread after this invalid record. */
  readonly stopped?: (record: RecordId) => void;
  readonly end?: (totals: ValidateFilesResult) => void;
}

export type ValidateFormat = Format | "indicators" | "summary";

/** More would only scroll the first ones off the screen. */
const errorsPerCauseOnTerminal = 3;
const abridgedNote = `Only the first ${errorsPerCauseOnTerminal} errors of each cause are shown. A pipe or a file gets them all.`;

const report: ReportSubject = { list: "errors", purpose: "Every record must fit the schema." };

export async function chooseReporter(
  chosen: ValidateFormat | undefined,
  { all, skipInvalid }: ValidateFilesOptions,
): Promise<RecordReporter> {
  const format = chosen ?? (process.stdout.isTTY ? "pretty" : "indicators");
  const beside = chosen ? undefined : prettyReporter(stderr, paintFor(process.stderr));
  const isShared = format !== "indicators" && format !== "summary";
  const reporter = isShared ? await openReporter(format, report) : beside;
  const notes: BufferedOutput = format === "pretty" ? stdout : stderr;
  const tableStream = format === "pretty" || format === "summary" ? "stdout" : "stderr";
  const isForPeople = !chosen || chosen === "pretty" || chosen === "summary";
  const isAbridged = all && isForPeople && process[tableStream].isTTY;
  return {
    errorsPerCause: isAbridged ? errorsPerCauseOnTerminal : undefined,
    indicator: format === "indicators" ? createIndicatorPrinter() : undefined,
    error: reporter && ((error) => reporter.add(findingOf(error, !isForPeople))),
    addFailure: reporter?.addFailure,
    stopped({ file, record }) {
      const note = `Stopped at record ${record}, the first that is invalid. Use --all to report every one.`;
      notes.write(`${escapeControls(file)}: ${note}\n`);
    },
    end(totals) {
      const { valid, records, invalidRecords, unreadableInputs, skipped } = totals;
      const counts = { valid, records, invalidRecords, unreadableInputs };
      const causes = all && format === "json" ? causesToJson(totals) : undefined;
      reporter?.end?.({ ...counts, skipped: skipInvalid ? skipped : undefined, causes });
      if (!all || invalidRecords === 0) return;
      if (isForPeople) {
        const table = formatCauseTable(totals, paintFor(process[tableStream]));
        const output = tableStream === "stdout" ? stdout : stderr;
        output.write(reporter ? `\n${table}\n` : table);
      }
      const isCut = totals.causes.some(({ errors }) => errors > errorsPerCauseOnTerminal);
      if (reporter && isAbridged && isCut) notes.write(`${abridgedNote}\n`);
      notes.write(`${describeTotals(totals)}\n`);
    },
  };
}

function createIndicatorPrinter(): (indicator: ValidationError) => void {
  const formatInstancePath = reusingLast((pointer) => `{"instancePath":${pointer}`);
  const formatSchemaPath = reusingLast((pointer) => `,"schemaPath":${pointer}}\n`);
  return ({ instancePath, schemaPath }) =>
    stdout.write(formatInstancePath(instancePath) + formatSchemaPath(schemaPath));
}

/** Formats a path from its pointer as JSON, but only once for a run of errors with that path. */
function reusingLast(format: (pointer: string) => string): (path: readonly string[]) => string {
  let last: readonly string[] | undefined;
  let text = "";
  return (path) => {
    if (last?.length !== path.length || last.some((token, index) => token !== path[index])) {
      last = path.slice();
      text = format(toJsonLine(formatPointer(path)));
    }
    return text;
  };
}

/** `withFields` adds what only the formats for programs print. */
function findingOf(error: RecordError, withFields: boolean): Finding {
  const { severity, code, message, location, record, excerpt, advice } = error;
  return {
    severity,
    code,
    message,
    location,
    subject: `in record ${formatOrdinal(record)}`,
    excerpt,
    detail: advice === undefined ? undefined : [advice],
    fields: withFields
      ? { record, instancePath: error.pointer, schemaPath: formatPointer(error.schemaPath) }
      : undefined,
  };
}

function describeTotals(totals: ValidateFilesResult): string {
  const { records, invalidRecords, errorCount, unreadableInputs } = totals;
  // The records of an input that broke off are not all known.
  const share =
    unreadableInputs > 0
      ? count(invalidRecords, "record")
      : `${invalidRecords} of ${count(records, "record")}`;
  return `${share} ${invalidRecords === 1 ? "is" : "are"} invalid, with ${count(errorCount, "error")}.`;
}
