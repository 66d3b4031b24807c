/** The files that git holds, as a `SourceTree` under the paths of the work tree. */
import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Diagnostic, failure } from "@jtdkit/core";
import { parseDocument } from "../documents/read-document.js";
import { disk, type FolderEntry, type SourceTree } from "../finding/source-tree.js";
import { maxDocumentBytes } from "../limits.js";
import { isInside, orNothing, portablePath } from "../paths.js";
import type { BlobReader } from "./blob-reader.js";
import { git, type Repository, repositoryAround, submoduleCommit, tryGit } from "./repository.js";
import type { Revision } from "./revision.js";

interface GitEntry {
  readonly kind: "file" | "link" | "submodule";
  readonly id: string;
  readonly repository: Repository;
  /** Absolute. */
  readonly path: string;
}

const kindOfMode: Readonly<Record<string, GitEntry["kind"]>> = {
  120000: "link",
  160000: "submodule",
};
/** The operating system's own bound on a chain of links. */
const mostLinks = 40;

/**
 * A revision, with each submodule at the commit that it records. Git is asked for the names at
 * once, and for a file's content only when it is read. `problems` gets what had to be left out.
 */
export function revisionTree(
  { repository, commit, label }: Revision,
  blobs: BlobReader,
  problems: Diagnostic[],
): SourceTree {
  return entriesTree(repository.root, listCommit(repository, commit), {
    blobs,
    nameOf: (path) => `${label}:${portablePath(repository.root, path)}`,
    openSubmodule: (entry) => listSubmodule(entry, problems),
  });
}

/** The disk, together with the files that a sparse checkout leaves off it, which are not deleted. */
export function workTree(repository: Repository, blobs: BlobReader): SourceTree {
  const listing = git(repository, ["ls-files", "-z", "-t", "--stage"]).split("\0");
  if (!listing.some((line) => line.startsWith("S"))) return disk;
  const entries = listing.flatMap((line) => {
    const entry = parseEntry(repository, /^. (\d+) (\w+) \d\t(.*)/s.exec(line));
    // A link on disk may lead to a file that is not.
    const isLinkOnDisk = entry?.kind === "link" && orNothing(() => lstatSync(entry.path));
    return entry && (line.startsWith("S") || isLinkOnDisk) ? [entry] : [];
  });
  const absent = entriesTree(repository.root, entries, {
    blobs,
    nameOf: (path) => portablePath(".", path),
    openSubmodule: () => [],
  });
  const treeFor = (path: string): SourceTree =>
    disk.kindOf(path) || !absent.kindOf(path) ? disk : absent;
  return {
    kindOf: (path) => treeFor(path).kindOf(path),
    realPath: (path) => treeFor(path).realPath(path),
    readDocument: (path, options) => treeFor(path).readDocument(path, options),
    list(folder) {
      const all = [absent, disk].flatMap((tree) =>
        tree.kindOf(folder) === "folder" ? tree.list(folder) : [],
      );
      return [...new Map(all.map((entry) => [entry.name, entry])).values()];
    },
  };
}

function listCommit(repository: Repository, commit: string): GitEntry[] {
  return git(repository, ["ls-tree", "-r", "-z", commit])
    .split("\0")
    .flatMap((line) => parseEntry(repository, /^(\d+) \w+ (\w+)\t(.*)/s.exec(line)) ?? []);
}

function parseEntry(repository: Repository, fields: RegExpExecArray | null): GitEntry | undefined {
  if (!fields) return undefined;
  const [, mode = "", id = "", name = ""] = fields;
  return { kind: kindOfMode[mode] ?? "file", id, repository, path: join(repository.root, name) };
}

function listSubmodule({ repository, path, id }: GitEntry, problems: Diagnostic[]): GitEntry[] {
  const location = { file: portablePath(".", path) };
  const own = disk.kindOf(join(path, ".git")) && repositoryAround(path);
  if (own) {
    if (tryGit(own, ["cat-file", "-e", id]) !== undefined) return listCommit(own, id);
    const message = `The submodule lacks the commit ${id}, which the base revision records. Fetch it there first.`;
    problems.push({ severity: "error", code: "submodule-unread", message, location });
    return [];
  }
  const current = submoduleCommit(repository, path);
  const hasMoved = current !== undefined && current !== id;
  const message =
    current === undefined
      ? "The submodule was removed since the base revision, and its schemas were not compared."
      : `The submodule is not checked out${hasMoved ? ", and is at another commit than in the base revision" : ", so it was left out"}. Run git submodule update --init.`;
  problems.push({
    severity: hasMoved ? "error" : "warning",
    code: "submodule-unread",
    message,
    location,
  });
  return [];
}

