import type { DiffFilesOptions, DiffResult } from "./options.js";

/**
 * Compares two schema files or projects, as `jtd diff OLD NEW` does. Throws a `DiagnosticError`
 * with the mistakes of both if either is wrong or unreadable.
 *
 * @example
 * const { compatible, changes } = await diffFiles("v1.jtd.yaml", "v2.jtd.yaml", { mode: "full" });
 */
export async function diffFiles(
  oldPath: string,
  newPath: string,
  options: DiffFilesOptions = {},
): Promise<DiffResult> {
  const { compareSchemas, readPair } = await import("./compare.js");
  return compareSchemas(await readPair(oldPath, newPath, options), options);
}

/**
 * Compares schema files, projects, folders and globs with themselves in a git revision, as
 * `jtd diff --base` does. `main...` is the merge base of `main` and `HEAD`.
 *
 * @example
 * const { compatible, changes } = await diffRevision("origin/main...", ["schemas"]);
 */
export async function diffRevision(
  base: string,
  paths: string | readonly string[] = ".",
  options: DiffFilesOptions = {},
): Promise<DiffResult> {
  const { readSinceRevision } = await import("./since-revision.js");
  const { compareSchemas } = await import("./compare.js");
  const args = [paths].flat();
  return compareSchemas(
    await readSinceRevision(base, args.length > 0 ? args : ["."], options),
    options,
  );
}
