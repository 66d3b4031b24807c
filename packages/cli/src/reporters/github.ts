import { escapeControls } from "@jtdkit/core";
import { portablePath } from "@jtdkit/files";
import type { BufferedOutput } from "../output.js";
import { annotationText, isInFile, repositoryRoot } from "./annotation.js";
import type { Finding, Reporter } from "./report.js";

const commands = { error: "error", warning: "warning", note: "notice" } as const;

/** GitHub shows this many annotations of each severity for a step, and drops the rest in silence. */
const mostShown = 10;

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(output: BufferedOutput): Reporter {
  const root = repositoryRoot();
  const counts = { error: 0, warning: 0, note: 0 };
  const add = (finding: Finding): void => {
    const { severity, code, location } = finding;
    const place = isInFile(location)
      ? { file: portablePath(root, location.file), line: location.line, col: location.column }
      : {};
    const properties = Object.entries({ ...place, title: code })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
    // The log does not show the properties, so a finding that is only there must name its place.
    const isOnlyLogged = ++counts[severity] > mostShown;
    const message = escapeMessage(annotationText(finding, isOnlyLogged));
    output.write(`::${commands[severity]} ${properties.join(",")}::${message}\n`);
  };
  const end = (): void => {
    const hidden = Object.values(counts).reduce(
      (sum, each) => sum + Math.max(0, each - mostShown),
      0,
    );
    if (hidden === 0) return;
    const room = (["note", "warning"] as const).find((severity) => counts[severity] < mostShown);
    const command = room ? `::${commands[room]}::` : "";
    output.write(
      `${command}GitHub shows ${mostShown} annotations of each severity for a step. The log of this step has ${hidden} more.\n`,
    );
  };
  return { add, addFailure: add, end };
}

// The runner decodes exactly these, so any other escape would be shown as it is written.
function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeControls(escapeMessage(text).replace(/[:,]/g, encodeURIComponent));
}
