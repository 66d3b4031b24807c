import { type BufferedOutput, toJsonLine } from "../output.js";
import type { Finding, Reporter, ReportSubject } from "./report.js";

interface ListWriter {
  readonly add: (item: object) => void;
  /** Ends the list and the object that holds it, which also gets the members of `rest`. */
  readonly close: (rest: object) => void;
}

/**
 * Writes `opening`, which ends in a key, and then its list. Nothing is written until the first item
 * or the end.
 */
export function listWriter(output: BufferedOutput, opening: string): ListWriter {
  let started = false;
  return {
    add(item) {
      output.write((started ? "," : `${opening}[`) + toJsonLine(item));
      started = true;
    },
    close(rest) {
      const members = toJsonLine(rest).slice(1, -1);
      output.write(`${started ? "" : `${opening}[`}]${members && `,${members}`}}`);
    },
  };
}

export function jsonReporter(output: BufferedOutput, { list }: ReportSubject): Reporter {
  const entries = listWriter(output, `{${toJsonLine(list)}:`);
  return {
    add: (finding) => entries.add(entryOf(finding)),
    end(totals) {
      entries.close(totals);
      output.write("\n");
    },
  };
}

function entryOf(finding: Finding): object {
  const { location, severity, pointer, fields = { severity, pointer }, code, message } = finding;
  const related = finding.related?.map(({ location, message }) => ({ ...location, message }));
  // Spreading objects of changing shapes would take most of the time of a long report.
  return Object.assign({}, location, fields, {
    code,
    message,
    related,
    diff: finding.diff?.join("\n"),
  });
}
