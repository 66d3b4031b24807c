import { readdirSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { ConversionInput, Document } from "@jtdkit/convert";
import { compareCodePoints } from "@jtdkit/core";
import {
  parseDocument,
  readSourceText,
  type SourceText,
  statOf,
  systemFailure,
} from "@jtdkit/files";

/** An importer's view of the disk. */
export interface OpenInput extends ConversionInput {
  /** Every file that has been read so far. */
  readonly pathsRead: () => string[];
}

/** Serves a format with the files that it asks for. Each is read once, as stdin has to be. */
export function openInput(
  path: string | undefined,
  encoding?: string,
  signal?: AbortSignal,
): OpenInput {
  const main = path ?? "-";
  const isFolder = main !== "-" && statOf(main)?.isDirectory();
  const texts = new Map<string, SourceText>();
  const documents = new Map<string, Promise<Document>>();
  const pathOf = (other?: string): string => {
    if (other === undefined) return main;
    const joined = isAbsolute(other) ? other : join(isFolder ? main : dirname(main), other);
    return joined === "-" ? "./-" : joined;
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
    path,
    text,
    document,
    list: () => (isFolder ? listFiles(main) : undefined),
    pathsRead: () => [...texts.keys()],
  };
}

function listFiles(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => statOf(join(folder, name))?.isFile());
    return names.sort(compareCodePoints);
  } catch (error) {
    throw systemFailure("read", folder, error);
  }
}
