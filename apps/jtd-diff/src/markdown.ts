import { escapeControls, formatLocation } from "@jtdkit/core";
import type { LocatedChange, SourcePointer } from "@jtdkit/node";
import { describeDetails, describeTotals, groupChanges } from "./describe.js";

/** GitHub refuses a comment of more than 65,536 characters. */
const longestComment = 60_000;

export function formatMarkdown(all: readonly LocatedChange[]): string {
  let text = `### Schema changes\n\n${describeTotals(all)}.\n`;
  let left = all.length;
  const { breaking, waived, safe } = groupChanges(all);
  for (const [heading, changes] of Object.entries({
    Breaking: breaking,
    Waived: waived,
    Safe: safe,
  })) {
    if (changes.length > 0) text += `\n#### ${heading}\n\n`;
    for (const item of changes.map(formatItem)) {
      if (text.length + item.length > longestComment) return `${text}- … and ${left} more.\n`;
      text += item;
      left--;
    }
  }
  return text;
}

function formatItem(change: LocatedChange): string {
  const lines = [
    `- **${change.code}**: ${prose(change.message)}`,
    ...(change.old ? [`  - Before: ${formatPlace(change.old)}`] : []),
    `  - Now: ${formatPlace(change.new)}`,
    ...describeDetails(change).map(([label, text]) => `  - ${prose(label)}: ${codeSpan(text)}`),
  ];
  return `${lines.join("\n")}\n`;
}

function formatPlace({ location, pointer }: SourcePointer): string {
  return codeSpan(formatLocation(location)) + (pointer && ` at ${codeSpan(pointer)}`);
}

/**
 * Puts the quoted parts of a sentence, which are the user's text, into code spans. Escaping them
 * would not do: GitHub would still link an address, and notify an `@name`.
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
