/** Runs git, and finds the repository that a path belongs to. Nothing here writes to it. */
import { spawnSync } from "node:child_process";
import { dirname, resolve } from "node:path";
import { type DiagnosticError, failure, quote } from "@jtdkit/core";
import { disk } from "../finding/source-tree.js";
import { existingFolderOf, isInside, portablePath } from "../paths.js";

export interface Repository {
  /** The real path of the work tree's top folder. */
  readonly root: string;
  readonly gitDir: string;
}

/** Git sets these variables for a hook. They apply to one repository's top folder only. */
const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

interface GitResult {
  /** Absent if git failed. */
  readonly output?: string;
  readonly complaint: string;
}

function run(cwd: string, args: readonly string[], env: NodeJS.ProcessEnv): GitResult {
  const options = { cwd, env, maxBuffer: Infinity, encoding: "utf8" } as const;
  const { status, stdout, stderr, error } = spawnSync("git", args, options);
  if (status === null && error) {
    const message = `Comparing with a revision needs git on the PATH, and could not run it: ${error.message}.`;
    throw failure("git-failed", message);
  }
  return { output: status === 0 ? stdout : undefined, complaint: stderr };
}

export function environmentOf({ root, gitDir }: Repository): NodeJS.ProcessEnv {
  return { ...process.env, ...unset, GIT_DIR: gitDir, GIT_WORK_TREE: root };
}

export function gitFailure(complaint: string, file?: string): DiagnosticError {
  const message = `Git could not read the base revision: ${complaint.trim().split("\n")[0]}`;
  return failure("git-failed", message, file === undefined ? {} : { location: { file } });
}

/** What git prints, without its last newline, or `undefined` if it fails. */
export function tryGit(repository: Repository, args: readonly string[]): string | undefined {
  return run(repository.root, args, environmentOf(repository)).output?.replace(/\n$/, "");
}

/** What git prints. Throws a `DiagnosticError` if it fails. */
export function git(repository: Repository, args: readonly string[]): string {
  const { output, complaint } = run(repository.root, args, environmentOf(repository));
  if (output === undefined) throw gitFailure(complaint);
  return output;
}

function askForRepository(folder: string, env: NodeJS.ProcessEnv): Repository | undefined {
  const { output } = run(folder, ["rev-parse", "--show-toplevel", "--absolute-git-dir"], env);
  const [root, gitDir] = output?.split("\n") ?? [];
  return root && gitDir ? { root: disk.realPath(root), gitDir: resolve(gitDir) } : undefined;
}

/** The innermost repository around a folder, found by its `.git`. */
export function repositoryAround(folder: string): Repository | undefined {
  return askForRepository(folder, { ...process.env, ...unset });
}

/** The repository that git commands in the working folder would use. */
function currentRepository(): Repository | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_DIR && !GIT_WORK_TREE) return repositoryAround(".");
  const [found, named] = [repositoryAround("."), askForRepository(".", process.env)];
  // With only GIT_DIR set, git takes the working folder for the top, even in a hook that left it.
  return found && (!named || named.gitDir === found.gitDir) ? found : named;
}

/**
 * Returns a function from a path to the repositories in which a revision may name it, best first:
 * for a path in a submodule of the current repository that one, and then the submodule itself.
 */
export function repositoryFinder(): (path: string) => [Repository, ...Repository[]] {
  const current = currentRepository();
  const known = new Map<string, Repository[]>();
  return (path) => {
    const folder = existingFolderOf(path);
    const candidates = known.get(folder) ?? candidatesFor(folder, current);
    known.set(folder, candidates);
    const [first, ...others] = candidates;
    if (first) return [first, ...others];
    const { complaint } = run(folder, ["rev-parse", "--show-toplevel"], {
      ...process.env,
      ...unset,
    });
    const message = `Expected a path in a git repository, found ${quote(path)}. Git says: ${complaint.trim().split("\n")[0]}`;
    throw failure("git-failed", message);
  };
}

function candidatesFor(folder: string, current: Repository | undefined): Repository[] {
  const own = repositoryAround(folder);
  if (!current || !isInside(current.root, disk.realPath(folder))) return own ? [own] : [];
  if (!own || isInside(own.root, current.root)) return [current];
  const isInSubmodule = (path: string): boolean =>
    path !== current.root &&
    (submoduleCommit(current, path) !== undefined || isInSubmodule(dirname(path)));
  return isInSubmodule(own.root) ? [current, own] : [own];
}

/** The commit that the index holds for the submodule in a folder, if that is one. */
export function submoduleCommit(repository: Repository, folder: string): string | undefined {
  const name = portablePath(repository.root, folder);
  const listing = tryGit(repository, [
    "--literal-pathspecs",
    "ls-files",
    "--stage",
    "-z",
    "--",
    name,
  ]);
  const [, commit, path] = /^160000 (\w+) \d\t([^\0]*)/.exec(listing ?? "") ?? [];
  return path === name ? commit : undefined;
}
