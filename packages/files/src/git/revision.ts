import { type Diagnostic, failure, quote } from "@jtdkit/core";
import { type Repository, tryGit } from "./repository.js";

export interface Revision {
  readonly repository: Repository;
  readonly commit: string;
  /** What stands before the colon in the names of its files, as in `main:user.jtd.json`. */
  readonly label: string;
  readonly warnings: readonly Diagnostic[];
}

/**
 * Finds a revision in the first of the repositories that has it. As for `git diff`, `main...` is
 * the merge base of `main` and `HEAD`: the commit at which the branch left `main`.
 */
export function resolveRevision(repositories: readonly Repository[], base: string): Revision {
  const [, left, right] = /^(.*?)\.\.\.(.*)$/.exec(base) ?? [];
  const refs = left === undefined ? [base] : [left || "HEAD", right || "HEAD"];
  for (const repository of repositories) {
    const commits = refs.flatMap((ref) => commitOf(repository, ref) ?? []);
    const [commit] = commits;
    if (commit === undefined || commits.length < refs.length) continue;
    if (refs.length === 1) {
      return {
        repository,
        commit,
        label: base,
        warnings: ancestryWarnings(repository, commit, base),
      };
    }
    const mergeBase = tryGit(repository, ["merge-base", ...commits]);
    if (mergeBase)
      return { repository, commit: mergeBase, label: mergeBase.slice(0, 10), warnings: [] };
    const message = `Expected a commit that ${refs.map(quote).join(" and ")} share, found none. A shallow clone, as in CI, needs their history: git fetch --unshallow.`;
    throw failure("git-failed", message);
  }
  const message = `Expected a git revision for --base, found ${quote(base)}. A shallow clone, as in CI, may need to fetch it first.`;
  throw failure("git-failed", message);
}

function commitOf(repository: Repository, ref: string): string | undefined {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
  const commit = tryGit(repository, args);
  // `^main` passes as well, and comes back with its caret.
  return commit !== undefined && /^[0-9a-f]+$/.test(commit) ? commit : undefined;
}

/** Says nothing if no merge base is known, since a shallow clone cannot tell. */
function ancestryWarnings(repository: Repository, commit: string, base: string): Diagnostic[] {
  const mergeBase = tryGit(repository, ["merge-base", commit, "HEAD"]);
  if (mergeBase === undefined || mergeBase === commit) return [];
  const message = `${quote(base)} is not an ancestor of HEAD, so what its newer commits did shows here as undone. To see only this branch's changes, compare with the merge base: --base ${base}...`;
  return [{ severity: "warning", code: "base-not-ancestor", message }];
}
