import { escapeControls } from "@jtdkit/core";
import { portablePath } from "@jtdkit/files";
import type { Output } from "../output.js";
import { annotationText, isInFile, repositoryRoot } from "./annotation.js";
import type { Finding, Reporter } from "./report.js";

const commands = { error: "error", warning: "warning", note: "notice" } as const;

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(output: Output): Reporter {
  const root = repositoryRoot();
  const add = (finding: Finding): void => {
    const { severity, code, location } = finding;
    const place = isInFile(location)
      ? { file: portablePath(root, location.file), line: location.line, col: location.column }
      : {};
    const properties = Object.entries({ ...place, title: code })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
    const message = escapeMessage(annotationText(finding));
    output.write(`::${commands[severity]} ${properties.join(",")}::${message}\n`);
  };
  return { add, addFailure: add };
}

// The runner decodes exactly these, so any other escape would be shown as it is written.
function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeControls(escapeMessage(text).replace(/[:,]/g, encodeURIComponent));
}