interface EntriesOptions {
  readonly blobs: BlobReader;
  /** The name that messages give a file. */
  readonly nameOf: (path: string) => string;
  /** Called when something first looks inside the submodule. */
  readonly openSubmodule: (entry: GitEntry) => readonly GitEntry[];
}

/** What lies outside `root` is taken from the disk. */
function entriesTree(
  root: string,
  listed: readonly GitEntry[],
  options: EntriesOptions,
): SourceTree {
  const entries = new Map<string, GitEntry>();
  const folders = new Map<string, FolderEntry[]>([[root, []]]);
  const unopened = new Map<string, GitEntry>();
  const linkTargets = new Map<string, string>();

  function addFolder(path: string): FolderEntry[] {
    const known = folders.get(path);
    if (known) return known;
    const children: FolderEntry[] = [];
    folders.set(path, children);
    addFolder(dirname(path)).push({ name: basename(path), kind: "folder" });
    return children;
  }

  function add(entry: GitEntry): void {
    const { path, kind } = entry;
    if (kind === "submodule") {
      addFolder(path);
      unopened.set(path, entry);
    } else {
      addFolder(dirname(path)).push({ name: basename(path), kind });
      entries.set(path, entry);
    }
  }

  function open(folder: string): void {
    const submodule = unopened.get(folder);
    unopened.delete(folder);
    if (submodule) for (const entry of options.openSubmodule(submodule)) add(entry);
  }

  function follow(path: string, links = { left: mostLinks }): string {
    if (dirname(path) === path) return path;
    const parent = follow(dirname(path), links);
    const step = join(parent, basename(path));
    if (!isInside(root, parent)) return disk.realPath(step);
    open(parent);
    const entry = entries.get(step);
    if (entry?.kind !== "link" || links.left-- <= 0) return step;
    const target = linkTargets.get(step) ?? git(entry.repository, ["cat-file", "blob", entry.id]);
    linkTargets.set(step, target);
    return follow(resolve(parent, target), links);
  }

  for (const entry of listed) add(entry);
  const realPath = (path: string): string => follow(resolve(path));
  return {
    realPath,
    kindOf(path) {
      const real = realPath(path);
      if (!isInside(root, real)) return disk.kindOf(real);
      if (folders.has(real)) return "folder";
      return entries.get(real)?.kind === "file" ? "file" : undefined;
    },
    list(folder) {
      const real = realPath(folder);
      open(real);
      return isInside(root, real) ? [...(folders.get(real) ?? [])] : disk.list(real);
    },
    async readDocument(path, reading) {
      const real = realPath(path);
      if (!isInside(root, real)) return disk.readDocument(path, reading);
      const [entry, file] = [entries.get(real), options.nameOf(real)];
      if (entry?.kind === "file")
        return parseDocument(await contentOf(entry, options.blobs), file, reading);
      throw failure("input-unreadable", "Could not read it: there is no such file.", {
        location: { file },
      });
    },
  };
}

/** Most files are unchanged on disk, and hashing one there is quicker than asking git. */
async function contentOf({ repository, path, id }: GitEntry, blobs: BlobReader): Promise<Buffer> {
  try {
    const stats = lstatSync(path);
    if (stats.isFile() && stats.size <= maxDocumentBytes) {
      const bytes = readFileSync(path);
      if (blobId(bytes, id) === id) return bytes;
      // A checkout on Windows may have converted the line endings.
      const withLineFeeds = Buffer.from(
        bytes.toString("latin1").replaceAll("\r\n", "\n"),
        "latin1",
      );
      if (blobId(withLineFeeds, id) === id) return withLineFeeds;
    }
  } catch {
    // Fall back to reading it from git.
  }
  return blobs.read(repository, id, portablePath(repository.root, path));
}

/** The id that git gives this content, by the hash function that made the id `like`. */
function blobId(bytes: Buffer, like: string): string {
  const hash = createHash(like.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
