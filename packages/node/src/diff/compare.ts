import { type Diagnostic, DiagnosticError, failure } from "@jtdkit/core";
import { displayName } from "@jtdkit/files";
import { runWithPauses } from "../event-loop.js";
import { readSchema } from "../read-schema.js";
import { locateSlowPattern } from "../slow-pattern.js";
import {
  type ChangeSite,
  locateChanges,
  mergeRepeats,
  type SchemaPair,
} from "./located-changes.js";
import type { DiffFilesOptions, DiffResult } from "./options.js";
import { applyWaivers, readWaivers } from "./waivers.js";

export interface SchemaPairs {
  readonly pairs: readonly SchemaPair[];
  readonly warnings: readonly Diagnostic[];
}

/** Reads both before it fails, so that one run tells the mistakes of both. */
export async function readPair(
  oldPath: string,
  newPath: string,
  options: DiffFilesOptions,
): Promise<SchemaPairs> {
  options.signal?.throwIfAborted();
  if (oldPath === "-" && newPath === "-")
    throw failure("usage", "Only one schema can come from stdin.");
  const results = await Promise.allSettled([
    readSchema(oldPath, options),
    readSchema(newPath, options),
  ]);
  const [before, after] = results;
  if (before.status === "fulfilled" && after.status === "fulfilled") {
    const pair = { path: newPath, before: before.value, after: after.value };
    return { pairs: [pair], warnings: after.value.warnings };
  }
  const errors = results.flatMap((result) => {
    if (result.status === "fulfilled") return [];
    if (result.reason instanceof DiagnosticError) return result.reason.diagnostics;
    throw result.reason;
  });
  throw new DiagnosticError(errors);
}

export async function compareSchemas(
  { pairs, warnings }: SchemaPairs,
  options: DiffFilesOptions,
): Promise<DiffResult> {
  const waivers = await readWaivers(options.allow ?? [], options.encoding);
  const sites: ChangeSite[][] = [];
  for (const pair of pairs) {
    const comparing = runWithPauses(locateChanges(pair, options), options.signal);
    sites.push(await locateSlowPattern(displayName(pair.path), comparing));
  }
  const { changes, stale } = applyWaivers(mergeRepeats(sites.flat()), waivers);
  return {
    compatible: !changes.some(({ breaking }) => breaking),
    changes: changes.toSorted((left, right) => Number(right.breaking) - Number(left.breaking)),
    warnings: [...warnings, ...stale],
  };
}
