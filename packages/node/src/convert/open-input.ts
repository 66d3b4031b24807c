import { readdirSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { ConversionInput, Document } from "@jtdkit/convert";
import { compareCodePoints, type Diagnostic, DiagnosticError, failure } from "@jtdkit/core";
import {
  disk,
  findUpwards,
  parseDocument,
  portablePath,
  readSourceText,
  type SourceText,
  statOf,
  systemFailure,
  walkFiles,
} from "@jtdkit/files";

/** An importer's view of the disk. */
export interface OpenInput extends ConversionInput {
  /** Every file that has been read so far. */
  readonly pathsRead: () => string[];
}

/** Serves a format with the files that it asks for. Each is read once, as stdin has to be. */
export function openInput(
  paths: readonly string[],
  encoding?: string,
  signal?: AbortSignal,
): OpenInput {
  const [main = "-", second] = paths;
  const isSeveral = second !== undefined;
  const base = isSeveral ? "." : isFolder(main) ? main : dirname(main);
  const texts = new Map<string, SourceText>();
  const documents = new Map<string, Promise<Document>>();
  const pathOf = (other?: string): string => {
    if (other === undefined && isSeveral) {
      const message = `Expected one input for this format, found ${paths.length}.`;
      throw failure("option-invalid", message);
    }
    if (other === undefined) return main;
    const joined = isAbsolute(other) ? other : join(base, other);
    return joined === "-" ? "./-" : joined;
  };
  /** The inputs, with each folder among them replaced by some of its files. */
  const expand = (filesOf: (folder: string) => string[]): string[] | undefined => {
    if (!isSeveral && !isFolder(main)) return undefined;
    return paths
      .flatMap((path) => (isFolder(path) ? filesOf(path) : path))
      .map((path) => (isSeveral && isAbsolute(path) ? path : portablePath(base, path)));
  };
  const text = async (other?: string): Promise<SourceText> => {
    const wanted = pathOf(other);
    signal?.throwIfAborted();
    const source = texts.get(wanted) ?? (await readSourceText(wanted, encoding));
    texts.set(wanted, source);
    return source;
  };
  const document = (other?: string): Promise<Document> => {
    const key = resolve(pathOf(other));
    const parsed =
      documents.get(key) ?? text(other).then((source) => parseDocument(source.text, source.file));
    documents.set(key, parsed);
    return parsed;
  };
  return {
    path: paths[0],
    signal,
    text,
    document,
    list(folder) {
      if (folder === undefined)
        return expand((one) => listFiles(one).map((name) => join(one, name)));
      if (!isFolder(pathOf(folder))) return undefined;
      return listFiles(pathOf(folder)).map((name) => `${folder}/${name}`);
    },
    findFiles: (pattern) => expand((one) => walk(one).filter((path) => pattern.test(path))),
    findAbove(name) {
      if (main === "-") return undefined;
      const found = findUpwards(isFolder(main) ? main : dirname(main), name);
      return found && portablePath(base, join(found, name));
    },
    pathsRead: () => [...texts.keys()],
  };
}

function isFolder(path: string): boolean {
  return path !== "-" && statOf(path)?.isDirectory() === true;
}

function listFiles(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => statOf(join(folder, name))?.isFile());
    return names.sort(compareCodePoints);
  } catch (error) {
    throw systemFailure("read", folder, error);
  }
}

function walk(folder: string): string[] {
  const errors: Diagnostic[] = [];
  const files = walkFiles({ tree: disk, errors }, folder);
  if (errors.length > 0) throw new DiagnosticError(errors);
  return files;
}
