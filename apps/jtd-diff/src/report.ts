import type { Change } from "@jtdkit/check";
import { count, type Finding, type Format, printReport, stdout, toJson } from "@jtdkit/cli";
import { formatLocation, writeJson } from "@jtdkit/core";
import type { Place } from "./versions.js";

export interface PlacedChange extends Omit<Change, "oldPointer" | "newPointer"> {
  readonly old?: Place;
  readonly new: Place;
}

const report = {
  list: "changes",
  purpose: "A change to a schema breaks nothing that relies on it.",
};
const longestShownWitness = 1000;

export async function printChanges(
  breaks: readonly PlacedChange[],
  safe: readonly PlacedChange[],
  format: Format | "markdown" = "pretty",
): Promise<void> {
  const changes = [...breaks, ...safe];
  if (format === "markdown") {
    stdout.write((await import("./markdown.js")).formatMarkdown(breaks, safe));
  } else if (format === "json") {
    stdout.write(`${toJson({ changes: changes.map(entryOf) })}\n`);
  } else {
    await printReport(format, report, changes.map(findingOf));
  }
  if (format === "pretty") stdout.write(`${summaryOf(breaks, safe)}.\n`);
  stdout.flush();
}

export function summaryOf(breaks: readonly unknown[], safe: readonly unknown[]): string {
  if (breaks.length + safe.length === 0) return "No changes";
  return `${count(breaks.length, "breaking change")}, ${count(safe.length, "safe change")}`;
}

function findingOf(change: PlacedChange): Finding {
  const { breaking, code, message, old } = change;
  const witness = describeWitness(change);
  const detail = [
    ...(old
      ? [`Before: ${formatLocation(old.location)}${old.pointer && ` at ${old.pointer}`}`]
      : []),
    ...(witness ? [`${witness.claim}: ${witness.text}`] : []),
  ];
  return { severity: breaking ? "error" : "note", code, message, ...change.new, detail };
}

function entryOf({ old, new: now, ...rest }: PlacedChange): object {
  const flat = (place: Place): object => ({ ...place.location, pointer: place.pointer });
  return { ...rest, old: old && flat(old), new: flat(now) };
}

export function describeWitness({
  witness,
  affects,
  ref,
}: PlacedChange): { claim: string; text: string } | undefined {
  if (witness === undefined) return undefined;
  const valid = ref === undefined ? "Valid" : `As ${JSON.stringify(ref)}, valid`;
  const claim = `${valid} ${affects === "forward" ? "now, invalid before" : "before, invalid now"}`;
  const text = writeJson(witness);
  if (text.length <= longestShownWitness) return { claim, text };
  return { claim, text: `${text.slice(0, longestShownWitness)}… (--format json has all of it)` };
}
