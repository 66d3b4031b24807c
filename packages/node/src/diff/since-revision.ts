/** Pairs the schemas that paths stand for with those that they stood for in a git revision. */
import { basename, join, relative, resolve } from "node:path";
import { bundleInTree, groupSchemas, noSchemaError, searchSchemas } from "@jtdkit/codebuild";
import { type Diagnostic, DiagnosticError, failure, writeJson } from "@jtdkit/core";
import {
  configName,
  loadGit,
  type RevisionTrees,
  requireSchemaFile,
  type SourceTree,
} from "@jtdkit/files";
import { yieldToEventLoop } from "../event-loop.js";
import { type LoadedSchema, loadedFile } from "../read-schema.js";
import type { SchemaPairs } from "./compare.js";
import type { SchemaPair } from "./located-changes.js";
import type { DiffFilesOptions } from "./options.js";

export async function readSinceRevision(
  base: string,
  args: readonly string[],
  options: DiffFilesOptions,
): Promise<SchemaPairs> {
  if (args.includes("-")) throw failure("usage", "Expected a path for --base, found stdin.");
  const { createBlobReader, openRevision } = await loadGit();
  const blobs = createBlobReader();
  const problems: Diagnostic[] = [];
  const pairs: SchemaPair[] = [];
  try {
    for (const trees of openRevision(base, args, blobs, problems)) {
      for (const path of await findAtEitherTime(trees, options, problems)) {
        await yieldToEventLoop(options.signal);
        const pair = await readBothVersions(path, trees, options);
        if (pair) pairs.push(pair);
        problems.push(...(pair?.after?.warnings ?? []));
      }
    }
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    problems.push(...error.diagnostics);
  } finally {
    await blobs.close();
  }
  if (problems.some(({ severity }) => severity === "error")) throw new DiagnosticError(problems);
  return { pairs: withoutMoved(pairs), warnings: problems };
}

/** The schema files and project configs that the paths stand for, in the work tree or the revision. */
async function findAtEitherTime(
  { paths, before, after }: RevisionTrees,
  options: DiffFilesOptions,
  problems: Diagnostic[],
): Promise<string[]> {
  const found = { before: [] as string[][], after: [] as string[][] };
  for (const argument of paths) {
    await yieldToEventLoop(options.signal);
    const old = (await searchSchemas(argument, before)).paths.filter((path) =>
      isFile(before, path),
    );
    const current = await searchSchemas(argument, after);
    problems.push(...current.errors);
    if (old.length + current.paths.length + current.errors.length === 0)
      problems.push(noSchemaError(argument));
    found.before.push(old);
    // A file that exists at neither time is kept, so that reading it reports it.
    found.after.push(current.paths.filter((path) => old.length === 0 || isFile(after, path)));
  }
  const group = async (lists: string[][], tree: SourceTree): Promise<string[]> => {
    const { projects, files } = await groupSchemas(lists.flat(), { ...options, tree });
    return [...projects.map((folder) => join(folder, configName)), ...files];
  };
  const present = await group(found.after, after);
  const seen = new Set(present.map((path) => resolve(path)));
  // A deleted source stands for its project, which may still be there.
  const earlier = (await group(found.before, before)).filter(
    (path) => !seen.has(resolve(path)) && (!isFile(after, path) || basename(path) === configName),
  );
  // A link and its target are one schema, unless the link was pointed elsewhere.
  const identityOf = (path: string): string =>
    JSON.stringify([before.realPath(path), after.realPath(path)]);
  const all = [...present, ...earlier.map((path) => relative("", path))];
  return [...new Map(all.map((path) => [identityOf(path), path])).values()];
}

async function readBothVersions(
  path: string,
  trees: RevisionTrees,
  options: DiffFilesOptions,
): Promise<SchemaPair | undefined> {
  const existed = isFile(trees.before, path);
  if (isFile(trees.after, path) || !existed) {
    const after = await readFrom(trees.after, path, options);
    return {
      path,
      before: existed ? await readFrom(trees.before, path, options) : undefined,
      after,
    };
  }
  try {
    return { path, before: await readFrom(trees.before, path, options), after: undefined };
  } catch (error) {
    // Nothing can have relied on a deleted file that was no correct schema.
    if (
      error instanceof DiagnosticError &&
      error.diagnostics.every(({ code }) => code !== "git-failed")
    )
      return undefined;
    throw error;
  }
}

async function readFrom(
  tree: SourceTree,
  path: string,
  { encoding, extensions }: DiffFilesOptions,
): Promise<LoadedSchema> {
  if (basename(path) === configName) return bundleInTree(path, { encoding, extensions, tree });
  return loadedFile(
    path,
    requireSchemaFile(await tree.readDocument(path, { encoding }), { extensions }),
  );
}

function isFile(tree: SourceTree, path: string): boolean {
  return tree.kindOf(path) === "file";
}

/** A schema that is gone from one place, and new in another with the same content, was moved. */
function withoutMoved(pairs: readonly SchemaPair[]): SchemaPair[] {
  const contentOf = ({ schema }: LoadedSchema): string => writeJson(schema.json, true);
  const added = new Set(
    pairs.flatMap(({ before, after }) => (after && !before ? contentOf(after) : [])),
  );
  return pairs.filter(({ before, after }) => after || !before || !added.has(contentOf(before)));
}
