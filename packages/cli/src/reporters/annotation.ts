/** What the formats that pin a finding to a file of a repository have in common. */
import { resolve } from "node:path";
import { formatLocation, type SourceLocation } from "@jtdkit/core";
import { displayName, findUpwards } from "@jtdkit/files";
import { escapeAllButTabs } from "./pretty.js";
import { type Finding, subjectOf } from "./report.js";

const longestDiff = 40;

/** A code host reads paths from here, in whichever folder the command runs. */
export function repositoryRoot(): string {
  return findUpwards(".", ".git") ?? resolve();
}

export function isInFile(location: SourceLocation | undefined): location is SourceLocation {
  return location !== undefined && location.file !== displayName("-");
}

/** All that a finding says, as plain text. A place in a file is left to the format, unless `withFile`. */
export function annotationText(finding: Finding, withFile = false): string {
  const { location, message, related = [], detail = [], diff = [] } = finding;
  const place =
    location && (withFile || !isInFile(location)) ? formatLocation(location) : undefined;
  const lead = [place, subjectOf(finding)].filter(Boolean).join(" ");
  const opening = place ? lead : lead.charAt(0).toUpperCase() + lead.slice(1);
  const lines = [
    lead ? `${opening}: ${message}` : message,
    ...related.map((other) => `${formatLocation(other.location)}: ${other.message}`),
    ...detail,
    ...diff.slice(0, longestDiff),
    ...(diff.length > longestDiff ? ["…"] : []),
  ];
  return lines.map(escapeAllButTabs).join("\n");
}
