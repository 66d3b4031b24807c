import { type Output, type Paint, paintFor, stderr, stdout } from "@jtdkit/cli";
import {
  describeMismatch,
  escapeControls,
  formatLocation,
  formatPointer,
  type Mismatch,
} from "@jtdkit/core";
import type { RecordPlace, Spot } from "@jtdkit/io";
import type { Finding, Rules } from "./sink.js";

export interface Totals {
  records: number;
  invalidRecords: number;
  errors: number;
  unreadableInputs: number;
}

/** Prints as it goes, so that a report of any length takes no memory. */
export interface Reporter {
  readonly finding?: (finding: Finding) => void;
  /** An input is left unread after this invalid record. */
  readonly stopped?: (place: RecordPlace) => void;
  readonly end?: (totals: Totals) => void;
}

export const formats = ["pretty", "indicators", "json"] as const;
export type Format = (typeof formats)[number];

export function chooseReporter(format: Format | undefined, rules: Rules): Reporter {
  if (format === "pretty" || (!format && process.stdout.isTTY)) {
    return combine(pretty(stdout, paintFor(process.stdout)), notes(stdout, rules));
  }
  if (format) return combine(format === "json" ? json() : indicators, notes(stderr, rules));
  return combine(indicators, pretty(stderr, paintFor(process.stderr)), notes(stderr, rules));
}

function combine(...reporters: Reporter[]): Reporter {
  return {
    finding(finding) {
      for (const reporter of reporters) reporter.finding?.(finding);
    },
    stopped(place) {
      for (const reporter of reporters) reporter.stopped?.(place);
    },
    end(totals) {
      for (const reporter of reporters) reporter.end?.(totals);
    },
  };
}

function pointersOf({ instancePath, schemaPath }: Mismatch): object {
  return { instancePath: formatPointer(instancePath), schemaPath: formatPointer(schemaPath) };
}

/** JSON that is safe for a terminal: the escapes added are JSON's own. */
function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

const indicators: Reporter = {
  finding: ({ mismatch }) => stdout.write(`${toJson(pointersOf(mismatch))}\n`),
};

function json(): Reporter {
  const opening = '{"errors":[';
  let started = false;
  return {
    finding({ mismatch, record, locate }) {
      const sentence = { code: mismatch.code, message: describeMismatch(mismatch) };
      const error = { ...locate().location, record, ...pointersOf(mismatch), ...sentence };
      stdout.write((started ? "," : opening) + toJson(error));
      started = true;
    },
    end({ records, invalidRecords, unreadableInputs }) {
      const valid = invalidRecords + unreadableInputs === 0;
      const totals = toJson({ valid, records, invalidRecords, unreadableInputs });
      stdout.write(`${started ? "" : opening}],${totals.slice(1)}\n`);
    },
  };
}

function pretty(output: Output, paint: Paint): Reporter {
  return {
    finding({ mismatch, record, locate }) {
      const spot = locate();
      const place = paint("bold", escapeControls(formatLocation(spot.location)));
      const sentence = `${describeMismatch(mismatch)} ${paint("dim", `[${mismatch.code}]`)}`;
      output.write(`${place}: ${paint("red", "error")} in record ${record}: ${sentence}\n`);
      output.write(excerpt(spot, paint));
    },
  };
}

const wideCharacter = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;

function excerpt({ before, after }: Spot, paint: Paint): string {
  const printable = (text: string): string => escapeControls(text.replaceAll("\t", " "));
  const lead = printable(before).trimStart();
  const margin = " ".repeat(lead.replace(wideCharacter, "  ").length);
  return `  ${lead}${printable(after)}\n  ${margin}${paint("red", "^")}\n`;
}

/** What was left unread, and the total of `--all`. */
function notes(output: Output, { all }: Rules): Reporter {
  return {
    stopped({ file, number }) {
      const note = `Stopped at record ${number}, the first that is invalid. Use --all to report every one.`;
      output.write(`${escapeControls(file)}: ${note}\n`);
    },
    end({ records, invalidRecords, errors, unreadableInputs }) {
      if (!all || invalidRecords === 0) return;
      const verb = invalidRecords === 1 ? "is" : "are";
      // The records of an input that broke off are not all known.
      const share =
        unreadableInputs > 0
          ? count(invalidRecords, "record")
          : `${invalidRecords} of ${count(records, "record")}`;
      output.write(`${share} ${verb} invalid, with ${count(errors, "error")}.\n`);
    },
  };
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
