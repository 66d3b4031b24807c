import {
  count,
  type Finding as Entry,
  type InputFlags,
  type Output,
  openReporter,
  paintFor,
  prettyReporter,
  type Report,
  type Reporter,
  type Format as SharedFormat,
  stderr,
  stdout,
  toJson,
} from "@jtdkit/cli";
import { describeMismatch, escapeControls, formatPointer, type Mismatch } from "@jtdkit/core";
import type { RecordPlace } from "@jtdkit/records";
import type { Finding, Rules } from "./sink.js";

export interface Totals {
  records: number;
  invalidRecords: number;
  errors: number;
  unreadableInputs: number;
}

export interface RecordReporter extends Pick<Reporter, "addFailure"> {
  readonly finding?: (finding: Finding) => void;
  /** An input is left unread after this invalid record. */
  readonly stopped?: (place: RecordPlace) => void;
  readonly end?: (totals: Totals) => void;
}

export type Format = SharedFormat | "indicators";

const report: Report = { list: "errors", purpose: "Every record must fit the schema." };
const recordsAdvice = "If the items of this array are the records, pass --records=";

export async function chooseReporter(
  chosen: Format | undefined,
  { all, records }: Rules & InputFlags,
): Promise<RecordReporter> {
  const format = chosen ?? (process.stdout.isTTY ? "pretty" : "indicators");
  const beside = chosen ? undefined : prettyReporter(stderr, paintFor(process.stderr));
  const reporter = format === "indicators" ? beside : await openReporter(format, report);
  const notes: Output = format === "pretty" ? stdout : stderr;
  return {
    finding(finding) {
      const pointers = pointersOf(finding.mismatch);
      if (format === "indicators") stdout.write(`${toJson(pointers)}\n`);
      const advice = !records && isArrayOfRecords(finding) ? [recordsAdvice] : undefined;
      reporter?.add(entryOf(finding, pointers, advice));
    },
    addFailure: reporter?.addFailure,
    stopped({ file, number }) {
      const note = `Stopped at record ${number}, the first that is invalid. Use --all to report every one.`;
      notes.write(`${escapeControls(file)}: ${note}\n`);
    },
    end(totals) {
      const { records, invalidRecords, unreadableInputs } = totals;
      const valid = invalidRecords + unreadableInputs === 0;
      reporter?.end?.({ valid, records, invalidRecords, unreadableInputs });
      if (all && invalidRecords > 0) notes.write(`${describeTotals(totals)}\n`);
    },
  };
}

/** Whether an input starts with an array where its first object was due. */
function isArrayOfRecords({ record, mismatch: { code, instancePath, found } }: Finding): boolean {
  return record === 1 && code === "not-object" && instancePath.length === 0 && Array.isArray(found);
}

function pointersOf({ instancePath, schemaPath }: Mismatch): object {
  return { instancePath: formatPointer(instancePath), schemaPath: formatPointer(schemaPath) };
}

function entryOf(
  { mismatch, record, locate }: Finding,
  pointers: object,
  detail?: string[],
): Entry {
  const spot = locate();
  return {
    severity: "error",
    code: mismatch.code,
    message: describeMismatch(mismatch),
    location: spot.location,
    subject: `in record ${record}`,
    excerpt: spot,
    detail,
    fields: { record, ...pointers },
  };
}

function describeTotals({ records, invalidRecords, errors, unreadableInputs }: Totals): string {
  // The records of an input that broke off are not all known.
  const share =
    unreadableInputs > 0
      ? count(invalidRecords, "record")
      : `${invalidRecords} of ${count(records, "record")}`;
  return `${share} ${invalidRecords === 1 ? "is" : "are"} invalid, with ${count(errors, "error")}.`;
}
