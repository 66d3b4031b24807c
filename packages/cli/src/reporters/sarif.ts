/** SARIF 2.1.0. The section numbers are those of its specification. */
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { SourceLocation } from "@jtdkit/core";
import { displayName } from "@jtdkit/files";
import { version } from "../../../../package.json";
import type { BufferedOutput } from "../output.js";
import { annotationText, isInFile, repositoryRoot } from "./annotation.js";
import { listWriter } from "./json.js";
import type { Finding, Reporter, ReportSubject } from "./report.js";

const schemaUri =
  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const rootId = "%SRCROOT%";

export function sarifReporter(
  output: BufferedOutput,
  { purpose, rules = [] }: ReportSubject,
): Reporter {
  const rootUri = fileUri(join(repositoryRoot(), sep));
  const purposes = new Map(rules.map((rule) => [rule.id, rule.purpose]));
  const failures: object[] = [];
  // The results come first, because only then is it known which rules they name.
  const opening = `{"version":"2.1.0","$schema":"${schemaUri}","runs":[{"results":`;
  const results = listWriter(output, opening);
  return {
    add(finding) {
      const { code, related } = finding;
      if (!purposes.has(code)) purposes.set(code, purpose);
      const relatedLocations = related
        ?.filter(({ location }) => isInFile(location))
        .map(({ location, message }, index) => ({
          id: index + 1,
          ...locationOf(location, rootUri),
          message: messageOf(message),
        }));
      results.add({ ruleId: code, ...entryOf(finding, rootUri), relatedLocations });
    },
    addFailure(diagnostic) {
      failures.push(entryOf(diagnostic, rootUri));
    },
    end() {
      results.close({
        tool: { driver: { name: "jtdkit", version, rules: Array.from(purposes, ruleOf) } },
        invocations: [
          { executionSuccessful: failures.length === 0, toolExecutionNotifications: failures },
        ],
        originalUriBaseIds: { [rootId]: { description: messageOf("The repository's root.") } },
        columnKind: "utf16CodeUnits",
      });
      output.write("]}\n");
    },
  };
}

/** The members that a result and a notification share. */
function entryOf(finding: Finding, rootUri: string): object {
  const { severity, location } = finding;
  return {
    level: severity,
    message: messageOf(annotationText(finding)),
    locations: location ? [locationOf(location, rootUri)] : [],
  };
}

function ruleOf([id, purpose]: [string, string]): object {
  const text = messageOf(purpose);
  return { id, shortDescription: text, fullDescription: text, help: text };
}

/** Braces would be placeholders (§3.11.5), and `[text](target)` a link (§3.11.6). */
function messageOf(text: string): { text: string } {
  const linkless = text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text;
  return { text: linkless.replace(/[{}]/g, "$&$&") };
}

function locationOf({ file, line = 1, column }: SourceLocation, rootUri: string): object {
  // GitHub refuses a whole log in which one result has no file, so stdin goes by a name.
  const uri = file === displayName("-") ? `${rootUri}stdin` : fileUri(file);
  // In a relative reference, a colon would end a scheme.
  const artifactLocation = uri.startsWith(rootUri)
    ? { uri: uri.slice(rootUri.length).replaceAll(":", "%3A"), uriBaseId: rootId }
    : { uri };
  const region = { startLine: line, startColumn: column };
  return { physicalLocation: { artifactLocation, region } };
}

/** A URL may hold a few characters that RFC 3986 does not allow in a path. */
function fileUri(path: string): string {
  return pathToFileURL(path).href.replace(/[[\]^|]/g, encodeURIComponent);
}
