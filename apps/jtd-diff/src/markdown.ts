import { escapeControls, formatLocation } from "@jtdkit/core";
import { describeWitness, type PlacedChange, summaryOf } from "./report.js";
import type { Place } from "./versions.js";

/** GitHub refuses a comment of more than 65,536 characters. */
const longestComment = 60_000;

export function formatMarkdown(
  breaks: readonly PlacedChange[],
  safe: readonly PlacedChange[],
): string {
  let text = `### Schema changes\n\n${summaryOf(breaks, safe)}.\n`;
  let left = breaks.length + safe.length;
  for (const [heading, changes] of Object.entries({ Breaking: breaks, Safe: safe })) {
    if (changes.length > 0) text += `\n#### ${heading}\n\n`;
    for (const item of changes.map(formatItem)) {
      if (text.length + item.length > longestComment) return `${text}- … and ${left} more.\n`;
      text += item;
      left--;
    }
  }
  return text;
}

function formatItem(change: PlacedChange): string {
  const witness = describeWitness(change);
  const lines = [
    `- **${change.code}**: ${prose(change.message)}`,
    ...(change.old ? [`  - Before: ${formatPlace(change.old)}`] : []),
    `  - Now: ${formatPlace(change.new)}`,
    ...(witness ? [`  - ${prose(witness.claim)}: ${codeSpan(witness.text)}`] : []),
  ];
  return `${lines.join("\n")}\n`;
}

function formatPlace({ location, pointer }: Place): string {
  return codeSpan(formatLocation(location)) + (pointer && ` at ${codeSpan(pointer)}`);
}

/**
 * A sentence has a user's text only in quotes, and that goes into a code span: no backslash keeps
 * GitHub from making a link of an address, or a mention of `@name`.
 */
function prose(sentence: string): string {
  return sentence.replace(/"(?:[^"\\]|\\.)*"|[\\`*_[\]<>&|~$]/g, (found) =>
    found.startsWith('"') ? codeSpan(found) : `\\${found}`,
  );
}

function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longestRun + 1);
  const margin = longestRun > 0 ? " " : "";
  return fence + margin + escapeControls(text) + margin + fence;
}
