/** `--base`: pairs what the arguments stand for now with what they stood for in a revision. */
import { basename, join } from "node:path";
import { existingFolderOf, printDiagnostics, statOf } from "@jtdkit/cli";
import { configName, findSchemas, realPath, subjectsOf } from "@jtdkit/codebuild";
import { DiagnosticError, failure, type SourceLocation, writeJson } from "@jtdkit/core";
import { portablePath } from "@jtdkit/files";
import { glob } from "tinyglobby";
import { type Checkout, groupByRepository, withCheckout } from "./git.js";
import {
  type Comparison,
  diagnosticsOf,
  type Place,
  type ReadFlags,
  readVersion,
  type Version,
} from "./versions.js";

export async function readSinceRevision(
  ref: string,
  args: readonly string[],
  flags: ReadFlags,
): Promise<Comparison[]> {
  if (args.includes("-")) throw failure("usage", "Expected a path for --base, found stdin.");
  const comparisons: Comparison[][] = [];
  for (const [root, paths] of groupByRepository(args)) {
    const found = await Promise.all(paths.map((path) => findSchemas(path).catch(ignoreMistake)));
    const files = found.flatMap((each) => each ?? []);
    const standAlone =
      paths.every(exists) && (await subjectsOf(files, flags)).projects.length === 0;
    const read = (checkout: Checkout) => readComparisons(paths, checkout, flags);
    comparisons.push(
      await withCheckout({ ref, root, paths: [...paths, ...files], standAlone }, read),
    );
  }
  return withoutMoved(comparisons.flat());
}

async function readComparisons(
  args: readonly string[],
  checkout: Checkout,
  flags: ReadFlags,
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const path of await findEver(args, checkout, flags)) {
    const copy = checkout.copyOf(path);
    if (exists(path) || !exists(copy)) {
      const after = await readVersion(path, flags);
      printDiagnostics(after.warnings ?? []);
      const before = exists(copy) ? await readCopy(copy, checkout, flags) : undefined;
      comparisons.push({ path, before, after });
    } else {
      // Nothing can have relied on a file that was no correct schema.
      const before = await readCopy(copy, checkout, flags).catch(ignoreMistake);
      if (before) comparisons.push({ path, before, after: undefined });
    }
  }
  return comparisons;
}

/** The schema files and project configs that the arguments stand for, at either time. */
async function findEver(
  args: readonly string[],
  checkout: Checkout,
  flags: ReadFlags,
): Promise<string[]> {
  const now: string[][] = [];
  const then: string[][] = [];
  for (const argument of args) {
    const copies = await findCopies(argument, checkout);
    then.push(copies);
    const found = findSchemas(argument);
    // What matches nothing at either time is a mistake, which finding or reading it will name.
    now.push(
      copies.length === 0 ? await found : ((await found.catch(ignoreMistake)) ?? []).filter(exists),
    );
  }
  const pathsOf = async (found: string[][]): Promise<string[]> => {
    const { projects, files } = await subjectsOf(found.flat(), flags);
    return [...projects.map((folder) => join(folder, configName)), ...files];
  };
  const present = await pathsOf(now);
  const seen = new Set(present.map(realPath));
  const earlier = (await pathsOf(then)).flatMap((copy) => checkout.originalOf(copy) ?? []);
  // A source that is gone stands for its project, which may still be there.
  const isNews = (path: string): boolean => !exists(path) || basename(path) === configName;
  return [...present, ...earlier.filter((path) => !seen.has(realPath(path)) && isNews(path))];
}

async function findCopies(argument: string, { copyOf }: Checkout): Promise<string[]> {
  const copy = copyOf(argument);
  if (statOf(copy)) return (await findSchemas(copy).catch(ignoreMistake)) ?? [];
  if (statOf(argument)) return [];
  const folder = existingFolderOf(argument);
  const pattern = portablePath(folder, argument);
  return (
    await glob(pattern, { cwd: copyOf(folder), absolute: true, expandDirectories: false })
  ).sort();
}

function exists(path: string): boolean {
  return statOf(path)?.isDirectory() === false;
}

function ignoreMistake(error: unknown): undefined {
  if (!(error instanceof DiagnosticError)) throw error;
}

async function readCopy(copy: string, { rename }: Checkout, flags: ReadFlags): Promise<Version> {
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
}

/** A schema that is gone from one place, and new in another with the same content, was moved. */
function withoutMoved(comparisons: readonly Comparison[]): Comparison[] {
  const contentOf = ({ schema }: Version): string => writeJson(schema.json, true);
  const added = new Set(
    comparisons.flatMap(({ before, after }) => (after && !before ? contentOf(after) : [])),
  );
  return comparisons.filter(
    ({ before, after }) => after || !before || !added.has(contentOf(before)),
  );
}
