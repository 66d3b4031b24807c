import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { failure, quote } from "@jtdkit/core";
import { portablePath } from "@jtdkit/io";

/** Turns the paths of the copy, in any text, into `ref:path`. */
type Rename = (text: string) => string;

const linkMode = "120000";
const schemaEnding = /\.(json|ya?ml)$/;

/**
 * Copies a file or a project as it is in a revision to a temporary folder, for as long as `use`
 * runs. Git fills it from an index of its own, so the repository stays as it is.
 */
export async function withCheckout<Result>(
  ref: string,
  path: string,
  isProject: boolean,
  use: (copy: string, rename: Rename) => Promise<Result>,
): Promise<Result> {
  const folder = realpathSync.native(isProject ? path : dirname(path));
  const root = git(folder, ["rev-parse", "--show-toplevel"]).toString().replace(/\n$/, "");
  const wanted = portablePath(root, isProject ? folder : join(folder, basename(path)));
  const commit = resolveRevision(root, ref);

  const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), "jtd-diff-")));
  try {
    const [tree, index] = [join(scratch, "tree"), join(scratch, "index")];
    git(root, ["-c", "core.splitIndex=false", "read-tree", commit], { index });
    const listing = git(root, ["ls-files", "--stage", "-z"], { index });
    const input = neededFiles(listing, wanted, isProject);
    git(root, ["checkout-index", `--prefix=${tree}/`, "-z", "--stdin"], { index, input });
    return await use(join(tree, wanted), (text) => text.replaceAll(tree + sep, () => `${ref}:`));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function resolveRevision(root: string, ref: string): string {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
  const refusal = `Expected a git revision for --base, found ${quote(ref)}. A shallow clone, as in CI, may need to fetch it first.`;
  const commit = git(root, args, { refusal }).toString().trim();
  // `^main` passes as well, and comes back with its caret.
  if (!/^[0-9a-f]+$/.test(commit)) throw failure("git-failed", refusal);
  return commit;
}

/** A project can include files from anywhere in the repository, and a link can lead anywhere. */
function neededFiles(listing: Buffer, wanted: string, isProject: boolean): Buffer {
  // Names are bytes to git, and Latin-1 keeps each of them.
  const wantedName = Buffer.from(wanted).toString("latin1");
  const entries = listing
    .toString("latin1")
    .split("\0")
    .map((line) => ({
      isLink: line.startsWith(linkMode),
      name: line.slice(line.indexOf("\t") + 1),
    }));
  const isPlainFile =
    !isProject && entries.some(({ name, isLink }) => name === wantedName && !isLink);
  const needed = entries.filter(({ name, isLink }) =>
    isPlainFile ? name === wantedName : isLink || schemaEnding.test(name),
  );
  return Buffer.from(needed.map(({ name }) => `${name}\0`).join(""), "latin1");
}

interface GitOptions {
  readonly index?: string;
  readonly input?: Buffer;
  /** What to say if it fails, in place of git's own words. */
  readonly refusal?: string;
}

function git(cwd: string, args: readonly string[], options: GitOptions = {}): Buffer {
  // A hook is given these for the repository's root, and they would be wrong in any other folder.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined };
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd,
    env: { ...env, GIT_INDEX_FILE: options.index },
    input: options.input,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  if (status === null && error) {
    throw failure(
      "git-failed",
      `--base needs git on the PATH, and could not run it: ${error.message}.`,
    );
  }
  const cause = stderr.toString().trim().split("\n")[0];
  throw failure("git-failed", options.refusal ?? `Git could not read the base revision: ${cause}`);
}
