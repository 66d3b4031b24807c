import { basename, dirname } from "node:path";
import { type Diagnostic, quote } from "@jtdkit/core";
import { isGlob, loadGlob, portablePath, type SourceTree, walkFiles } from "@jtdkit/files";
import { recordedFiles } from "../build/record.js";
import type { Project } from "../config/read-project.js";
import type { Inputs } from "../inputs.js";
import { warningAt } from "../part.js";
import { configName, workspaceName } from "../workspace.js";

/** A project's own definition files, each once: by entry, and sorted within an entry. */
export async function findDefinitionFiles(
  project: Project,
  inputs: Inputs,
  findings: Diagnostic[],
): Promise<string[]> {
  const { tree } = inputs;
  const files = new Map<string, string>();
  for (const { path, entry } of project.include) {
    // Made relative, so that a bracket in the name of a folder above is not read as a pattern.
    const pattern = portablePath(project.folder, path);
    const expandGlob = isGlob(pattern) ? await loadGlob() : undefined;
    const { found, errors } = inputs.observe(() => {
      const errors: Diagnostic[] = [];
      const kind = tree.kindOf(path);
      let paths = kind ? [path] : [];
      if (kind === "folder") paths = walkFiles({ tree, errors }, path);
      else if (!kind && expandGlob) {
        const withPackages = pattern.includes("node_modules");
        paths = expandGlob({ tree, errors, withPackages }, pattern, project.folder);
      }
      return { found: definitionFilesAmong(paths, project, tree), errors };
    });
    findings.push(...errors);
    if (found.length + errors.length === 0 && tree.kindOf(path) !== "folder") {
      const message = `Expected a folder or .yaml, .yml or .json files at ${quote(path)}, found none.`;
      findings.push(warningAt(entry, "include-empty", message));
    }
    for (const [real, file] of found) if (!files.has(real)) files.set(real, file);
  }
  return [...files.values()];
}

/** Leaves out configs, the root schema, and what a build wrote. */
function definitionFilesAmong(
  paths: readonly string[],
  project: Project,
  { realPath }: SourceTree,
): [real: string, file: string][] {
  const files = paths.filter(
    (file) => /\.(ya?ml|json)$/.test(file) && ![configName, workspaceName].includes(basename(file)),
  );
  const others = new Set([
    ...[project.bundlePath, project.rootSchemaPath ?? []].flat().map(realPath),
    ...[...new Set(files.map(dirname))].flatMap((folder) => recordedFiles(folder)),
  ]);
  return files
    .map((file): [string, string] => [realPath(file), file])
    .filter(([real]) => !others.has(real));
}
