import { type Finding, type Format, printReport, stdout, toJsonLine } from "@jtdkit/cli";
import { formatLocation } from "@jtdkit/core";
import type { LocatedChange, SourcePointer } from "@jtdkit/node";
import { describeDetails, describeTotals } from "./describe.js";
import { formatMarkdown } from "./markdown.js";

const report = {
  list: "changes",
  purpose: "A change to a schema breaks nothing that relies on it.",
};

export async function printChanges(
  changes: readonly LocatedChange[],
  format: Format | "markdown" = "pretty",
): Promise<void> {
  if (format === "markdown") stdout.write(formatMarkdown(changes));
  else if (format === "json") stdout.write(`${toJsonLine({ changes: changes.map(entryOf) })}\n`);
  else await printReport(format, report, changes.map(findingOf));
  if (format === "pretty") stdout.write(`${describeTotals(changes)}.\n`);
  stdout.flush();
}

function findingOf(change: LocatedChange): Finding {
  const { breaking, code, message, old } = change;
  const detail = [
    ...(old
      ? [`Before: ${formatLocation(old.location)}${old.pointer && ` at ${old.pointer}`}`]
      : []),
    ...describeDetails(change).map(([label, text]) => `${label}: ${text}`),
  ];
  return { severity: breaking ? "error" : "note", code, message, ...change.new, detail };
}

function entryOf({ old, new: now, ...rest }: LocatedChange): object {
  const flat = ({ location, pointer }: SourcePointer): object => ({ ...location, pointer });
  return { ...rest, old: old && flat(old), new: flat(now) };
}
