import { existsSync, type Stats, statSync } from "node:fs";
import { isAbsolute, join, resolve, sep } from "node:path";
import { compareCodePoints, type DiagnosticError, failure } from "@jtdkit/core";

const dataExtensions = ["json", "jsonl", "ndjson", "geojson", "yaml", "yml"];

export interface Input {
  /** A file, or `-`. */
  readonly path: string;
  /** Unknown for a pipe. */
  readonly size?: number;
}

/**
 * The inputs that arguments name: files, `-`, and the sorted files of folders and globs, less
 * those in `except`. No argument means stdin. A missing file is left for its reader to report.
 * A folder or a glob with no file is an error, which is thrown unless `onFailure` takes it.
 */
export async function findInputs(
  args: readonly string[],
  except: readonly string[] = [],
  onFailure?: (error: DiagnosticError) => void,
): Promise<Input[]> {
  const excepted = new Set(except.map((path) => resolve(path)));
  const inputs: Input[] = [];
  for (const argument of args.length > 0 ? args : ["-"]) {
    const search = searchFor(argument);
    const paths = search
      ? (await search()).filter((path) => !excepted.has(resolve(path)))
      : [argument];
    if (paths.length === 0) {
      if (!onFailure) throw noMatch(argument);
      onFailure(noMatch(argument));
    }
    for (const path of paths.sort(compareCodePoints)) {
      const stats = statOf(path);
      inputs.push({ path, size: stats?.isFile() ? stats.size : undefined });
    }
  }
  return inputs;
}

function searchFor(argument: string): (() => Promise<string[]>) | undefined {
  if (statOf(argument)?.isDirectory()) return () => searchFolder(argument);
  return /[*?[{]/.test(argument) && !existsSync(argument) ? () => searchGlob(argument) : undefined;
}

async function searchFolder(folder: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const files = await glob(`**/*.{${dataExtensions}}{,.gz}`, {
    cwd: folder,
    ignore: ["**/node_modules/**", "**/*.jtd.*"],
    caseSensitiveMatch: false,
  });
  return files.map((file) => join(folder, file));
}

async function searchGlob(pattern: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const options = { absolute: isAbsolute(pattern), expandDirectories: false };
  return glob(pattern.replaceAll(sep, "/"), options);
}

function statOf(path: string): Stats | undefined {
  return path !== "-" && existsSync(path) ? statSync(path) : undefined;
}

function noMatch(argument: string): DiagnosticError {
  const message = existsSync(argument)
    ? `The folder holds no data file (.${dataExtensions.join(", .")}, or those with .gz).`
    : "No file matches this pattern.";
  return failure("input-unreadable", message, { location: { file: argument } });
}
