import { type Diagnostic, quote } from "@jtdkit/core";
import { type FileChange, findReplacedTypes, realPath, replacementWarning } from "@jtdkit/files";
import type { BuildOutput } from "./output.js";
import { hashOf, projectOfRecord, readRecord, recordsIn } from "./record.js";

/** Warns of each file that this build takes over from another project, or from `jtd codegen`. */
export function findReplacedOutput(
  outputs: readonly BuildOutput[],
  changes: readonly FileChange[],
  ownRecords: readonly string[],
): Diagnostic[] {
  const own = new Set(ownRecords.map(realPath));
  const ownFiles = ownRecords.map(readRecord);
  const replaced = changes.filter(({ previous }) => previous !== undefined);
  const others = [...new Set(outputs.map(({ folder }) => folder))]
    .flatMap(recordsIn)
    .filter((record) => !own.has(realPath(record)))
    .map((record) => ({ project: projectOfRecord(record), files: readRecord(record) }));
  const warnings: Diagnostic[] = [];
  const unrecorded = new Set<string>();
  for (const change of replaced) {
    const hash = hashOf(change.previous ?? "");
    const other = others.find(({ files }) => files.get(change.path) === hash);
    if (other) {
      const origin = other.project ? `the project ${quote(other.project)}` : "another project";
      warnings.push(replacementWarning(change, origin));
    } else if (!ownFiles.some((files) => files.get(change.path) === hash)) {
      unrecorded.add(change.path);
    }
  }
  // Where no record says who wrote a file, the types in it have to tell.
  const generated = outputs.flatMap(({ files, types }) => (types ? [{ ...types, files }] : []));
  const guessed = findReplacedTypes(generated, changes).filter(({ location }) =>
    unrecorded.has(location?.file ?? ""),
  );
  return [...warnings, ...guessed];
}
