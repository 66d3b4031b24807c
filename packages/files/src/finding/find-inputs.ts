import { closeSync, openSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { type Diagnostic, DiagnosticError, quote } from "@jtdkit/core";
import { readAt } from "../bytes/byte-source.js";
import { statOf } from "../paths.js";
import { unpackedName } from "../unpacked-name.js";
import { isGlob, loadGlob, noMatchError } from "./patterns.js";
import { disk } from "./source-tree.js";
import { walkFiles } from "./walk.js";

const dataExtensions = ["json", "jsonl", "ndjson", "geojson", "yaml", "yml"];
const dataName = new RegExp(`\\.(${dataExtensions.join("|")})$`, "i");
/** Rotated, backed up or compressed in another way: `a.jsonl.1`, `a.json-20240101`, `a.jsonl.xz`. */
const nearDataName = new RegExp(
  `\\.(${dataExtensions.join("|")})[-._~]|\\.(json\\w+|ldjson)$|(?<!\\.tar)\\.(gz|zstd?)$`,
  "i",
);
const mostSniffed = 1000;
const mostNamed = 10;

export interface InputFile {
  /** A file, or `-`. */
  readonly path: string;
  /** Unknown for a pipe. */
  readonly size?: number;
}

/**
 * The inputs that arguments name: files, `-`, and the sorted files of folders and globs, less
 * those in `except`. No argument means stdin. A missing file is left for its reader to report.
 *
 * A folder or a glob with no file, or a subfolder that cannot be read, is an error, which is thrown
 * unless `onFailure` takes it. `onWarning` hears of the files in a folder that look like data and
 * were left out for their names.
 */
export async function findInputs(
  args: readonly string[],
  except: readonly string[] = [],
  onFailure?: (error: DiagnosticError) => void,
  onWarning?: (warning: Diagnostic) => void,
): Promise<InputFile[]> {
  const excepted = new Set(except.map((path) => resolve(path)));
  const isWanted = (path: string): boolean => !excepted.has(resolve(path));
  const inputs: InputFile[] = [];
  for (const argument of args.length > 0 ? args : ["-"]) {
    const kind = argument === "-" ? "other" : disk.kindOf(argument);
    const errors: Diagnostic[] = [];
    let paths = [argument];
    if (kind === "folder") {
      const files = walkFiles({ tree: disk, errors }, argument).filter(
        (path) => isWanted(path) && !basename(path).includes(".jtd."),
      );
      paths = files.filter(hasDataName);
      const leftOut = onWarning ? dataAmong(files.filter((path) => !hasDataName(path))) : [];
      if (leftOut.length > 0) onWarning?.(leftOutWarning(argument, leftOut));
    } else if (kind === undefined && isGlob(argument)) {
      const expandGlob = await loadGlob();
      paths = expandGlob({ tree: disk, errors, withPackages: true }, argument).filter(isWanted);
    }
    if (paths.length + errors.length === 0) {
      errors.push(kind === "folder" ? noDataError(argument) : noMatchError(argument));
    }
    if (errors.length > 0 && !onFailure) throw new DiagnosticError(errors);
    for (const error of errors) onFailure?.(new DiagnosticError([error]));
    for (const path of paths) inputs.push({ path, size: sizeOf(path) });
  }
  return inputs;
}

function hasDataName(path: string): boolean {
  return dataName.test(unpackedName(path));
}

function sizeOf(path: string): number | undefined {
  const stats = path === "-" ? undefined : statOf(path);
  return stats?.isFile() ? Number(stats.size) : undefined;
}

function dataAmong(paths: readonly string[]): string[] {
  return paths.filter(
    (path, index) =>
      nearDataName.test(basename(path)) || (index < mostSniffed && startsLikeJson(path)),
  );
}

/** Finds the data in files such as `app.log` and `part-00000`. */
function startsLikeJson(path: string): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return /^\s*(\[\s*)?\{\s*"/.test(readAt(descriptor, 0, 64).toString());
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function leftOutWarning(folder: string, paths: readonly string[]): Diagnostic {
  const names = paths.slice(0, mostNamed).map((path) => quote(relative(folder, path)));
  const rest = paths.length > mostNamed ? ` and ${paths.length - mostNamed} more` : "";
  const message = `Left out what looks like data but has another file extension: ${names.join(", ")}${rest}. To read such files, name them or give a glob.`;
  return { severity: "warning", code: "input-left-out", message, location: { file: folder } };
}

function noDataError(folder: string): Diagnostic {
  const message = `The folder holds no data file (.${dataExtensions.join(", .")}, or those with .gz or .zst).`;
  return { severity: "error", code: "input-unreadable", message, location: { file: folder } };
}
