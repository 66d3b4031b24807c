import type { Paint } from "@jtdkit/cli";
import { escapeControls, formatLocation, formatPointer, quote } from "@jtdkit/core";
import type { ValidateFilesResult } from "@jtdkit/node";

type Cause = ValidateFilesResult["causes"][number];

const headings = ["Errors", "Records", "Share", "Code", "Path in the schema", "First example"];
const numberColumns = 3;
/** One long place must not push every other row's example off the screen. */
const widestColumn = 60;
const mostValuesShown = 8;

/** A row for each cause, and beneath it the first error's message. */
export function formatCauseTable(result: ValidateFilesResult, paint: Paint): string {
  const rows = result.causes.map((cause) => [
    String(cause.errors),
    String(cause.records),
    formatShare(shareOf(cause, result)),
    cause.code,
    escapeControls(cause.schemaPath) || "(root)",
    escapeControls(formatLocation(cause.first.location)),
  ]);
  const widths = headings.map((heading, column) =>
    rows.reduce((width, row) => {
      const { length } = row[column] ?? "";
      return length > widestColumn ? width : Math.max(width, length);
    }, heading.length),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) =>
        cell[column < numberColumns ? "padStart" : "padEnd"](widths[column] ?? 0),
      )
      .join("  ")
      .trimEnd();
  const margin = " ".repeat(line(headings.slice(0, numberColumns)).length + 2);
  const lines = result.causes.flatMap((cause, index) => [
    line(rows[index] ?? []),
    ...detailsOf(cause).map((detail) => margin + paint("dim", escapeControls(detail))),
  ]);
  return `${[paint("bold", line(headings)), ...lines].join("\n")}\n`;
}

/** The causes as the JSON report lists them. */
export function causesToJson(result: ValidateFilesResult): object[] {
  return result.causes.map((cause) => {
    const { first, values, ...counts } = cause;
    const { location, record, instancePath, message } = first;
    const example = { ...location, record, instancePath: formatPointer(instancePath), message };
    return { ...counts, share: shareOf(cause, result), first: example, values };
  });
}

/** Unknown if an input broke off, since its records were not all counted. */
function shareOf(cause: Cause, { records, unreadableInputs }: ValidateFilesResult): number | null {
  return unreadableInputs > 0 ? null : cause.records / records;
}

/** Never rounded to none or to all. */
function formatShare(share: number | null): string {
  if (share === null) return "?";
  if (share < 0.001) return "<0.1%";
  return share > 0.999 && share < 1 ? ">99.9%" : `${Number((share * 100).toFixed(1))}%`;
}

function detailsOf({ first, values = [], errors }: Cause): string[] {
  const details = [first.message, ...(first.advice ? [first.advice] : [])];
  if (values.length < 2) return details;
  const shown = values.slice(0, mostValuesShown);
  const parts = shown.map((each) => `${quote(each.value)} (${each.errors})`);
  const others = shown.reduce((left, each) => left - each.errors, errors);
  return [
    ...details,
    `Found ${[...parts, ...(others > 0 ? [`others (${others})`] : [])].join(", ")}.`,
  ];
}
