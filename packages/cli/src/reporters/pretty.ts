import { escapeControls, formatLocation } from "@jtdkit/core";
import type { Paint } from "../colour.js";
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
  const place = location ? `${paint("bold", escapeControls(formatLocation(location)))}: ` : "";
  const subject = subjectOf(finding);
  const sentence = `${subject ? ` ${escapeControls(subject)}` : ""}: ${escapeControls(message)}`;
  let text = `${place}${paint(severityColours[severity], severity)}${sentence} ${paint("dim", `[${code}]`)}\n`;
  if (excerpt) text += formatExcerpt(excerpt, paint);
  for (const other of related ?? []) {
    text += `  ${escapeControls(`${formatLocation(other.location)}: ${other.message}`)}\n`;
  }
  for (const line of detail ?? []) text += `  ${escapeControls(line)}\n`;
  for (const line of diff ?? []) text += `${formatDiffLine(line, paint)}\n`;
  return text;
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
