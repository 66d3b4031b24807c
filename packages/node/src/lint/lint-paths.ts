import { setImmediate as nextTurn } from "node:timers/promises";
import { type LintFinding, lintParsed, lintSchema } from "@jtdkit/check";
import {
  groupSchemas,
  type Inspection,
  inspectProject,
  noSchemaError,
  searchSchemas,
} from "@jtdkit/codebuild";
import { targets } from "@jtdkit/codegen";
import { DiagnosticError, inSourceOrder } from "@jtdkit/core";
import { disk, readDocument, stemOf } from "@jtdkit/files";
import type { LintFilesOptions, LintResult } from "./options.js";

export async function lintPaths(
  args: readonly string[],
  options: LintFilesOptions,
): Promise<LintResult> {
  const found: (readonly LintFinding[])[] = [];
  const named: (readonly string[])[] = [];
  for (const argument of args) {
    const { paths, errors } = await searchSchemas(argument, disk);
    if (paths.length + errors.length === 0) throw new DiagnosticError([noSchemaError(argument)]);
    named.push(paths);
    found.push(errors);
  }
  const groups = await groupSchemas(named.flat(), options);
  // A link and its target are one file.
  const files = new Map(groups.files.map((file) => [disk.realPath(file), file]));
  const read = new Set(files.values());
  const pause = async (): Promise<void> => {
    await nextTurn();
    options.signal?.throwIfAborted();
  };
  for (const folder of groups.projects) {
    await pause();
    const project = await inspectProject(folder, options);
    for (const file of project.files) read.add(file);
    found.push(lintProject(project, options));
  }
  for (const file of files.values()) {
    await pause();
    found.push(await lintFile(file, options));
  }

  const findings = distinct(found.flat());
  const ofKind = (kind: string): LintFinding[] => findings.filter((each) => kindOf(each) === kind);
  const [unreadable, errors, warnings] = [ofKind("unreadable"), ofKind("error"), ofKind("warning")];
  for (const { location } of unreadable) read.delete(location?.file ?? "");
  const passed =
    unreadable.length + errors.length + (options.denyWarnings ? warnings.length : 0) === 0;
  return { passed, errors, warnings, unreadable, files: [...read] };
}

function lintProject(
  { findings, bundle, targets }: Inspection,
  options: LintFilesOptions,
): LintFinding[] {
  if (!bundle) return [...findings];
  const { schema, sourceOf, sharedNames } = bundle;
  return [...findings, ...lintParsed(schema, { ...options, targets, sourceOf, sharedNames })];
}

async function lintFile(path: string, options: LintFilesOptions): Promise<readonly LintFinding[]> {
  try {
    const { value, locate } = await readDocument(path, { encoding: options.encoding });
    const naming = path === "-" ? {} : { rootName: stemOf(path) };
    return lintSchema(value, {
      ...options,
      targets: targets.map((target) => ({ target, options: naming })),
      sourceOf: (pointer) => ({ pointer, location: locate(pointer) }),
    });
  } catch (error) {
    if (error instanceof DiagnosticError) return error.diagnostics;
    throw error;
  }
}

/** A file with wrong syntax fails the check. One that cannot be opened was not checked at all. */
function kindOf({ code, severity }: LintFinding): string {
  return code === "input-unreadable" ? "unreadable" : severity;
}

/** In source order. Each project that includes another finds that one's mistakes again. */
function distinct(findings: readonly LintFinding[]): LintFinding[] {
  const keyOf = ({ code, message, location, related }: LintFinding): string =>
    JSON.stringify([code, location, related ?? message]);
  const byKey = new Map(findings.toReversed().map((finding) => [keyOf(finding), finding]));
  return [...byKey.values()].reverse().sort(inSourceOrder);
}
