import { escapeControls, formatLocation, type SourceLocation } from "@jtdkit/core";
import type { Paint } from "../colour.js";
import { formatOrdinal } from "../count.js";
import type { BufferedOutput } from "../output.js";
import { type Finding, type Reporter, subjectOf } from "./report.js";

const severityColours = { error: "red", warning: "yellow", note: "cyan" } as const;
const diffColours = { "+": "green", "-": "red", "@": "cyan" } as const;
const wideCharacter = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;
const mayBeWide = /[\u2300-\uffff]/;

export function prettyReporter(output: BufferedOutput, paint: Paint): Reporter {
  return { add: (finding) => output.write(formatFinding(finding, paint)) };
}

/** The line of `formatDiagnostic` in colour, and beneath it whatever else the finding has. */
export function formatFinding(finding: Finding, paint: Paint): string {
  const { severity, code, message, location, excerpt, related, detail, diff } = finding;
  const place = location ? `${paint("bold", formatPlace(location))}: ` : "";
  const subject = subjectOf(finding);
  const sentence = `${subject ? ` ${escapeControls(subject)}` : ""}${formatEnding(message, code, paint)}`;
  let text = `${place}${paint(severityColours[severity], severity)}${sentence}`;
  if (excerpt) text += formatExcerpt(excerpt, paint);
  for (const other of related ?? []) {
    text += `  ${escapeControls(`${formatLocation(other.location)}: ${other.message}`)}\n`;
  }
  for (const line of detail ?? []) text += `  ${escapeControls(line)}\n`;
  for (const line of diff ?? []) text += `${formatDiffLine(line, paint)}\n`;
  return text;
}

// Most findings of a long report have the file of the one before, and many have its message.
let lastFile = { raw: "", escaped: "" };
let lastEnding: { message: string; code: string; paint: Paint; text: string } | undefined;

function formatPlace({ file, line, column }: SourceLocation): string {
  if (file !== lastFile.raw) lastFile = { raw: file, escaped: escapeControls(file) };
  const place =
    line === undefined ? lastFile.escaped : `${lastFile.escaped}:${formatOrdinal(line)}`;
  return column === undefined ? place : `${place}:${column}`;
}

/** The first line of a finding, from the colon before its message. */
function formatEnding(message: string, code: string, paint: Paint): string {
  if (lastEnding?.message !== message || lastEnding.code !== code || lastEnding.paint !== paint) {
    const text = `: ${escapeControls(message)} ${paint("dim", `[${code}]`)}\n`;
    lastEnding = { message, code, paint, text };
  }
  return lastEnding.text;
}

function formatExcerpt({ before, after }: Required<Finding>["excerpt"], paint: Paint): string {
  const lead = printable(before).trimStart();
  const width = mayBeWide.test(lead) ? lead.replace(wideCharacter, "  ").length : lead.length;
  const margin = " ".repeat(width);
  return `  ${lead}${printable(after)}\n  ${margin}${paint("red", "^")}\n`;
}

function printable(text: string): string {
  return escapeControls(text.includes("\t") ? text.replaceAll("\t", " ") : text);
}

function formatDiffLine(line: string, paint: Paint): string {
  const colour = diffColours[line.charAt(0) as keyof typeof diffColours];
  return colour ? paint(colour, escapeAllButTabs(line)) : escapeAllButTabs(line);
}

export function escapeAllButTabs(line: string): string {
  return line.split("\t").map(escapeControls).join("\t");
}
