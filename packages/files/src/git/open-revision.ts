import type { Diagnostic } from "@jtdkit/core";
import type { SourceTree } from "../finding/source-tree.js";
import type { BlobReader } from "./blob-reader.js";
import { revisionTree, workTree } from "./git-tree.js";
import { repositoryFinder } from "./repository.js";
import { resolveRevision } from "./revision.js";

export { createBlobReader } from "./blob-reader.js";

/** The files of one repository, in a revision and as they are. */
export interface RevisionTrees {
  /** The paths that are in this repository. */
  readonly paths: string[];
  readonly before: SourceTree;
  readonly after: SourceTree;
}

/** Opens a revision in each repository that the paths are in. Warnings and errors go to `problems`. */
export function openRevision(
  base: string,
  paths: readonly string[],
  blobs: BlobReader,
  problems: Diagnostic[],
): RevisionTrees[] {
  const repositoriesOf = repositoryFinder();
  const byCandidate = new Map<string, RevisionTrees>();
  const byRoot = new Map<string, RevisionTrees>();
  for (const path of paths) {
    const candidates = repositoriesOf(path);
    const key = JSON.stringify(candidates);
    let trees = byCandidate.get(key);
    if (!trees) {
      const revision = resolveRevision(candidates, base);
      const { repository } = revision;
      if (!byRoot.has(repository.root)) problems.push(...revision.warnings);
      trees = byRoot.get(repository.root) ?? {
        paths: [],
        before: revisionTree(revision, blobs, problems),
        after: workTree(repository, blobs),
      };
      byRoot.set(repository.root, trees);
      byCandidate.set(key, trees);
    }
    trees.paths.push(path);
  }
  return [...byRoot.values()];
}
