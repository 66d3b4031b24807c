import { type LintFinding, lintParsedInSteps, lintSchemaInSteps } from "@jtdkit/check";
import {
  groupSchemas,
  type Inspection,
  inspectProject,
  noSchemaError,
  searchSchemas,
} from "@jtdkit/codebuild";
import { targets } from "@jtdkit/codegen";
import {
  type DiagnosticCode,
  DiagnosticError,
  type Interruptible,
  inSourceOrder,
} from "@jtdkit/core";
import { disk, readDocument, stemOf } from "@jtdkit/files";
import { runWithPauses, yieldToEventLoop } from "../event-loop.js";
import type { LintFilesOptions, LintResult } from "./options.js";

export async function lintPaths(
  args: readonly string[],
  options: LintFilesOptions,
): Promise<LintResult> {
  const found: (readonly LintFinding[])[] = [];
  const named: (readonly string[])[] = [];
  for (const argument of args) {
    await yieldToEventLoop(options.signal);
    const { paths, errors } = await searchSchemas(argument, disk);
    if (paths.length + errors.length === 0) throw new DiagnosticError([noSchemaError(argument)]);
    named.push(paths);
    found.push(errors);
  }
  const groups = await groupSchemas(named.flat(), options);
  // A link and its target are one file.
  const files = new Map(groups.files.map((file) => [disk.realPath(file), file]));
  const read = new Set(files.values());
  for (const folder of groups.projects) {
    await yieldToEventLoop(options.signal);
    const project = await inspectProject(folder, options);
    for (const file of project.files) read.add(file);
    found.push(await runWithPauses(lintProject(project, options), options.signal));
  }
  for (const file of files.values()) {
    await yieldToEventLoop(options.signal);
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

function* lintProject(
  { findings, bundle, targets }: Inspection,
  options: LintFilesOptions,
): Interruptible<LintFinding[]> {
  if (!bundle) return [...findings];
  const { schema, sourceOf, sharedNames } = bundle;
  return [
    ...findings,
    ...(yield* lintParsedInSteps(schema, { ...options, targets, sourceOf, sharedNames })),
  ];
}

async function lintFile(path: string, options: LintFilesOptions): Promise<readonly LintFinding[]> {
  try {
    const { value, locate } = await readDocument(path, { encoding: options.encoding });
    const naming = path === "-" ? {} : { rootName: stemOf(path) };
    const work = lintSchemaInSteps(value, {
      ...options,
      targets: targets.map((target) => ({ target, options: naming })),
      sourceOf: (pointer) => ({ pointer, location: locate(pointer) }),
    });
    return await runWithPauses(work, options.signal);
  } catch (error) {
    if (error instanceof DiagnosticError) return error.diagnostics;
    throw error;
  }
}

/** The errors that come before any text is read. */
const unreadableCodes: readonly DiagnosticCode[] = [
  "input-unreadable",
  "input-placeholder",
  "input-compressed",
  "document-too-large",
];

/** A file with wrong syntax fails the check. One whose text is out of reach was not checked at all. */
function kindOf({ code, severity }: LintFinding): string {
  return unreadableCodes.includes(code) ? "unreadable" : severity;
}

/** In source order. Each project that includes another finds that one's mistakes again. */
function distinct(findings: readonly LintFinding[]): LintFinding[] {
  const keyOf = ({ code, message, location, related }: LintFinding): string =>
    JSON.stringify([code, location, related ?? message]);
  const byKey = new Map(findings.toReversed().map((finding) => [keyOf(finding), finding]));
  return [...byKey.values()].reverse().sort(inSourceOrder);
}
