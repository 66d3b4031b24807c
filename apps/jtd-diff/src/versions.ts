import { basename, dirname, join } from "node:path";
import { type ExtensionFlags, printDiagnostics, statOf } from "@jtdkit/cli";
import {
  type Diagnostic,
  DiagnosticError,
  failure,
  type ParsedSchema,
  type SourceLocation,
} from "@jtdkit/core";
import { findInputs, readSchema } from "@jtdkit/io";
import { withCheckout } from "./git.js";

export interface ReadFlags extends ExtensionFlags {
  readonly encoding?: string;
}

export interface Place {
  /** Into the file that `location` names. */
  readonly pointer: string;
  readonly location: SourceLocation;
}

/** A schema file or a project's bundle, at one time. */
export interface Version {
  readonly schema: ParsedSchema;
  readonly sourceOf: (pointer: string) => Place;
  readonly warnings?: readonly Diagnostic[];
}

export interface Comparison {
  /** Absent if the base revision does not have it. */
  readonly before: Version | undefined;
  readonly after: Version;
}

// Stated here so that comparing two files does not load the project builder.
const configName = "jtd-codebuild.json";

function namesProject(path: string): boolean {
  return /^jtd-codebuild(-workspace)?\.json$/.test(basename(path)) || !!statOf(path)?.isDirectory();
}

async function readVersion(path: string, flags: ReadFlags): Promise<Version> {
  if (namesProject(path)) return (await import("@jtdkit/codebuild")).bundleProject(path, flags);
  const { schema, document } = await readSchema(path, flags);
  return { schema, sourceOf: (pointer) => ({ pointer, location: document.locate(pointer) }) };
}

/** Reads both before it fails, so that one run tells the mistakes of both. */
export async function readPair(old: string, now: string, flags: ReadFlags): Promise<Comparison> {
  const results = await Promise.allSettled([readVersion(old, flags), readVersion(now, flags)]);
  const [before, after] = results;
  if (before.status === "fulfilled" && after.status === "fulfilled") {
    printDiagnostics(after.value.warnings ?? []);
    return { before: before.value, after: after.value };
  }
  throw new DiagnosticError(
    results.flatMap((result) => (result.status === "rejected" ? diagnosticsOf(result.reason) : [])),
  );
}

function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof DiagnosticError) return error.diagnostics;
  throw error;
}

export async function readSinceRevision(
  ref: string,
  args: readonly string[],
  flags: ReadFlags,
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const path of new Set((await Promise.all(args.map(expand))).flat())) {
    const after = await readVersion(path, flags);
    printDiagnostics(after.warnings ?? []);
    comparisons.push({ before: await readAtRevision(ref, path, flags), after });
  }
  return comparisons;
}

/** The files of a glob, the projects of a workspace, or the schemas and projects in a folder. */
async function expand(argument: string): Promise<string[]> {
  if (argument === "-") throw failure("usage", "Expected a path for --base, found stdin.");
  if (!namesProject(argument)) return (await findInputs([argument])).map(({ path }) => path);
  const projects = (await import("@jtdkit/codebuild")).findProjects(argument);
  if (projects.length > 0) return projects;
  const { glob } = await import("tinyglobby");
  const names = ["*.jtd.{json,yaml,yml}", configName];
  const found = await glob(`**/{${names}}`, { cwd: argument, ignore: ["**/node_modules/**"] });
  if (found.length === 0) {
    const message = `Expected files named ${names.join(" or ")} here, found none.`;
    throw failure("schema-missing", message, { location: { file: argument } });
  }
  return found
    .sort()
    .map((file) => join(argument, basename(file) === configName ? dirname(file) : file));
}

function readAtRevision(ref: string, path: string, flags: ReadFlags): Promise<Version | undefined> {
  const isProject = namesProject(path);
  return withCheckout(ref, path, isProject, async (copy, rename) => {
    const exists = isProject ? statOf(join(copy, configName)) : statOf(copy)?.isFile();
    if (!exists) return undefined;
    const moved = (location: SourceLocation): SourceLocation => ({
      ...location,
      file: rename(location.file),
    });
    const { schema, sourceOf } = await readVersion(copy, flags).catch((error) => {
      throw new DiagnosticError(
        diagnosticsOf(error).map(({ location, message, ...rest }) => ({
          ...rest,
          message: rename(message),
          location: location && moved(location),
        })),
      );
    });
    const placeOf = (pointer: string): Place => {
      const place = sourceOf(pointer);
      return { ...place, location: moved(place.location) };
    };
    return { schema, sourceOf: placeOf };
  });
}
