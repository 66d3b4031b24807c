import { dirname } from "node:path";
import { isGenerated } from "@jtdkit/codegen";
import type { Diagnostic } from "@jtdkit/core";
import { readExisting, realPath } from "@jtdkit/files";
import type { Removal } from "./output.js";
import { hashOf, readRecord, recordedFiles } from "./record.js";

/**
 * The files that these records list, that neither this build nor another target wants, and that
 * are still as they were generated.
 */
export function findLeftOvers(
  recordPaths: readonly string[],
  wanted: ReadonlySet<string>,
  findings: Diagnostic[],
): Removal[] {
  const rewritten = new Set(recordPaths.map(realPath));
  const folders = [...new Set(recordPaths.map(dirname))];
  const foreign = new Set(folders.flatMap((folder) => recordedFiles(folder, rewritten)));
  const removals = new Map<string, Removal>();
  for (const [path, hash] of recordPaths.flatMap((record) => [...readRecord(record)])) {
    const real = realPath(path);
    const previous = wanted.has(real) || foreign.has(real) ? undefined : readExisting(path);
    if (previous === undefined) continue;
    if (hashOf(previous) === hash && looksGenerated(previous)) {
      removals.set(real, { path, previous, content: undefined });
    } else {
      findings.push({
        severity: "warning",
        code: "left-over-changed",
        message: "This file is no longer generated. It is kept, because it has been changed.",
        location: { file: path },
      });
    }
  }
  return [...removals.values()];
}

/** A source map and a bundle are JSON, which has no room for a header. */
export function looksGenerated(content: string): boolean {
  return isGenerated(content) || content.startsWith('{"version":3,"file":') || isBundle(content);
}

/** The layout that this tool and the Python one write: a value to a line, and no final newline. */
function isBundle(content: string): boolean {
  return (
    /^ {2}"definitions": \{/m.test(content) &&
    /^\{\r?\n.*\n\}$/s.test(content) &&
    !/^ *"[^"]*": [[{] ?["\w]/m.test(content)
  );
}
