import { rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { findOriginalOutput } from "@jtdkit/codegen";
import { type Diagnostic, failure, type ParseOptions } from "@jtdkit/core";
import {
  clearTemporaryFiles,
  distinctFiles,
  type FileChange,
  findCaseClashes,
  findChanges,
  type OutputFile,
  orNothing,
  realPath,
  refuseOverwriting,
  writeFiles,
} from "@jtdkit/files";
import { type Bundle, bundle } from "../bundle/bundle.js";
import { readProject } from "../config/read-project.js";
import { readTargets } from "../config/read-targets.js";
import { attempt, stopOnErrors } from "../findings.js";
import { createInputs, type Inputs, type SourceOptions } from "../inputs.js";
import { configName, findProjects } from "../workspace.js";
import { findEarlierRecords } from "./earlier-records.js";
import { generateOutputs } from "./generate-outputs.js";
import { findLeftOvers, looksGenerated } from "./left-overs.js";
import { findReplacedOutput } from "./other-projects.js";
import type { BuildOutput, Removal } from "./output.js";
import { readRecord, recordOf, recordPath } from "./record.js";

/** What one project generates. */
export interface ProjectBuild {
  readonly folder: string;
  readonly bundle: Bundle;
  readonly outputs: readonly BuildOutput[];
}

/** All that a build would do. The output is up to date if there is no change and no removal. */
export interface BuildPlan {
  readonly projects: readonly ProjectBuild[];
  /** The files that are missing or stale. */
  readonly changes: readonly FileChange[];
  readonly removals: readonly Removal[];
  /** What later builds will know of this one. */
  readonly records: readonly OutputFile[];
  /** The records of targets that are gone or write elsewhere, and those from before a move. */
  readonly droppedRecords: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** How `applyBuild` writes. */
export interface BuildOptions {
  /** Overwrite files that do not look generated. */
  readonly force?: boolean;
}

/**
 * Builds a project in memory, or at the root of a workspace every project in it.
 * Mistakes throw a `DiagnosticError`.
 */
export function planBuild(path: string, options?: SourceOptions): Promise<BuildPlan> {
  return planFrom(path, createInputs(options), options);
}

/** As `planBuild`, reading through `inputs`, which a watch then asks for changes. */
export async function planFrom(
  path: string,
  inputs: Inputs,
  options?: ParseOptions,
): Promise<BuildPlan> {
  const folders = inputs.observe(() => findProjects(path));
  if (folders.length === 0) {
    const message = `Expected a project, found no ${configName}. "jtd init" writes one.`;
    throw failure("project-missing", message, { location: { file: path } });
  }
  const findings: Diagnostic[] = [];
  const projects: ProjectBuild[] = [];
  for (const folder of folders) {
    await attempt(findings, async () =>
      projects.push(await buildProject(folder, inputs, findings, options)),
    );
  }
  stopOnErrors(findings);

  const files = distinctFiles(
    projects.flatMap(({ outputs }) => outputs.flatMap(({ files }) => files)),
  );
  const wanted = new Set(files.map(({ path }) => realPath(path)));
  refuseOverwritingSources(projects, wanted);
  const records = projects.flatMap(recordsOf);
  const recordPaths = records.map(({ path }) => path);
  const kept = new Set(recordPaths.map(realPath));
  const earlier = projects.flatMap((project) =>
    findEarlierRecords(project.folder, bundleRecord(project), project.outputs),
  );
  const droppedRecords = [...new Set(earlier)].filter((path) => !kept.has(realPath(path)));
  const ownRecords = [...recordPaths, ...droppedRecords];
  const removals = findLeftOvers(ownRecords, wanted, findings);
  const changes = findChanges(files);
  const outputs = projects.flatMap((project) => project.outputs);
  const removed = removals.map(({ path }) => path);
  const warnings = stopOnErrors([
    ...findings,
    ...findCaseClashes(files, removed),
    ...findReplacedOutput(outputs, changes, ownRecords),
    ...adviseCompat(outputs, changes),
  ]);
  return { projects, changes, removals, records, droppedRecords, warnings };
}

/** Carries out a plan. Where a file cannot be written, none is. */
export function applyBuild(plan: BuildPlan, { force }: BuildOptions = {}): void {
  const { projects, changes, records, removals, droppedRecords } = plan;
  if (!force) {
    const bundles = new Set(
      projects.flatMap((project) => [...readRecord(bundleRecord(project)).keys()]),
    );
    // A formatter or a merge may have changed the layout by which a bundle is recognised.
    const isOurs = ({ path, previous }: FileChange): boolean =>
      bundles.has(path) && Boolean(previous?.includes('"definitions"'));
    refuseOverwriting(
      changes.filter((change) => !isOurs(change)),
      looksGenerated,
    );
  }
  clearTemporaryFiles(projects.flatMap(({ outputs }) => pathsOf(outputs)));
  writeFiles(
    [...changes, ...findChanges(records)],
    [...removals.map(({ path }) => path), ...droppedRecords],
  );
  // Only an empty folder can be removed like this.
  for (const path of droppedRecords) orNothing(() => rmdirSync(dirname(path)));
}

function adviseCompat(
  outputs: readonly BuildOutput[],
  changes: readonly FileChange[],
): Diagnostic[] {
  const respelled = new Set(pathsOf(outputs.filter(({ compat }) => compat === false)));
  return findOriginalOutput(
    changes.filter(({ path }) => respelled.has(path)),
    {
      compat: `"compat": true to its target in ${configName}`,
      allowMissing: '"allowMissing": true',
    },
  );
}

function pathsOf(outputs: readonly BuildOutput[]): string[] {
  return outputs.flatMap(({ files }) => files.map(({ path }) => path));
}

async function buildProject(
  folder: string,
  inputs: Inputs,
  findings: Diagnostic[],
  options?: ParseOptions,
): Promise<ProjectBuild> {
  const own: Diagnostic[] = [];
  const project = await readProject(folder, inputs, own);
  const targets = readTargets(project, own);
  const bundled = await bundle(project, inputs, own, options);
  findings.push(...bundled.warnings);
  const outputs = await generateOutputs(bundled, targets, inputs, findings);
  return { folder, bundle: bundled, outputs };
}

/** Targets of one language that share a folder also share a record. */
function recordsOf(project: ProjectBuild): OutputFile[] {
  const byRecord = new Map<string, readonly OutputFile[]>();
  for (const { id, folder, files } of project.outputs) {
    const path = recordPath(project.folder, id, folder);
    byRecord.set(path, [...(byRecord.get(path) ?? []), ...files]);
  }
  const first = bundleRecord(project);
  const others = [...byRecord.keys()].filter((path) => path !== first);
  return Array.from(byRecord, ([path, files]) =>
    recordOf(path, project.folder, files, path === first ? others : []),
  );
}

function bundleRecord({ folder, bundle }: ProjectBuild): string {
  return recordPath(folder, "bundle", dirname(bundle.document.file));
}

function refuseOverwritingSources(
  projects: readonly ProjectBuild[],
  wanted: ReadonlySet<string>,
): void {
  const sources = new Set(projects.flatMap(({ bundle }) => bundle.files));
  const file = [...sources].find((source) => wanted.has(realPath(source)));
  if (file === undefined) return;
  const message = "This file is both a source and an output. Give the output another path.";
  throw failure("output-conflict", message, { location: { file } });
}
