import type { LintFilesOptions, LintResult } from "./options.js";

/**
 * Finds the errors and likely mistakes in schema files, projects, folders and globs, as `jtd check`
 * does. Throws a `DiagnosticError` only if a folder or a glob holds no schema.
 *
 * @example
 * const { passed, errors, warnings } = await lintFiles(["schemas"], { denyWarnings: true });
 */
export async function lintFiles(
  paths: string | readonly string[] = ".",
  options: LintFilesOptions = {},
): Promise<LintResult> {
  // The rules need every generator, which a program that only validates should not load.
  const { lintPaths } = await import("./lint-paths.js");
  const args = [paths].flat();
  return lintPaths(args.length > 0 ? args : ["."], options);
}
